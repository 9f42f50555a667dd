package org.strutwork.design.internal.sketch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Node;

/**
 * Moves a node of a cell together with its partners on opposite faces and its images. A node that
 * its neighbour shares stays on their face, and one on a mirror stays on that.
 */
public final class NodeMove {
  /** Nodes keep this far apart, so that no strut shrinks to nothing or falls on another. */
  private static final double CLEARANCE = 0.01;

  private final CustomCell cell;
  private final Vec3 start;
  private final Map<Node, Symmetry.Image> partners;
  private final Map<Node, Vec3> starts = new HashMap<>();
  private final List<Vec3> freedoms = new ArrayList<>();

  public NodeMove(CustomCell cell, Node node, Symmetry symmetry) {
    this.cell = cell;
    start = Placements.of(node);
    partners = partners(cell, node, symmetry);
    partners.keySet().forEach(each -> starts.put(each, Placements.of(each)));
    List<Symmetry.Image> keeping =
        symmetry.images().stream()
            .filter(image -> UnitCube.repeats(image.of(start), start))
            .toList();
    for (int axis = 0; axis < 3; axis++) {
      // The sum over the images that keep the node in place is a way that they all agree on.
      Vec3 way = Vec3.ZERO;
      for (Symmetry.Image image : keeping) {
        way = way.plus(image.ofDirection(Vec3.ZERO.with(axis, 1)));
      }
      way = way.minus(allowed(way));
      if (way.length() > UnitCube.SAME && !isShared(axis)) {
        freedoms.add(way.normalized());
      }
    }
  }

  /** The nodes that go with one, itself included, and which image of it each is. */
  static Map<Node, Symmetry.Image> partners(CustomCell cell, Node node, Symmetry symmetry) {
    Map<Node, Symmetry.Image> partners = new LinkedHashMap<>();
    for (Symmetry.Image image : symmetry.images()) {
      Vec3 place = image.of(Placements.of(node));
      cell.getNodes().stream()
          .filter(other -> UnitCube.repeats(place, Placements.of(other)))
          .forEach(other -> partners.putIfAbsent(other, image));
    }
    return partners;
  }

  public Vec3 start() {
    return start;
  }

  /** Unit vectors at right angles along which the node can move; none if it is held. */
  public List<Vec3> freedoms() {
    return freedoms;
  }

  /** The place nearest to a wish that the node can take, on a grid of some step. */
  public Vec3 nearest(Vec3 wish, double step) {
    Vec3 shift = allowed(wish.minus(start));
    Vec3 snapped = start;
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(shift.get(axis)) > 1e-9) {
        double coordinate = step * Math.rint((start.get(axis) + shift.get(axis)) / step);
        snapped = snapped.with(axis, Math.max(0, Math.min(1, coordinate)));
      }
    }
    return UnitCube.tidy(start.plus(allowed(snapped.minus(start))));
  }

  /** Whether the nodes keep clear of all others, with this one at a place. */
  public boolean isFree(Vec3 place) {
    for (Node moved : partners.keySet()) {
      Vec3 own = placeOf(moved, place);
      for (Node other : cell.getNodes()) {
        boolean wasApart = !UnitCube.same(placeOf(moved, start), placeOf(other, start));
        if (wasApart && own.distanceTo(placeOf(other, place)) < CLEARANCE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes a place from {@link #nearest}, within a command. It may be called again and again. */
  public void moveTo(Vec3 place) {
    for (Node node : partners.keySet()) {
      Vec3 to = placeOf(node, place);
      if (!to.equals(Placements.of(node))) {
        node.setX(to.x());
        node.setY(to.y());
        node.setZ(to.z());
      }
    }
  }

  private Vec3 placeOf(Node node, Vec3 place) {
    Symmetry.Image image = partners.get(node);
    Vec3 own = starts.get(node);
    return image == null || own == null
        ? Placements.of(node)
        : UnitCube.tidy(own.plus(image.ofDirection(place.minus(start))));
  }

  private boolean isShared(int axis) {
    return starts.values().stream()
        .anyMatch(
            other ->
                UnitCube.repeats(start, other)
                    && Math.abs(other.get(axis) - start.get(axis)) > 0.5);
  }

  private Vec3 allowed(Vec3 shift) {
    return freedoms.stream().map(way -> way.times(way.dot(shift))).reduce(Vec3.ZERO, Vec3::plus);
  }
}
