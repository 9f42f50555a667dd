package org.strutwork.analysis.internal.solver;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;
import static org.strutwork.analysis.internal.solver.Blocks.SIZE;

import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;

/** Groups of stiffly linked nodes, each of which is one rigid body on the next coarser level. */
final class Clusters {
  /** A link counts if it has this share of the stiffest link at either of its nodes. */
  private static final double STRONG = 0.2;

  private static final int NONE = -1;

  private final BlockMatrix matrix;
  private final Vec3[] positions;
  private final double[] links;
  private final double[] stiffest;
  private final int[] clusterOf;
  private final Vec3[] centres;

  Clusters(BlockMatrix matrix, Vec3[] positions) {
    this.matrix = matrix;
    this.positions = positions;
    int nodes = matrix.rowCount();
    links = new double[matrix.rowStarts[nodes]];
    stiffest = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      for (int block = matrix.rowStarts[node]; block < matrix.rowStarts[node + 1]; block++) {
        links[block] = matrix.columns[block] == node ? 0 : translationalNorm(block);
        stiffest[node] = Math.max(stiffest[node], links[block]);
      }
    }
    clusterOf = new int[nodes];
    Arrays.fill(clusterOf, NONE);
    int count = seed();
    adoptLeftovers();
    centres = centres(count);
  }

  Vec3[] centres() {
    return centres;
  }

  /** The matrix that moves each node with its cluster. A node without links stays still. */
  BlockMatrix rigidMotions() {
    int[] starts = new int[clusterOf.length + 1];
    for (int node = 0; node < clusterOf.length; node++) {
      starts[node + 1] = starts[node] + (clusterOf[node] == NONE ? 0 : 1);
    }
    int[] columns = Arrays.stream(clusterOf).filter(cluster -> cluster != NONE).toArray();
    BlockMatrix motions = new BlockMatrix(starts, columns, centres.length);
    for (int node = 0; node < clusterOf.length; node++) {
      if (clusterOf[node] != NONE) {
        double[] motion = Blocks.rigidMotion(positions[node].minus(centres[clusterOf[node]]));
        System.arraycopy(motion, 0, motions.values, SIZE * starts[node], SIZE);
      }
    }
    return motions;
  }

  // Rotations are left out, as their stiffness has another unit.
  private double translationalNorm(int block) {
    double squares = 0;
    for (int i = 0; i < 9; i++) {
      double value = matrix.values[SIZE * block + SIDE * (i / 3) + i % 3];
      squares += value * value;
    }
    return Math.sqrt(squares);
  }

  private boolean isStrong(int node, int block) {
    return links[block] > STRONG * Math.max(stiffest[node], stiffest[matrix.columns[block]]);
  }

  /** Makes a cluster around each node whose strongly linked neighbours are all still free. */
  private int seed() {
    int count = 0;
    for (int node = 0; node < clusterOf.length; node++) {
      int strong = 0;
      boolean free = clusterOf[node] == NONE;
      for (int block = matrix.rowStarts[node];
          free && block < matrix.rowStarts[node + 1];
          block++) {
        if (isStrong(node, block)) {
          strong++;
          free = clusterOf[matrix.columns[block]] == NONE;
        }
      }
      if (free && strong > 0) {
        clusterOf[node] = count;
        for (int block = matrix.rowStarts[node]; block < matrix.rowStarts[node + 1]; block++) {
          if (isStrong(node, block)) {
            clusterOf[matrix.columns[block]] = count;
          }
        }
        count++;
      }
    }
    return count;
  }

  /** Gives every other node to the cluster that it is most stiffly linked to, ring by ring. */
  private void adoptLeftovers() {
    int[] before;
    do {
      before = clusterOf.clone();
      for (int node = 0; node < clusterOf.length; node++) {
        double best = 0;
        for (int block = matrix.rowStarts[node];
            before[node] == NONE && block < matrix.rowStarts[node + 1];
            block++) {
          if (links[block] > best && before[matrix.columns[block]] != NONE) {
            best = links[block];
            clusterOf[node] = before[matrix.columns[block]];
          }
        }
      }
    } while (!Arrays.equals(before, clusterOf));
  }

  private Vec3[] centres(int count) {
    Vec3[] sums = new Vec3[count];
    Arrays.fill(sums, Vec3.ZERO);
    int[] sizes = new int[count];
    for (int node = 0; node < clusterOf.length; node++) {
      int cluster = clusterOf[node];
      if (cluster != NONE) {
        sums[cluster] = sums[cluster].plus(positions[node]);
        sizes[cluster]++;
      }
    }
    Arrays.setAll(sums, cluster -> sums[cluster].times(1.0 / sizes[cluster]));
    return sums;
  }
}
