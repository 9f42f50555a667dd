package org.strutwork.voxel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.cell.Conduction;
import org.strutwork.voxel.internal.cell.SolidCell;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** What the solver must do on every backend. */
abstract class SolverContract {
  protected abstract VoxelBackend backend();

  @Test
  void aBlockOnRollersIsPressedEvenly() {
    VoxelGrid grid = new VoxelGrid(9, 14, 21, Vec3.ZERO, new Vec3(0.5, 0.25, 0.75));
    VoxelMesh mesh = Voxels.mesh(grid, at -> 0.5);
    BitSet held = Voxels.held(mesh, "z", at -> at.z() == 0 || at.z() == 15.75);
    VoxelSolution solution =
        solve(
            mesh,
            held,
            new double[3 * mesh.nodeCount()],
            Voxels.field(mesh, at -> new Vec3(0, 0, at.z() == 15.75 ? -0.01575 : 0)));
    // It may slide and spin on its rollers, and neither is left in the solution.
    assertArrayEquals(
        Voxels.field(
            mesh, at -> new Vec3(3e-4 * (at.x() - 2.25), 3e-4 * (at.y() - 1.75), -1e-3 * at.z())),
        solution.displacements(),
        2e-7);
    assertArrayEquals(
        Voxels.onTop(mesh, new Vec3(0, 0, -100 * 4.5 * 3.5)),
        onlyOnTop(mesh, solution.reactions()),
        5e-3);
    assertEquals(100 * 4.5 * 3.5 * 0.01575 / 2, solution.strainEnergy(), 1e-6);
  }

  @Test
  void aSlenderCantileverBendsAsBeamTheorySays() {
    VoxelMesh mesh = Voxels.mesh(Voxels.grid(8, 8, 600), at -> 1);
    VoxelSolution solution = solve(mesh, base(mesh), Voxels.onTop(mesh, new Vec3(1, 0, 0)));
    assertEquals(
        1,
        2 * solution.strainEnergy() / (Math.pow(600, 3) / (3 * 200_000 * Math.pow(8, 4) / 12)),
        0.015);
    assertTrue(solution.iterations() <= 12, "iterations: " + solution.iterations());
  }

  @Test
  void mixedMaterialsBalanceTheirLoadsByGaussPoints() {
    SplittableRandom random = new SplittableRandom(3);
    VoxelGrid grid = new VoxelGrid(23, 18, 21, Vec3.ZERO, new Vec3(1, 1.3, 0.8));
    double[][] fibres = new double[6][6];
    IntStream.range(0, 6).forEach(i -> fibres[i][i] = 30_000 * (i + 1));
    Elasticity orthotropic = Voxels.STEEL.times(0.1).plus(Elasticity.of(fibres));
    Elasticity turned =
        orthotropic.turned(
            new Vec3(2, 2, 1).normalized(),
            new Vec3(-2, 1, 2).normalized(),
            new Vec3(1, -2, 2).normalized());
    VoxelMesh mesh =
        VoxelMesh.of(
            grid,
            Voxels.fractions(grid, at -> random.nextDouble(0.05, 1)),
            List.of(Voxels.STEEL, orthotropic, turned),
            random.ints(grid.count(), 0, 3).toArray());
    BitSet held = base(mesh);
    random.ints(200, 0, 3 * mesh.nodeCount()).forEach(held::set);
    try (VoxelSolver solver = new VoxelSolver(mesh, held, backend(), Progress.NONE)) {
      for (int loadCase = 0; loadCase < 2; loadCase++) {
        double[] forces = random.doubles(3L * mesh.nodeCount(), -1, 1).toArray();
        double[] given = random.doubles(forces.length, -1e-5, 1e-5).toArray();
        VoxelSolution solution = solver.solve(forces, given.clone(), 1e-9, Progress.NONE);
        assertBalanced(mesh, forces, solution, 1e-5);
        held.stream().forEach(i -> assertEquals(given[i], solution.displacements()[i]));
        assertEquals(0, solver.solve(forces, solution.displacements(), Progress.NONE).iterations());
      }
    }
  }

  @Test
  void aThinLatticeConverges() {
    VoxelMesh mesh = lattice();
    double[] forces = Voxels.onTop(mesh, new Vec3(100, 0, -100));
    VoxelSolution solution = solve(mesh, base(mesh), forces);
    assertBalanced(mesh, forces, solution, 0.01);
    assertTrue(solution.iterations() <= 60, "iterations: " + solution.iterations());
  }

  @Test
  void aPressedLatticeMeetsALooseToleranceToo() {
    VoxelMesh mesh = lattice();
    BitSet held = base(mesh);
    held.or(Voxels.held(mesh, "x", at -> at.z() == 36));
    double[] none = new double[3 * mesh.nodeCount()];
    double[] pushed = Voxels.field(mesh, at -> new Vec3(at.z() == 36 ? 1 : 0, 0, 0));
    try (VoxelSolver solver = new VoxelSolver(mesh, held, backend(), Progress.NONE)) {
      double rough = solver.solve(none, pushed.clone(), 1e-3, Progress.NONE).strainEnergy();
      assertEquals(1, rough / solver.solve(none, pushed, Progress.NONE).strainEnergy(), 1e-3);
    }
  }

  @Test
  void layersAMillionTimesSofterActAsSpringsInSeries() {
    VoxelGrid grid = Voxels.grid(16, 16, 30);
    VoxelMesh mesh =
        VoxelMesh.of(
            grid,
            Voxels.fractions(grid, at -> (int) at.z() / 3 % 2 == 0 ? 1 : 1e-6),
            Elasticity.isotropic(1e6, 0));
    VoxelSolution solution = solve(mesh, base(mesh), Voxels.onTop(mesh, new Vec3(0, 0, 256)));
    assertEquals(256 * (15 + 15e-6), 2 * solution.strainEnergy(), 1e-3);
  }

  @Test
  void rubbleFullOfCornerContactsIsSolvedWithoutItsLoosePieces() {
    SplittableRandom random = new SplittableRandom(5);
    VoxelMesh mesh =
        Voxels.mesh(
            Voxels.grid(16, 16, 16),
            at -> random.nextDouble() < 0.45 ? random.nextDouble(0.01, 1) : 0);
    try (VoxelSolver solver = new VoxelSolver(mesh, base(mesh), backend(), Progress.NONE)) {
      double[] forces = new double[3 * mesh.nodeCount()];
      Arrays.setAll(forces, i -> i % 3 == 2 && !solver.isLoose(i / 3) ? -1 : 0);
      assertTrue(IntStream.range(0, mesh.nodeCount()).anyMatch(solver::isLoose));
      assertBalanced(
          mesh, forces, solver.solve(forces, new double[forces.length], 1e-8, Progress.NONE), 1e-3);
    }
  }

  @Test
  void aLoadOnAPieceThatTouchesByAnEdgeIsRefused() {
    VoxelMesh mesh = Voxels.mesh(Voxels.grid(4, 2, 4), at -> at.x() < 2 == at.z() < 2 ? 1 : 0);
    assertRefused(
        "no support holds", () -> solve(mesh, base(mesh), Voxels.onTop(mesh, new Vec3(0, 0, 1))));
  }

  @Test
  void aLoadAlongRollersIsRefused() {
    VoxelMesh mesh = Voxels.mesh(Voxels.grid(5, 5, 5), at -> 1);
    BitSet rollers = Voxels.held(mesh, "z", at -> at.z() == 0);
    assertEquals(
        1.0 / 200_000 / 5,
        2 * solve(mesh, rollers, Voxels.onTop(mesh, new Vec3(0, 0, 1))).strainEnergy(),
        1e-14);
    assertRefused(
        "free to slide or turn",
        () -> solve(mesh, rollers, Voxels.onTop(mesh, new Vec3(0.01, 0, 1))));
  }

  @Test
  void noLoadAndARigidShiftStrainNothing() {
    VoxelMesh mesh = Voxels.mesh(Voxels.grid(3, 1, 7), at -> 1);
    double[] none = new double[3 * mesh.nodeCount()];
    assertArrayEquals(none, solve(mesh, base(mesh), none).displacements());
    double[] shift = Voxels.field(mesh, at -> new Vec3(at.z() == 0 ? 2 : 0, 0, 0));
    assertArrayEquals(
        Voxels.field(mesh, at -> new Vec3(2, 0, 0)),
        solve(mesh, base(mesh), none, shift).displacements(),
        1e-4);
  }

  @Test
  void theThreadsDoNotChangeABit() throws Exception {
    VoxelMesh mesh = lattice();
    List<double[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(
          pool.submit(
                  () ->
                      solve(mesh, base(mesh), Voxels.onTop(mesh, new Vec3(1, 2, 3)))
                          .displacements())
              .get());
      pool.shutdown();
    }
    assertArrayEquals(results.get(0), results.get(1));
  }

  @Test
  void progressRisesAndCancellingStopsIt() {
    VoxelMesh mesh = lattice();
    List<Double> shares = new ArrayList<>();
    Progress halfway =
        new Progress() {
          @Override
          public void report(long done, long total) {
            shares.add((double) done / total);
          }

          @Override
          public boolean isCancelled() {
            return shares.stream().anyMatch(share -> share > 0.5);
          }
        };
    try (VoxelSolver solver = new VoxelSolver(mesh, base(mesh), backend(), Progress.NONE)) {
      double[] forces = Voxels.onTop(mesh, new Vec3(0, 0, 1));
      assertThrows(
          CancellationException.class,
          () -> solver.solve(forces, new double[forces.length], halfway));
    }
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.size() > 3 && shares.get(shares.size() - 1) < 0.7, shares.toString());
    assertThrows(
        CancellationException.class,
        () -> new VoxelSolver(mesh, base(mesh), backend(), halfway).close());
  }

  /** Dong, Tang and Zhao's published cell, whose Lamé constants are 115.4 and 79.6. */
  @Test
  void aPublishedCellHasItsStiffness() {
    VoxelGrid grid = Voxels.unitCell(40);
    float[] fractions =
        Voxels.fractions(
            grid,
            at -> {
              double[] near =
                  IntStream.range(0, 3)
                      .mapToDouble(axis -> Voxels.fold(at.get(axis)))
                      .sorted()
                      .toArray();
              return Math.hypot(near[0], near[1]) <= 0.1 ? 1 : 0;
            });
    double poisson = 115.4 / (2 * (115.4 + 79.6));
    SolidCell cell = SolidCell.of(grid, fractions, poisson, backend(), Progress.NONE);
    Elasticity stiffness = cell.stiffness().times(2 * 79.6 * (1 + poisson));
    assertEquals(5472, cell.density() * grid.count(), 1e-6);
    assertEquals(7.1876, stiffness.get(2, 2), 5e-5);
    assertEquals(0.3875, stiffness.get(0, 1), 5e-5);
    assertEquals(0.1489, stiffness.get(5, 5), 5e-5);
  }

  /** Odd and even rings, down to one of a single voxel, all close as they should. */
  @Test
  void aLaminateHasItsClosedForms() {
    for (VoxelGrid grid :
        List.of(Voxels.grid(21, 19, 25), Voxels.grid(1, 2, 5), Voxels.grid(90, 1, 95))) {
      float[] fractions = Voxels.fractions(grid, at -> at.z() < 0.4 * grid.nz() ? 1 : 0.25);
      double series = 1 / (0.4 + 0.6 / 0.25);
      double parallel = 0.4 + 0.6 * 0.25;
      Elasticity stiffness = SolidCell.of(grid, fractions, 0, backend(), Progress.NONE).stiffness();
      assertArrayEquals(
          new double[] {parallel, parallel, series, series / 2, series / 2, parallel / 2},
          stiffness.stress(new double[] {1, 1, 1, 1, 1, 1}),
          1e-5);
      assertEquals(
          0,
          Conduction.of(grid, fractions, backend(), Progress.NONE)
              .distanceTo(new Vec3(parallel, parallel, series)),
          1e-6);
    }
  }

  private static VoxelMesh lattice() {
    return Voxels.mesh(
        Voxels.grid(36, 24, 36),
        at -> Math.max(0, Math.min(1, 1.4 - 12 * Voxels.fromBcc(at.times(1.0 / 12)))));
  }

  private static BitSet base(VoxelMesh mesh) {
    return Voxels.held(mesh, "xyz", at -> at.z() == 0);
  }

  private static double[] onlyOnTop(VoxelMesh mesh, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> mesh.nodePlace(i / 3, 2) == mesh.grid().nz() ? values[i] : 0)
        .toArray();
  }

  private VoxelSolution solve(VoxelMesh mesh, BitSet held, double[] forces) {
    return solve(mesh, held, forces, new double[forces.length]);
  }

  private VoxelSolution solve(VoxelMesh mesh, BitSet held, double[] forces, double[] start) {
    try (VoxelSolver solver = new VoxelSolver(mesh, held, backend(), Progress.NONE)) {
      return solver.solve(forces, start, Progress.NONE);
    }
  }

  private static void assertBalanced(
      VoxelMesh mesh, double[] forces, VoxelSolution solution, double within) {
    double[] outer =
        IntStream.range(0, forces.length)
            .mapToDouble(i -> forces[i] + solution.reactions()[i])
            .toArray();
    assertArrayEquals(outer, GaussBricks.forces(mesh, solution.displacements()), within);
  }

  private static void assertRefused(String words, Runnable work) {
    String message = assertThrows(StrutworkException.class, work::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}
