package org.strutwork.formats.internal.ply;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.input.NumberType;

/**
 * What a PLY file says it holds.
 *
 * @param order the byte order of a binary body; none for an ASCII one
 */
record PlyHeader(Optional<ByteOrder> order, List<Element> elements) {
  /** A kind of record, such as "vertex", and how many there are. */
  record Element(String name, long count, List<Property> properties) {}

  /** A value of each record, or a list of values if it has a type for its length. */
  record Property(String name, NumberType type, Optional<NumberType> lengthType) {}

  /** Reads up to the first byte of the body. */
  static PlyHeader read(Input in) {
    if (!in.needWord().is("ply")) {
      throw in.unexpected("\"ply\", the first word of a PLY file");
    }
    Optional<ByteOrder> order = Optional.empty();
    List<Element> elements = new ArrayList<>();
    while (!in.needWord().is("end_header")) {
      if (in.is("format")) {
        order = order(in.needWord());
      } else if (in.is("element")) {
        elements.add(new Element(name(in), in.needWord().count(), new ArrayList<>()));
      } else if (in.is("property") && !elements.isEmpty()) {
        Optional<NumberType> lengthType = Optional.empty();
        if (in.needWord().is("list")) {
          lengthType = Optional.of(type(in.needWord()));
          in.needWord();
        }
        NumberType type = type(in);
        elements
            .get(elements.size() - 1)
            .properties()
            .add(new Property(name(in), type, lengthType));
      }
      in.line();
    }
    in.line();
    return new PlyHeader(order, elements);
  }

  long count(String name) {
    return elements.stream()
        .filter(element -> element.name().equals(name))
        .mapToLong(Element::count)
        .max()
        .orElse(0);
  }

  private static String name(Input in) {
    return in.needWord().token().toLowerCase(Locale.ROOT);
  }

  private static Optional<ByteOrder> order(Input in) {
    if (in.is("ascii")) {
      return Optional.empty();
    }
    if (!in.is("binary_little_endian") && !in.is("binary_big_endian")) {
      throw in.unexpected("ascii, binary_little_endian or binary_big_endian");
    }
    return Optional.of(in.is("binary_big_endian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private static NumberType type(Input in) {
    return NumberType.named(in.token())
        .orElseThrow(() -> in.unexpected("a number type, such as float"));
  }
}
