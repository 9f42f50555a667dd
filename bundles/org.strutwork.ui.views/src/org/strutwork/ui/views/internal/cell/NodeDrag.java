package org.strutwork.ui.views.internal.cell;

import java.util.Comparator;
import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.sketch.NodeMove;
import org.strutwork.model.Node;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.internal.history.Gesture;

/** Turns the pointer's way across the screen into a node's way through its cell. */
final class NodeDrag {
  /** Keeps a way that is seen end on from taking the node far for a small move. */
  private static final double DAMPING = 1e-3;

  private final NodeMove move;
  private final Viewport viewport;
  private final List<Vec3> ways;
  private final Gesture gesture;
  private Vec3 place;

  /**
   * A node that is free in all directions moves in the plane of the cube that most faces the
   * viewer, or else {@code across} it.
   */
  NodeDrag(EditedCell edited, Node node, Viewport viewport, boolean across) {
    this.viewport = viewport;
    move = edited.moveOf(node);
    place = move.start();
    List<Vec3> free =
        move.freedoms().stream()
            .sorted(Comparator.comparingDouble(way -> Math.abs(way.dot(viewport.camera().eye()))))
            .toList();
    ways = free.size() < 3 ? free : across ? free.subList(2, 3) : free.subList(0, 2);
    gesture = edited.design().begin("Move Node");
  }

  List<Vec3> ways() {
    return ways;
  }

  /** Whether the node could also move across the ways of this drag. */
  boolean hasDepth() {
    return move.freedoms().size() == 3;
  }

  Vec3 place() {
    return place;
  }

  /** Follows the pointer, which is so many points from where it was pressed. */
  void follow(int right, int down, double step) {
    Vec3 wish = new Vec3(right, -down, 0).times(viewport.millimetresPerPoint());
    Vec3 first = ways.isEmpty() ? Vec3.ZERO : ways.get(0);
    Vec3 second = ways.size() < 2 ? Vec3.ZERO : ways.get(1);
    // Least squares: the mix of the two ways that comes nearest to the pointer on the screen.
    Vec3 u = viewport.camera().toView(first).with(2, 0);
    Vec3 v = viewport.camera().toView(second).with(2, 0);
    double uu = u.dot(u) + DAMPING;
    double vv = v.dot(v) + DAMPING;
    double uv = u.dot(v);
    Vec3 shift =
        first
            .times(vv * u.dot(wish) - uv * v.dot(wish))
            .plus(second.times(uu * v.dot(wish) - uv * u.dot(wish)))
            .times(1 / (uu * vv - uv * uv));
    Vec3 next = move.nearest(move.start().plus(shift), step);
    if (!next.equals(place) && move.isFree(next)) {
      place = next;
      gesture.update(() -> move.moveTo(next));
    }
  }

  /** A drag that ends where it began leaves nothing to undo. */
  void end(boolean keep) {
    if (keep && !place.equals(move.start())) {
      gesture.commit();
    } else {
      gesture.cancel();
    }
  }
}
