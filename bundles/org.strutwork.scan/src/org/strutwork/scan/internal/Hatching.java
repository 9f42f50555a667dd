package org.strutwork.scan.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.scan.internal.geometry.Island;
import org.strutwork.scan.internal.geometry.Ruling;
import org.strutwork.scan.internal.geometry.Sections;
import org.strutwork.scan.internal.geometry.Spans;
import org.strutwork.scan.internal.order.Meanders;
import org.strutwork.scan.internal.order.Route;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.scan.internal.process.Setting;

/** Fills the islands of one layer with lines, patch by patch. */
final class Hatching {
  /** A shorter hatch only grazes the fill. */
  private static final double SHORTEST = 1e-4;

  /** A stretch of skin, or between skins, shorter than this share of the spacing is not cut out. */
  private static final double SLIVER = 0.25;

  private record Direction(Ruling ruling, List<Sections> below, List<Sections> above) {}

  /** The hatches of one kind in a stripe or square. Squares are taken in rows, to and fro. */
  private record Patch(int column, int row, int direction, VectorKind kind)
      implements Comparable<Patch> {
    @Override
    public int compareTo(Patch other) {
      if (column != other.column) {
        return Integer.compare(column, other.column);
      }
      return row == other.row
          ? kind.compareTo(other.kind)
          : Integer.compare(row, other.row) * (column % 2 == 0 ? 1 : -1);
    }
  }

  private final ScanProcess process;
  private final List<Direction> directions = new ArrayList<>();
  private final Map<Patch, Meanders> patches = new TreeMap<>();
  private final Spans down = new Spans();
  private final Spans up = new Spans();
  private final double patchSize;

  Hatching(ScanProcess process, int layer, LayerSkins skins) {
    this.process = process;
    double spacing = process.get(Setting.HATCH_SPACING);
    Ruling ruling =
        Ruling.at(
            process.get(Setting.HATCH_ANGLE) + layer * process.get(Setting.HATCH_TURN), spacing);
    boolean squares = process.division() == ScanProcess.Division.ISLANDS;
    // A square holds a whole number of lines, or it would get too many or too few for its area.
    patchSize =
        squares
            ? spacing * Math.rint(process.get(Setting.PATCH_SIZE) / spacing)
            : process.get(Setting.PATCH_SIZE);
    for (Ruling each : squares ? List.of(ruling, ruling.crossed()) : List.of(ruling)) {
      directions.add(
          new Direction(
              each, skins.sections(skins.below(), each), skins.sections(skins.above(), each)));
    }
  }

  /** Adds an island's fill to a route. */
  void fill(Island island, Route route) {
    patches.clear();
    for (int direction = 0; direction < directions.size(); direction++) {
      Sections fill = island.sections(directions.get(direction).ruling, process.fillDepth());
      for (int line = fill.firstLine(); line < fill.endLine(); line++) {
        Spans spans = fill.on(line);
        for (int span = 0; span < spans.count(); span++) {
          divide(direction, line, spans.from(span), spans.to(span));
        }
      }
    }
    DoubleList block = new DoubleList();
    patches.forEach(
        (patch, hatches) -> {
          Ruling ruling = directions.get(patch.direction).ruling;
          block.clear();
          route.visit(
              hatches.runs(ruling::worldX, ruling::worldY),
              run -> {
                for (double value : run) {
                  block.add(value);
                }
              });
          route.add(patch.kind, Block.Form.HATCHES, block.toArray());
        });
  }

  private void divide(int direction, int line, double from, double to) {
    if (process.division() == ScanProcess.Division.MEANDER) {
      add(0, 0, direction, line, from, to);
      return;
    }
    double margin = process.get(Setting.PATCH_OVERLAP) / 2;
    boolean squares = directions.size() > 1;
    int across =
        squares ? (int) Math.floor(directions.get(direction).ruling.level(line) / patchSize) : 0;
    for (int along = (int) Math.floor(from / patchSize); along * patchSize < to; along++) {
      int column = direction == 0 ? along : -1 - across;
      int row = direction == 0 ? across : along;
      boolean reaches =
          Math.min(to, (along + 1) * patchSize) - Math.max(from, along * patchSize) > SHORTEST;
      if (reaches && (!squares || (column + row & 1) == direction)) {
        add(
            column,
            row,
            direction,
            line,
            Math.max(from, along * patchSize - margin),
            Math.min(to, (along + 1) * patchSize + margin));
      }
    }
  }

  /** Cuts a hatch where it passes from one skin to another. Down-skin goes before up-skin. */
  private void add(int column, int row, int direction, int line, double from, double to) {
    if (to - from < SHORTEST) {
      return;
    }
    Sections.outside(directions.get(direction).below, line, from, to, down);
    Sections.outside(directions.get(direction).above, line, from, to, up);
    double sliver = Math.min(SLIVER * process.get(Setting.HATCH_SPACING), (to - from) / 3);
    VectorKind kind = null;
    double start = from;
    for (double at = from; at < to; ) {
      double end = Math.min(to, Math.min(down.boundaryPast(at), up.boundaryPast(at)));
      if (end - at >= sliver) {
        VectorKind here =
            down.contains(at)
                ? VectorKind.DOWN_FILL
                : up.contains(at) ? VectorKind.UP_FILL : VectorKind.FILL;
        if (kind != null && here != kind) {
          hatchesOf(new Patch(column, row, direction, kind)).add(line, start, at);
          start = at;
        }
        kind = here;
      }
      at = end;
    }
    hatchesOf(new Patch(column, row, direction, kind == null ? VectorKind.FILL : kind))
        .add(line, start, to);
  }

  private Meanders hatchesOf(Patch patch) {
    return patches.computeIfAbsent(patch, key -> new Meanders());
  }
}
