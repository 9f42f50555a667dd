package org.strutwork.voxel.internal.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * The places in a cell where the stress can peak, each as the 6 × 6 map from the mean strain to the
 * stress there.
 *
 * <p>A place is a node with enough material round it, and its stress is that material's mean. A
 * single voxel's would show the steps of the grid.
 */
final class HotSpots {
  /** Of the eight voxels round a node. Nodes up to half a voxel outside the surface have this. */
  private static final double LEAST_FILLED = 2;

  /** Loads are tried in so many directions, and a place is kept if it is the worst for one. */
  private static final int DIRECTIONS = 400;

  private HotSpots() {}

  /** For each of the six unit strains, {@code displacements} has those beyond the mean. */
  static List<double[]> of(VoxelMesh mesh, double[][] displacements, Elasticity stiffness) {
    double[] filled = new double[mesh.nodeCount()];
    for (int at = 0; at < 8 * mesh.voxelCount(); at++) {
      filled[mesh.node(at / 8, at % 8)] += mesh.fraction(at / 8);
    }
    double least = Math.min(LEAST_FILLED, Arrays.stream(filled).max().orElse(0) / 2);
    double[][] maps = new double[filled.length][36];
    IntStream.range(0, 6)
        .parallel()
        .forEach(load -> addStresses(mesh, load, displacements[load], filled, maps));
    double[][] places =
        IntStream.range(0, filled.length)
            .filter(node -> filled[node] >= least)
            .mapToObj(node -> maps[node])
            .toArray(double[][]::new);
    return directions(stiffness).parallelStream()
        .mapToInt(strain -> worst(places, strain))
        .distinct()
        .sorted()
        .mapToObj(place -> places[place])
        .toList();
  }

  static double vonMises(double[] map, double[] strain, double[] scratch) {
    for (int row = 0, at = 0; row < 6; row++, at += 6) {
      scratch[row] =
          map[at] * strain[0]
              + map[at + 1] * strain[1]
              + map[at + 2] * strain[2]
              + map[at + 3] * strain[3]
              + map[at + 4] * strain[4]
              + map[at + 5] * strain[5];
    }
    return Elasticity.vonMises(scratch);
  }

  private static void addStresses(
      VoxelMesh mesh, int load, double[] u, double[] filled, double[][] maps) {
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      double[] strain = mesh.strain(voxel, u);
      strain[load] += 1;
      double[] stress = mesh.materials().get(0).stress(strain);
      for (int corner = 0; corner < 8; corner++) {
        int node = mesh.node(voxel, corner);
        double weight = mesh.fraction(voxel) / filled[node];
        for (int row = 0; row < 6; row++) {
          maps[node][6 * row + load] += weight * stress[row];
        }
      }
    }
  }

  private static int worst(double[][] places, double[] strain) {
    double[] scratch = new double[6];
    int worst = 0;
    double peak = 0;
    for (int place = 0; place < places.length; place++) {
      double stress = vonMises(places[place], strain, scratch);
      if (stress > peak) {
        peak = stress;
        worst = place;
      }
    }
    return worst;
  }

  /**
   * Plain and mixed loads, each both as a strain and as a stress, since soft cells part the two.
   */
  private static List<double[]> directions(Elasticity stiffness) {
    Spectrum spectrum = Spectrum.of(stiffness);
    Elasticity compliance = spectrum.map(value -> 1 / Math.max(value, 1e-6 * spectrum.largest()));
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> strains = new ArrayList<>();
    for (int i = 0; i < DIRECTIONS / 2; i++) {
      double[] load =
          i < 6
              ? PeriodicProblem.unit(i)
              : i == 6
                  ? new double[] {1, 1, 1, 0, 0, 0}
                  : random.doubles(6, -1, 1).map(x -> x * Math.abs(x)).toArray();
      strains.add(load);
      strains.add(compliance.stress(load));
    }
    return strains;
  }
}
