package org.strutwork.ui.views.internal.pointing;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.views.internal.canvas.GcPen;

/** A handle on the screen, where it keeps its size whatever the zoom. */
public record HandleLook(Handle handle, Viewport viewport) {
  private static final double ARROW_POINTS = 74;
  private static final double RING_POINTS = 100;
  private static final int ARC_STEPS = 12;

  /** An axis that is foreshortened to less than this cannot be dragged with any control. */
  private static final double LEAST_SIGHT = 0.15;

  private static final List<Integer> AXIS_COLOURS = List.of(0xE5484D, 0x30A46C, 0x3E8BFF);

  boolean isUsable() {
    if (!(handle instanceof Handle.Dial dial)) {
      return true;
    }
    Vec3 view = viewport.camera().toView(dial.axis());
    return (dial.motion() == Handle.Motion.TURN
            ? Math.abs(view.z())
            : Math.hypot(view.x(), view.y()))
        > LEAST_SIGHT;
  }

  /** A point of the design at which it can be taken. */
  public Vec3 grip() {
    List<Vec3> path = path();
    return path.get(path.size() / 2);
  }

  /** How far a position is from it. Knobs count as nearer, since lines pass under them. */
  double miss(double x, double y) {
    List<Vec3> path = path();
    return path.stream()
            .mapToDouble(point -> Sketching.miss(viewport, point, x, y))
            .min()
            .orElseThrow()
        - (path.size() == 1 ? 3 : 0);
  }

  /** The value that a drag gives a dial. */
  double dragged(Handle.Dial dial, Point from, Point to) {
    if (dial.motion() == Handle.Motion.TURN) {
      Vec3 start = inPlane(dial, from);
      Vec3 end = inPlane(dial, to);
      return Math.toDegrees(Math.atan2(start.cross(end).dot(dial.axis()), start.dot(end)));
    }
    Vec3 view = viewport.camera().toView(dial.axis()).with(2, 0);
    Vec3 moved = new Vec3(to.x - from.x, from.y - to.y, 0).times(viewport.millimetresPerPoint());
    return dial.value() + moved.dot(view) / view.dot(view);
  }

  void draw(GcPen pen, Palette palette, boolean hot) {
    double[] points = Sketching.flat(viewport, path());
    double x = points[points.length - 2];
    double y = points[points.length - 1];
    int colour = hot ? palette.text() : palette.accent();
    if (!(handle instanceof Handle.Dial dial)) {
      pen.disc(palette.sky(), x, y, 6.5);
      pen.disc(colour, x, y, 5);
    } else if (dial.motion() == Handle.Motion.SIZE) {
      pen.rectangle(palette.sky(), 1, x - 5.5, y - 5.5, 11, 11);
      pen.rectangle(colour, 1, x - 4, y - 4, 8, 8);
    } else {
      colour =
          hot
              ? colour
              : AXIS_COLOURS.get("XYZ".indexOf(dial.name().charAt(dial.name().length() - 1)));
      pen.line(palette.sky(), 4.5, points);
      pen.line(colour, 2.5, points);
      if (dial.motion() == Handle.Motion.MOVE) {
        Vec3 way = new Vec3(x - points[0], y - points[1], 0).normalized().times(6);
        pen.fill(
            colour,
            1,
            x + 1.5 * way.x(),
            y + 1.5 * way.y(),
            x - way.x() - way.y(),
            y - way.y() + way.x(),
            x - way.x() + way.y(),
            y - way.y() - way.x());
      }
    }
  }

  private List<Vec3> path() {
    if (!(handle instanceof Handle.Dial dial) || dial.motion() == Handle.Motion.SIZE) {
      return List.of(handle.origin());
    }
    DoubleFunction<Vec3> offset = share -> dial.axis().times(ARROW_POINTS * (0.2 + 0.8 * share));
    if (dial.motion() == Handle.Motion.TURN) {
      // Only the stretch nearest to the viewer is drawn, which leaves the shape in sight.
      Vec3 across = dial.axis().cross(viewport.camera().eye());
      Vec3 side =
          across.length() > 0.05
              ? across.normalized()
              : viewport.camera().right().minus(viewport.camera().up()).normalized();
      Vec3 near = side.cross(dial.axis());
      offset =
          share ->
              near.times(Math.cos(1.3 * (share - 0.5)))
                  .plus(side.times(Math.sin(1.3 * (share - 0.5))))
                  .times(RING_POINTS);
    }
    return IntStream.rangeClosed(0, ARC_STEPS)
        .mapToDouble(step -> (double) step / ARC_STEPS)
        .mapToObj(offset)
        .map(way -> dial.origin().plus(way.times(viewport.millimetresPerPoint())))
        .toList();
  }

  private Vec3 inPlane(Handle.Dial dial, Point at) {
    Vec3 eye = viewport.camera().eye();
    Vec3 way = viewport.unproject(at.x, at.y).minus(dial.origin());
    return way.minus(eye.times(way.dot(dial.axis()) / eye.dot(dial.axis())));
  }
}
