package org.strutwork.analysis.internal.printability;

import org.strutwork.analysis.internal.DisjointSets;

/**
 * The connected areas of one layer, numbered in the order of their first runs. Each worker finds
 * those of its own layer, which leaves little for the one thread that joins the layers.
 */
final class LayerPatches {
  final Runs runs;
  final int count;

  /** For each run, its patch. */
  final int[] ofRun;

  final long[] pixels;

  /** For each patch, the first of its longest runs, and that run's row. */
  final int[] longestRun;

  final int[] longestRow;

  /** Whether a patch reaches the edge of the grid. */
  final boolean[] outside;

  /** {@code cornersJoin} says whether pixels that touch at a corner are connected. */
  LayerPatches(Runs runs, boolean cornersJoin) {
    this.runs = runs;
    DisjointSets sets = new DisjointSets(runs.count());
    Runs.Contact join = sets::join;
    for (int row = 1; row < runs.rows(); row++) {
      runs.touch(row, runs, row - 1, cornersJoin ? 1 : 0, join);
    }
    ofRun = new int[runs.count()];
    int found = 0;
    for (int run = 0; run < ofRun.length; run++) {
      int first = sets.find(run);
      ofRun[run] = first == run ? found++ : ofRun[first];
    }
    count = found;
    pixels = new long[count];
    longestRun = new int[count];
    longestRow = new int[count];
    outside = new boolean[count];
    for (int row = 0; row < runs.rows(); row++) {
      measure(row);
    }
  }

  private void measure(int row) {
    for (int run = runs.first(row); run < runs.first(row + 1); run++) {
      int patch = ofRun[run];
      if (pixels[patch] == 0 || runs.length(run) > runs.length(longestRun[patch])) {
        longestRun[patch] = run;
        longestRow[patch] = row;
      }
      pixels[patch] += runs.length(run);
      outside[patch] |= runs.from(run) < 0;
    }
  }
}
