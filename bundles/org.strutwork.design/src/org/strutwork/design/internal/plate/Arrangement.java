package org.strutwork.design.internal.plate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Require;
import org.strutwork.model.Plate;
import org.strutwork.model.internal.meta.Values;

/** Finds places on a plate for boxes, which keep a gap from each other and from its edge. */
public final class Arrangement {
  private static final double SLACK = 1e-6;

  private final Vec3 space;
  private final double gap;
  private final Map<String, Box> taken = new LinkedHashMap<>();

  public Arrangement(Plate plate) {
    space = plate.getSpace();
    gap = plate.getGap();
  }

  /** Takes the place around a point, and returns the move that puts a box there, on the plate. */
  public Vec3 put(String label, Box box, Vec3 centre) {
    Box placed = standing(box, centre.minus(box.size().times(0.5)));
    if (!isOnPlate(placed)) {
      throw new StrutworkException(
          "at "
              + Require.place(centre)
              + " it reaches "
              + edgeWords(box)
              + ". Move it, or enlarge the plate.");
    }
    for (Map.Entry<String, Box> other : taken.entrySet()) {
      if (collide(placed, other.getValue())) {
        throw new StrutworkException(
            "it comes within "
                + Values.brief(gap)
                + " mm of '"
                + other.getKey()
                + "'. Move one, or leave its centre empty.");
      }
    }
    return take(label, box, placed);
  }

  /** The same for the free place that is furthest to the front, and then to the left. */
  public Vec3 put(String label, Box box) {
    SortedSet<Double> lefts = new TreeSet<>(Set.of(gap));
    SortedSet<Double> fronts = new TreeSet<>(Set.of(gap));
    for (Box other : taken.values()) {
      lefts.add(other.max().x() + gap);
      fronts.add(other.max().y() + gap);
    }
    for (double front : fronts) {
      for (double left : lefts) {
        Box placed = standing(box, new Vec3(left, front, 0));
        if (isOnPlate(placed)
            && taken.values().stream().noneMatch(other -> collide(placed, other))) {
          return take(label, box, placed);
        }
      }
    }
    throw new StrutworkException(
        isOnPlate(standing(box, new Vec3(gap, gap, 0)))
            ? "the plate has no room left for '"
                + label
                + "'. Make a second build, or turn some items."
            : "it would reach " + edgeWords(box) + ". Turn it, or enlarge the plate.");
  }

  private String edgeWords(Box box) {
    return "beyond the build space of "
        + Values.format(space)
        + " mm, less the gap, with its size of "
        + Require.place(box.size());
  }

  private Vec3 take(String label, Box box, Box placed) {
    taken.put(label, placed);
    return placed.min().minus(box.min());
  }

  private static Box standing(Box box, Vec3 corner) {
    return new Box(corner.with(2, 0), corner.with(2, 0).plus(box.size()));
  }

  private boolean isOnPlate(Box box) {
    Box room = new Box(new Vec3(gap, gap, 0), space.minus(new Vec3(gap, gap, 0))).grown(SLACK);
    return room.contains(box.min()) && room.contains(box.max());
  }

  private boolean collide(Box one, Box other) {
    return one.grown(gap - SLACK).intersects(other);
  }
}
