package org.strutwork.formats.internal.png;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.AtomicFolder;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.formats.internal.resin.Print;
import org.strutwork.formats.internal.resin.ResinOptions;

/** Writes a folder with a picture of each layer, seen from above, and a file that places them. */
@Component(service = SliceWriter.class)
public final class PngStackWriter implements SliceWriter {
  private static final String DESCRIPTION = "stack.json";
  private static final String PREVIEW = "preview.png";
  private static final int PREVIEW_SIDE = 400;
  private static final int DECIMALS = 9;

  @Override
  public Format format() {
    return new Format(
        "png",
        "PNG stack",
        List.of(),
        ResinOptions.forPictures(
            ResinOptions.NONE, printer -> !List.of("sl1", "sl1s").contains(printer.id())));
  }

  @Override
  public Encoder encoder(SliceJob job) {
    Optional<Print> print = print(job);
    if (print.isPresent()) {
      return new DisplayLayers(print.get()).encoder(PixelGrid::png);
    }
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

  /** Without a display, the pictures have the slices' own pixels. */
  private static Optional<Print> print(SliceJob job) {
    return ResinOptions.nameDisplay(job.options())
        ? Optional.of(Print.of(job, ResinOptions.NONE))
        : Optional.empty();
  }

  private static final class Folder implements Output {
    private final SliceJob job;
    private final AtomicFolder folder;
    private final Optional<Print> print;
    private final Optional<DisplayLayers> packed;
    private int layers;

    Folder(SliceJob job, Path target) {
      this.job = job;
      print = print(job);
      packed = print.map(DisplayLayers::new);
      folder =
          AtomicFolder.create(
              target,
              name ->
                  name.equals(DESCRIPTION)
                      || name.equals(PREVIEW)
                      || name.matches("layer-\\d{5,}\\.png"));
    }

    @Override
    public void append(byte[] encodedLayer) {
      byte[] picture = encodedLayer;
      if (packed.isPresent()) {
        ByteBuffer content = ByteBuffer.wrap(encodedLayer).position(EncodedLayer.CONTENT);
        packed.get().unpack(layers, content);
        picture = Arrays.copyOfRange(encodedLayer, content.position(), encodedLayer.length);
      }
      folder.write("layer-" + number(layers++, job.layerCount()) + ".png", picture);
    }

    @Override
    public void commit() {
      if (layers != job.layerCount()) {
        throw new IllegalStateException(
            layers + " of " + job.layerCount() + " layers were written");
      }
      TextBuffer json =
          new TextBuffer(300).add("{\n  \"unit\": \"mm\",\n  \"layers\": ").add(layers);
      json.add(",\n  \"layerHeight\": ").add(job.layerHeight(), DECIMALS);
      print.ifPresentOrElse(placed -> describe(placed, json), () -> describeGrid(json));
      packed.ifPresent(all -> folder.write(PREVIEW, all.preview().png(PREVIEW_SIDE, PREVIEW_SIDE)));
      folder.write(DESCRIPTION, json.add("\n}\n").toArray());
      folder.commit();
    }

    private void describeGrid(TextBuffer json) {
      json.add(",\n  \"pixelSize\": ").add(job.pixelSize(), DECIMALS);
      describeArea(job.columns(), job.rows(), job.originX(), job.originY(), json);
    }

    private static void describe(Print print, TextBuffer json) {
      Display display = print.printer().display();
      json.add(",\n  \"pixelWidth\": ").add(display.columnPitch(), DECIMALS);
      json.add(",\n  \"pixelHeight\": ").add(display.rowPitch(), DECIMALS);
      json.add(",\n  \"portrait\": " + display.portrait());
      json.add(",\n  \"mirror\": \"" + display.mirroring() + "\"");
      describeArea(
          display.columns(), display.rows(), 0 - print.offset().x(), 0 - print.offset().y(), json);
    }

    private static void describeArea(
        int columns, int rows, double left, double bottom, TextBuffer json) {
      json.add(",\n  \"columns\": ").add(columns).add(",\n  \"rows\": ").add(rows);
      json.add(",\n  \"left\": ")
          .add(left, DECIMALS)
          .add(",\n  \"bottom\": ")
          .add(bottom, DECIMALS);
    }

    @Override
    public void close() {
      folder.close();
    }
  }
}
