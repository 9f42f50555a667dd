package org.strutwork.analysis.internal.statics;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.beam.Motions;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.shape.Shape;

/** A load case on the nodes of one frame. It stays valid when only the radii change. */
public final class NodeLoads {
  /** A node on a zone's surface is in it, despite rounding. */
  private static final double ON_SURFACE = 1e-4;

  private final BeamFrame frame;
  private final Loading loading;
  private final Map<ZoneCondition, int[]> nodes = new IdentityHashMap<>();
  private final BitSet fixed = new BitSet();
  private final double[] prescribed;
  private final double[] forces;
  private final BitSet loose = new BitSet();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Refuses, with the cause, a case that leaves the frame unsupported, disconnected or unloaded.
   */
  public NodeLoads(BeamFrame frame, Loading loading) {
    this.frame = frame;
    this.loading = loading;
    prescribed = new double[SIDE * frame.nodeCount()];
    forces = new double[prescribed.length];
    for (ZoneCondition condition : loading.conditions()) {
      nodes.put(condition, nodesIn(condition));
      if (condition instanceof ZoneCondition.Restraint restraint) {
        restrain(restraint);
      }
    }
    Pieces pieces = new Pieces(frame, fixed);
    setLoosePiecesAside(pieces);
    for (ZoneCondition condition : loading.conditions()) {
      if (condition instanceof ZoneCondition.Force force) {
        share(force);
      } else if (condition instanceof ZoneCondition.Restraint moved
          && moved.offset().length() > 0) {
        requireCounterpart(moved, pieces);
      }
    }
    if (!hasForces() && !hasMotion() && loading.acceleration().length() == 0) {
      throw loading.failure(
          "nothing loads the lattice. Add a force or a displacement on nodes that are free to"
              + " move.");
    }
  }

  public Loading loading() {
    return loading;
  }

  /** The nodes that a condition acts on. */
  public IntStream nodes(ZoneCondition condition) {
    return Arrays.stream(Objects.requireNonNull(nodes.get(condition)));
  }

  /** Whether a node belongs to a piece that nothing holds. Such pieces are left out. */
  public boolean isLoose(int node) {
    return loose.get(node);
  }

  /** Whether a support keeps a node from turning. */
  public boolean isClamped(int node) {
    return fixed.get(SIDE * node + 3) && !isLoose(node);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether a force acts on a node that can move. */
  public boolean hasForces() {
    return IntStream.range(0, forces.length).anyMatch(i -> forces[i] != 0 && !fixed.get(i));
  }

  /** Whether any node is moved by a given distance. */
  public boolean hasMotion() {
    return Arrays.stream(prescribed).anyMatch(value -> value != 0);
  }

  /** The unknowns that are given, six numbers to a node. */
  public BitSet fixed() {
    return (BitSet) fixed.clone();
  }

  /** The value of an unknown that is given. */
  public double prescribed(int unknown) {
    return prescribed[unknown];
  }

  /** The forces on the nodes, with half of each strut's weight at either end. */
  public double[] forces(BeamFrame sized, BulkMaterial material) {
    double[] all = forces.clone();
    Vec3 bodyForce = loading.bodyForce(material);
    for (int strut = 0; strut < sized.strutCount() && bodyForce.length() > 0; strut++) {
      if (!isLoose(sized.start(strut))) {
        Vec3 half = bodyForce.times(sized.volume(strut) / 2);
        Motions.add(all, sized.start(strut), half, Vec3.ZERO);
        Motions.add(all, sized.end(strut), half, Vec3.ZERO);
      }
    }
    return all;
  }

  private int[] nodesIn(ZoneCondition condition) {
    Shape zone = condition.zone();
    Box near = zone.bounds().grown(ON_SURFACE);
    int[] found =
        IntStream.range(0, frame.nodeCount())
            .filter(
                node ->
                    near.contains(frame.node(node))
                        && zone.distance(frame.node(node)) <= ON_SURFACE)
            .toArray();
    if (found.length == 0) {
      throw loading.failure(
          "the zone of \""
              + condition.name()
              + "\" holds no node. Move or enlarge it; the nodes lie between "
              + Places.of(frame.bounds().min())
              + " and "
              + Places.of(frame.bounds().max())
              + ".");
    }
    return found;
  }

  private void restrain(ZoneCondition.Restraint restraint) {
    nodes(restraint)
        .forEach(
            node -> {
              for (int axis = 0; axis < 3; axis++) {
                OptionalDouble motion = restraint.motion().get(axis);
                int unknown = SIDE * node + axis;
                if (motion.isPresent()) {
                  if (fixed.get(unknown) && prescribed[unknown] != motion.getAsDouble()) {
                    throw loading.failure(
                        "\""
                            + restraint.name()
                            + "\" and an earlier condition move the node at "
                            + Places.of(frame.node(node))
                            + " by different distances. Keep their zones apart.");
                  }
                  fixed.set(unknown);
                  prescribed[unknown] = motion.getAsDouble();
                }
              }
              if (restraint.holdsRotation()) {
                fixed.set(SIDE * node + 3, SIDE * node + SIDE);
              }
            });
  }

  private void setLoosePiecesAside(Pieces pieces) {
    if (fixed.isEmpty()) {
      throw loading.failure("the lattice is unsupported. Add a support.");
    }
    int largest = pieces.largest();
    Optional<String> freedom = pieces.freedomOf(largest);
    if (!pieces.isHeld(largest) && freedom.isPresent()) {
      throw loading.failure(
          "the lattice is unsupported: it is still free to "
              + freedom.get()
              + ". Hold more directions, or more nodes.");
    }
    for (int node = 0; node < frame.nodeCount(); node++) {
      if (!pieces.isHeld(node)) {
        loose.set(node);
        fixed.set(SIDE * node, SIDE * node + SIDE);
        Arrays.fill(prescribed, SIDE * node, SIDE * node + SIDE, 0);
      }
    }
    nodes.replaceAll((condition, all) -> Arrays.stream(all).filter(pieces::isHeld).toArray());
    int[] struts =
        IntStream.range(0, frame.strutCount())
            .filter(strut -> isLoose(frame.start(strut)))
            .toArray();
    if (struts.length > 0) {
      warnings.add(
          loading.about(
              "left out "
                  + Numbers.count(struts.length)
                  + " of "
                  + Numbers.count(frame.strutCount(), "strut")
                  + " as disconnected from the supports, first at "
                  + Places.of(frame.point(struts[0], 0.5))
                  + "."));
    }
  }

  private void share(ZoneCondition.Force force) {
    long count = nodes(force).count();
    if (count == 0) {
      throw disconnected(force);
    }
    nodes(force)
        .forEach(node -> Motions.add(forces, node, force.total().times(1.0 / count), Vec3.ZERO));
  }

  /** Moving a piece strains nothing unless something else holds that piece back. */
  private void requireCounterpart(ZoneCondition.Restraint moved, Pieces pieces) {
    BitSet heldBack = new BitSet();
    for (ZoneCondition other : loading.conditions()) {
      if (other != moved) {
        nodes(other).map(pieces::of).forEach(heldBack::set);
      }
    }
    if (nodes(moved).map(pieces::of).noneMatch(heldBack::get)) {
      throw disconnected(moved);
    }
  }

  private StrutworkException disconnected(ZoneCondition load) {
    return loading.failure(
        "the lattice is disconnected: no struts lead from \""
            + load.name()
            + "\" to a support that holds them.");
  }
}
