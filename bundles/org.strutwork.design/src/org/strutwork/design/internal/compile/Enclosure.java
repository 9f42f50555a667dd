package org.strutwork.design.internal.compile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;

/**
 * What surrounds some struts, and gathers them into a body.
 *
 * @param fillet the size of fillets, if the design gives it
 */
record Enclosure(
    Optional<Shape> part,
    double skin,
    OptionalDouble fillet,
    List<Shape> solid,
    List<Shape> empty,
    List<Shape> open) {
  /** With a support of twice the radius, this makes a fillet half the radius. */
  private static final double FILLET_PER_SUPPORT = 0.25;

  private static final double FILLET_PER_WALL = 0.25;

  /** With more solid material. */
  Enclosure with(List<Shape> more) {
    return new Enclosure(
        part, skin, fillet, Stream.concat(solid.stream(), more.stream()).toList(), empty, open);
  }

  Body body(List<SegmentSource> struts) {
    double usualFillet =
        DoubleStream.concat(
                struts.stream().mapToDouble(source -> FILLET_PER_SUPPORT * source.typicalSupport()),
                solid.stream()
                    .filter(shape -> FieldShape.Kind.of(shape) == FieldShape.Kind.SHEET)
                    .mapToDouble(sheet -> FILLET_PER_WALL * ((FieldShape) sheet).detail()))
            .min()
            .orElse(0);
    return new Body(struts, part, skin, fillet.orElse(usualFillet), solid, empty, open);
  }

  /**
   * For struts that a file clips in a way of their own. The skin and solid regions stay with the
   * main body.
   */
  Enclosure clipped(Optional<Shape> inside, Optional<Shape> outside) {
    return new Enclosure(
        part.or(() -> inside),
        0,
        fillet,
        List.of(),
        Stream.concat(empty.stream(), outside.stream()).toList(),
        List.of());
  }

  /** For solid material alone, trimmed and hollowed as the struts are. */
  Body bodyOf(List<Shape> material) {
    return new Body(List.of(), part, 0, 0, material, empty, List.of());
  }
}
