package org.strutwork.ui.views.internal.pointing;

import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.views.internal.canvas.GcPen;

/** What the tools draw over a picture. */
final class Sketching {
  private Sketching() {}

  /** Points as x, y, x, y on the screen. */
  static double[] flat(Viewport viewport, List<Vec3> points) {
    double[] flat = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      Vec3 at = viewport.project(points.get(i));
      flat[2 * i] = at.x();
      flat[2 * i + 1] = at.y();
    }
    return flat;
  }

  /** The screen's distance from a position to a point of the design. */
  static double miss(Viewport viewport, Vec3 point, double x, double y) {
    Vec3 at = viewport.project(point);
    return Math.hypot(at.x() - x, at.y() - y);
  }

  static void dot(GcPen pen, Scene scene, Vec3 point, int colour, double radius) {
    Vec3 at = scene.viewport().project(point);
    pen.disc(scene.palette().sky(), at.x(), at.y(), radius + 1.5);
    pen.disc(colour, at.x(), at.y(), radius);
  }

  /** Some lines on a plate beside a point, within the picture. */
  static void label(GcPen pen, Scene scene, Vec3 point, String text) {
    List<String> lines = text.lines().toList();
    Vec3 at = scene.viewport().project(point);
    double width = lines.stream().mapToDouble(pen::widthOf).max().orElse(0) + 10;
    double height = lines.size() * pen.lineHeight() + 4;
    double x = Math.max(0, Math.min(at.x() + 16, scene.viewport().width() - width));
    double y = Math.max(0, Math.min(at.y() + 16, scene.viewport().height() - height));
    pen.rectangle(scene.palette().text(), 0.85, x, y, width, height);
    for (int line = 0; line < lines.size(); line++) {
      pen.text(
          scene.palette().sky(), lines.get(line), x + 5, y + 2 + (line + 0.5) * pen.lineHeight());
    }
  }
}
