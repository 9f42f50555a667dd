package org.strutwork.design.internal.shard;

import java.util.Arrays;
import java.util.List;
import org.strutwork.design.CompiledLattice;
import org.strutwork.slicer.SlicePlan;

/** The K-th of N shares of the layers, counting from 1. */
public record Shard(int number, int count) {
  /** The layers from {@code first} up to, and without, {@code end}. */
  public record Layers(int first, int end) {}

  /** This shard's layers. With more shards than layers, some have none. */
  public Layers layersOf(SlicePlan plan, List<CompiledLattice> lattices) {
    double[] work = LayerWork.of(plan, lattices);
    return new Layers(boundary(work, number - 1), boundary(work, number));
  }

  /** How many layers the first few shards have; a layer goes to the shard that holds its middle. */
  private int boundary(double[] work, int shards) {
    if (shards == count) {
      return work.length;
    }
    double due = Arrays.stream(work).sum() * shards / count;
    int layer = 0;
    for (double done = 0; layer < work.length && done + work[layer] / 2 < due; layer++) {
      done += work[layer];
    }
    return layer;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
