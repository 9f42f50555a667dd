package org.strutwork.ui.views.internal.layer;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.render.internal.Contours;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.annotate.Pen;

/** Writes the key to a layer's colours, and the position under the cursor, at the bottom. */
record LayerKey(Pen pen, LayerScene scene) {
  private static final int SWATCH = 10;
  private static final int ENTRY_GAP = 26;

  void draw(boolean ghost, Optional<Point> cursor) {
    Palette palette = scene.palette();
    Contours layer = scene.layer();
    Map<String, Integer> key = new LinkedHashMap<>();
    key.put(
        layer.outerCount() + " outer",
        scene.heatMap().isPresent() ? palette.text() : palette.outer());
    key.put(Numbers.count(layer.holeCount(), "hole"), palette.hole());
    if (ghost) {
      key.put("previous", Palette.mix(palette.faint(), palette.sky(), 0.5));
    }
    double y = scene.viewport().height() - 6 - pen.lineHeight() / 2;
    double x =
        plate(
            key.keySet().stream().mapToDouble(text -> pen.widthOf(text) + ENTRY_GAP).sum() - 12, y);
    for (Map.Entry<String, Integer> entry : key.entrySet()) {
      pen.rectangle(entry.getValue(), 1, x, y - SWATCH / 2.0, SWATCH, SWATCH);
      pen.text(palette.text(), entry.getKey(), x + SWATCH + 4, y);
      x += pen.widthOf(entry.getKey()) + ENTRY_GAP;
    }
    double above = y - pen.lineHeight();
    cursor
        .map(this::readOut)
        .ifPresent(text -> pen.text(palette.text(), text, plate(pen.widthOf(text), above), above));
  }

  private String readOut(Point cursor) {
    Vec3 point = scene.viewport().unproject(cursor.x, cursor.y);
    return String.format(Locale.ROOT, "x %.3f   y %.3f mm", point.x(), point.y())
        + scene
            .heatMap()
            .map(map -> String.format(Locale.ROOT, "   field %.3f", map.at(point.x(), point.y())))
            .orElse("");
  }

  /** Clears room for a centred line, and returns its left end. */
  private double plate(double width, double y) {
    double left = (scene.viewport().width() - width) / 2;
    pen.rectangle(
        scene.palette().sky(),
        0.85,
        left - 6,
        y - pen.lineHeight() / 2,
        width + 12,
        pen.lineHeight());
    return left;
  }
}
