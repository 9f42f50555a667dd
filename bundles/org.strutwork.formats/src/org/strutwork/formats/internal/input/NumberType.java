package org.strutwork.formats.internal.input;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How a number is stored in a binary file. */
public enum NumberType {
  INT8(1, "char", "signed_char"),
  UINT8(1, "uchar", "unsigned_char"),
  INT16(2, "short"),
  UINT16(2, "ushort", "unsigned_short"),
  INT32(4, "int", "vtkidtype"),
  UINT32(4, "uint", "unsigned_int"),
  INT64(8, "long"),
  UINT64(8, "unsigned_long"),
  FLOAT32(4, "float"),
  FLOAT64(8, "double");

  private final int bytes;
  private final List<String> otherNames;

  NumberType(int bytes, String... otherNames) {
    this.bytes = bytes;
    this.otherNames = List.of(otherNames);
  }

  /** The type that PLY or VTK call by this name. */
  public static Optional<NumberType> named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace("vtktype", "");
    for (NumberType type : values()) {
      if (type.name().equalsIgnoreCase(plain) || type.otherNames.contains(plain)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  public int bytes() {
    return bytes;
  }

  public double read(ByteBuffer from) {
    return switch (this) {
      case INT8 -> from.get();
      case UINT8 -> from.get() & 0xFF;
      case INT16 -> from.getShort();
      case UINT16 -> from.getChar();
      case INT32 -> from.getInt();
      case UINT32 -> from.getInt() & 0xFFFFFFFFL;
      case INT64, UINT64 -> from.getLong();
      case FLOAT32 -> from.getFloat();
      case FLOAT64 -> from.getDouble();
    };
  }
}
