package org.strutwork.analysis.internal.printability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.SlicePlan;

/**
 * Chooses, as the layers pass, the places at which supports would end all overhangs and islands.
 */
final class SupportPlaces {
  /** So many cells are lost if a support lands beside the place that it was meant for. */
  private static final double MARGIN = 1;

  private final SlicePlan plan;
  private final Overhangs overhangs;
  private final HangField field;
  private final Raster pixels;
  private final double length;
  private final Map<Vec3, Place> chosen = new LinkedHashMap<>();
  private final Map<Blob, Place> starts = new WeakHashMap<>();
  private @Nullable LayerPatches air;

  /**
   * A point with what lies under it: the layers up to its floor, and whether air leads out
   * sideways.
   */
  record Place(Vec3 position, boolean island, int floor, boolean open) {}

  SupportPlaces(SlicePlan plan, Overhangs overhangs) {
    this.plan = plan;
    this.overhangs = overhangs;
    field = overhangs.field;
    pixels = Raster.of(plan);
    length = Math.max(overhangs.length / 2, overhangs.length - MARGIN);
  }

  /** Supports the layer that the field has just taken, in which some pieces may have begun. */
  void add(int layer, VolumeChecks.Section section, List<Blob> pieces) {
    for (Blob piece : pieces) {
      if (layer > 0 && piece.firstLayer == layer) {
        Place place = place(underside(piece.first.column(), piece.first.row(), layer), true);
        starts.put(piece, place);
        int cell = cellAt(place.position);
        if (field.floats(cell)) {
          choose(place);
          field.hold(cell);
          field.spread();
        }
      }
    }
    cover(layer, section.material().runs);
    air = section.air();
  }

  /** For an island that lies too close to other material for the field to tell. */
  void island(Blob piece) {
    Place start = starts.get(piece);
    if (start != null) {
      choose(start);
    }
  }

  /** Must be asked while the latest layer is one just under the point. */
  Place place(Vec3 position, boolean island) {
    LayerPatches below = air;
    int run = below == null ? -1 : below.runs.at(pixels.column(position), pixels.row(position));
    return new Place(
        position,
        island,
        field.floor(cellAt(position)),
        below != null && run >= 0 && below.outside[below.ofRun[run]]);
  }

  void choose(Place place) {
    chosen.putIfAbsent(place.position, place);
  }

  List<UnsupportedPoint> points() {
    return chosen.values().stream()
        .map(
            place ->
                new UnsupportedPoint(
                    place.position,
                    place.island,
                    place.floor == 0,
                    plan.bottom() + place.floor * plan.settings().layerHeight(),
                    place.floor > 0 && !place.open || withinPart(place.position)))
        .toList();
  }

  /** First on a square grid that just covers a plane, and then wherever that left too much. */
  private void cover(int layer, Runs material) {
    IntList underside = field.underside();
    int[] loose =
        IntStream.range(0, underside.size())
            .map(underside::get)
            .filter(cell -> field.overhangs(cell, length))
            .toArray();
    int spacing = Math.max(1, (int) (length / Math.sqrt(2)) * 2);
    for (int cell : loose) {
      if (field.column(cell) % spacing == 0 && field.row(cell) % spacing == 0) {
        pin(cell, layer, material);
      }
    }
    field.spread();
    for (int cell : loose) {
      if (field.overhangs(cell, length)) {
        pin(cell, layer, material);
        field.spread();
      }
    }
  }

  private void pin(int cell, int layer, Runs material) {
    int side = overhangs.factor;
    for (int i = 0; i < side * side; i++) {
      int column = field.column(cell) * side + (side / 2 + i) % side;
      int row = field.row(cell) * side + (side / 2 + i / side) % side;
      if (material.contains(column, row)) {
        choose(place(underside(column, row, layer), false));
        break;
      }
    }
    field.hold(cell);
  }

  private Vec3 underside(int column, int row, int layer) {
    return pixels.centre(column, row, plan.bottom() + layer * plan.settings().layerHeight());
  }

  private int cellAt(Vec3 point) {
    Raster cells = overhangs.raster;
    return field.cell(
        Math.max(0, Math.min(cells.columns() - 1, cells.column(point))),
        Math.max(0, Math.min(cells.rows() - 1, cells.row(point))));
  }

  private boolean withinPart(Vec3 point) {
    double depth = plan.settings().pixelSize() + plan.settings().layerHeight();
    Vec3 beneath = point.minus(new Vec3(0, 0, plan.settings().layerHeight()));
    return plan.solid().bodies().stream()
        .anyMatch(
            body ->
                body.part()
                        .filter(
                            part ->
                                part.bounds().contains(beneath) && part.distance(beneath) < -depth)
                        .isPresent()
                    && body.empty().stream().noneMatch(hole -> hole.distance(beneath) < depth));
  }
}
