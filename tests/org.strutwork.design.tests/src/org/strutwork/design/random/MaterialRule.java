package org.strutwork.design.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.internal.tree.ShapedStruts;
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
    double toWall = toSkin;
    for (Shape region : body.solid()) {
      boolean opens = FieldShape.Kind.of(region) == FieldShape.Kind.SKIN;
      toWall =
          Math.min(
              toWall,
              Math.max(
                  region.distance(point),
                  opens ? -distance(body.open(), point) : -Double.MAX_VALUE));
    }
    List<SegmentSource> uncut =
        body.struts().stream().filter(source -> cut(source, point) < -MARGIN).toList();
    // Struts that are shaped on their own add up apart from the others, and so may give more.
    boolean apart =
        body.struts().size() > 1 && body.struts().stream().anyMatch(ShapedStruts.class::isInstance);
    double surely =
        apart
            ? uncut.stream()
                .mapToDouble(source -> field(List.of(source), solid.nodeBulge(), point))
                .max()
                .orElse(0)
            : field(uncut, solid.nodeBulge(), point);
    if (toWall < -MARGIN || Math.max(surely, ends(uncut, point)) > 1 + MARGIN) {
      return Optional.of(true);
    }
    double struts =
        apart
            ? body.struts().stream().mapToDouble(source -> most(List.of(source), point)).sum()
            : most(body.struts(), point);
    if (body.struts().size() == 1 && cut(body.struts().get(0), point) > MARGIN) {
      struts = Math.min(struts, 0.9);
    }
    // A fillet is at least two samples wide, and fades over one and a half widths.
    double fillet = 1.5 * Math.max(body.blend(), 2 * pixel);
    boolean joint =
        body.solid().stream()
                .anyMatch(region -> FieldShape.Kind.of(region) == FieldShape.Kind.SHEET)
            && (body.skin() > 0 || body.solid().size() > 1);
    boolean clear =
        toWall > MARGIN && (struts == 0 && !joint || struts < 1 - MARGIN && toWall > fillet);
    return clear ? Optional.of(false) : Optional.empty();
  }

  /** The distance from the room to which some struts are cut. */
  private static double cut(SegmentSource source, Vec3 point) {
    return source instanceof ShapedStruts shaped && shaped.domain().isPresent()
        ? shaped.domain().get().distance(point)
        : -1;
  }

  private double most(List<SegmentSource> sources, Vec3 point) {
    return Math.max(field(sources, solid.nodeBulge(), point), ends(sources, point));
  }

  private double ends(List<SegmentSource> sources, Vec3 point) {
    return field(
        sources.stream()
            .flatMap(
                source ->
                    source instanceof ShapedStruts shaped ? shaped.ends().stream() : Stream.empty())
            .toList(),
        0,
        point);
  }

  /** In thresholds. */
  private double field(List<SegmentSource> sources, double bulge, Vec3 point) {
    List<Segment> near = new ArrayList<>();
    sources.forEach(source -> source.collect(new Box(point, point), near::add));
    // Within a strut, a segment's share of the union stops flat at its ends.
    List<Segment> united =
        near.stream()
            .filter(each -> each.roundStart() || isBeyond(point, each.start(), each.end()))
            .filter(each -> each.roundEnd() || isBeyond(point, each.end(), each.start()))
            .toList();
    return (bulge * Quadrature.field(near, 1, point)
            + (1 - bulge) * Quadrature.field(united, 0, point))
        / solid.threshold();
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
