package org.strutwork.analysis.internal.printability;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/**
 * Finds material, or air, that is far from any place where a ball fits. The distance lets sharp
 * edges and crevices pass, down to an angle of about 45 degrees.
 */
final class Narrows {
  /** In diameters of the ball. */
  private static final double REACH = 1.3;

  final Cells cells;

  private final SlicePlan plan;
  private final BallSweep sweep;

  /** Distances from the ball's centres are taken in squares of so many pixels. */
  private final int block;

  private final List<Integer> brush;
  private final int layersAround;
  private final Deque<Room> waiting = new ArrayDeque<>();
  private final Deque<Runs> reached = new ArrayDeque<>();
  private final Map<Long, Spot> spots = new LinkedHashMap<>();
  private int added;

  /** A point in the middle of a run. That of the longest is least likely to be at an edge. */
  private record Spot(Vec3 point, double merit) {}

  /** A layer, with the squares that hold any of its room. */
  record Room(BallSweep.Cut cut, Runs blocks) {}

  Narrows(SlicePlan plan, double diameter, boolean inMaterial) {
    this.plan = plan;
    sweep = new BallSweep(plan, diameter, inMaterial);
    cells = Cells.of(plan, 0);
    block = Math.max(1, sweep.width / 2);
    int blocks = (int) Math.round(REACH * sweep.width / block);
    brush = BallSweep.disc(blocks + 0.3);
    layersAround = (int) Math.ceil(REACH * sweep.height - 0.3);
  }

  /** Safe on any thread. */
  Room prepare(Layer layer) {
    return room(sweep.cut(layer));
  }

  void add(Room next) {
    waiting.addLast(next);
    reached.addLast(
        Morphology.dilated(Morphology.coarsened(sweep.centres(next.cut), block), brush));
    if (reached.size() > 2 * layersAround + 1) {
      reached.removeFirst();
    }
    int layer = added++ - sweep.lag() - layersAround;
    if (layer >= 0) {
      judge(layer, waiting.removeFirst());
    }
  }

  /** A point within each cell that has some, from the bottom up. */
  List<Vec3> finish() {
    Room blank = room(sweep.blank());
    for (int i = 0; i < sweep.lag() + layersAround; i++) {
      add(blank);
    }
    return spots.values().stream().map(Spot::point).toList();
  }

  private Room room(BallSweep.Cut cut) {
    return new Room(cut, Morphology.coarsened(cut.room(), block));
  }

  private void judge(int layer, Room room) {
    Runs far = room.blocks;
    for (Runs near : reached) {
      far = Morphology.minus(far, near);
      if (far.count() == 0) {
        return;
      }
    }
    Runs runs = room.cut.room();
    for (int row = 0; row < runs.rows(); row++) {
      int run = runs.first(row);
      for (int i = far.first(row / block); i < far.first(row / block + 1); i++) {
        while (run < runs.first(row + 1) && runs.to(run) <= far.from(i) * block) {
          run++;
        }
        for (int j = run; j < runs.first(row + 1) && runs.from(j) < far.to(i) * block; j++) {
          mark(
              Math.max(runs.from(j), far.from(i) * block),
              Math.min(runs.to(j), far.to(i) * block),
              row,
              layer);
        }
      }
    }
  }

  private void mark(int from, int to, int row, int layer) {
    int pieces = (int) Math.ceil((to - from) * sweep.raster.pitch() / cells.size());
    for (int i = 0; i < pieces; i++) {
      Vec3 point =
          sweep.raster.centre(
              from - 0.5 + (to - from) * (i + 0.5) / pieces, row, plan.sampleHeight(layer));
      double merit =
          Math.min(to - from, sweep.width) - point.distanceTo(cells.centre(point)) / cells.size();
      spots.merge(
          cells.key(point),
          new Spot(point, merit),
          (old, next) -> old.merit >= next.merit ? old : next);
    }
  }
}
