package org.strutwork.render.internal.annotate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.Legend;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;

/** Draws a scene's text and symbols. */
public final class Annotations {
  private static final double MARGIN = 12;
  private static final double AXIS_LENGTH = 30;
  private static final double ARROW_LENGTH = 56;
  private static final double SHORTEST_ARROW = 20;
  private static final int RING_SIDES = 40;
  private static final List<Integer> AXIS_COLOURS = List.of(0xE5484D, 0x30A46C, 0x3E8BFF);

  private final Pen pen;
  private final Viewport viewport;
  private final Palette palette;

  /** Where labels stand already, as flat boxes. */
  private final List<Box> labels = new ArrayList<>();

  private Box legendPlate = Box.EMPTY;

  private Annotations(Scene scene, Pen pen) {
    this.pen = pen;
    viewport = scene.viewport();
    palette = scene instanceof ModelScene ? scene.palette() : scene.palette().flat();
  }

  public static void draw(Scene scene, Pen pen) {
    Annotations annotations = new Annotations(scene, pen);
    if (scene instanceof ModelScene model) {
      if (model.shows(ModelScene.Element.LATTICE) || model.shows(ModelScene.Element.SKELETON)) {
        model.legend().ifPresent(annotations::legend);
      }
      annotations.overlay(model.overlay());
    } else if (scene instanceof LayerScene layer) {
      annotations.rings(layer.markers());
      layer.heatMap().ifPresent(map -> annotations.legend(map.legend()));
    }
    annotations.axes();
    annotations.scaleBar();
  }

  private void axes() {
    double x = MARGIN + AXIS_LENGTH + 4;
    double y = viewport.height() - x;
    List<Vec3> axes =
        Stream.of(Transform.IDENTITY.x(), Transform.IDENTITY.y(), Transform.IDENTITY.z())
            .map(viewport.camera()::toView)
            .toList();
    for (int axis = 0; axis < 3; axis++) {
      Vec3 reach = axes.get(axis).times(AXIS_LENGTH);
      double length = Math.hypot(reach.x(), reach.y());
      if (length > 4) {
        pen.line(AXIS_COLOURS.get(axis), 2, x, y, x + reach.x(), y - reach.y());
        Vec3 label = reach.times(1 + 9 / length);
        pen.centredText(
            AXIS_COLOURS.get(axis), "XYZ".substring(axis, axis + 1), x + label.x(), y - label.y());
      }
    }
    pen.disc(palette.faint(), x, y, 2.5);
  }

  private void scaleBar() {
    double millimetres = Scales.stepAbove(50 * viewport.millimetresPerPoint());
    double right = viewport.width() - MARGIN - 4;
    double left = right - millimetres / viewport.millimetresPerPoint();
    double y = viewport.height() - MARGIN - 2.5;
    pen.rectangle(
        palette.ground(),
        0.8,
        left - 6,
        y - pen.lineHeight() - 7,
        right - left + 12,
        pen.lineHeight() + 13);
    pen.line(palette.text(), 1, left, y - 5, left, y, right, y, right, y - 5);
    pen.centredText(
        palette.text(),
        Scales.text(millimetres, 1) + " mm",
        (left + right) / 2,
        y - 4 - pen.lineHeight() / 2);
  }

  private void legend(Legend legend) {
    double line = pen.lineHeight();
    int intervals = !legend.varies() ? 0 : viewport.height() > 14 * line ? 4 : 2;
    double height = Math.rint(1.7 * line) * intervals;
    // The ends say what the least and the greatest are, and the ticks between them are round.
    Map<Double, String> values = new TreeMap<>();
    values.put(legend.maximum(), Scales.text(legend.maximum(), 3));
    if (intervals > 0) {
      values.put(legend.minimum(), Scales.text(legend.minimum(), 3));
      Arrays.stream(legend.ticks(0.9 * line / height))
          .forEach(tick -> values.put(tick, Scales.text(tick, 8)));
    }
    double width =
        Math.max(
            pen.widthOf(legend.title()),
            22 + values.values().stream().mapToDouble(pen::widthOf).max().orElse(0));
    double left = Math.rint(viewport.width() - MARGIN - 4 - width);
    double top = Math.rint(MARGIN + 2 * line);
    Vec3 corner = new Vec3(left - 8, MARGIN - 4, 0);
    Vec3 size = new Vec3(width + 16, height + 3 * line + 4, 0);
    legendPlate = new Box(corner, corner.plus(size));
    pen.rectangle(palette.sky(), 0.85, corner.x(), corner.y(), size.x(), size.y());
    pen.text(palette.text(), legend.title(), left, MARGIN + line / 2);
    if (intervals == 0) {
      pen.rectangle(Legend.colourAt(0.5), 1, left, top - 6, 12, 12);
    }
    for (int row = 0; row < height; row++) {
      pen.rectangle(
          Legend.colourAt(1 - row / height), 1, left, top + row, 12, Math.min(2, height - row));
    }
    for (Map.Entry<Double, String> tick : values.entrySet()) {
      double y = top + height * (1 - legend.shareOf(tick.getKey()));
      pen.line(palette.faint(), 1, left + 12, y, left + 17, y);
      pen.text(palette.text(), tick.getValue(), left + 22, y);
    }
  }

  private void overlay(Overlay overlay) {
    if (!overlay.caption().isEmpty()) {
      label(
          overlay.caption(),
          (viewport.width() - pen.widthOf(overlay.caption())) / 2,
          MARGIN + 1.8 * pen.lineHeight());
    }
    pins(overlay.markers().stream().filter(marker -> !marker.selected()).toList());
    rings(overlay.markers().stream().filter(Overlay.Marker::selected).toList());
    overlay.arrows().forEach(this::arrow);
    for (Overlay.Region region : overlay.regions()) {
      Vec3 centre = viewport.project(region.shape().bounds().centre());
      label(
          region.label(),
          centre.x() - pen.widthOf(region.label()) / 2,
          centre.y() + pen.lineHeight());
    }
  }

  private void arrow(Overlay.Arrow arrow) {
    Vec3 tip = viewport.project(arrow.tip());
    Vec3 view = viewport.camera().toView(arrow.direction().normalized());
    double foreshortening = Math.hypot(view.x(), view.y());
    if (!(foreshortening > 0.2)) {
      pins(List.of(new Overlay.Marker(arrow.tip(), arrow.colour(), arrow.label(), true)));
      return;
    }
    double backX = -view.x() / foreshortening;
    double backY = view.y() / foreshortening;
    // A fitted design leaves little room around it, so the arrow gives way before it is cut off.
    double room =
        Math.min(
            roomFrom(tip.x(), backX, viewport.width()),
            roomFrom(tip.y(), backY, viewport.height()));
    double length =
        Math.max(SHORTEST_ARROW, Math.min(room, ARROW_LENGTH * Math.max(0.5, foreshortening)));
    double[] shape = {0, 0, 15, 7, 15, 2, length, 2, length, -2, 15, -2, 15, -7, 0, 0};
    double[] points = new double[shape.length];
    for (int i = 0; i < shape.length; i += 2) {
      points[i] = tip.x() + shape[i] * backX - shape[i + 1] * backY;
      points[i + 1] = tip.y() + shape[i] * backY + shape[i + 1] * backX;
    }
    pen.line(palette.sky(), 2.5, points);
    pen.fill(arrow.colour(), 1, points);
    double half = pen.widthOf(arrow.label()) / 2;
    double x = tip.x() + (length + half + 8) * backX - half;
    double y = tip.y() + (length + pen.lineHeight()) * backY;
    double edge = pen.lineHeight() / 2 + 1;
    if (y >= edge && y <= viewport.height() - edge) {
      label(arrow.label(), x, y);
    } else if (room > 0) {
      label(arrow.label(), tip.x() + 16, Math.max(edge, Math.min(viewport.height() - edge, y)));
    }
  }

  /** How far a line goes from a coordinate, at this slope, before it leaves 0 to {@code size}. */
  private static double roomFrom(double start, double slope, double size) {
    return (slope < 0 ? start : size - start) / Math.max(Math.abs(slope), 1e-9);
  }

  private boolean isInView(Vec3 at) {
    return at.x() >= 0 && at.y() >= 0 && at.x() <= viewport.width() && at.y() <= viewport.height();
  }

  /** Open marks, which leave what they point at to be seen. */
  private void rings(List<Overlay.Marker> markers) {
    for (Overlay.Marker marker : markers) {
      Vec3 at = viewport.project(marker.position());
      if (isInView(at)) {
        double radius = marker.selected() ? 22 : 11;
        double[] points = new double[2 * (RING_SIDES + 1)];
        for (int i = 0; i <= RING_SIDES; i++) {
          points[2 * i] = at.x() + radius * Math.cos(2 * Math.PI * i / RING_SIDES);
          points[2 * i + 1] = at.y() + radius * Math.sin(2 * Math.PI * i / RING_SIDES);
        }
        double width = marker.selected() ? 3 : 1.5;
        pen.line(palette.sky(), width + 2, points);
        pen.line(marker.colour(), width, points);
        if (marker.selected()) {
          labelClearOf(marker.label(), at, radius + 5);
        }
      }
    }
  }

  /** Writes below a spot, or above it. Beside it, a long label would be pushed back over it. */
  private void labelClearOf(String text, Vec3 spot, double clearance) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ")) {
      int last = lines.size() - 1;
      if (last >= 0 && pen.widthOf(lines.get(last) + " " + word) < viewport.width() - 2 * MARGIN) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    double step = pen.lineHeight() + 3;
    double height = lines.size() * step;
    double top =
        spot.y() + clearance + height <= viewport.height()
            ? spot.y() + clearance
            : spot.y() - clearance - height;
    for (int i = 0; i < lines.size(); i++) {
      label(lines.get(i), spot.x() - pen.widthOf(lines.get(i)) / 2, top + (i + 0.5) * step);
    }
  }

  private void pins(List<Overlay.Marker> markers) {
    for (Overlay.Marker marker : markers) {
      Vec3 at = viewport.project(marker.position());
      if (isInView(at)) {
        double radius = marker.selected() ? 7 : 4;
        pen.disc(palette.sky(), at.x(), at.y(), radius + 1.5);
        pen.disc(marker.colour(), at.x(), at.y(), radius);
        if (marker.selected()) {
          label(marker.label(), at.x() + 15, at.y());
        }
      }
    }
  }

  /** Writes on a plate, within the picture, left of the legend and below any label in the way. */
  private void label(String text, double x, double y) {
    if (text.isEmpty()) {
      return;
    }
    Vec3 size = new Vec3(pen.widthOf(text) + 8, pen.lineHeight() + 2, 0);
    Vec3 corner =
        new Vec3(Math.max(0, Math.min(x - 4, viewport.width() - size.x())), y - size.y() / 2, 0);
    if (legendPlate.intersects(new Box(corner, corner.plus(size)))) {
      corner = new Vec3(Math.max(0, legendPlate.min().x() - size.x()), corner.y(), 0);
    }
    while (labels.stream().anyMatch(new Box(corner, corner.plus(size))::intersects)) {
      corner = corner.plus(new Vec3(0, 3, 0));
    }
    labels.add(new Box(corner, corner.plus(size)));
    pen.rectangle(palette.sky(), 0.85, corner.x(), corner.y(), size.x(), size.y());
    pen.text(palette.text(), text, corner.x() + 4, corner.y() + size.y() / 2);
  }
}
