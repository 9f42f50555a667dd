package org.strutwork.analysis.internal.printability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.SlicePlan;

/** Struts that explain what the slices show near them, so that no fault is reported twice. */
final class KnownStruts {
  private static final int MOST_IN_A_CELL = 24;

  private final Cells cells;
  private final Map<Long, List<Capsule>> byCell = new HashMap<>();

  private record Capsule(Vec3 start, Vec3 end, double radius) {
    boolean contains(Vec3 point) {
      Vec3 axis = end.minus(start);
      double share = Math.max(0, Math.min(1, point.minus(start).dot(axis) / axis.dot(axis)));
      return start.towards(end, share).distanceTo(point) <= radius;
    }
  }

  KnownStruts(SlicePlan plan) {
    cells = Cells.of(plan, 2);
  }

  void add(Vec3 start, Vec3 end, double radius) {
    Capsule capsule = new Capsule(start, end, radius);
    int pieces = (int) Math.ceil(start.distanceTo(end) / cells.size());
    for (int i = 0; i < pieces; i++) {
      Box box =
          Box.around(
                  start.towards(end, (double) i / pieces), start.towards(end, (i + 1.0) / pieces))
              .grown(radius);
      for (int z = cells.index(box.min().z()); z <= cells.index(box.max().z()); z++) {
        for (int y = cells.index(box.min().y()); y <= cells.index(box.max().y()); y++) {
          for (int x = cells.index(box.min().x()); x <= cells.index(box.max().x()); x++) {
            file(capsule, Cells.key(x, y, z));
          }
        }
      }
    }
  }

  boolean cover(Vec3 point) {
    return byCell.getOrDefault(cells.key(point), List.of()).stream()
        .anyMatch(capsule -> capsule.contains(point));
  }

  private void file(Capsule capsule, long key) {
    List<Capsule> filed = byCell.computeIfAbsent(key, absent -> new ArrayList<>(2));
    if (filed.size() < MOST_IN_A_CELL
        && (filed.isEmpty() || filed.get(filed.size() - 1) != capsule)) {
      filed.add(capsule);
    }
  }
}
