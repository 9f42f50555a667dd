package org.strutwork.design.internal.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.support.SupportSet.Slab;

/** What ties the stems on the plate together. Each stem is given by its top. */
final class Footings {
  /** The raft is made of squares of this side. */
  private static final double TILE = 4;

  private static final double RAFT_THICKNESS = 0.5;
  private static final double LONGEST_WEB = 6;

  private Footings() {}

  /** A thin plate under the feet. Without a lift there is no room for one. */
  static List<Slab> raft(List<Vec3> stems, SupportSizes sizes, double plate) {
    double layers = Math.floor(Math.min(RAFT_THICKNESS, sizes.lift() / 4) / sizes.layer() + 1e-6);
    SortedMap<Long, LongSummaryStatistics> rows = new TreeMap<>();
    for (Vec3 stem : layers < 1 ? List.<Vec3>of() : stems) {
      for (long row = tile(stem.y() - TILE / 2); row <= tile(stem.y() + TILE / 2); row++) {
        LongSummaryStatistics columns =
            rows.computeIfAbsent(row, key -> new LongSummaryStatistics());
        columns.accept(tile(stem.x() - TILE / 2));
        columns.accept(tile(stem.x() + TILE / 2));
      }
    }
    List<Slab> strips = new ArrayList<>();
    // A strip spans its whole row, as a hole in the raft would be a cup. They overlap, as faces
    // that only touch would leave a seam.
    rows.forEach(
        (row, columns) ->
            strips.add(
                new Slab(
                    new Vec3(
                        (columns.getMax() - columns.getMin() + 1) * TILE,
                        TILE + sizes.stem(),
                        layers * sizes.layer()),
                    Transform.translation(new Vec3(columns.getMin() * TILE, row * TILE, plate)))));
    return strips;
  }

  /**
   * A wall from each stem to the nearest before it. The walls form no ring that would hold powder,
   * and leave the tips standing out as teeth.
   */
  static List<Slab> webs(List<Vec3> stems, SupportSizes sizes, double plate, Obstacles obstacles) {
    List<Vec3> ordered =
        stems.stream().sorted(Comparator.comparing(Vec3::y).thenComparing(Vec3::x)).toList();
    List<Slab> webs = new ArrayList<>();
    for (int i = 1; i < ordered.size(); i++) {
      Vec3 stem = ordered.get(i);
      ordered.subList(0, i).stream()
          .filter(
              other -> apart(stem, other) > 2 * sizes.stem() && apart(stem, other) <= LONGEST_WEB)
          .filter(other -> Math.min(stem.z(), other.z()) > plate + sizes.taper())
          .sorted(Comparator.comparingDouble(other -> apart(stem, other)))
          .filter(other -> stems.stream().noneMatch(third -> crowds(third, stem, other, sizes)))
          .filter(other -> isClear(stem, other, sizes, plate, obstacles))
          .findFirst()
          .ifPresent(other -> webs.add(web(stem, other, sizes, plate)));
    }
    return webs;
  }

  /** The distance as seen from above. */
  static double apart(Vec3 a, Vec3 b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  /** Whether a wall would leave a slit beside a third stem. */
  private static boolean crowds(Vec3 third, Vec3 a, Vec3 b, SupportSizes sizes) {
    Vec3 along = b.minus(a).with(2, 0);
    double share = third.minus(a).dot(along) / along.dot(along);
    return share > 0.01 && share < 0.99 && apart(third, a.towards(b, share)) < 2 * sizes.berth();
  }

  private static boolean isClear(
      Vec3 a, Vec3 b, SupportSizes sizes, double plate, Obstacles obstacles) {
    int lines = (int) Math.ceil(apart(a, b) / sizes.stem());
    for (int line = 1; line < lines; line++) {
      Vec3 top = a.towards(b, line / (double) lines).with(2, Math.min(a.z(), b.z()));
      if (!obstacles.isClear(top, top.with(2, plate), sizes.stem())) {
        return false;
      }
    }
    return true;
  }

  private static Slab web(Vec3 a, Vec3 b, SupportSizes sizes, double plate) {
    double degrees = Math.toDegrees(Math.atan2(b.y() - a.y(), b.x() - a.x()));
    return new Slab(
        new Vec3(apart(a, b), 2 * sizes.tip(), Math.min(a.z(), b.z()) - plate),
        Transform.translation(new Vec3(0, -sizes.tip(), 0))
            .then(Transform.placement(a.with(2, plate), new Vec3(0, 0, degrees))));
  }

  private static long tile(double coordinate) {
    return (long) Math.floor(coordinate / TILE);
  }
}
