package org.strutwork.ui.views.internal.pointing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.Scene;
import org.strutwork.ui.views.internal.canvas.GcPen;

/** Measures between two clicked points, and between the planes that they lie on. */
final class Ruler {
  private final List<Probe.Found> ends = new ArrayList<>();

  /** A third point starts a new measurement. */
  void add(Probe.Found found) {
    if (ends.size() == 2 || found.snapped().isEmpty()) {
      ends.clear();
    }
    if (found.snapped().isPresent()) {
      ends.add(found);
    }
  }

  void clear() {
    ends.clear();
  }

  /** The measurement, or what to do next. */
  String words() {
    return ends.size() == 2
        ? between(ends.get(0), ends.get(1))
        : "Click the "
            + (ends.isEmpty() ? "first" : "second")
            + " point. Corners, hole centres and nodes snap.";
  }

  void draw(GcPen pen, Scene scene, Probe.Found hovered) {
    List<Probe.Found> shown = new ArrayList<>(ends);
    if (shown.size() < 2 && hovered.snapped().isPresent()) {
      shown.add(hovered);
    }
    List<Vec3> points = shown.stream().map(end -> end.snapped().orElseThrow()).toList();
    if (points.size() == 2) {
      pen.line(scene.palette().sky(), 3.5, Sketching.flat(scene.viewport(), points));
      pen.line(scene.palette().text(), 1.5, Sketching.flat(scene.viewport(), points));
      Sketching.label(
          pen,
          scene,
          points.get(0).towards(points.get(1), 0.5),
          length(points.get(0).distanceTo(points.get(1))) + " mm");
    }
    points.forEach(point -> Sketching.dot(pen, scene, point, scene.palette().accent(), 3.5));
  }

  private static String between(Probe.Found first, Probe.Found second) {
    Vec3 way = second.snapped().orElseThrow().minus(first.snapped().orElseThrow());
    String words =
        "Distance "
            + length(way.length())
            + " mm: x "
            + length(way.x())
            + ", y "
            + length(way.y())
            + ", z "
            + length(way.z())
            + ".";
    List<Vec3> planes =
        Stream.of(first, second)
            .flatMap(end -> end.mark().stream())
            .map(FaceMark::spot)
            .filter(spot -> spot.face().flat() && spot.hole().isEmpty())
            .map(Spot::face)
            .distinct()
            .map(face -> face.facing().normalized())
            .toList();
    if (planes.size() < 2) {
      return words;
    }
    double degrees =
        Math.toDegrees(
            Math.atan2(
                planes.get(0).cross(planes.get(1)).length(), -planes.get(0).dot(planes.get(1))));
    return words
        + (Math.abs(Math.IEEEremainder(degrees, 180)) < 0.01
            ? " The planes are " + length(way.dot(planes.get(0))) + " mm apart."
            : " The planes meet at " + Scales.text(degrees, 4) + "°.");
  }

  private static String length(double millimetres) {
    return Values.format(Math.rint(1000 * Math.abs(millimetres)) / 1000);
  }
}
