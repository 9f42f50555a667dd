package org.strutwork.formats.internal.vtk;

import java.nio.ByteOrder;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Decimals;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.input.NumberType;

/** The blocks of numbers in a legacy VTK file, each after the line that announces it. */
final class LegacyNumbers {
  private final Input in;
  private final boolean binary;
  private double total;

  LegacyNumbers(Input in, boolean binary) {
    this.in = in;
    this.binary = binary;
  }

  /** The token as a number, or as NaN if it says that it is none. */
  static double orNaN(Input in) {
    double value = Decimals.parse(in.bytes(), in.start(), in.end());
    if (Double.isNaN(value) && !in.token().matches("(?i)[-+]?(nan(\\(ind\\))?|inf(inity)?)")) {
      throw in.unexpected("a number");
    }
    return value;
  }

  boolean isBinary() {
    return binary;
  }

  /** The type that the token names. */
  NumberType type() {
    return NumberType.named(in.token())
        .orElseThrow(() -> in.unexpected("a number type, such as float"));
  }

  /** Reads the name of a type, and then the block that follows its line. */
  double[] typedBlock(double count) {
    in.needWord();
    return block(type(), count);
  }

  /** Reads the block that follows this line. */
  double[] block(NumberType type, double count) {
    if (binary) {
      in.line();
    }
    return read(type, count);
  }

  /** Reads a block that starts here. Memory follows what is there, not what is announced. */
  double[] read(NumberType type, double count) {
    total += count;
    Limits.VALUES.check(in.file(), total);
    DoubleList values = new DoubleList();
    for (int i = 0; i < count; i++) {
      values.add(
          binary
              ? type.read(in.take(type.bytes()).order(ByteOrder.BIG_ENDIAN))
              : orNaN(in.needWord()));
    }
    return values.toArray();
  }

  /** Passes the block of texts that follows this line. */
  void skipTexts(double count) {
    in.line();
    for (long i = 0; i < count; i++) {
      if (binary) {
        // The top two bits tell whether the length takes 8, 4, 2 or 1 bytes.
        int first = in.take(1).get() & 0xFF;
        long length = first & 0x3F;
        for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
          length = length << 8 | in.take(1).get() & 0xFF;
        }
        for (; length > 0; length--) {
          in.take(1);
        }
      } else if (!in.line()) {
        throw in.cutOff();
      }
    }
  }
}
