package org.strutwork.formats.internal.png;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.strutwork.core.StrutworkException;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.formats.internal.resin.Print;
import org.strutwork.slicer.Layer;

/**
 * Packs a layer's picture for a display with its share of the preview, and unpacks it for the
 * output.
 */
public final class DisplayLayers {
  private final Print print;
  private final PixelGrid grid;
  private final Preview preview;

  /** A shard's host may know another printer by the same name. */
  private final int fingerprint;

  public DisplayLayers(Print print) {
    this.print = print;
    grid = PixelGrid.of(print);
    preview = new Preview(print.job());
    Display display = print.printer().display();
    fingerprint =
        List.of(
                display.width(),
                display.depth(),
                display.pixelsX(),
                display.pixelsY(),
                display.portrait(),
                display.mirroring())
            .hashCode();
  }

  /** {@code painter} makes a picture's bytes. */
  public SliceWriter.Encoder encoder(BiFunction<PixelGrid, Layer, byte[]> painter) {
    return layer -> {
      print.requireOnDisplay(layer);
      byte[] picture = painter.apply(grid, layer);
      int[] drawing = preview.draw(layer);
      ByteBuffer packed =
          EncodedLayer.allocate(layer, Integer.BYTES * (2L + drawing.length) + picture.length);
      packed.order(ByteOrder.BIG_ENDIAN).putInt(fingerprint).putInt(drawing.length);
      Arrays.stream(drawing).forEach(packed::putInt);
      return packed.put(picture).array();
    };
  }

  /** Takes each layer's content in order, and leaves just its picture. */
  public void unpack(int layer, ByteBuffer content) {
    if (content.getInt() != fingerprint) {
      throw new StrutworkException(
          "Layer "
              + (layer + 1)
              + " was painted for another display than the "
              + print.printer().name()
              + " has here. Give all hosts the same printers.ini.");
    }
    int[] drawing = new int[content.getInt()];
    Arrays.setAll(drawing, i -> content.getInt());
    preview.stack(layer, drawing);
  }

  /** Of the layers that have been unpacked. */
  public Preview preview() {
    return preview;
  }
}
