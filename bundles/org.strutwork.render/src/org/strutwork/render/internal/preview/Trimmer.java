package org.strutwork.render.internal.preview;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Vec3;

/** Shortens rods to where their axis is in a body's part, and in neither a void nor a wall. */
final class Trimmer {
  /**
   * Struts that lie in a face of the part are half there, so the part counts as this many
   * thicknesses larger.
   */
  private static final double MARGIN = 0.05;

  /** Over this many thicknesses, the boundary is taken to be flat. */
  private static final double FLAT = 3;

  /** A rod ends this many thicknesses deep in a skin or a solid region. */
  private static final double BURIED = 0.25;

  /** In or beside a wall, an axis stays this many thicknesses under the part's surface. */
  private static final double SUNK = 0.6;

  private final WallDistances distances;
  private final boolean withinPart;

  /** Takes {@code withinPart} for rods that have been cut at the part's surface already. */
  Trimmer(Body body, boolean withinPart) {
    distances = new WallDistances(body);
    this.withinPart = withinPart;
  }

  List<Rod> trim(Rod rod) {
    double middle = outside(rod, 0.5);
    if (Math.abs(middle) >= rod.length() / 2) {
      return middle <= 0 ? List.of(rod) : List.of();
    }
    List<double[]> spans = new ArrayList<>();
    keep(rod, 0, 0.5, outside(rod, 0), middle, spans);
    keep(rod, 0.5, 1, middle, outside(rod, 1), spans);
    return spans.stream()
        .map(span -> rod.between(span[0], span[1]))
        .filter(piece -> piece.length() > Math.min(rod.thickness(), rod.length()) / 2)
        .toList();
  }

  private void keep(
      Rod rod, double from, double to, double atFrom, double atTo, List<double[]> spans) {
    double length = rod.length() * (to - from);
    boolean crosses = atFrom <= 0 != atTo <= 0;
    if (length > FLAT * rod.thickness() && (crosses || Math.abs(atFrom + atTo) < length)) {
      double middle = (from + to) / 2;
      double atMiddle = outside(rod, middle);
      keep(rod, from, middle, atFrom, atMiddle, spans);
      keep(rod, middle, to, atMiddle, atTo, spans);
    } else if (atFrom <= 0 || atTo <= 0) {
      double crossing = from + (to - from) * atFrom / (atFrom - atTo);
      double start = atFrom <= 0 ? from : crossing;
      double end = atTo <= 0 ? to : crossing;
      if (!spans.isEmpty() && spans.get(spans.size() - 1)[1] == start) {
        spans.get(spans.size() - 1)[1] = end;
      } else {
        spans.add(new double[] {start, end});
      }
    }
  }

  /** How far a point of the axis is from where material may be; negative within. */
  private double outside(Rod rod, double share) {
    Vec3 point = rod.start().towards(rod.end(), share);
    double clearance = distances.clearance(point);
    double radius = rod.thickness() / 2;
    double distance = radius - clearance;
    if (!withinPart || clearance <= radius) {
      double fromPart = distances.fromPart(point);
      double fromWalls = distances.fromWalls(point);
      // Where a wall meets the part's surface, a rod must stop short, or it would poke through.
      double poking = Math.min(fromPart + SUNK * rod.thickness(), radius - fromWalls);
      distance =
          Math.max(
              poking,
              Math.max(fromPart - MARGIN * rod.thickness(), -fromWalls - BURIED * rod.thickness()));
    }
    return Math.max(distance, distances.fromNotEmpty(point));
  }
}
