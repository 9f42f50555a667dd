package org.strutwork.design.examples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** The parts that the examples fill. {@link ExamplesTest} holds the committed files to these. */
final class ExampleParts {
  private static final GeometryFactory PLANE = new GeometryFactory();

  private ExampleParts() {}

  static Map<String, Facets> all() {
    return Map.of(
        "bracket.stl",
        bracket(),
        "bearing-block.stl",
        extruded(bearingBlock(), 24),
        "bearing-block-window.stl",
        extruded(bearingBlock().buffer(-1, 4), 26),
        "gear.stl",
        gear(),
        "bone.stl",
        bone(),
        "stem.stl",
        stem(),
        "midsole.stl",
        midsole(),
        "exchanger.stl",
        extruded(PLANE.toGeometry(new Envelope(4, 26, 4, 26)).buffer(4, 8), 16));
  }

  /**
   * Two bolt eyes on the left, and an arm that ends in a third. Every edge runs through the nodes
   * of 6 mm octet cells, so that the lattice ends cleanly.
   */
  private static Facets bracket() {
    int[][] corners = {
      {6, 0}, {18, 0}, {48, 30}, {66, 30}, {72, 36}, {72, 42}, {66, 48}, {6, 48}, {0, 42}, {0, 6},
      {6, 0}
    };
    Geometry outline =
        PLANE.createPolygon(
            Arrays.stream(corners)
                .map(at -> new Coordinate(at[0], at[1]))
                .toArray(Coordinate[]::new));
    return extruded(
        outline.difference(disc(9, 9, 3)).difference(disc(9, 39, 3)).difference(disc(63, 39, 3)),
        12);
  }

  /** The outline of a plummer block. It lies on its side, so that each layer shows its bore. */
  private static Geometry bearingBlock() {
    Geometry foot = PLANE.toGeometry(new Envelope(1.5, 58.5, 1.5, 7.5)).buffer(1.5, 4);
    Geometry housing =
        disc(30, 27, 17).union(PLANE.toGeometry(new Envelope(14, 46, 4, 8))).convexHull();
    return foot.union(housing).buffer(3, 8).buffer(-3, 8).difference(disc(30, 27, 9));
  }

  /** An involute spur gear of module 3 with 24 teeth and a pressure angle of 20°, with a keyway. */
  private static Facets gear() {
    int teeth = 24;
    double pitch = 36;
    double base = pitch * StrictMath.cos(Math.toRadians(20));
    double[] radii = {pitch - 3.75, base, 34.8, pitch, 37.5, pitch + 3};
    List<Coordinate> outline = new ArrayList<>();
    for (int tooth = 0; tooth < teeth; tooth++) {
      for (int step = 0; step < 2 * radii.length; step++) {
        boolean rising = step < radii.length;
        double radius = radii[rising ? step : 2 * radii.length - 1 - step];
        double half =
            Math.PI / (2 * teeth) + involute(base, pitch) - involute(base, Math.max(base, radius));
        double angle = 2 * Math.PI * tooth / teeth + (rising ? -half : half);
        outline.add(new Coordinate(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)));
      }
    }
    outline.add(outline.get(0));
    Geometry bore = disc(0, 0, 8).union(PLANE.toGeometry(new Envelope(-2.5, 2.5, 0, 10.3)));
    return extruded(PLANE.createPolygon(outline.toArray(Coordinate[]::new)).difference(bore), 20);
  }

  private static double involute(double base, double radius) {
    double pressure = StrictMath.acos(base / radius);
    return StrictMath.tan(pressure) - pressure;
  }

  /**
   * A thigh bone: a bowed shaft, head, neck and trochanter at one end, two condyles at the other.
   */
  private static Facets bone() {
    double[][] limbs = {
      {21, 20, 11, 8, 19, 50, 11, 6.5},
      {19, 50, 11, 6.5, 17, 80, 11, 8},
      {17, 80, 11, 8, 12, 90, 11, 7},
      {18, 78, 11, 6, 33, 90, 11, 5},
      {35, 91, 11, 10, 35.1, 91.1, 11, 10},
      {12, 10, 11, 9, 18, 21, 11, 6},
      {31, 10, 11, 9.5, 24, 21, 11, 6}
    };
    return Facets.around(
        new Box(new Vec3(-3, -3, -3), new Vec3(50, 106, 25)),
        2.2,
        point -> {
          double sum = 0;
          for (double[] limb : limbs) {
            sum += StrictMath.exp(-distanceToLimb(point, limb) / 1.3);
          }
          return -1.3 * StrictMath.log(sum);
        });
  }

  /** A short implant stem: a tapering body that bends towards its neck. */
  private static Facets stem() {
    double[][] limbs = {{0, 0, 3.5, 3.4, 0, 0, 16, 5}, {0, 0, 16, 5, 4, 0, 24, 4.5}};
    return Facets.around(
        new Box(new Vec3(-7, -7, -2), new Vec3(11, 7, 31)),
        0.6,
        point ->
            -0.8
                * StrictMath.log(
                    Arrays.stream(limbs)
                        .mapToDouble(limb -> StrictMath.exp(-distanceToLimb(point, limb) / 0.8))
                        .sum()));
  }

  /**
   * A child's midsole, from the heel at x = 0: a rocker below, and a footbed with an arch above.
   */
  private static Facets midsole() {
    return Facets.between(
        50,
        12,
        (along, across) ->
            onSole(along, across, 6 * StrictMath.pow(along, 4) + 3 * StrictMath.pow(1 - along, 8)),
        (along, across) ->
            onSole(
                along,
                across,
                19
                    - 14 * along
                    + 11 * along * along * along
                    + 2.5 * StrictMath.sin(Math.PI * along)
                    + 1.5 * across * across));
  }

  /** Takes shares from heel to toe, and from -1 to 1 across. */
  private static Vec3 onSole(double along, double across, double z) {
    double half =
        18
            + 8 * StrictMath.exp(-StrictMath.pow((along - 0.7) / 0.2, 2))
            + 2 * StrictMath.exp(-StrictMath.pow((along - 0.15) / 0.15, 2));
    double rounding = 12 * (1 - Math.sqrt(1 - 0.85 * across * across));
    return new Vec3(rounding + (150 - 2 * rounding) * along, across * half, z);
  }

  /** A limb is x, y, z and radius at its start, and the same at its end. */
  private static double distanceToLimb(Vec3 point, double[] limb) {
    Vec3 start = new Vec3(limb[0], limb[1], limb[2]);
    Vec3 axis = new Vec3(limb[4], limb[5], limb[6]).minus(start);
    double share = Math.max(0, Math.min(1, point.minus(start).dot(axis) / axis.dot(axis)));
    return point.distanceTo(start.plus(axis.times(share))) - limb[3] - share * (limb[7] - limb[3]);
  }

  private static Geometry disc(double x, double y, double radius) {
    return PLANE.createPoint(new Coordinate(x, y)).buffer(radius, 24);
  }

  private static Facets extruded(Geometry outline, double height) {
    return Facets.extruded((Polygon) DouglasPeuckerSimplifier.simplify(outline, 0.002), height);
  }
}
