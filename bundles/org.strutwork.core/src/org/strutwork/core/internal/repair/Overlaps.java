package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshBuilder;
import org.strutwork.core.internal.shape.MeshShape;
import org.strutwork.core.internal.shape.NearestTriangle;
import org.strutwork.core.internal.shape.PlaneCuts;
import org.strutwork.core.internal.shape.TriangleTree;
import org.strutwork.core.shape.Shape;

/**
 * Unites shells. Their winding already says what is inside, but a face buried in another shell must
 * not count as surface, or it would get a skin. Faces are split along the other shells and the
 * buried pieces dropped.
 */
final class Overlaps {
  /** The length of the smallest pieces, as a share of the diagonal: how ragged a seam may be. */
  private static final double SEAM = 1.0 / 400;

  /** How far beside a face its two sides are tested, as a share of the diagonal. */
  private static final double BESIDE = 2e-6;

  private final TriangleTree all;
  private final double diagonal;
  private final MeshBuilder exposed = new MeshBuilder();
  private List<NearestTriangle> neighbours = List.of();
  private boolean anyBuried;

  private Overlaps(TriangleTree all, double diagonal) {
    this.all = all;
    this.diagonal = diagonal;
  }

  static Shape unite(List<TriangleMesh> shells, Consumer<String> warnings) {
    TriangleMesh joined = TriangleMesh.join(shells);
    TriangleTree tree = new TriangleTree(joined);
    if (shells.size() > 1) {
      Overlaps overlaps = new Overlaps(tree, joined.bounds().diagonal());
      overlaps.sift(shells);
      if (overlaps.anyBuried) {
        warnings.accept(
            "Shells of the mesh overlap. They are united; to make an inner one a cavity, reverse"
                + " its triangles.");
        TriangleMesh surface = overlaps.exposed.build();
        return new MeshShape(
            tree, new TriangleTree(surface), surface, PlaneCuts.volume(tree, joined.bounds()));
      }
    }
    return new MeshShape(tree, tree, joined, joined.signedVolume());
  }

  private void sift(List<TriangleMesh> shells) {
    List<Box> bounds =
        shells.stream().map(shell -> shell.bounds().grown(BESIDE * diagonal)).toList();
    Map<Integer, NearestTriangle> searches = new HashMap<>();
    for (int i = 0; i < shells.size(); i++) {
      neighbours = new ArrayList<>();
      for (int other = 0; other < shells.size(); other++) {
        if (other != i && bounds.get(other).intersects(bounds.get(i))) {
          neighbours.add(
              searches.computeIfAbsent(
                  other, index -> new NearestTriangle(new TriangleTree(shells.get(index)))));
        }
      }
      TriangleMesh shell = shells.get(i);
      for (int triangle = 0; triangle < shell.triangleCount(); triangle++) {
        sift(shell.point(triangle, 0), shell.point(triangle, 1), shell.point(triangle, 2));
      }
    }
  }

  private void sift(Vec3 a, Vec3 b, Vec3 c) {
    if (isExposed(a, b, c)) {
      exposed.triangle(a, b, c);
    }
  }

  /** Whether the whole triangle is exposed. If only pieces of it are, it adds those itself. */
  private boolean isExposed(Vec3 a, Vec3 b, Vec3 c) {
    double longest = a.distanceTo(b);
    if (b.distanceTo(c) > longest || c.distanceTo(a) > longest) {
      return isExposed(b, c, a);
    }
    Vec3 centre = a.plus(b).plus(c).times(1.0 / 3);
    if (longest <= SEAM * diagonal || isClearOfNeighbours(centre, longest * 2 / 3)) {
      Vec3 normal = b.minus(a).cross(c.minus(a));
      boolean buried =
          !neighbours.isEmpty()
              && normal.length() > 0
              && PlaneCuts.winding(all, centre.plus(normal.normalized().times(BESIDE * diagonal)))
                  > 0;
      anyBuried |= buried;
      return !buried;
    }
    Vec3 middle = a.towards(b, 0.5);
    boolean first = isExposed(a, middle, c);
    boolean second = isExposed(middle, b, c);
    if (first != second) {
      exposed.triangle(first ? a : middle, first ? middle : b, c);
    }
    return first && second;
  }

  private boolean isClearOfNeighbours(Vec3 centre, double radius) {
    for (NearestTriangle neighbour : neighbours) {
      if (neighbour.distance(centre.x(), centre.y(), centre.z()) <= radius) {
        return false;
      }
    }
    return true;
  }
}
