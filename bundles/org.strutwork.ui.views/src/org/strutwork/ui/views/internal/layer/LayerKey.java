package org.strutwork.ui.views.internal.layer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.render.internal.Contours;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.ScanLines;
import org.strutwork.render.internal.annotate.Pen;

/** Writes the key to a layer's colours, and the position under the cursor, at the bottom. */
record LayerKey(Pen pen, LayerScene scene) {
  private static final int SWATCH = 10;
  private static final int ENTRY_GAP = 26;
  private static final int SIDE_ROOM = 95;

  void draw(boolean ghost, Optional<Point> cursor) {
    Palette palette = scene.palette();
    Contours layer = scene.layer();
    Map<String, Integer> key = new LinkedHashMap<>();
    if (layer.paths().count() > 0 && scene.heatMap().isEmpty()) {
      layer
          .paths()
          .kinds()
          .keySet()
          .forEach(kind -> key.put(kind.label(), ScanLines.colourOf(kind)));
      if (layer.paths().scanned() < layer.paths().count()) {
        key.put("Jump", Palette.mix(palette.text(), palette.sky(), 0.6));
      }
    } else {
      key.put(
          layer.outerCount() + " outer",
          scene.heatMap().isPresent() ? palette.text() : palette.outer());
      key.put(Numbers.count(layer.holeCount(), "hole"), palette.hole());
      if (ghost) {
        key.put("previous", Palette.mix(palette.faint(), palette.sky(), 0.5));
      }
    }
    double y = scene.viewport().height() - 6 - pen.lineHeight() / 2;
    List<String> row = new ArrayList<>();
    for (String text : key.keySet()) {
      if (!row.isEmpty()
          && widthOf(row) + pen.widthOf(text) + ENTRY_GAP
              > scene.viewport().width() - 2 * SIDE_ROOM) {
        drawRow(row, key, y);
        row.clear();
        y -= pen.lineHeight();
      }
      row.add(text);
    }
    drawRow(row, key, y);
    double above = y - pen.lineHeight();
    cursor
        .map(this::readOut)
        .ifPresent(text -> pen.text(palette.text(), text, plate(pen.widthOf(text), above), above));
  }

  private double widthOf(List<String> row) {
    return row.stream().mapToDouble(text -> pen.widthOf(text) + ENTRY_GAP).sum() - 12;
  }

  private void drawRow(List<String> row, Map<String, Integer> colours, double y) {
    double x = plate(widthOf(row), y);
    for (String text : row) {
      pen.rectangle(colours.getOrDefault(text, 0), 1, x, y - SWATCH / 2.0, SWATCH, SWATCH);
      pen.text(scene.palette().text(), text, x + SWATCH + 4, y);
      x += pen.widthOf(text) + ENTRY_GAP;
    }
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
