package org.strutwork.design.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.slicer.Quadrature;

/**
 * Says where material is from the manual's rules and by quadrature, with no code of the evaluators.
 * It would notice a tile that both backends wrongly skip. In a fillet it has no opinion.
 */
record MaterialRule(Solid solid, double pixel) {
  /** Room for rounding: a length, and a share of the threshold. */
  private static final double MARGIN = 0.002;

  Optional<Boolean> isMaterial(Vec3 point) {
    List<Optional<Boolean>> verdicts =
        solid.bodies().stream().map(body -> isMaterial(body, point)).toList();
    return verdicts.contains(Optional.of(true))
        ? Optional.of(true)
        : verdicts.contains(Optional.empty()) ? Optional.empty() : Optional.of(false);
  }

  private Optional<Boolean> isMaterial(Body body, Vec3 point) {
    double depth = body.part().map(part -> -part.distance(point)).orElse(Double.MAX_VALUE);
    double room = Math.min(depth, distance(body.empty(), point));
    if (room < MARGIN) {
      return room < -MARGIN ? Optional.of(false) : Optional.empty();
    }
    double toSkin =
        body.skin() > 0 && body.part().isPresent()
            ? Math.max(depth - body.skin(), -distance(body.open(), point))
            : Double.MAX_VALUE;
    double toWall = Math.min(toSkin, distance(body.solid(), point));
    double struts = field(body, point) / solid.threshold();
    if (toWall < -MARGIN || struts > 1 + MARGIN) {
      return Optional.of(true);
    }
    // A fillet is at least two samples wide, and fades over one and a half widths.
    double fillet = 1.5 * Math.max(body.blend(), 2 * pixel);
    boolean clear = toWall > MARGIN && (struts == 0 || struts < 1 - MARGIN && toWall > fillet);
    return clear ? Optional.of(false) : Optional.empty();
  }

  private double field(Body body, Vec3 point) {
    List<Segment> near = new ArrayList<>();
    body.struts().forEach(source -> source.collect(new Box(point, point), near::add));
    // Within a strut, a segment's share of the union stops flat at its ends.
    List<Segment> united =
        near.stream()
            .filter(each -> each.roundStart() || isBeyond(point, each.start(), each.end()))
            .filter(each -> each.roundEnd() || isBeyond(point, each.end(), each.start()))
            .toList();
    return solid.nodeBulge() * Quadrature.field(near, 1, point)
        + (1 - solid.nodeBulge()) * Quadrature.field(united, 0, point);
  }

  private static boolean isBeyond(Vec3 point, Vec3 end, Vec3 towards) {
    return point.minus(end).dot(towards.minus(end)) >= -1e-9;
  }

  private static double distance(List<Shape> shapes, Vec3 point) {
    return shapes.stream()
        .mapToDouble(shape -> shape.distance(point))
        .min()
        .orElse(Double.MAX_VALUE);
  }
}
