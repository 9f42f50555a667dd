package org.strutwork.design.random;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.CellType;

/** Lattices, and the shape and trimming of their struts. */
final class LatticeFeatures {
  private LatticeFeatures() {}

  static void lattice(Sketch sketch, Dice dice) {
    sketch.lattice = anyLattice(sketch, sketch.part, dice);
  }

  static void secondLattice(Sketch sketch, Dice dice) {
    anyLattice(sketch, sketch.part, dice);
  }

  static void freeStruts(Sketch sketch, Dice dice) {
    skeleton(sketch, sketch.design, dice).set("radius", dice.number(0.2, 0.5));
  }

  private static Tag anyLattice(Sketch sketch, Tag owner, Dice dice) {
    Tag lattice =
        switch (dice.whole(0, 9)) {
          case 0 -> skeleton(sketch, owner, dice);
          case 1 -> imported(sketch, owner, dice);
          case 2, 3 ->
              owner
                  .add("voronoi")
                  .set("spacing", dice.number(2.2, 3.2))
                  .set("seed", dice.whole(1, 999));
          default ->
              owner
                  .add("fill")
                  .set("cell", dice.oneOf(CellType.VALUES))
                  .set("cellSize", dice.chance(0.6) ? dice.number(2.5, 4) : dice.vector(2.5, 4));
        };
    return lattice.set("radius", dice.number(0.2, 0.42));
  }

  /** A ring of struts, and some across it. */
  private static Tag skeleton(Sketch sketch, Tag owner, Dice dice) {
    Tag skeleton = owner.add("skeleton");
    int nodes = dice.whole(4, 7);
    for (int i = 0; i < nodes; i++) {
      Vec3 at = sketch.near(dice, 3);
      skeleton.add("node").set("id", "n" + i).set("x", at.x()).set("y", at.y()).set("z", at.z());
    }
    for (int i = 0; i < nodes; i++) {
      skeleton.add("strut").set("from", "n" + i).set("to", "n" + (i + 1) % nodes);
      if (i > 1 && i < nodes - 1 && dice.chance(0.6)) {
        skeleton.add("strut").set("from", "n0").set("to", "n" + i);
      }
    }
    return skeleton;
  }

  private static Tag imported(Sketch sketch, Tag owner, Dice dice) {
    StringBuilder table = new StringBuilder("x1,y1,z1,x2,y2,z2\n");
    Vec3 from = dice.vector(-1, 1);
    for (int count = dice.whole(3, 12); count > 0; count--) {
      Vec3 to = dice.vector(-3, 3);
      table.append(
          from.x() + "," + from.y() + "," + from.z() + "," + to.x() + "," + to.y() + "," + to.z()
              + "\n");
      from = to;
    }
    String name = "struts-" + sketch.files.size() + ".csv";
    sketch.files.put(name, table.toString());
    return owner
        .add("import")
        .set("file", name)
        .set("position", sketch.near(dice, 0.5))
        .set("rotation", dice.rotation());
  }

  /** Eight struts from the corners to a point off the centre. */
  static void customCell(Sketch sketch, Dice dice) {
    if (sketch.lattice.is("fill")) {
      Tag cell = sketch.design.add("cell").set("id", "own");
      Vec3 hub = dice.vector(0.3, 0.7);
      cell.add("node").set("id", "hub").set("x", hub.x()).set("y", hub.y()).set("z", hub.z());
      for (int i = 0; i < 8; i++) {
        cell.add("node").set("id", "c" + i).set("x", i & 1).set("y", i >> 1 & 1).set("z", i >> 2);
        cell.add("strut").set("from", "hub").set("to", "c" + i);
      }
      sketch.lattice.unset("cell").set("customCell", "own");
    }
  }

  static void map(Sketch sketch, Dice dice) {
    if (sketch.lattice.is("fill")) {
      String map = dice.oneOf("cartesian", "cylindrical", "spherical");
      sketch.lattice.set("map", map).set("rotation", dice.rotation());
      if (dice.chance(0.5)) {
        sketch.lattice.set("origin", sketch.near(dice, 1));
      }
      if (!map.equals("cartesian") && dice.chance(0.5)) {
        sketch
            .lattice
            .set("innerRadius", dice.number(0.5, 1.2))
            .set("cellsAround", dice.whole(3, 6));
      }
    }
  }

  static void profile(Sketch sketch, Dice dice) {
    anyProfile(sketch, "shape", dice.chance(0.2), dice);
    sketch.lattice.unset("radius").set("profile", "shape");
  }

  static void anyProfile(Sketch sketch, String id, boolean byWeights, Dice dice) {
    Tag profile = sketch.design.add("profile").set("id", id);
    if (byWeights) {
      sketch.weighted = true;
      profile
          .add("weights")
          .set("support", dice.number(0.5, 0.8))
          .set("ya", dice.number(0.8, 1.4))
          .set("yb", dice.number(0.8, 1.4))
          .set("theta1", dice.whole(-45, 45))
          .set("theta2", dice.whole(-45, 45));
    } else if (dice.chance(0.25)) {
      profile
          .set("symmetric", dice.chance(0.5))
          .add("radii")
          .set("start", dice.number(0.25, 0.45))
          .set("end", dice.number(0.25, 0.45))
          .set("startSlope", dice.number(-0.2, 0.2));
    } else {
      profile
          .set("preset", dice.oneOf("constant", "taper", "hourglass", "barrel", "beaded"))
          .set("radius", dice.number(0.25, 0.4));
    }
  }

  static void bulge(Sketch sketch, Dice dice) {
    sketch.design.set("nodeBulge", dice.chance(0.5) ? 0 : dice.number(0, 1));
  }

  static void threshold(Sketch sketch, Dice dice) {
    sketch.design.set("threshold", dice.number(0.05, 0.35));
  }

  static void trimming(Sketch sketch, Dice dice) {
    boolean whole = dice.chance(0.3);
    sketch
        .lattice
        .set("trim", whole ? "whole" : "cut")
        .set("removeFloating", dice.chance(0.5))
        .set("removeDangling", dice.chance(0.3));
    if (sketch.isFilled() && !whole) {
      sketch.lattice.set("surfaceNet", dice.chance(0.4));
    }
  }

  static void target(Sketch sketch, Dice dice) {
    if (sketch.isFilled()
        && !sketch.weighted
        && !sketch.lattice.holds("target", "radius")
        && !sketch.lattice.holds("target", "support")) {
      sketch.lattice.unset("radius");
      if (dice.chance(0.8)) {
        sketch.lattice.set("density", dice.number(0.1, 0.45));
      } else {
        sketch.lattice.set("mass", dice.number(0.06, 0.14));
      }
    }
  }
}
