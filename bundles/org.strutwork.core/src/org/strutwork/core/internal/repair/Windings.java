package org.strutwork.core.internal.repair;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.repair.Boundary.Verdict;
import org.strutwork.core.internal.shape.Ray;
import org.strutwork.core.internal.shape.TriangleTree;

/** Counts how often each volume winds around the two sides of a point on a triangle. */
final class Windings implements Ray.Visitor {
  private final TriangleTree tree;
  private final Contacts contacts;
  private final Layering layering;
  private final double tolerance;
  private final SortedMap<Integer, Integer> before = new TreeMap<>();
  private final SortedMap<Integer, Integer> behind = new TreeMap<>();
  private int triangle;
  private int[] layers = {};
  private boolean first;
  private int rays;

  Windings(TriangleTree tree, Contacts contacts, Layering layering, double tolerance) {
    this.tree = tree;
    this.contacts = contacts;
    this.layering = layering;
    this.tolerance = tolerance;
  }

  /** Judges a point. The triangles that lie on this one, in ascending order, are passed with it. */
  Verdict at(int onTriangle, int[] lying, Vec3 point) {
    triangle = onTriangle;
    layers = lying;
    first = true;
    rays++;
    before.clear();
    behind.clear();
    add(behind, triangle, 1);
    Ray.cast(tree, point, contacts.normal(triangle), -2 * tolerance, this);
    boolean materialBefore = layering.isInside(before);
    if (!first || materialBefore == layering.isInside(behind)) {
      return Verdict.BURIED;
    }
    return materialBefore ? Verdict.REVERSED : Verdict.EXPOSED;
  }

  int rays() {
    return rays;
  }

  @Override
  public void crossing(int other, double distance, int sign) {
    if (Arrays.binarySearch(layers, other) >= 0) {
      first &= contacts.comesFirst(triangle, other);
      add(behind, other, sign);
    } else if (other != triangle && distance > 0) {
      add(before, other, sign);
      add(behind, other, sign);
    }
  }

  private void add(SortedMap<Integer, Integer> windings, int crossed, int sign) {
    int volume = layering.volumeOf(tree.source(crossed));
    windings.put(volume, windings.getOrDefault(volume, 0) + sign);
  }
}
