package org.strutwork.voxel.internal.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * The places in a cell where the stress can peak, each as the 6 × 6 map from the mean strain to the
 * stress there.
 *
 * <p>A place is a voxel that is not nearly empty, with the stress of a {@link SurfaceFit}.
 */
final class HotSpots {
  private static final double LEAST_FILLED = 0.3;

  /** So many loads are tried, and a place is kept if it is the worst for one. */
  private static final int LOADS = 150;

  private static final int HEAT = 2048;

  private HotSpots() {}

  /** For each of the six unit strains, {@code displacements} has those beyond the mean. */
  static List<double[]> of(
      VoxelMesh mesh, double[][] displacements, Elasticity stiffness, List<double[]> loads) {
    double[][] maps = new double[mesh.voxelCount()][];
    Arrays.parallelSetAll(maps, voxel -> atCentre(mesh, voxel, displacements));
    double least =
        LEAST_FILLED * IntStream.range(0, maps.length).mapToDouble(mesh::fraction).max().orElse(0);
    double[][] places =
        IntStream.range(0, maps.length)
            .parallel()
            .filter(voxel -> mesh.fraction(voxel) >= least)
            .mapToObj(voxel -> fitted(new SurfaceFit(mesh, voxel), maps))
            .toArray(double[][]::new);
    List<double[]> directions = directions(stiffness, loads);
    // A few places at a time stay in the cache while all directions are tried on them.
    double[][] finalists =
        IntStream.range(0, (places.length + HEAT - 1) / HEAT)
            .parallel()
            .mapToObj(
                heat ->
                    winners(
                        Arrays.copyOfRange(
                            places, heat * HEAT, Math.min(places.length, (heat + 1) * HEAT)),
                        directions))
            .flatMap(List::stream)
            .toArray(double[][]::new);
    return winners(finalists, directions);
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

  private static double[] atCentre(VoxelMesh mesh, int voxel, double[][] displacements) {
    double[] map = new double[36];
    for (int load = 0; load < 6; load++) {
      double[] strain = mesh.strain(voxel, displacements[load]);
      strain[load] += 1;
      double[] stress = mesh.materials().get(0).stress(strain);
      for (int row = 0; row < 6; row++) {
        map[6 * row + load] = stress[row];
      }
    }
    return map;
  }

  private static double[] fitted(SurfaceFit fit, double[][] maps) {
    double[] sum = new double[36];
    for (int i = 0; i < SurfaceFit.AROUND; i++) {
      if (fit.voxels[i] >= 0) {
        double[] map = maps[fit.voxels[i]];
        for (int entry = 0; entry < sum.length; entry++) {
          sum[entry] += fit.weights[i] * map[entry];
        }
      }
    }
    return sum;
  }

  private static List<double[]> winners(double[][] places, List<double[]> directions) {
    return directions.stream()
        .mapToInt(strain -> worst(places, strain))
        .distinct()
        .sorted()
        .mapToObj(place -> places[place])
        .toList();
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

  /** Plain and mixed loads. */
  static List<double[]> allSorts() {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> loads = new ArrayList<>();
    IntStream.range(0, 6).mapToObj(PeriodicProblem::unit).forEach(loads::add);
    loads.add(new double[] {1, 1, 1, 0, 0, 0});
    while (loads.size() < LOADS) {
      loads.add(random.doubles(6, -1, 1).map(x -> x * Math.abs(x)).toArray());
    }
    return loads;
  }

  /** Each load both as a strain and as a stress, since in a soft cell the two differ much. */
  private static List<double[]> directions(Elasticity stiffness, List<double[]> loads) {
    Spectrum spectrum = Spectrum.of(stiffness);
    Elasticity compliance = spectrum.map(value -> 1 / Math.max(value, 1e-6 * spectrum.largest()));
    return loads.stream().flatMap(load -> Stream.of(load, compliance.stress(load))).toList();
  }
}
