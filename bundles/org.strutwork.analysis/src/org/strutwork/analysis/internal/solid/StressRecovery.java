package org.strutwork.analysis.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * The stress in the material of each voxel. A voxel's own stress jumps with the steps of the grid,
 * and is that of its centre. At the surface it is therefore fitted to its neighbours, and taken
 * where the true surface lies.
 */
final class StressRecovery {
  private static final double MOSTLY = 0.5;

  /** A voxel with less is a sliver, whose strain the material around it dictates. */
  private static final double SLIVER = 0.1;

  /** The sets of a voxel's corners, a bit each, that make none of it, one face, or all of it. */
  private static final Set<Integer> FLAT = Set.of(0, 0x55, 0xAA, 0x33, 0xCC, 0x0F, 0xF0, 0xFF);

  private final SolidState state;
  private final VoxelPart part;
  private final VoxelMesh mesh;
  private final float[] centres;
  private final float[] values;
  private final BitSet unstrained = new BitSet();
  private final BitSet stepped = new BitSet();

  StressRecovery(SolidState state, Progress progress) {
    this.state = state;
    part = state.part();
    mesh = state.mesh();
    centres = new float[6 * mesh.voxelCount()];
    values = new float[mesh.voxelCount()];
    IntStream.range(0, values.length)
        .filter(voxel -> state.isLoose(voxel) || isRigid(voxel))
        .forEach(unstrained::set);
    IntStream.range(0, values.length).filter(this::isOnSteps).forEach(stepped::set);
    Elasticity solid = VoxelPart.elasticityOf(part.material());
    strained()
        .forEach(
            voxel -> {
              double[] strain = mesh.strain(voxel, state.displacements());
              double[] stress = solid.stress(strain);
              for (int c = 0; c < 6; c++) {
                centres[6 * voxel + c] = (float) stress[c];
              }
              values[voxel] = (float) part.fills().peak(state, voxel);
            });
    progress.checkCancelled();
    strained()
        .filter(voxel -> share(voxel) > 0)
        .forEach(voxel -> values[voxel] = (float) Math.max(values[voxel], inSolid(voxel)));
    progress.checkCancelled();
  }

  /** The von Mises stress of each voxel, at the surface where it has some. */
  float[] values() {
    return values;
  }

  private IntStream strained() {
    return IntStream.range(0, values.length).parallel().filter(voxel -> !unstrained.get(voxel));
  }

  /** Within a support the model has no stress, which must not bend the fit beside it. */
  private boolean isRigid(int voxel) {
    for (int freedom = 0; freedom < 24; freedom++) {
      if (!state.loads().restraints().isHeld(3 * mesh.node(voxel, freedom / 3) + freedom % 3)) {
        return false;
      }
    }
    return Arrays.stream(mesh.strain(voxel, state.displacements()))
        .allMatch(strain -> Math.abs(strain) < 1e-14);
  }

  /** A slanting support is a flight of steps, whose corners have stresses of their own making. */
  private boolean isOnSteps(int voxel) {
    for (int axis = 0; axis < 3; axis++) {
      int corners = 0;
      for (int corner = 0; corner < 8; corner++) {
        corners |=
            state.loads().restraints().isHeld(3 * mesh.node(voxel, corner) + axis)
                ? 1 << corner
                : 0;
      }
      if (!FLAT.contains(corners)) {
        return true;
      }
    }
    return false;
  }

  private double share(int voxel) {
    return voxel < 0 ? 0 : part.solid()[mesh.cell(voxel)];
  }

  private int beside(int voxel, int[] offset) {
    return part.voxelAt(
        mesh.voxelPlace(voxel, 0) + offset[0],
        mesh.voxelPlace(voxel, 1) + offset[1],
        mesh.voxelPlace(voxel, 2) + offset[2]);
  }

  private double inSolid(int voxel) {
    double own = share(voxel);
    boolean firm = own >= MOSTLY && !stepped.get(voxel);
    List<Vec3> surface = new ArrayList<>();
    for (int side = 0; side < 6 && firm; side++) {
      int[] offset = new int[3];
      offset[side / 2] = 2 * (side % 2) - 1;
      double other = share(beside(voxel, offset));
      if (other < MOSTLY) {
        surface.add(Vec3.ZERO.with(side / 2, offset[side / 2] * (own + other - 0.5)));
      }
    }
    if (firm && surface.isEmpty()) {
      return Elasticity.vonMises(
          IntStream.range(0, 6).mapToDouble(c -> centres[6 * voxel + c]).toArray());
    }
    StressFit fit = new StressFit();
    double fullest = 0;
    boolean nearSteps = false;
    for (int around = 0; around < 27; around++) {
      int[] offset = {around % 3 - 1, around / 3 % 3 - 1, around / 9 - 1};
      int other = beside(voxel, offset);
      nearSteps |= other >= 0 && stepped.get(other);
      if (share(other) > 0 && !unstrained.get(other) && !stepped.get(other)) {
        int steps = Math.abs(offset[0]) + Math.abs(offset[1]) + Math.abs(offset[2]);
        fit.add(offset, share(other) / (1 << steps), centres, 6 * other);
        fullest = Math.max(fullest, share(other));
      }
    }
    if (surface.isEmpty() || nearSteps) {
      // A skin on a homogenised fill is no sliver, however large the voxels are.
      boolean onFill = part.amount()[mesh.cell(voxel)] > own;
      double needed = stepped.get(voxel) ? MOSTLY : onFill ? 0 : SLIVER;
      return fullest > needed ? Elasticity.vonMises(fit.mean()) : 0;
    }
    return surface.stream()
        .mapToDouble(point -> Elasticity.vonMises(fit.at(point)))
        .max()
        .orElseThrow();
  }
}
