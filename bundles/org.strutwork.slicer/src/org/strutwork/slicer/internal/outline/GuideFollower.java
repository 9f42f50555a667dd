package org.strutwork.slicer.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.internal.surface.Spot;
import org.strutwork.slicer.internal.surface.TrueSurface;

/** Finds the stretches of one contour that run along guides, and the exact way of each. */
final class GuideFollower {
  /** In pixels: how near a guide a point is on it, and how far off a cut corner leaves one. */
  private static final double ON = 0.04;

  static final double NEAR = 1.1;

  /** So many points in a row may be off their guide at a corner. */
  private static final int MOST_ASTRAY = 8;

  /** How many pixels longer than the traced way the true one may be. */
  private static final double DETOUR = 2 * TrueSurface.REACH;

  private static final Optional<List<Vec3>> STRAIGHT_ON = Optional.of(List.of());

  private final Layer layer;
  private final GuideFeet feet;
  private final TrueSurface surface;
  private final SampleGuard guard;
  private final double pixel;
  private final double z;
  private final List<Splice> splices = new ArrayList<>();
  private int contour;
  private int first;
  private int count;

  GuideFollower(Layer layer, GuideFeet feet, TrueSurface surface, Grid grid, double z) {
    this.layer = layer;
    this.feet = feet;
    this.surface = surface;
    pixel = grid.step();
    guard = new SampleGuard(grid, surface);
    this.z = z;
  }

  List<Splice> splices() {
    return splices;
  }

  /** Points of a contour from one on a guide to another, with the guide's corners between them. */
  private record Run(int from, int to, List<Vec3> corners) {}

  /** Takes a contour whose feet are in hand. Points count from its first, and on round it. */
  void follow(int number) {
    contour = number;
    first = layer.start(contour);
    count = layer.end(contour) - first;
    IntList onGuides = new IntList();
    for (int point = 0; point < count; point++) {
      if (feet.distance(point) < ON * pixel) {
        onGuides.add(point);
      }
    }
    int[] on = onGuides.toArray();
    if (on.length == 0) {
      return;
    }
    List<Optional<List<Vec3>>> links = new ArrayList<>();
    for (int i = 0; i < on.length; i++) {
      links.add(link(on[i], i + 1 < on.length ? on[i + 1] : on[0] + count));
    }
    int gap = links.indexOf(Optional.empty());
    if (gap < 0) {
      List<Vec3> loop = new ArrayList<>();
      for (Optional<List<Vec3>> link : links) {
        loop.addAll(link.orElseThrow());
      }
      if (loop.size() > 2 && loop.size() == feet.guide(on[0]).size()) {
        splices.add(new Splice(contour, 0, count, loop));
      }
      return;
    }
    List<Run> runs = new ArrayList<>();
    for (int i = gap + 1; i <= gap + on.length; i++) {
      int from = on[i % on.length] + i / on.length * count;
      List<Vec3> corners = new ArrayList<>();
      for (; links.get(i % on.length).isPresent(); i++) {
        corners.addAll(links.get(i % on.length).orElseThrow());
      }
      runs.add(new Run(from, on[i % on.length] + i / on.length * count, corners));
    }
    splice(runs);
  }

  /** The corners that a guide has between two points, if the contour follows it there. */
  private Optional<List<Vec3>> link(int from, int to) {
    Guide guide = feet.guide(from % count);
    if (guide != feet.guide(to % count) || to - from > MOST_ASTRAY + 1) {
      return Optional.empty();
    }
    double start = feet.place(from % count);
    double end = feet.place(to % count);
    if (to - from == 1 && (int) start == (int) end && start <= end) {
      return STRAIGHT_ON;
    }
    List<Vec3> corners = new ArrayList<>();
    double spare = DETOUR * pixel;
    for (int point = from; point < to; point++) {
      spare += point(point).distanceTo(point(point + 1));
    }
    Vec3 last = point(from);
    for (int corner = (int) start + 1;
        corner <= (end < start ? end + guide.size() : end) && spare > 0;
        corner++) {
      corners.add(guide.corner(corner, z));
      spare -= last.distanceTo(corners.get(corners.size() - 1));
      last = corners.get(corners.size() - 1);
    }
    boolean follows = spare > last.distanceTo(point(to));
    // Points stray where a corner or a thin wall is near, but also round a real notch or foot.
    for (int between = from + 1; between < to && follows; between++) {
      int point = between % count;
      follows =
          feet.distance(point) < NEAR * pixel
              && surface.passesThrough(feet.guide(point).at(feet.place(point), z));
    }
    return follows
            && isReal(corners, from, to)
            && (to - from == 1 || keepsSamples(from, to, corners))
        ? Optional.of(corners)
        : Optional.empty();
  }

  private boolean keepsSamples(int from, int to, List<Vec3> path) {
    List<Vec3> traced = new ArrayList<>();
    for (int point = from; point <= to; point++) {
      traced.add(point(point));
    }
    List<Vec3> way = new ArrayList<>(path);
    way.add(0, point(from));
    way.add(point(to));
    return guard.allows(traced, way);
  }

  /** A contour may also pass inside a corner that has no material. */
  private boolean isReal(List<Vec3> corners, int from, int to) {
    Guide chord = Guide.between(point(from), point(to));
    for (Vec3 corner : corners) {
      if ((to - from > 1
              || chord.squaredDistance(0, corner.x(), corner.y()) > 4 * ON * ON * pixel * pixel)
          && !surface.passesThrough(corner)) {
        return false;
      }
    }
    return true;
  }

  /** Finds the corners at which the contour joins each run and leaves it. */
  private void splice(List<Run> runs) {
    int taken = runs.get(runs.size() - 1).to - count;
    int limit = runs.get(0).from + count;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      int before = clearOf(run.from, -1, taken);
      List<Vec3> path = new ArrayList<>(round(run.from, before, -1));
      before = path.isEmpty() ? run.from : before;
      limit = i == 0 ? before + count : limit;
      int after = clearOf(run.to, 1, i + 1 < runs.size() ? runs.get(i + 1).from : limit);
      List<Vec3> exit = round(run.to, after, 1);
      after = exit.isEmpty() ? run.to : after;
      path.addAll(run.corners);
      path.addAll(exit);
      if (after > before && (after - before > 1 || !path.isEmpty())) {
        add(before, after, path);
      }
      taken = after;
    }
  }

  /** The way round the corner between a run's end and another point; none if there is no corner. */
  private List<Vec3> round(int end, int other, int way) {
    Optional<Vec3> found = turn(end, other, way);
    if (found.isEmpty()) {
      return List.of();
    }
    Vec3 corner = found.get();
    List<Vec3> path = new ArrayList<>();
    if (way < 0) {
      path.addAll(bulging(other, end, point(other), corner, onGuide(end, 1)));
      path.add(corner);
    }
    onTheWay(end, corner, way).ifPresent(path::add);
    if (way > 0) {
      path.add(corner);
      path.addAll(bulging(end, other, corner, point(other), onGuide(end, -1)));
    }
    return keepsSamples(Math.min(end, other), Math.max(end, other), path) ? path : List.of();
  }

  /**
   * Those of the points between two that a new edge would cut off. The cap only ever draws a point
   * into the corner, so these are sound.
   *
   * @param inwards the way along the guide from the corner
   */
  private List<Vec3> bulging(int from, int to, Vec3 start, Vec3 end, Vec3 inwards) {
    Vec3 edge = end.minus(start);
    List<Vec3> kept = new ArrayList<>();
    for (int point = from + 1; point < to; point++) {
      if (edge.cross(point(point).minus(start)).z() * edge.cross(inwards).z() < 0) {
        kept.add(point(point));
      }
    }
    return kept;
  }

  /** What lies between a run's end and its corner, if that is not on the same edge of the guide. */
  private Optional<Vec3> onTheWay(int end, Vec3 corner, int way) {
    Guide guide = feet.guide(end % count);
    int edge = (int) feet.place(end % count);
    double close = ON * ON * pixel * pixel / 16;
    if (guide.squaredDistance(edge, corner.x(), corner.y()) < close) {
      return Optional.empty();
    }
    boolean onTheNext =
        guide.squaredDistance(Math.floorMod(edge + way, guide.size()), corner.x(), corner.y())
            < close;
    return Optional.of(onTheNext ? guide.corner(edge + (way + 1) / 2, z) : point(end));
  }

  /** The way along the guide at a point on it, forwards for 1 and backwards for -1. */
  private Vec3 onGuide(int point, int way) {
    Vec3 normal = feet.guide(point % count).normal(feet.place(point % count));
    return new Vec3(-way * normal.y(), way * normal.x(), 0);
  }

  /** Leaves out corners that are as good as the points beside them. */
  private void add(int before, int after, List<Vec3> path) {
    List<Vec3> distinct = new ArrayList<>();
    Vec3 last = point(before);
    for (Vec3 corner : path) {
      if (Math.min(corner.distanceTo(last), corner.distanceTo(point(after))) > ON * pixel / 4) {
        distinct.add(corner);
        last = corner;
      }
    }
    if (count - (after - before - 1) + distinct.size() > 2) {
      splices.add(new Splice(contour, Math.floorMod(before, count), after - before - 1, distinct));
    }
  }

  /** The first point one way from a run that the guide's cap has not drawn aside. */
  private int clearOf(int end, int way, int limit) {
    int point = end;
    while (point != limit
        && Math.abs(point - end) <= MOST_ASTRAY
        && feet.distance(Math.floorMod(point, count)) < 0.7 * NEAR * pixel) {
      point += way;
    }
    return point;
  }

  /** Where the surface through another point meets the guide at a run's end, if it does sharply. */
  private Optional<Vec3> turn(int end, int other, int way) {
    if (other == end) {
      return Optional.empty();
    }
    Guide guide = feet.guide(end % count);
    double place = feet.place(end % count);
    Spot onGuide = new Spot(guide.at(place, z), guide.normal(place), Spot.SMOOTH);
    // A straight side may have no points for a long way.
    Vec3 before = point(other - way);
    Vec3 beside =
        before.towards(point(other), Math.min(1, 1.5 * pixel / before.distanceTo(point(other))));
    return surface
        .nearest(beside)
        .flatMap(spot -> surface.between(onGuide, spot))
        .filter(spot -> spot.faces() > Spot.SMOOTH)
        .map(Spot::point);
  }

  private Vec3 point(int number) {
    int point = first + Math.floorMod(number, count);
    return new Vec3(layer.x(point), layer.y(point), z);
  }
}
