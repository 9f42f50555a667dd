package org.strutwork.slicer.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.sampling.Grid;
import org.strutwork.core.internal.sampling.Plane;
import org.strutwork.core.internal.sampling.Shaping;
import org.strutwork.core.internal.sampling.Slab;

/**
 * Gives a rising run of planes their segments, from slabs that are made once and dropped after use.
 */
final class Slabs {
  private static final int MOST_PLANES = 32;
  private static final int FEWEST_PLANES = 4;

  /** Slabs are made thinner where they would hold many more segments than this. */
  private static final double SEGMENTS_A_SLAB = 200_000;

  private final Solid solid;
  private final Grid grid;
  private final IntToDoubleFunction height;
  private final int count;
  private final int planesEach;
  private final Map<Integer, Entry> live = new HashMap<>();

  private record Entry(FutureTask<Slab> slab, AtomicInteger usesLeft) {}

  Slabs(Solid solid, Grid grid, IntToDoubleFunction height, int count) {
    this.solid = solid;
    this.grid = grid;
    this.height = height;
    this.count = count;
    double segments = 1;
    for (Body body : solid.bodies()) {
      for (SegmentSource source : body.struts()) {
        segments += source.estimatedCount();
      }
    }
    double planes = solid.reach().size().z() / (height.applyAsDouble(1) - height.applyAsDouble(0));
    planesEach =
        (int) Math.max(FEWEST_PLANES, Math.min(MOST_PLANES, planes * SEGMENTS_A_SLAB / segments));
  }

  /** Samples one of the planes. Each may be asked for once. */
  void sample(Plane plane, int number, Shaping shaping) {
    int slab = number / planesEach;
    Entry entry = entry(slab);
    // Made early by one thread, the next slab keeps no other thread waiting.
    if (number % planesEach == planesEach / 2 && (slab + 1) * planesEach < count) {
      entry(slab + 1).slab().run();
    }
    entry.slab().run();
    plane.sample(Pipeline.await(entry.slab()), height.applyAsDouble(number), shaping);
    if (entry.usesLeft().decrementAndGet() == 0) {
      drop(slab);
    }
  }

  private synchronized Entry entry(int slab) {
    int first = slab * planesEach;
    int end = Math.min(count, first + planesEach);
    Box region = grid.region(height.applyAsDouble(first), height.applyAsDouble(end - 1));
    return live.computeIfAbsent(
        slab,
        key ->
            new Entry(
                new FutureTask<>(() -> new Slab(solid, region)), new AtomicInteger(end - first)));
  }

  private synchronized void drop(int slab) {
    live.remove(slab);
  }
}
