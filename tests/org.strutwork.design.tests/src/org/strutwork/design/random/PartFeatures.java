package org.strutwork.design.random;

import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

/** Parts, and what shapes their material. */
final class PartFeatures {
  private PartFeatures() {}

  static void part(Sketch sketch, Dice dice) {
    Vec3 position =
        dice.chance(0.4) ? Vec3.ZERO : dice.vector(-5, 5).times(dice.chance(0.2) ? 40 : 1);
    Vec3 rotation = dice.rotation();
    Vec3 size = dice.vector(4, 6.5);
    Vec3 inside = size.times(0.5);
    Tag shape = sketch.part.add(dice.oneOf("box", "cylinder", "sphere", "mesh", "mesh"));
    if (shape.is("box")) {
      shape.set("size", size);
    } else if (shape.is("cylinder")) {
      shape.set("radius", size.x() / 2).set("height", size.z());
      inside = new Vec3(0, 0, size.z() / 2);
    } else if (shape.is("sphere")) {
      shape.set("radius", dice.number(2.5, 3.5));
      inside = Vec3.ZERO;
    } else {
      sketch.files.put("part.obj", dice.chance(0.5) ? star(dice, size.z()) : ring(dice));
      shape.set("file", "part.obj");
      inside = new Vec3(0, 0, 2);
    }
    shape.set("position", position);
    if (!shape.is("sphere")) {
      shape.set("rotation", rotation);
    }
    sketch.centre = Transform.placement(position, rotation).apply(inside);
  }

  /** A prism with flat ends and hollow corners. */
  private static String star(Dice dice, double height) {
    int sides = dice.whole(5, 10);
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i < sides; i++) {
      double radius = dice.number(2, 3.8);
      vertex(obj, radius, (double) i / sides, 0);
      vertex(obj, radius, (double) i / sides, height);
    }
    vertex(obj, 0, 0, 0);
    vertex(obj, 0, 0, height);
    for (int i = 0; i < 2 * sides; i += 2) {
      int next = (i + 2) % (2 * sides);
      quad(obj, i, next, next + 1, i + 1);
      triangle(obj, 2 * sides, next, i);
      triangle(obj, 2 * sides + 1, i + 1, next + 1);
    }
    return obj.toString();
  }

  /** A faceted torus with a narrow hole. */
  private static String ring(Dice dice) {
    int around = dice.whole(6, 14);
    int across = dice.whole(4, 9);
    double tube = dice.number(1.3, 1.7);
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i < around * across; i++) {
      double angle = 2 * Math.PI * (i % across) / across;
      vertex(
          obj,
          2.2 + tube * StrictMath.cos(angle),
          (double) (i / across) / around,
          2 + 1.4 * tube * StrictMath.sin(angle));
    }
    for (int i = 0; i < around; i++) {
      int here = i * across;
      int next = (i + 1) % around * across;
      for (int j = 0; j < across; j++) {
        quad(obj, here + j, next + j, next + (j + 1) % across, here + (j + 1) % across);
      }
    }
    return obj.toString();
  }

  private static void vertex(StringBuilder obj, double radius, double turns, double z) {
    double angle = 2 * Math.PI * turns;
    obj.append(
        "v "
            + (float) (radius * StrictMath.cos(angle))
            + " "
            + (float) (radius * StrictMath.sin(angle))
            + " "
            + (float) z
            + "\n");
  }

  private static void quad(StringBuilder obj, int a, int b, int c, int d) {
    triangle(obj, a, b, c);
    triangle(obj, a, c, d);
  }

  private static void triangle(StringBuilder obj, int a, int b, int c) {
    obj.append("f " + (a + 1) + " " + (b + 1) + " " + (c + 1) + "\n");
  }

  static void skin(Sketch sketch, Dice dice) {
    if (dice.chance(0.1)) {
      sketch.part.set("solid", true);
    } else {
      sketch.part.set("skin", dice.number(0.25, 0.9));
    }
    if (dice.chance(0.5)) {
      sketch.part.set("fillet", dice.chance(0.3) ? 0 : dice.number(0.05, 0.6));
    }
  }

  static void drains(Sketch sketch, Dice dice) {
    if (sketch.part.has("skin") || sketch.part.has("solid")) {
      for (int count = dice.whole(1, 3); count > 0; count--) {
        sketch
            .part
            .add("region")
            .set("keep", "open")
            .add("cylinder")
            .set("radius", dice.number(0.4, 1.3))
            .set("height", 6)
            .set("position", sketch.near(dice, 1))
            .set("rotation", dice.rotation());
      }
    }
  }

  static void regions(Sketch sketch, Dice dice) {
    for (int count = dice.whole(1, 3); count > 0; count--) {
      Tag owner = dice.chance(0.7) ? sketch.part : sketch.design;
      smallShape(
          owner.add("region").set("keep", dice.oneOf("solid", "empty")),
          sketch.near(dice, 2.5),
          dice);
    }
  }

  /** It mostly overlaps the first. */
  static void secondPart(Sketch sketch, Dice dice) {
    Tag part = sketch.design.add("part");
    smallShape(part, sketch.near(dice, 3.5), dice);
    if (dice.chance(0.4)) {
      part.set("solid", true);
    } else {
      part.set("skin", 0.3).add("fill").set("cell", "bcc").set("cellSize", 1.5).set("radius", 0.25);
    }
  }

  private static void smallShape(Tag owner, Vec3 position, Dice dice) {
    Tag shape = owner.add(dice.oneOf("box", "cylinder", "sphere")).set("position", position);
    if (shape.is("box")) {
      shape.set("size", dice.vector(1, 3)).set("rotation", dice.rotation());
    } else if (shape.is("cylinder")) {
      shape
          .set("radius", dice.number(0.5, 1.4))
          .set("height", dice.number(1, 4))
          .set("rotation", dice.rotation());
    } else {
      shape.set("radius", dice.number(0.6, 1.6));
    }
  }

  /** The finer pixels spread a layer over several tiles. */
  static void grid(Sketch sketch, Dice dice) {
    sketch
        .design
        .add("slicing")
        .set("layerHeight", dice.number(0.2, 0.5))
        .set("pixelSize", dice.chance(0.4) ? 0.1 : dice.number(0.04, 0.2))
        .set("tolerance", dice.oneOf("0", "0.02", "0.02", "0.1"))
        .set("voxelSize", dice.chance(0.3) ? 0.25 : dice.number(0.18, 0.35));
  }
}
