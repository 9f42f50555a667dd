package org.strutwork.voxel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.cell.Conduction;
import org.strutwork.voxel.internal.cell.SolidCell;
import org.strutwork.voxel.internal.cell.Spectrum;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

class SolidCellTest {
  @Test
  void aFullCellIsItsMaterial() {
    VoxelGrid grid = Voxels.unitCell(6);
    SolidCell cell =
        SolidCell.of(grid, Voxels.fractions(grid, at -> 1), 0.3, VoxelBackend.JAVA, Progress.NONE);
    double[] pulled = {1, -0.3, -0.3, 0, 0, 0};
    assertArrayEquals(new double[] {1, 0, 0, 0, 0, 0}, cell.stiffness().stress(pulled), 1e-12);
    assertEquals(1, cell.peakStress(pulled), 1e-12);
  }

  /** Maxwell's formula, and Southwell and Gough's factor, for a pore of 3% of the cell. */
  @Test
  void aRoundPoreHasItsConductivityAndPeakStress() {
    VoxelGrid grid = Voxels.unitCell(48);
    float[] fractions = pore(grid);
    VoxelGrid coarse = Voxels.unitCell(24);
    SolidCell cell =
        SolidCell.of(grid, fractions, 0.3, VoxelBackend.JAVA, Progress.NONE)
            .refinedFrom(SolidCell.of(coarse, pore(coarse), 0.3, VoxelBackend.JAVA, Progress.NONE));
    double pores = 1 - cell.density();
    assertEquals(
        2 * (1 - pores) / (2 + pores),
        Conduction.of(grid, fractions, VoxelBackend.JAVA, Progress.NONE).y(),
        0.002);
    double[] strain =
        Spectrum.of(cell.stiffness())
            .map(value -> 1 / value)
            .stress(new double[] {0, 0, 1, 0, 0, 0});
    double along = (27 - 15 * 0.3) / (14 - 10 * 0.3);
    double around = (15 * 0.3 - 3) / (14 - 10 * 0.3);
    assertEquals(
        1,
        cell.peakStress(strain) / Elasticity.vonMises(new double[] {along, around, 0, 0, 0, 0}),
        0.05);
  }

  @Test
  void aFloatingBallCarriesNothing() {
    VoxelGrid grid = Voxels.unitCell(20);
    float[] fractions =
        Voxels.fractions(
            grid,
            at ->
                at.x() < 0.1 && at.y() < 0.2 || at.distanceTo(new Vec3(0.6, 0.6, 0.5)) < 0.25
                    ? 1
                    : 0);
    Elasticity stiffness =
        SolidCell.of(grid, fractions, 0.3, VoxelBackend.JAVA, Progress.NONE).stiffness();
    assertArrayEquals(
        new double[] {0, 0, 0.02, 0, 0, 0},
        stiffness.stress(new double[] {1, 1, 1, 1, 1, 1}),
        1e-5);
  }

  @Test
  void aTurnedMaterialIsAsStiffAlongItsOwnAxis() {
    double[][] fibre = new double[6][6];
    fibre[0][0] = 1;
    Vec3 along = new Vec3(2, 2, 1).normalized();
    Elasticity turned =
        Elasticity.of(fibre)
            .turned(along, new Vec3(-2, 1, 2).normalized(), new Vec3(1, -2, 2).normalized());
    double[] dyad = {4, 4, 1, 2, 2, 4};
    for (int i = 0; i < 36; i++) {
      assertEquals(dyad[i / 6] * dyad[i % 6] / 81, turned.get(i / 6, i % 6), 1e-14);
    }
  }

  @Test
  void energiesAgreeWithGaussPoints() {
    VoxelMesh mesh = Voxels.mesh(new VoxelGrid(1, 1, 1, Vec3.ZERO, new Vec3(1, 2, 3)), at -> 1);
    double[] u = new SplittableRandom(1).doubles(24).toArray();
    double[] forces = GaussBricks.forces(mesh, u);
    double energy = IntStream.range(0, 24).mapToDouble(i -> u[i] * forces[i]).sum();
    assertEquals(energy, mesh.energy(0, u), 1e-6);
    assertEquals(2 * energy, mesh.energy(0, u, Voxels.STEEL.times(2)), 1e-6);
  }

  private static float[] pore(VoxelGrid grid) {
    return Voxels.fractions(
        grid,
        at ->
            Math.max(
                0, Math.min(1, 0.5 + grid.nx() * (at.distanceTo(new Vec3(0.5, 0.5, 0.5)) - 0.2))));
  }
}
