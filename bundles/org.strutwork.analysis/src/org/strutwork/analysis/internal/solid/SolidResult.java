package org.strutwork.analysis.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** The figures of a load case on the solid model. */
public final class SolidResult implements CaseFigures {
  private final SolidState state;
  private final float[] stresses;
  private final Peak displacement;
  private final Peak stress;
  private final StrutLoads struts;

  /** Draws the figures, with what the struts carry as found from the same state. */
  public SolidResult(SolidState state, StrutLoads struts, Progress progress) {
    this.state = state;
    this.struts = struts;
    VoxelMesh mesh = state.mesh();
    stresses = new StressRecovery(state, progress).values();
    int worst = largest(stresses.length, voxel -> stresses[voxel]);
    stress = new Peak(stresses[worst], mesh.centre(worst));
    int farthest = largest(mesh.nodeCount(), node -> state.displacement(node).length());
    displacement = new Peak(state.displacement(farthest).length(), mesh.position(farthest));
  }

  /** Rounding does not choose among places that symmetry makes equal. */
  private static int largest(int count, IntToDoubleFunction value) {
    double most = IntStream.range(0, count).mapToDouble(value).max().orElseThrow();
    return IntStream.range(0, count)
        .filter(each -> value.applyAsDouble(each) >= most * (1 - 1e-5))
        .findFirst()
        .orElseThrow();
  }

  public SolidState state() {
    return state;
  }

  public StrutLoads struts() {
    return struts;
  }

  /** The von Mises stress in a voxel's material, at the surface where it has some. */
  public double stress(int voxel) {
    return stresses[voxel];
  }

  /** The stress at a point of the true surface; NaN on a loose piece or away from the voxels. */
  public double stress(Vec3 point) {
    VoxelPart part = state.part();
    Vec3 place = part.voxels().place(point).minus(new Vec3(0.5, 0.5, 0.5));
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 8; corner++) {
      int[] cell = new int[3];
      double weight = 1;
      for (int axis = 0; axis < 3; axis++) {
        cell[axis] = (int) Math.floor(place.get(axis)) + (corner >> axis & 1);
        weight *= 1.001 - Math.abs(place.get(axis) - cell[axis]);
      }
      int voxel = part.voxelAt(cell[0], cell[1], cell[2]);
      if (voxel >= 0 && !state.isLoose(voxel)) {
        // The fuller voxels are those whose stress was taken at the surface.
        weight *= part.volume(voxel) * part.volume(voxel);
        sum += weight * stresses[voxel];
        weights += weight;
      }
    }
    return sum / weights;
  }

  @Override
  public String name() {
    return state.loading().name();
  }

  @Override
  public double compliance() {
    return state.compliance();
  }

  @Override
  public double stiffness() {
    return state.stiffness();
  }

  @Override
  public Peak maxDisplacement() {
    return displacement;
  }

  @Override
  public Peak peakStress() {
    return stress;
  }

  @Override
  public double safetyFactor() {
    return state.part().material().yieldStrength() / stress.value();
  }

  @Override
  public Peak buckling() {
    return struts.buckling();
  }

  @Override
  public List<Reaction> reactions() {
    return state.reactions();
  }

  @Override
  public Box bounds() {
    return state.part().voxels().box();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(state.loads().warnings());
    warnings.addAll(beyondLinear(state.loading()));
    return warnings;
  }
}
