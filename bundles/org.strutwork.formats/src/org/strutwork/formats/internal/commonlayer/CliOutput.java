package org.strutwork.formats.internal.commonlayer;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.internal.output.SliceFileOutput;
import org.strutwork.slicer.Layer;

/** A CLI file in millimetres: the header, an empty layer at z = 0, and then one for each top. */
final class CliOutput extends SliceFileOutput {
  private static final int DIMENSION_DECIMALS = 6;
  private static final int DIMENSION_WIDTH = 16;

  private final String encoding;
  private final byte[] opening;
  private final String closing;

  /** Starts a file whose layers stand between an opening, with the zero layer, and a closing. */
  CliOutput(SliceJob job, Path target, String encoding, byte[] opening, String closing) {
    super(job, target);
    this.encoding = encoding;
    this.opening = opening;
    this.closing = closing;
  }

  /** Each contour's number, those of holes negated and less one, with outer contours first. */
  static int[] outersFirst(Layer layer) {
    int[] order = new int[layer.contourCount()];
    int outers = 0;
    int holes = order.length;
    for (int contour = 0; contour < order.length; contour++) {
      if (layer.signedArea(contour) >= 0) {
        order[outers++] = contour;
      } else {
        order[--holes] = ~contour;
      }
    }
    return order;
  }

  @Override
  protected void begin() throws IOException {
    file.stream().write(header(Box.around(Vec3.ZERO, Vec3.ZERO)));
    file.stream().write(opening);
  }

  @Override
  protected void write(int index, ByteBuffer content) throws IOException {
    copy(content);
  }

  @Override
  protected void finish(Box box, double totalVolume) throws IOException {
    print(closing);
    file.overwrite(0, header(box));
  }

  private byte[] header(Box box) {
    return header(encoding, CliLabels.allOf(job), box, job.layerCount());
  }

  static byte[] header(String encoding, Map<Integer, String> labels, Box box, int layerCount) {
    TextBuffer text =
        new TextBuffer(400)
            .add("$$HEADERSTART\n$$")
            .add(encoding)
            .add("\n$$UNITS/1.0\n$$VERSION/200");
    labels.forEach((id, label) -> text.add("\n$$LABEL/").add(id.longValue()).add(',').add(label));
    text.add("\n$$DIMENSION");
    for (int i = 0; i < 6; i++) {
      text.add(i == 0 ? '/' : ',').add(padded((i < 3 ? box.min() : box.max()).get(i % 3)));
    }
    return text.add("\n$$LAYERS/").add(layerCount + 1L).add("\n$$HEADEREND").toArray();
  }

  /** Zeros in front, as other programs write them, let the box be filled in at the end. */
  private static String padded(double value) {
    String digits = new TextBuffer(0).addReal(Math.abs(value), DIMENSION_DECIMALS).toString();
    if (digits.length() >= DIMENSION_WIDTH) {
      throw new StrutworkException(
          "The design lies "
              + Numbers.rounded(value, 3)
              + " mm from the origin, too far for a CLI file. Move it closer.");
    }
    return (value < 0 ? "-" : "0") + "0".repeat(DIMENSION_WIDTH - 1 - digits.length()) + digits;
  }
}
