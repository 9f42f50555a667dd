package org.strutwork.design.internal.sketch;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.Vec3;

/** The ways of turning and mirroring a cell that an edit is repeated by. */
public enum Symmetry {
  NONE("None", ""),
  X("Mirror x", "x"),
  Y("Mirror y", "y"),
  Z("Mirror z", "z"),
  XY("Mirror x, y", "xy"),
  XYZ("Mirror x, y, z", "xyz"),
  CUBIC("Cubic", "xyz");

  private static final Vec3 CENTRE = new Vec3(0.5, 0.5, 0.5);
  private static final List<List<Integer>> AXIS_ORDERS =
      List.of(
          List.of(0, 1, 2),
          List.of(1, 2, 0),
          List.of(2, 0, 1),
          List.of(0, 2, 1),
          List.of(1, 0, 2),
          List.of(2, 1, 0));

  private final String label;
  private final String mirrored;

  /** Swaps the axes and reverses some, about the middle of the cell. */
  record Image(List<Integer> axes, Vec3 signs) {
    Vec3 ofDirection(Vec3 direction) {
      return new Vec3(
          signs.x() * direction.get(axes.get(0)),
          signs.y() * direction.get(axes.get(1)),
          signs.z() * direction.get(axes.get(2)));
    }

    Vec3 of(Vec3 point) {
      return CENTRE.plus(ofDirection(point.minus(CENTRE)));
    }
  }

  Symmetry(String label, String mirrored) {
    this.label = label;
    this.mirrored = mirrored;
  }

  public String label() {
    return label;
  }

  /** Whether the middle plane across axis 0, 1 or 2 is a mirror. */
  public boolean mirrors(int axis) {
    return mirrored.indexOf('x' + axis) >= 0;
  }

  /** The first is the one that changes nothing. */
  List<Image> images() {
    List<Vec3> signs = new ArrayList<>(List.of(new Vec3(1, 1, 1)));
    for (int axis = 0; axis < 3; axis++) {
      for (Vec3 other : mirrors(axis) ? List.copyOf(signs) : List.<Vec3>of()) {
        signs.add(other.with(axis, -1));
      }
    }
    return AXIS_ORDERS.stream()
        .limit(this == CUBIC ? AXIS_ORDERS.size() : 1)
        .flatMap(axes -> signs.stream().map(sign -> new Image(axes, sign)))
        .toList();
  }
}
