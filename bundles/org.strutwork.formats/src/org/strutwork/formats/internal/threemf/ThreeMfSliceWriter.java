package org.strutwork.formats.internal.threemf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.Deflated;
import org.strutwork.formats.internal.output.DeflatedText;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.output.SliceFileOutput;
import org.strutwork.formats.internal.output.ZipOutput;
import org.strutwork.slicer.Layer;

/**
 * Writes a 3MF slice stack, in a part of its own, for an object whose mesh is the box around it.
 */
@Component(service = SliceWriter.class)
public final class ThreeMfSliceWriter implements SliceWriter {
  private static final String SLICE_PART = "2D/slices.model";
  private static final Map<String, String> EXTENSIONS = Map.of("s", Namespaces.SLICES);
  private static final int HEIGHT_DECIMALS = 7;
  private static final long TEXT_BYTES_PER_POINT = 62;

  /** The corners, as {@link Box#corner} numbers them, of each face seen from outside. */
  private static final int[][] BOX_FACES = {
    {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
  };

  @Override
  public Format format() {
    return new Format("3mf", "3MF slices", "3mf");
  }

  @Override
  public Encoder encoder(SliceJob job) {
    return layer -> EncodedLayer.of(layer, slice(layer, job.decimals()).toArray());
  }

  @Override
  public Output open(SliceJob job, Path target) {
    return new SliceFileOutput(job, target) {
      private final ZipOutput zip = new ZipOutput(file);

      @Override
      protected void begin() throws IOException {
        Markup.startPackage(zip);
        zip.begin(SLICE_PART);
        zip.append(
            Deflated.of(
                Markup.modelStart(job.name(), EXTENSIONS)
                    + "<s:slicestack id=\"1\" zbottom=\"0\">\n"));
      }

      @Override
      protected void write(int index, ByteBuffer content) throws IOException {
        zip.append(Deflated.from(content));
      }

      @Override
      protected void finish(Box box, double totalVolume) throws IOException {
        zip.append(Deflated.of("</s:slicestack>\n" + Markup.modelEnd(List.of())));
        zip.end();
        zip.add("3D/_rels/3dmodel.model.rels", Markup.relationshipTo(SLICE_PART));
        zip.add(Markup.ROOT_PART, rootModel(job.name(), box));
        zip.finish();
      }
    };
  }

  private static Deflated slice(Layer layer, int decimals) {
    DeflatedText text = new DeflatedText(TEXT_BYTES_PER_POINT * layer.pointCount());
    text.next().add("<s:slice ztop=\"").add(layer.top(), HEIGHT_DECIMALS);
    if (layer.contourCount() == 0) {
      text.next().add("\"/>\n");
      return text.take();
    }
    text.next().add("\">\n<s:vertices>\n");
    for (int point = 0; point < layer.pointCount(); point++) {
      text.next().add("<s:vertex x=\"").add(layer.x(point), decimals);
      text.next().add("\" y=\"").add(layer.y(point), decimals).add("\"/>\n");
    }
    text.next().add("</s:vertices>\n");
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      long first = layer.start(contour);
      text.next().add("<s:polygon startv=\"").add(first).add("\">\n");
      for (long point = first + 1, end = layer.end(contour); point <= end; point++) {
        text.next().add("<s:segment v2=\"").add(point < end ? point : first).add("\"/>\n");
      }
      text.next().add("</s:polygon>\n");
    }
    text.next().add("</s:slice>\n");
    return text.take();
  }

  private static String rootModel(String name, Box box) {
    TextBuffer text = new TextBuffer(0).add(Markup.modelStart(name, EXTENSIONS));
    text.add("<s:slicestack id=\"2\" zbottom=\"0\">\n");
    text.add(
        "<s:sliceref slicestackid=\"1\" slicepath=\"/" + SLICE_PART + "\"/>\n</s:slicestack>\n");
    text.add(Markup.objectStart(3, name, " s:slicestackid=\"2\" s:meshresolution=\"lowres\""));
    for (int corner = 0; corner < 8; corner++) {
      Markup.vertex(text, box.corner(corner));
    }
    text.add("</vertices>\n<triangles>\n");
    for (int[] face : BOX_FACES) {
      Markup.triangle(text, face[0], face[1], face[2]);
      Markup.triangle(text, face[0], face[2], face[3]);
    }
    text.add("</triangles>\n</mesh>\n</object>\n").add(Markup.modelEnd(List.of(3)));
    return text.toString();
  }
}
