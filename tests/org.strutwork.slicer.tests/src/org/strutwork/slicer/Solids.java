package org.strutwork.slicer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/** Solids with known properties, and seeded random ones. */
public final class Solids {
  public static final double THRESHOLD = 0.2;

  private Solids() {}

  public static Segment strut(Vec3 start, Vec3 end, double radius) {
    return Segment.ofRadius(start, end, radius, THRESHOLD);
  }

  public static Solid of(Body... bodies) {
    return new Solid(List.of(bodies), THRESHOLD, 1);
  }

  /** A shape that is solid right through. */
  public static Body filled(Shape shape) {
    return skinned(List.of(), shape, Double.POSITIVE_INFINITY, 0);
  }

  public static Body skinned(List<Segment> struts, Shape part, double skin, double blend) {
    return new Body(
        List.of(SegmentSource.of(struts)),
        Optional.of(part),
        skin,
        blend,
        List.of(),
        List.of(),
        List.of());
  }

  public static Shape box(double x1, double y1, double z1, double x2, double y2, double z2) {
    return Shapes.box(new Box(new Vec3(x1, y1, z1), new Vec3(x2, y2, z2)));
  }

  public static Vec3 point(Random random, double size) {
    return new Vec3(random.nextDouble(size), random.nextDouble(size), random.nextDouble(size));
  }

  public static Vec3 direction(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalized();
  }

  /**
   * Struts of every thickness down to nothing, tangled in 8 mm, and perhaps trimmed and skinned.
   */
  public static Solid tangle(long seed) {
    Random random = new Random(seed * 7919);
    Vec3 corner = point(random, seed % 3 == 0 ? 300 : 3);
    List<Segment> struts = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      Cubic weight =
          Cubic.weights(
              random.nextDouble(1.2),
              random.nextDouble(1.2),
              random.nextDouble(-60, 60),
              random.nextDouble(-60, 60));
      struts.add(
          new Segment(
              corner.plus(point(random, 8)),
              corner.plus(point(random, 8)),
              random.nextDouble(0.2, 0.8),
              weight));
    }
    Shape part =
        seed % 4 == 1
            ? Shapes.sphere(3.5, corner.plus(new Vec3(4, 4, 4)))
            : Shapes.box(
                new Vec3(6, 5, 6),
                Transform.placement(corner.plus(new Vec3(2, 1, 1)), point(random, 20)));
    Body body =
        seed % 2 == 0
            ? Body.of(SegmentSource.of(struts))
            : skinned(struts, part, random.nextInt(3) * 0.12, 0.3);
    return new Solid(List.of(body), THRESHOLD, random.nextInt(3) / 2.0);
  }
}
