package org.strutwork.formats.internal.pictures;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.internal.png.RunSink;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.slicer.Layer;

/** A resin job as slices on the build plate. A layer is traced each time that it is asked for. */
public final class PictureSlices implements SliceFile {
  private final Path file;
  private final Pictures pictures;
  private final Pictures.Contents contents;
  private final Display display;
  private Box bounds = Box.EMPTY;
  private double volume;

  private PictureSlices(Path file, Pictures pictures) {
    this.file = file;
    this.pictures = pictures;
    contents = pictures.index();
    display = contents.display();
    requireSense();
    // The first fault is the one to tell, whichever thread meets it.
    List<Supplier<Tally>> tallies =
        IntStream.range(0, layerCount()).parallel().mapToObj(this::tally).toList();
    for (int layer = 0; layer < layerCount(); layer++) {
      Tally tally = tallies.get(layer).get();
      volume +=
          tally.greys
              / 255.0
              * display.columnPitch()
              * display.rowPitch()
              * (top(layer) - bottom(layer));
      if (tally.right > 0) {
        bounds =
            bounds.union(
                Box.around(
                    display.toPlate(tally.left, tally.upper).with(2, bottom(layer)),
                    display.toPlate(tally.right, tally.lower).with(2, top(layer))));
      }
    }
    if (bounds.isEmpty()) {
      throw StrutworkException.in(file, "The file holds no layer with anything in it.");
    }
  }

  /** Takes over the pictures, and closes them if they are refused. */
  public static SliceFile open(Path file, Pictures pictures) {
    try {
      return new PictureSlices(file, pictures);
    } catch (RuntimeException failure) {
      pictures.close();
      throw failure;
    }
  }

  @Override
  public String description() {
    return contents.format()
        + ", "
        + display.pixelsX()
        + " x "
        + display.pixelsY()
        + " pixels on "
        + Numbers.rounded(display.width(), 6)
        + " x "
        + Numbers.rounded(display.depth(), 6)
        + " mm";
  }

  @Override
  public int layerCount() {
    return contents.tops().length;
  }

  @Override
  public double bottom(int layer) {
    return layer == 0 ? 0 : top(layer - 1);
  }

  @Override
  public double top(int layer) {
    return contents.tops()[layer];
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double volume() {
    return volume;
  }

  @Override
  public Layer layer(int layer) {
    PictureTracer tracer = new PictureTracer(file, display);
    pictures.decode(layer, tracer);
    return tracer.toLayer(layer, top(layer));
  }

  @Override
  public float[] lines(int layer) {
    return new float[0];
  }

  @Override
  public void close() {
    pictures.close();
  }

  private void requireSense() {
    if (!display.isPlausible()) {
      throw StrutworkException.in(
          file,
          "No display has "
              + display.pixelsX()
              + " x "
              + display.pixelsY()
              + " pixels on "
              + Numbers.rounded(display.width(), 6)
              + " x "
              + Numbers.rounded(display.depth(), 6)
              + " mm. Export the file again.");
    }
    Limits.LAYER_PIXELS.check(file, (double) display.pixelsX() * display.pixelsY());
    for (int layer = 0; layer < layerCount(); layer++) {
      if (!(top(layer) > bottom(layer) && Double.isFinite(top(layer)))) {
        throw StrutworkException.in(
            file,
            "layer " + (layer + 1),
            "It is no higher than the one before. Only jobs that expose each height once are"
                + " read.");
      }
    }
  }

  private Supplier<Tally> tally(int layer) {
    Tally tally = new Tally();
    try {
      pictures.decode(layer, tally);
      long expected = (long) display.columns() * display.rows();
      if (tally.pixels != expected) {
        throw StrutworkException.in(
            file,
            "layer " + (layer + 1),
            "It has "
                + Numbers.count(tally.pixels)
                + " pixels, but the display has "
                + Numbers.count(expected)
                + ". Export the file again.");
      }
      return () -> tally;
    } catch (StrutworkException fault) {
      return () -> {
        throw fault;
      };
    }
  }

  /** The sum of a picture's greys, and the box around the pixels that cure. */
  private final class Tally implements RunSink {
    long pixels;
    long greys;
    long left = Long.MAX_VALUE;
    long right;
    long upper = Long.MAX_VALUE;
    long lower;

    @Override
    public void add(int grey, int count) {
      if (grey >= PictureTracer.CURED && count > 0) {
        long row = pixels / display.columns();
        long column = pixels - row * display.columns();
        boolean wraps = column + count > display.columns();
        left = Math.min(left, wraps ? 0 : column);
        right = Math.max(right, wraps ? display.columns() : column + count);
        upper = Math.min(upper, row);
        lower = wraps ? (pixels + count - 1) / display.columns() + 1 : row + 1;
      }
      greys += (long) grey * count;
      pixels += count;
    }
  }
}
