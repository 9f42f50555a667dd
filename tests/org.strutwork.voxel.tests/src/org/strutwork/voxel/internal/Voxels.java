package org.strutwork.voxel.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** Meshes, restraints and loads for tests. */
final class Voxels {
  static final Elasticity STEEL = Elasticity.isotropic(200_000, 0.3);

  private Voxels() {}

  static VoxelGrid grid(int nx, int ny, int nz) {
    return new VoxelGrid(nx, ny, nz, Vec3.ZERO, new Vec3(1, 1, 1));
  }

  static VoxelGrid unitCell(int side) {
    return new VoxelGrid(side, side, side, Vec3.ZERO, new Vec3(1, 1, 1).times(1.0 / side));
  }

  static float[] fractions(VoxelGrid grid, ToDoubleFunction<Vec3> atCentre) {
    float[] fractions = new float[grid.count()];
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] =
          (float)
              atCentre.applyAsDouble(
                  grid.centre(grid.place(i, 0), grid.place(i, 1), grid.place(i, 2)));
    }
    return fractions;
  }

  static VoxelMesh mesh(VoxelGrid grid, ToDoubleFunction<Vec3> atCentre) {
    return VoxelMesh.of(grid, fractions(grid, atCentre), STEEL);
  }

  /** Holds the named axes of some nodes. */
  static BitSet held(VoxelMesh mesh, String axes, Predicate<Vec3> where) {
    BitSet held = new BitSet();
    for (int i = 0; i < 3 * mesh.nodeCount(); i++) {
      held.set(i, axes.indexOf('x' + i % 3) >= 0 && where.test(mesh.position(i / 3)));
    }
    return held;
  }

  static double[] field(VoxelMesh mesh, UnaryOperator<Vec3> atNode) {
    double[] values = new double[3 * mesh.nodeCount()];
    Arrays.setAll(values, i -> atNode.apply(mesh.position(i / 3)).get(i % 3));
    return values;
  }

  /** Spreads a force over the upper faces of the top voxels, by their fractions. */
  static double[] onTop(VoxelMesh mesh, Vec3 force) {
    int[] top =
        IntStream.range(0, mesh.voxelCount())
            .filter(voxel -> mesh.voxelPlace(voxel, 2) == mesh.grid().nz() - 1)
            .toArray();
    double area = Arrays.stream(top).mapToDouble(mesh::fraction).sum();
    double[] forces = new double[3 * mesh.nodeCount()];
    for (int voxel : top) {
      for (int i = 12; i < 24; i++) {
        forces[3 * mesh.node(voxel, i / 3) + i % 3] +=
            force.get(i % 3) * mesh.fraction(voxel) / area / 4;
      }
    }
    return forces;
  }

  /** The distance from the struts of a BCC lattice of unit cells. */
  static double fromBcc(Vec3 point) {
    Vec3 folded = new Vec3(fold(point.x()), fold(point.y()), fold(point.z()));
    Vec3 diagonal = new Vec3(1, 1, 1);
    return folded.distanceTo(diagonal.times(folded.dot(diagonal) / 3));
  }

  /** From the nearest whole number. */
  static double fold(double coordinate) {
    return Math.abs(coordinate - Math.rint(coordinate));
  }
}
