package org.strutwork.slicer.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.support.Futures;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.core.internal.tree.StrutSum;

/**
 * Gives a rising run of planes their segments, from slabs that are made once and dropped after use.
 */
final class Slabs {
  private static final int MOST_PLANES = 32;
  private static final int FEWEST_PLANES = 4;

  /** Slabs are made thinner where they would hold many more segments than this. */
  private static final double SEGMENTS_A_SLAB = 200_000;

  private final FieldTree tree;
  private final Grid grid;
  private final IntToDoubleFunction height;
  private final int count;
  private final int planesEach;
  private final Progress progress;
  private final Map<Integer, Entry> live = new HashMap<>();

  private record Entry(FutureTask<Slab> slab, AtomicInteger usesLeft) {}

  /** The planes will be taken {@code atOnce} at a time. */
  Slabs(
      FieldTree tree,
      Grid grid,
      IntToDoubleFunction height,
      int count,
      int atOnce,
      Progress progress) {
    this.tree = tree;
    this.grid = grid;
    this.height = height;
    this.count = count;
    this.progress = progress;
    double segments = 1;
    for (StrutSum struts : tree.struts()) {
      for (SegmentSource source : struts.sources()) {
        segments += source.estimatedCount();
      }
    }
    double planes =
        tree.root().bounds(tree.threshold()).size().z()
            / (height.applyAsDouble(1) - height.applyAsDouble(0));
    int wanted =
        (int) Math.max(FEWEST_PLANES, Math.min(MOST_PLANES, planes * SEGMENTS_A_SLAB / segments));
    planesEach = (wanted + atOnce - 1) / atOnce * atOnce;
  }

  /** The slab of some planes. Each may be asked for once. */
  Slab take(int first, int planes) {
    int slab = first / planesEach;
    Entry entry = entry(slab);
    // Made early by one thread, the next slab keeps no other thread waiting.
    int middle = slab * planesEach + planesEach / 2;
    if (first <= middle && middle < first + planes && (slab + 1) * planesEach < count) {
      entry(slab + 1).slab().run();
    }
    entry.slab().run();
    if (entry.usesLeft().addAndGet(-planes) == 0) {
      drop(slab);
    }
    return Futures.await(entry.slab());
  }

  private synchronized Entry entry(int slab) {
    int first = slab * planesEach;
    int end = Math.min(count, first + planesEach);
    Box region = grid.region(height.applyAsDouble(first), height.applyAsDouble(end - 1));
    return live.computeIfAbsent(
        slab,
        key ->
            new Entry(
                new FutureTask<>(() -> new Slab(tree, region, progress)),
                new AtomicInteger(end - first)));
  }

  private synchronized void drop(int slab) {
    live.remove(slab);
  }
}
