package org.strutwork.analysis.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.fractions.SurfacePatches;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.analysis.internal.statics.ZoneCondition;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** A load case on the nodes of one mesh. It stays valid when only the voxels' materials change. */
public final class SolidLoads {
  /** A load that has more of itself on loose pieces has missed what it was meant for. */
  private static final double MOST_ASTRAY = 0.5;

  private final Loading loading;
  private final Restraints restraints;
  private final Map<Integer, Vec3> forces = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();
  private double size;

  /** Refuses, with the cause, a case that leaves the part unsupported, disconnected or unloaded. */
  public SolidLoads(VoxelPart part, Loading loading, Surfaces surfaces) {
    this.loading = loading;
    restraints = new Restraints(part, loading, surfaces);
    for (ZoneCondition condition : loading.conditions()) {
      if (condition instanceof ZoneCondition.Force force) {
        surfaces
            .faces(force.zone())
            .ifPresentOrElse(faces -> spread(part, force, faces), () -> share(part, force));
      } else if (condition instanceof ZoneCondition.JointForce force) {
        share(part, force);
      } else if (condition instanceof ZoneCondition.Pressure) {
        spread(
            part,
            condition,
            surfaces.faces(condition.zone()).orElseGet(() -> surfaces.sampled(condition.zone())));
      }
    }
    for (ZoneCondition.Restraint moved : restraints.nodes().keySet()) {
      if (moved.offset().length() > 0
          && !restraints.isOpposed(moved, forces.keySet().stream().mapToInt(node -> node))) {
        throw disconnected(moved);
      }
    }
    if (!hasForces() && !restraints.hasMotion() && loading.acceleration().length() == 0) {
      throw loading.failure(
          "nothing loads the design. Add a force, a pressure or a displacement on material that is"
              + " free to move.");
    }
    reportLoosePieces(part);
  }

  public Loading loading() {
    return loading;
  }

  public Restraints restraints() {
    return restraints;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether a force or a pressure acts on a node that can move. */
  public boolean hasForces() {
    return forces.entrySet().stream()
        .anyMatch(
            at ->
                IntStream.range(0, 3)
                    .anyMatch(
                        axis ->
                            at.getValue().get(axis) != 0
                                && !restraints.isHeld(3 * at.getKey() + axis)));
  }

  /**
   * The forces on the nodes, three to each, with an eighth of each voxel's weight at its corners.
   */
  public double[] forces(VoxelPart part) {
    VoxelMesh mesh = part.mesh();
    double[] all = new double[3 * mesh.nodeCount()];
    forces.forEach((node, force) -> add(all, node, force));
    Vec3 bodyForce = loading.bodyForce(part.material());
    if (bodyForce.length() > 0) {
      heldVoxels(mesh)
          .forEach(
              voxel -> {
                Vec3 eighth = bodyForce.times(part.volume(voxel) / 8);
                IntStream.range(0, 8).forEach(corner -> add(all, mesh.node(voxel, corner), eighth));
              });
    }
    return all;
  }

  /** The sum of the sizes of the forces, of each pressure times its area, and of the weight. */
  double size(VoxelPart part) {
    return size
        + loading.bodyForce(part.material()).length()
            * heldVoxels(part.mesh()).mapToDouble(part::volume).sum();
  }

  private IntStream heldVoxels(VoxelMesh mesh) {
    return IntStream.range(0, mesh.voxelCount())
        .filter(voxel -> !restraints.isLoose(mesh.node(voxel, 0)));
  }

  private static void add(double[] all, int node, Vec3 force) {
    for (int axis = 0; axis < 3; axis++) {
      all[3 * node + axis] += force.get(axis);
    }
  }

  private void share(VoxelPart part, ZoneCondition.Force force) {
    double[] weights = new ZoneNodes(part, force.zone()).weights();
    int[] nodes =
        IntStream.range(0, weights.length)
            .filter(node -> weights[node] > 0 && !restraints.isLoose(node))
            .toArray();
    double whole = Arrays.stream(weights).sum();
    double held = Arrays.stream(nodes).mapToDouble(node -> weights[node]).sum();
    if (whole == 0) {
      throw emptyZone(part, loading, force, "material");
    }
    if (held < (1 - MOST_ASTRAY) * whole) {
      throw disconnected(force);
    }
    for (int node : nodes) {
      forces.merge(node, force.total().times(weights[node] / held), Vec3::plus);
    }
    size += force.total().length();
  }

  private void share(VoxelPart part, ZoneCondition.JointForce force) {
    List<Map<Integer, Double>> joints =
        force.joints().stream().map(joint -> ZoneNodes.around(part, joint)).toList();
    joints.forEach(weights -> weights.keySet().removeIf(restraints::isLoose));
    long held = joints.stream().filter(weights -> !weights.isEmpty()).count();
    if (held == 0) {
      throw disconnected(force);
    }
    for (Map<Integer, Double> weights : joints) {
      double whole = held * weights.values().stream().mapToDouble(weight -> weight).sum();
      weights.forEach(
          (node, weight) -> forces.merge(node, force.total().times(weight / whole), Vec3::plus));
    }
    size += force.total().length();
  }

  private void spread(VoxelPart part, ZoneCondition load, List<SurfacePatches.Patch> patches) {
    if (patches.isEmpty()) {
      throw emptyZone(part, loading, load, "surface");
    }
    VoxelMesh mesh = part.mesh();
    List<SurfacePatches.Patch> held =
        patches.stream()
            .filter(
                patch -> {
                  int voxel = voxelBehind(part, patch);
                  return voxel >= 0 && !restraints.isLoose(mesh.node(voxel, 0));
                })
            .toList();
    if (held.size() < (1 - MOST_ASTRAY) * patches.size()) {
      throw disconnected(load);
    }
    double area = held.stream().mapToDouble(SurfacePatches.Patch::trueArea).sum();
    Vec3 total = load instanceof ZoneCondition.Force push ? push.total() : Vec3.ZERO;
    double pressure = load instanceof ZoneCondition.Pressure pressing ? pressing.value() : 0;
    for (SurfacePatches.Patch patch : held) {
      Vec3 force = total.times(patch.trueArea() / area).minus(patch.area().times(pressure));
      int voxel = voxelBehind(part, patch);
      double[] weights = part.cornerWeights(voxel, patch.centre());
      for (int corner = 0; corner < 8; corner++) {
        if (weights[corner] > 1e-4) {
          forces.merge(mesh.node(voxel, corner), force.times(weights[corner]), Vec3::plus);
        }
      }
    }
    size += total.length() + Math.abs(pressure) * area;
  }

  private static int voxelBehind(VoxelPart part, SurfacePatches.Patch patch) {
    return part.voxelNear(patch.centre().minus(patch.normal().times(1e-3 * part.voxels().size())));
  }

  private void reportLoosePieces(VoxelPart part) {
    VoxelMesh mesh = part.mesh();
    int[] loose =
        IntStream.range(0, mesh.voxelCount())
            .filter(voxel -> restraints.isLoose(mesh.node(voxel, 0)))
            .toArray();
    double volume = Arrays.stream(loose).mapToDouble(part::volume).sum();
    // Less than a voxel is a crumb of the sampling, and nothing that the design could mend.
    if (volume >= part.voxels().voxelVolume()) {
      warnings.add(
          loading.about(
              "left out "
                  + Numbers.rounded(volume, 3)
                  + " mm³ of material as disconnected from the supports, first at "
                  + Places.of(mesh.centre(loose[0]))
                  + "."));
    }
  }

  static StrutworkException emptyZone(
      VoxelPart part, Loading loading, ZoneCondition condition, String lack) {
    Box box = part.voxels().box();
    return loading.failure(
        "the zone of \""
            + condition.name()
            + "\" holds no "
            + lack
            + ". Move or enlarge it; the design lies between "
            + Places.of(box.min())
            + " and "
            + Places.of(box.max())
            + ".");
  }

  private StrutworkException disconnected(ZoneCondition load) {
    return loading.failure(
        "the design is disconnected: no material leads from \""
            + load.name()
            + "\" to a support that holds it.");
  }
}
