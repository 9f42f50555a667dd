package org.strutwork.analysis.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.DisjointSets;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.analysis.internal.statics.ZoneCondition;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** What a load case holds and moves on a mesh, and which pieces that leaves loose. */
public final class Restraints {
  private final VoxelMesh mesh;
  private final Loading loading;
  private final BitSet held = new BitSet();
  private final Map<Integer, Double> moved = new HashMap<>();
  private final Map<ZoneCondition.Restraint, int[]> nodes = new LinkedHashMap<>();
  private final DisjointSets pieces;
  private final BitSet loose = new BitSet();

  Restraints(VoxelPart part, Loading loading, Surfaces surfaces) {
    mesh = part.mesh();
    this.loading = loading;
    for (ZoneCondition condition : loading.conditions()) {
      if (condition instanceof ZoneCondition.Restraint restraint) {
        ZoneNodes zone = new ZoneNodes(part, restraint.zone());
        int[] found = surfaces.faces(restraint.zone()).map(zone::nodesOn).orElseGet(zone::nodes);
        if (found.length == 0) {
          throw SolidLoads.emptyZone(part, loading, restraint, "material");
        }
        nodes.put(restraint, found);
        Arrays.stream(found).forEach(node -> restrain(restraint, node));
      }
    }
    if (held.isEmpty()) {
      throw loading.failure("the design is unsupported. Add a support.");
    }
    pieces = new DisjointSets(mesh.nodeCount());
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      for (int corner = 1; corner < 8; corner++) {
        pieces.join(mesh.node(voxel, 0), mesh.node(voxel, corner));
      }
    }
    BitSet heldPieces = new BitSet();
    held.stream().forEach(freedom -> heldPieces.set(pieces.find(freedom / 3)));
    IntStream.range(0, mesh.nodeCount())
        .filter(node -> !heldPieces.get(pieces.find(node)))
        .forEach(loose::set);
  }

  private void restrain(ZoneCondition.Restraint restraint, int node) {
    for (int axis = 0; axis < 3; axis++) {
      OptionalDouble motion = restraint.motion().get(axis);
      int freedom = 3 * node + axis;
      if (motion.isPresent()) {
        if (held.get(freedom) && prescribed(freedom) != motion.getAsDouble()) {
          throw loading.failure(
              "\""
                  + restraint.name()
                  + "\" and an earlier condition move the material at "
                  + Places.of(mesh.position(node))
                  + " by different distances. Keep their zones apart.");
        }
        held.set(freedom);
        if (motion.getAsDouble() != 0) {
          moved.put(freedom, motion.getAsDouble());
        }
      }
    }
  }

  /** The freedoms that are given, three to a node. */
  public BitSet held() {
    return (BitSet) held.clone();
  }

  public boolean isHeld(int freedom) {
    return held.get(freedom);
  }

  public double prescribed(int freedom) {
    return moved.getOrDefault(freedom, 0.0);
  }

  public boolean hasMotion() {
    return !moved.isEmpty();
  }

  /** Whether a node belongs to a piece that nothing holds. Such pieces are left out. */
  public boolean isLoose(int node) {
    return loose.get(node);
  }

  /** The nodes of each restraint, in the order of the load case. */
  public Map<ZoneCondition.Restraint, int[]> nodes() {
    return Collections.unmodifiableMap(nodes);
  }

  /** Whether a restraint shares a piece with another, or with one of some loaded nodes. */
  boolean isOpposed(ZoneCondition.Restraint restraint, IntStream loaded) {
    BitSet others = new BitSet();
    loaded.map(pieces::find).forEach(others::set);
    nodes.forEach(
        (other, its) -> {
          if (other != restraint) {
            Arrays.stream(its).map(pieces::find).forEach(others::set);
          }
        });
    return Arrays.stream(Objects.requireNonNull(nodes.get(restraint)))
        .map(pieces::find)
        .anyMatch(others::get);
  }

  /** Where two restraints hold the same node in the same direction, the first takes the force. */
  List<CaseFigures.Reaction> reactions(double[] atNodes) {
    double noise = 1e-5 * Arrays.stream(atNodes).map(Math::abs).sum();
    BitSet claimed = new BitSet();
    List<CaseFigures.Reaction> reactions = new ArrayList<>();
    nodes.forEach(
        (restraint, its) -> {
          double[] sum = new double[3];
          for (int axis = 0; axis < 3; axis++) {
            for (int node : restraint.motion().get(axis).isPresent() ? its : new int[0]) {
              sum[axis] += claimed.get(3 * node + axis) ? 0 : atNodes[3 * node + axis];
              claimed.set(3 * node + axis);
            }
          }
          Arrays.setAll(sum, axis -> Math.abs(sum[axis]) < noise ? 0 : sum[axis]);
          reactions.add(
              new CaseFigures.Reaction(restraint.name(), new Vec3(sum[0], sum[1], sum[2])));
        });
    return List.copyOf(reactions);
  }
}
