package org.strutwork.analysis.internal.solid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.fractions.SurfacePatches;
import org.strutwork.analysis.internal.statics.ZoneCondition;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** Finds the nodes of a part on which a zone acts. */
record ZoneNodes(VoxelPart part, Shape zone) {
  /**
   * A zone that reaches less far into the voxels, as a share of their halves, only touches them.
   */
  private static final double GRAZING = 0.05;

  private double half() {
    return part.voxels().shortestSide() / 2;
  }

  /** Those within half a voxel, so that a face takes the nearest plane of nodes, and only that. */
  int[] nodes() {
    double reach = 0.999 * half();
    Box near = zone.bounds().grown(reach);
    VoxelMesh mesh = part.mesh();
    return IntStream.range(0, mesh.nodeCount())
        .parallel()
        .filter(
            node ->
                near.contains(mesh.position(node)) && zone.distance(mesh.position(node)) <= reach)
        .toArray();
  }

  /** Those and the like beside a zone of faces, where the voxels at its rim reach beyond it. */
  int[] nodesOn(List<SurfacePatches.Patch> faces) {
    BitSet found = new BitSet();
    Arrays.stream(nodes()).forEach(found::set);
    VoxelMesh mesh = part.mesh();
    for (SurfacePatches.Patch patch : faces) {
      Vec3 place = part.voxels().place(patch.centre().minus(patch.normal().times(1e-3 * half())));
      int voxel =
          part.voxelAt(
              (int) Math.floor(place.x()),
              (int) Math.floor(place.y()),
              (int) Math.floor(place.z()));
      for (int corner = 0; corner < 8 && voxel >= 0; corner++) {
        int node = mesh.node(voxel, corner);
        if (mesh.position(node).minus(patch.centre()).dot(patch.normal()) > -0.999 * half()) {
          found.set(node);
        }
      }
    }
    return found.stream().toArray();
  }

  /** For each node, its share of the material in the zone, or of that which the zone touches. */
  double[] weights() {
    VoxelMesh mesh = part.mesh();
    double half = half();
    double size = part.voxels().size();
    Box near = zone.bounds().grown(2 * size);
    double[] within = new double[mesh.nodeCount()];
    double[] all = new double[mesh.nodeCount()];
    double deepest = 0;
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      Vec3 centre = mesh.centre(voxel);
      if (!near.contains(centre)) {
        continue;
      }
      double away = zone.distance(centre);
      for (int corner = 0; corner < 8; corner++) {
        int node = mesh.node(voxel, corner);
        double distance =
            Math.abs(away) > size ? away : zone.distance(centre.towards(mesh.position(node), 0.5));
        double share = Math.max(0, Math.min(1, 0.5 - distance / half));
        deepest = Math.max(deepest, share);
        within[node] += share * part.volume(voxel);
        all[node] += part.volume(voxel);
      }
    }
    if (deepest < GRAZING) {
      Arrays.fill(within, 0);
      for (int node : nodes()) {
        within[node] = all[node];
      }
    }
    return within;
  }

  /** For the nodes of a joint, their shares of its material, which fade out over its last voxel. */
  static Map<Integer, Double> around(VoxelPart part, ZoneCondition.Joint joint) {
    double size = part.voxels().size();
    double reach = Math.max(joint.radius(), size) + size / 2;
    Map<Integer, Double> weights = new TreeMap<>();
    part.voxelsIn(new Box(joint.position(), joint.position()).grown(reach))
        .forEach(
            voxel -> {
              double weight =
                  part.volume(voxel)
                      * Math.min(
                          1,
                          (reach - part.mesh().centre(voxel).distanceTo(joint.position())) / size);
              for (int corner = 0; corner < 8 && weight > 0; corner++) {
                weights.merge(part.mesh().node(voxel, corner), weight, Double::sum);
              }
            });
    return weights;
  }
}
