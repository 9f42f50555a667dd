package org.strutwork.formats.internal.png;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.AtomicFolder;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;

/** Writes a folder with a picture of each layer, seen from above, and a file that places them. */
@Component(service = SliceWriter.class)
public final class PngStackWriter implements SliceWriter {
  private static final String DESCRIPTION = "stack.json";
  private static final int DECIMALS = 9;

  @Override
  public Format format() {
    return new Format("png", "PNG stack");
  }

  @Override
  public Encoder encoder(SliceJob job) {
    double pixels = (double) job.columns() * job.rows();
    Limits.LAYERS.check(job.layerCount());
    Limits.LAYER_PIXELS.check(pixels);
    Limits.STACK_PIXELS.check(pixels * job.layerCount());
    double scale = 1 / job.pixelSize();
    Vec3 origin = new Vec3(-job.originX() * scale, job.rows() + job.originY() * scale, 0);
    Transform toPixels =
        new Transform(new Vec3(scale, 0, 0), new Vec3(0, -scale, 0), Vec3.ZERO, origin);
    return new PixelGrid(job.columns(), job.rows(), toPixels, job.pixelSize(), job.pixelSize())
        ::png;
  }

  @Override
  public Output open(SliceJob job, Path target) {
    return new Folder(job, target);
  }

  /** A layer's number with zeros in front, so that names sort in the order of the layers. */
  public static String number(int layer, int layerCount) {
    String digits = Integer.toString(layer);
    return "0".repeat(Math.max(5, Integer.toString(layerCount - 1).length()) - digits.length())
        + digits;
  }

  private static final class Folder implements Output {
    private final SliceJob job;
    private final AtomicFolder folder;
    private int layers;

    Folder(SliceJob job, Path target) {
      this.job = job;
      folder =
          AtomicFolder.create(
              target, name -> name.equals(DESCRIPTION) || name.matches("layer-\\d{5,}\\.png"));
    }

    @Override
    public void append(byte[] encodedLayer) {
      folder.write("layer-" + number(layers++, job.layerCount()) + ".png", encodedLayer);
    }

    @Override
    public void commit() {
      if (layers != job.layerCount()) {
        throw new IllegalStateException(
            layers + " of " + job.layerCount() + " layers were written");
      }
      TextBuffer json =
          new TextBuffer(300).add("{\n  \"unit\": \"mm\",\n  \"layers\": ").add(layers);
      json.add(",\n  \"layerHeight\": ")
          .add(job.layerHeight(), DECIMALS)
          .add(",\n  \"pixelSize\": ")
          .add(job.pixelSize(), DECIMALS);
      json.add(",\n  \"columns\": ").add(job.columns()).add(",\n  \"rows\": ").add(job.rows());
      json.add(",\n  \"left\": ")
          .add(job.originX(), DECIMALS)
          .add(",\n  \"bottom\": ")
          .add(job.originY(), DECIMALS);
      folder.write(DESCRIPTION, json.add("\n}\n").toArray());
      folder.commit();
    }

    @Override
    public void close() {
      folder.close();
    }
  }
}
