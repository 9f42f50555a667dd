package org.strutwork.core.shape;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Unit cubes, whose counts and distances are the exact answer for boxes with whole corners. */
final class Voxels {
  static final int SIDE = 6;

  private final boolean[] filled = new boolean[SIDE * SIDE * SIDE];

  void set(Box box, boolean value) {
    for (int i = 0; i < filled.length; i++) {
      filled[i] = box.contains(cube(i).centre()) ? value : filled[i];
    }
  }

  void add(Voxels other) {
    for (int i = 0; i < filled.length; i++) {
      filled[i] |= other.filled[i];
    }
  }

  List<Box> cubes() {
    List<Box> cubes = new ArrayList<>();
    for (int i = 0; i < filled.length; i++) {
      if (filled[i]) {
        cubes.add(cube(i));
      }
    }
    return cubes;
  }

  /** The squares between a filled cube and an empty one. */
  List<Box> faces() {
    List<Box> faces = new ArrayList<>();
    for (Box cube : cubes()) {
      for (int face = 0; face < 6; face++) {
        int axis = face / 2;
        double level = (face % 2 == 0 ? cube.min() : cube.max()).get(axis);
        if (!contains(cube.centre().with(axis, level + face % 2 - 0.5))) {
          faces.add(new Box(cube.min().with(axis, level), cube.max().with(axis, level)));
        }
      }
    }
    return faces;
  }

  boolean contains(Vec3 point) {
    for (int axis = 0; axis < 3; axis++) {
      if (point.get(axis) < 0 || point.get(axis) >= SIDE) {
        return false;
      }
    }
    return filled[(int) point.x() + SIDE * ((int) point.y() + SIDE * (int) point.z())];
  }

  private static Box cube(int index) {
    int y = index / SIDE % SIDE;
    int z = index / SIDE / SIDE;
    Vec3 low = new Vec3(index % SIDE, y, z);
    return new Box(low, low.plus(new Vec3(1, 1, 1)));
  }
}
