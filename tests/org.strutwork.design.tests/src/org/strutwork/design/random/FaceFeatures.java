package org.strutwork.design.random;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.SurfaceType;

/** What goes by a part's faces: sheets, following maps, walls, cores and rooms. */
final class FaceFeatures {
  private FaceFeatures() {}

  /** A set that every part has some triangles of. */
  private static String faces(Sketch sketch, String id, Dice dice) {
    sketch
        .part
        .add("faces")
        .set("id", id)
        .add("facing")
        .set("direction", dice.direction())
        .set("angle", dice.whole(60, 80));
    return id;
  }

  static void sheet(Sketch sketch, Dice dice) {
    Tag sheet =
        sketch
            .part
            .add("sheet")
            .set("surface", dice.oneOf(SurfaceType.VALUES))
            .set("cellSize", dice.chance(0.6) ? dice.number(4, 6) : dice.vector(4, 6));
    switch (dice.whole(0, 3)) {
      case 0 -> sheet.set("network", true).set("density", dice.number(0.4, 0.5));
      case 1 -> sheet.set("density", dice.number(0.2, 0.4));
      case 2 ->
          sheet
              .add("grade")
              .set("target", "wall")
              .set("from", 0.4)
              .set("to", 0.7)
              .add("axis")
              .set("direction", dice.direction());
      default ->
          sheet
              .add("seal")
              .set("side", dice.oneOf("a", "b"))
              .set("at", faces(sketch, "sealed", dice));
    }
    sheet.set("map", dice.oneOf("cartesian", "cartesian", "cylindrical", "following"));
    sheet.set("rotation", sheet.has("map", "following") ? Vec3.ZERO : dice.rotation());
    if (dice.chance(0.3)) {
      sheet.set("depthFrom", dice.number(0.5, 1));
    }
  }

  static void following(Sketch sketch, Dice dice) {
    if (sketch.lattice.is("fill") && sketch.lattice.has("map")) {
      sketch.lattice.set("curved", !sketch.lattice.has("map", "cartesian"));
    } else if (sketch.lattice.is("fill")) {
      sketch
          .lattice
          .set("map", "following")
          .set("along", dice.direction())
          .set("cellsThrough", dice.whole(0, 2));
    }
  }

  static void tetrahedra(Sketch sketch, Dice dice) {
    sketch
        .part
        .add("tetrahedra")
        .set("spacing", dice.number(2.5, 4))
        .set("dual", dice.chance(0.4))
        .set("radius", dice.number(0.2, 0.3));
  }

  static void confinement(Sketch sketch, Dice dice) {
    if (sketch.isFilled()) {
      Tag region = sketch.part.add("region").set("id", "room").set("keep", "mark");
      region
          .add("sphere")
          .set("radius", dice.number(2.2, 3))
          .set("position", sketch.near(dice, 1.5));
      sketch.lattice.set(dice.oneOf("within", "outside"), "room").set("blend", dice.number(0, 1));
    }
  }

  static void core(Sketch sketch, Dice dice) {
    sketch.part.set("core", dice.number(1, 1.8));
  }

  static void unevenSkin(Sketch sketch, Dice dice) {
    if (sketch.part.has("skin") && dice.chance(0.6)) {
      sketch.part.set(dice.oneOf("skinOn", "openOn"), faces(sketch, "skinned", dice));
    }
    if (sketch.part.has("skin") && dice.chance(0.5)) {
      sketch
          .part
          .add("grade")
          .set("target", "skin")
          .set("from", 0.3)
          .set("to", 0.9)
          .add("distance")
          .set("of", faces(sketch, "thin", dice));
    }
  }

  static void wall(Sketch sketch, Dice dice) {
    Tag region = sketch.part.add("region").set("keep", dice.oneOf("solid", "solid", "empty"));
    region
        .add("wall")
        .set("of", faces(sketch, "walled", dice))
        .set("thickness", dice.number(0.3, 0.8));
    if (dice.chance(0.3)) {
      region.add("mirror").set("position", sketch.near(dice, 0.5)).set("normal", dice.direction());
    }
  }

  static void roundEnds(Sketch sketch, Dice dice) {
    sketch.lattice.set("roundEnds", true);
  }

  static void placement(Sketch sketch, Dice dice) {
    sketch.part.set("position", dice.vector(-2, 2)).set("rotation", dice.rotation());
  }
}
