package org.strutwork.design.random;

import java.util.Map;
import java.util.TreeMap;
import org.strutwork.core.geometry.Vec3;

/**
 * A random design in the making: one part of about 6 mm with one lattice, to which features add.
 */
final class Sketch {
  final Tag design = new Tag("design").set("format", 2);
  final Tag part = design.add("part");

  /** The text of each file that the design refers to, by its name. */
  final Map<String, String> files = new TreeMap<>();

  /** A point well inside the part. */
  Vec3 centre = Vec3.ZERO;

  /** The part's first lattice. */
  Tag lattice;

  /** Whether the lattice's profile is a weight curve, and not a radius. */
  boolean weighted;

  static Sketch of(long seed) {
    Sketch sketch = new Sketch();
    for (Features.Feature feature : Features.ALL) {
      Dice dice = new Dice(seed, feature.name());
      if (dice.chance(feature.odds())) {
        feature.adder().accept(sketch, dice);
      }
    }
    return sketch;
  }

  boolean isFilled() {
    return lattice.is("fill") || lattice.is("voronoi");
  }

  /** A point within some distance of the centre along each axis. */
  Vec3 near(Dice dice, double reach) {
    Vec3 point = centre.plus(dice.vector(-reach, reach));
    return new Vec3(typed(point.x()), typed(point.y()), typed(point.z()));
  }

  private static double typed(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
