package org.strutwork.analysis.internal.printability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.analysis.internal.DisjointSets;

/** Follows connected volumes up through the layers, and remembers only the latest layer. */
final class BlobTracker {

  private final Consumer<Blob> onAbsorbed;
  private final Consumer<Blob> onComplete;
  private @Nullable LayerPatches below;
  private int[] blobOfPatch = {};
  private List<Blob> blobs = List.of();
  private int layer;

  /**
   * Starts at layer 0.
   *
   * @param onAbsorbed takes a blob that runs into one that started no later
   * @param onComplete takes a blob that has no part in the next layer
   */
  BlobTracker(Consumer<Blob> onAbsorbed, Consumer<Blob> onComplete) {

    this.onAbsorbed = onAbsorbed;
    this.onComplete = onComplete;
  }

  void add(LayerPatches patches) {
    // The old blobs come first and by age, so the lowest member of a set is its oldest blob.
    int old = blobs.size();
    DisjointSets sets = connect(patches, old);
    int[] next = new int[old + patches.count];
    Arrays.fill(next, -1);
    for (int patch = 0; patch < patches.count; patch++) {
      next[sets.find(old + patch)] = 0;
    }
    List<Blob> living = new ArrayList<>();
    for (int member = 0; member < next.length; member++) {
      if (next[member] == 0) {
        next[member] = living.size();
        living.add(member < old ? blobs.get(member) : new Blob(layer, patches, member - old));
      } else if (member < old && sets.find(member) == member) {
        onComplete.accept(blobs.get(member));
      } else if (member < old) {
        blobs.get(sets.find(member)).absorb(blobs.get(member));
        onAbsorbed.accept(blobs.get(member));
      }
    }
    blobOfPatch = new int[patches.count];
    for (int patch = 0; patch < patches.count; patch++) {
      blobOfPatch[patch] = next[sets.find(old + patch)];
      living.get(blobOfPatch[patch]).add(layer, patches, patch);
    }
    blobs = living;
    below = patches;
    layer++;
  }

  /** The blobs that reach the latest layer. */
  List<Blob> unfinished() {
    return blobs;
  }

  /** The blobs of the latest layer, which later layers do not change. */
  record Level(LayerPatches patches, int[] blobOfPatch, List<Blob> blobs) {
    Optional<Blob> at(int column, int row) {
      int run = patches.runs.at(column, row);
      return run < 0 ? Optional.empty() : Optional.of(blobs.get(blobOfPatch[patches.ofRun[run]]));
    }
  }

  Level latest() {
    return new Level(Objects.requireNonNull(below), blobOfPatch, blobs);
  }

  private DisjointSets connect(LayerPatches patches, int old) {
    DisjointSets sets = new DisjointSets(old + patches.count);
    LayerPatches lower = below;
    if (lower != null) {
      // A patch mostly lies on one blob, which it meets again in every row.
      int[] lastJoined = new int[patches.count];
      Arrays.fill(lastJoined, -1);
      Runs.Contact join =
          (run, other) -> {
            int patch = patches.ofRun[run];
            int blob = blobOfPatch[lower.ofRun[other]];
            if (lastJoined[patch] != blob) {
              lastJoined[patch] = blob;
              sets.join(old + patch, blob);
            }
          };
      for (int row = 0; row < patches.runs.rows(); row++) {
        patches.runs.touch(row, lower.runs, row, 0, join);
      }
    }
    return sets;
  }
}
