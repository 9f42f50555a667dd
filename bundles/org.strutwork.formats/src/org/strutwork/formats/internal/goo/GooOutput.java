package org.strutwork.formats.internal.goo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.strutwork.core.geometry.Box;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.output.SliceFileOutput;
import org.strutwork.formats.internal.png.DisplayLayers;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.formats.internal.resin.Print;
import org.strutwork.formats.internal.resin.ResinPrinter;

/** A GOO file: a header with previews and totals, which is filled in last, and then the layers. */
final class GooOutput extends SliceFileOutput {
  private static final short FULL_POWER = 255;

  /** Of cured resin, in g/mm³, for the mass that the printer shows. */
  private static final double DENSITY = 0.0011;

  /** A lift under this is the sign for a printer to tilt its vat, which then takes its own time. */
  private static final double LEAST_LIFT = 0.1;

  private final Print print;
  private final ResinPrinter printer;
  private final ResinPrinter.Motion motion;
  private final DisplayLayers layers;
  private double seconds;

  GooOutput(Print print, Path target) {
    super(print.job(), target);
    this.print = print;
    printer = print.printer();
    motion = printer.motion();
    layers = new DisplayLayers(print);
  }

  @Override
  protected void begin() throws IOException {
    file.stream().write(new byte[GooLayout.HEADER]);
  }

  @Override
  protected void write(int index, ByteBuffer content) throws IOException {
    layers.unpack(index, content);
    boolean bottom = index < printer.bottomLayers();
    double exposure = print.exposure(index, printer.bottomLayers());
    double lift = bottom ? motion.bottomLift() : motion.lift();
    double speed = bottom ? motion.bottomLiftSpeed() : motion.liftSpeed();
    seconds +=
        exposure
            + motion.waiting()
            + (lift < LEAST_LIFT
                ? motion.fastTilt()
                : 60 * (lift / speed + lift / motion.retractSpeed()));
    ByteBuffer head = ByteBuffer.allocate(GooLayout.LAYER_HEADER).putShort((short) 0);
    reals(head, printer.height(), job.top(index), exposure, 0);
    reals(head, 0, 0, motion.waiting());
    reals(head, lift, speed, 0, 0, lift, motion.retractSpeed(), 0, 0);
    copy(
        head.putShort(FULL_POWER).putShort(GooLayout.DELIMITER).putInt(content.remaining()).flip());
    copy(content);
    copy(ByteBuffer.allocate(2).putShort(GooLayout.DELIMITER).flip());
  }

  @Override
  protected void finish(Box box, double totalVolume) throws IOException {
    copy(ByteBuffer.allocate(11).put(new byte[3]).putLong(GooLayout.MAGIC).flip());
    ByteBuffer header = ByteBuffer.allocate(GooLayout.HEADER);
    header.put(GooLayout.VERSION.getBytes(StandardCharsets.US_ASCII)).putLong(GooLayout.MAGIC);
    text(header, "Strutwork", 32);
    text(header, "", 24);
    // The same design always gives the same bytes.
    text(header, "1980-01-01 00:00:00", 24);
    text(header, SafeNames.ascii(printer.name(), " -.", 31), 32);
    text(header, "Default", 32);
    text(header, "", 32);
    // The levels of anti-aliasing, grey and blur only record how the pictures were made.
    header.putShort((short) 8).putShort((short) 0).putShort((short) 0);
    preview(header, 116);
    preview(header, 290);
    settings(header);
    header.putInt((int) Math.round(seconds));
    reals(header, totalVolume, totalVolume * DENSITY, 0);
    text(header, "", 8);
    header
        .putInt(GooLayout.HEADER)
        .put((byte) 1)
        .putShort((short) Math.max(0, print.fadeLayers() - 2));
    file.overwrite(0, header.array());
  }

  private void settings(ByteBuffer header) {
    Display display = printer.display();
    header
        .putInt(job.layerCount())
        .putShort((short) display.columns())
        .putShort((short) display.rows());
    header.put((byte) (display.mirrorX() ? 1 : 0)).put((byte) (display.mirrorY() ? 1 : 0));
    reals(
        header,
        display.width(),
        display.depth(),
        printer.height(),
        job.layerHeight(),
        print.exposure());
    // Waits in the place of a light-off time: those of the bottom layers, and of the others.
    header.put((byte) 1).putFloat(0);
    reals(header, 0, 0, motion.waiting(), 0, 0, motion.waiting());
    header
        .putFloat((float) print.firstExposure())
        .putInt(Math.min(job.layerCount(), printer.bottomLayers()));
    reals(header, motion.bottomLift(), motion.bottomLiftSpeed(), motion.lift(), motion.liftSpeed());
    reals(header, motion.bottomLift(), motion.retractSpeed(), motion.lift(), motion.retractSpeed());
    // There is no second stage, and the layers' own settings only repeat these.
    reals(header, new double[8]);
    header.putShort(FULL_POWER).putShort(FULL_POWER).put((byte) 0);
  }

  private void preview(ByteBuffer header, int side) {
    for (double shade : layers.preview().shades(side, side)) {
      header.putShort(
          (short)
              (Math.round(31 * shade) << 11
                  | Math.round(63 * shade) << 5
                  | Math.round(31 * shade)));
    }
    header.putShort(GooLayout.DELIMITER);
  }

  private static void text(ByteBuffer buffer, String text, int length) {
    buffer.put(Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), length));
  }

  private static void reals(ByteBuffer buffer, double... values) {
    for (double value : values) {
      buffer.putFloat((float) value);
    }
  }
}
