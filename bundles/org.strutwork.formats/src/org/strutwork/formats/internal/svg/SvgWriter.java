package org.strutwork.formats.internal.svg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.output.SliceFileOutput;
import org.strutwork.slicer.Layer;

/**
 * Writes one SVG at true size, with a group for each layer. Paths hold the design's x and y; as y
 * runs downwards in SVG, each group flips it.
 */
@Component(service = SliceWriter.class)
public final class SvgWriter implements SliceWriter {
  private static final int SIZE_DECIMALS = 7;

  @Override
  public Format format() {
    return new Format("svg", "SVG", "svg");
  }

  @Override
  public Encoder encoder(SliceJob job) {
    return layer -> encode(layer, job.decimals());
  }

  @Override
  public Output open(SliceJob job, Path target) {
    return new SliceFileOutput(job, target) {
      @Override
      protected void begin() throws IOException {
        print(header(job));
      }

      @Override
      protected void write(int index, ByteBuffer content) throws IOException {
        copy(content);
      }

      @Override
      protected void finish(Box box, double totalVolume) throws IOException {
        print("</svg>\n");
      }
    };
  }

  private static String header(SliceJob job) {
    double width = job.columns() * job.pixelSize();
    double height = job.rows() * job.pixelSize();
    TextBuffer text = new TextBuffer(400).add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\""
            + " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"");
    text.add(" width=\"")
        .add(width, SIZE_DECIMALS)
        .add("mm\" height=\"")
        .add(height, SIZE_DECIMALS)
        .add("mm\" viewBox=\"");
    text.add(job.originX(), SIZE_DECIMALS)
        .add(' ')
        .add(-job.originY() - height, SIZE_DECIMALS)
        .add(' ')
        .add(width, SIZE_DECIMALS)
        .add(' ')
        .add(height, SIZE_DECIMALS);
    return text.add("\">\n<title>").add(SafeNames.xml(job.name())).add("</title>\n").toString();
  }

  private static byte[] encode(Layer layer, int decimals) {
    TextBuffer text = new TextBuffer(200 + 18L * layer.pointCount());
    text.add("<g id=\"layer-")
        .add(layer.index())
        .add("\" data-z=\"")
        .add(layer.top(), SIZE_DECIMALS)
        .add("\" inkscape:groupmode=\"layer\" transform=\"scale(1 -1)\">");
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      text.add(contour == 0 ? "<path d=\"" : "\n");
      for (int point = layer.start(contour); point < layer.end(contour); point++) {
        text.add(point == layer.start(contour) ? 'M' : ' ')
            .add(layer.x(point), decimals)
            .add(',')
            .add(layer.y(point), decimals);
      }
      text.add('Z');
    }
    return EncodedLayer.of(
        layer, text.add(layer.contourCount() > 0 ? "\"/></g>\n" : "</g>\n").toArray());
  }
}
