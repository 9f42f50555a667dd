package org.strutwork.analysis.internal.printability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.analysis.internal.beam.DisjointSets;

/** Follows connected volumes up through the layers, and remembers only the latest layer. */
final class BlobTracker {
  private final int slack;
  private final Consumer<Blob> onAbsorbed;
  private final Consumer<Blob> onComplete;
  private @Nullable Runs below;
  private int[] blobOfRun = {};
  private List<Blob> blobs = List.of();
  private int layer;

  /**
   * Starts at layer 0.
   *
   * @param cornersJoin whether pixels of a layer that touch at a corner are connected
   * @param onAbsorbed takes a blob that runs into one that started no later
   * @param onComplete takes a blob that has no part in the next layer
   */
  BlobTracker(boolean cornersJoin, Consumer<Blob> onAbsorbed, Consumer<Blob> onComplete) {
    slack = cornersJoin ? 1 : 0;
    this.onAbsorbed = onAbsorbed;
    this.onComplete = onComplete;
  }

  void add(Runs runs) {
    // The old blobs come first and by age, so the lowest member of a set is its oldest blob.
    int old = blobs.size();
    DisjointSets sets = connect(runs, old);
    int[] next = new int[old + runs.count()];
    Arrays.fill(next, -1);
    for (int run = 0; run < runs.count(); run++) {
      next[sets.find(old + run)] = 0;
    }
    List<Blob> living = new ArrayList<>();
    for (int member = 0; member < next.length; member++) {
      if (next[member] == 0) {
        next[member] = living.size();
        living.add(member < old ? blobs.get(member) : new Blob(layer));
      } else if (member < old && sets.find(member) == member) {
        onComplete.accept(blobs.get(member));
      } else if (member < old) {
        blobs.get(sets.find(member)).absorb(blobs.get(member));
        onAbsorbed.accept(blobs.get(member));
      }
    }
    blobOfRun = new int[runs.count()];
    for (int row = 0; row < runs.rows(); row++) {
      for (int run = runs.first(row); run < runs.first(row + 1); run++) {
        blobOfRun[run] = next[sets.find(old + run)];
        living.get(blobOfRun[run]).addRun(layer, row, runs.from(run), runs.to(run));
      }
    }
    blobs = living;
    below = runs;
    layer++;
  }

  /** The blobs that reach the latest layer. */
  List<Blob> unfinished() {
    return blobs;
  }

  private DisjointSets connect(Runs runs, int old) {
    DisjointSets sets = new DisjointSets(old + runs.count());
    Runs lower = below;
    for (int row = 0; row < runs.rows(); row++) {
      if (row > 0) {
        runs.touch(row, runs, row - 1, slack, (run, other) -> sets.join(old + run, old + other));
      }
      if (lower != null) {
        runs.touch(row, lower, row, 0, (run, other) -> sets.join(old + run, blobOfRun[other]));
      }
    }
    return sets;
  }
}
