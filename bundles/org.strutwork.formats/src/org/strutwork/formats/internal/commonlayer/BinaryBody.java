package org.strutwork.formats.internal.commonlayer;

import java.util.function.DoubleSupplier;
import org.strutwork.formats.internal.input.Input;

/** Reads the records that follow a binary CLI header, short and long ones in any mix. */
final class BinaryBody {
  private static final int SHORT_LAYER = 128;
  private static final int SHORT_POLYLINE = 129;
  private static final int SHORT_HATCHES = 131;

  private final Input in;
  private final CliHeader header;
  private final CliBody layers;
  private final DoubleSupplier longCoordinates = this::real;
  private final DoubleSupplier shortCoordinates = this::shortCoordinate;

  BinaryBody(Input in, CliHeader header, CliBody layers) {
    this.in = in;
    this.header = header;
    this.layers = layers;
  }

  void read() {
    // No record starts with a line end, which some programs put after the header.
    while (header.aligned() ? in.position() % 4 != 0 : in.peek() == '\r' || in.peek() == '\n') {
      in.take(1);
    }
    while (in.peek() >= 0) {
      int command = shortNumber();
      switch (command) {
        case BinaryCliWriter.LONG_LAYER -> layers.layer(shortestDecimal(real()));
        case SHORT_LAYER -> layers.layer(shortNumber());
        case BinaryCliWriter.LONG_POLYLINE ->
            layers.polyline(longNumber(), longNumber(), longNumber(), longCoordinates);
        case SHORT_POLYLINE ->
            layers.polyline(shortNumber(), shortNumber(), shortNumber(), shortCoordinates);
        case CliRecords.LONG_HATCHES -> layers.hatches(longNumber(), longNumber(), longCoordinates);
        case SHORT_HATCHES -> layers.hatches(shortNumber(), shortNumber(), shortCoordinates);
        default ->
            throw in.fault(
                "There is no command "
                    + command
                    + " in CLI. The file is damaged; export it again.");
      }
    }
  }

  /** The height that was meant: 0.1, and not 0.10000000149. */
  private static double shortestDecimal(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  private int shortNumber() {
    return in.take(header.aligned() ? Integer.BYTES : Short.BYTES).getChar();
  }

  private double shortCoordinate() {
    int value = shortNumber();
    return header.signed() ? (short) value : value;
  }

  private long longNumber() {
    return Integer.toUnsignedLong(in.take(Integer.BYTES).getInt());
  }

  private float real() {
    return in.take(Float.BYTES).getFloat();
  }
}
