package org.strutwork.design.random;

import org.strutwork.core.geometry.Vec3;

/** Gradations of each target, from each kind of source. */
final class GradationFeatures {
  private GradationFeatures() {}

  static void thickness(Sketch sketch, Dice dice) {
    if (sketch.isFilled() && !sketch.weighted && dice.chance(0.4)) {
      grade(sketch, "density", dice.number(0.1, 0.2), dice.number(0.2, 0.4), dice);
    } else {
      grade(sketch, "radius", dice.number(0.2, 0.3), dice.number(0.3, 0.5), dice);
    }
    sketch.lattice.unset("radius");
  }

  static void blend(Sketch sketch, Dice dice) {
    if (!sketch.weighted) {
      LatticeFeatures.anyProfile(sketch, "other", false, dice);
      grade(sketch, "blend", 0, 1, dice).set("profile", "other");
    }
  }

  static void support(Sketch sketch, Dice dice) {
    if (sketch.weighted) {
      grade(sketch, dice.oneOf("support", "ya", "yb"), 0.7, 1, dice);
    } else if (!sketch.lattice.holds("target", "density")) {
      grade(sketch, "support", 0.8, 1.1, dice);
    }
  }

  static void spacing(Sketch sketch, Dice dice) {
    if (sketch.lattice.is("voronoi")) {
      grade(sketch, "spacing", dice.number(1.8, 2.4), dice.number(2.4, 3.4), dice);
    }
  }

  private static Tag grade(Sketch sketch, String target, double low, double high, Dice dice) {
    boolean rising = dice.chance(0.5);
    Tag grade =
        sketch
            .lattice
            .add("grade")
            .set("target", target)
            .set("from", rising ? low : high)
            .set("to", rising ? high : low);
    switch (dice.whole(0, 5)) {
      case 0 -> grade.add("axis").set("direction", dice.direction());
      case 1 -> grade.add("point").set("position", sketch.near(dice, 3));
      case 2 ->
          grade
              .add("line")
              .set("position", sketch.near(dice, 2))
              .set("direction", dice.direction());
      case 3 -> grade.add("surface");
      case 4 ->
          grade
              .add("formula")
              .set(
                  "expression",
                  dice.oneOf("sin(x / 2) + cos(z / 3)", "x + 2 * y - z", "abs(sin(y / 3))"));
      default -> grade.add("samples").set("file", samples(sketch, dice));
    }
    if (dice.chance(0.25)) {
      grade.add("knot").set("at", dice.number(0.3, 0.7)).set("value", dice.number(0.2, 0.8));
    }
    return grade;
  }

  private static String samples(Sketch sketch, Dice dice) {
    StringBuilder table = new StringBuilder("x,y,z,value\n");
    Vec3 slope = dice.direction();
    for (int i = 0; i < 40; i++) {
      Vec3 at = sketch.near(dice, 4.5);
      table.append(
          at.x()
              + ","
              + at.y()
              + ","
              + at.z()
              + ","
              + (float) (at.dot(slope) + dice.number(0, 1))
              + "\n");
    }
    String name = "samples-" + sketch.files.size() + ".csv";
    sketch.files.put(name, table.toString());
    return name;
  }
}
