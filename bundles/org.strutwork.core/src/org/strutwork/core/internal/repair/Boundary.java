package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.shape.MeshBuilder;
import org.strutwork.core.internal.shape.MeshShape;
import org.strutwork.core.internal.shape.Seams;
import org.strutwork.core.internal.shape.TriangleTree;

/**
 * The parts of closed surfaces that have material on just one side. A triangle that others meet is
 * cut along them, and one ray decides each piece. One ray also decides a whole region of triangles
 * that nothing meets, so a sound mesh costs little more than the search for contacts.
 */
final class Boundary {
  /** Past this many cuts a piece is first halved, or a round hole would take quadratic time. */
  private static final int MANY_CUTS = 24;

  /** What a piece of a triangle is to the solid. */
  enum Verdict {
    EXPOSED,
    /** Exposed with the material before it, as on a negative volume. */
    REVERSED,
    BURIED,
    /** Too narrow to tell, as in the slit between bodies that touch. It follows its neighbour. */
    SLIVER,
    /** Its own pieces differ, and those that are exposed have been kept. */
    DIVIDED
  }

  private record Piece(int source, Polygon polygon, boolean reversed) {}

  private final TriangleMesh mesh;
  private final TriangleTree tree;
  private final int[] neighbours;
  private final Contacts contacts;
  private final Windings windings;
  private final double tolerance;

  /** By the mesh's triangle. */
  private final Verdict[] verdicts;

  private final List<Piece> pieces = new ArrayList<>();
  private boolean whole = true;

  /** Faces that come within {@code tolerance} of each other count as lying on each other. */
  Boundary(TriangleMesh closed, Edges edges, Layering layering, double tolerance) {
    mesh = closed;
    this.tolerance = tolerance;
    tree = new TriangleTree(closed);
    neighbours = neighbours(edges);
    contacts = new Contacts(tree, neighbours, tolerance);
    windings = new Windings(tree, contacts, layering, tolerance);
    verdicts = new Verdict[closed.triangleCount()];
    boolean[] reached = new boolean[verdicts.length];
    int[] region = new int[verdicts.length];
    for (int triangle = 0; triangle < verdicts.length; triangle++) {
      if (contacts.isTouched(triangle)) {
        judgeAlone(triangle);
      } else if (!reached[triangle]) {
        judgeRegion(triangle, reached, region);
      }
    }
  }

  /** Whether every triangle is exposed as it is. */
  boolean isWhole() {
    return whole;
  }

  /** How many rays it took, which is most of the cost where surfaces meet. */
  int rays() {
    return windings.rays();
  }

  /** By the mesh's triangle, how much of its area is exposed. */
  double[] exposedAreas() {
    double[] areas = new double[verdicts.length];
    for (int triangle = 0; triangle < areas.length; triangle++) {
      areas[triangle] = isKept(verdicts[triangle]) ? mesh.areaVector(triangle).length() : 0;
    }
    for (Piece piece : pieces) {
      areas[piece.source] += piece.polygon.area();
    }
    return areas;
  }

  /**
   * The solid, unless nothing is exposed.
   *
   * @param volume that of the closed surfaces, which holds if they are whole
   */
  Optional<MeshShape> shape(double volume) {
    if (whole) {
      return volume > 0
          ? Optional.of(new MeshShape(mesh, tree, Optional.empty(), volume))
          : Optional.empty();
    }
    MeshBuilder builder = new MeshBuilder();
    for (int triangle = 0; triangle < verdicts.length; triangle++) {
      if (isKept(verdicts[triangle])) {
        int second = verdicts[triangle] == Verdict.REVERSED ? 2 : 1;
        builder.triangle(
            mesh.point(triangle, 0),
            mesh.point(triangle, second),
            mesh.point(triangle, 3 - second));
      }
    }
    for (Piece piece : pieces) {
      List<Vec3> corners = piece.polygon.corners();
      for (int i = 2; i < corners.size(); i++) {
        int second = piece.reversed ? i : i - 1;
        builder.triangle(corners.get(0), corners.get(second), corners.get(2 * i - 1 - second));
      }
    }
    TriangleMesh surface = Welding.exact(builder.build());
    double enclosed = surface.signedVolume();
    return enclosed > 0
        ? Optional.of(
            new MeshShape(surface, new TriangleTree(surface), Optional.of(seams()), enclosed))
        : Optional.empty();
  }

  private Seams seams() {
    DoubleList heights = new DoubleList();
    for (int triangle = 0; triangle < verdicts.length; triangle++) {
      double a = tree.point(triangle, 0).z();
      double b = tree.point(triangle, 1).z();
      double c = tree.point(triangle, 2).z();
      if (contacts.isTouched(triangle) && Math.abs(a - b) + Math.abs(a - c) <= 2 * tolerance) {
        heights.add(a, b, c);
      }
    }
    return new Seams(tolerance, heights.toArray());
  }

  private static boolean isKept(Verdict verdict) {
    return verdict == Verdict.EXPOSED || verdict == Verdict.REVERSED;
  }

  private int[] neighbours(Edges edges) {
    int[] places = new int[mesh.triangleCount()];
    for (int triangle = 0; triangle < places.length; triangle++) {
      places[tree.source(triangle)] = triangle;
    }
    int[] found = new int[3 * places.length];
    for (int side = 0; side < found.length; side++) {
      found[3 * places[side / 3] + side % 3] =
          edges.isPaired(side) ? places[edges.next(side) / 3] : -1;
    }
    return found;
  }

  private void judgeRegion(int seed, boolean[] reached, int[] region) {
    int size = 1;
    int widest = seed;
    region[0] = seed;
    reached[seed] = true;
    for (int i = 0; i < size; i++) {
      widest = contacts.width(region[i]) > contacts.width(widest) ? region[i] : widest;
      for (int side = 3 * region[i]; side < 3 * region[i] + 3; side++) {
        int next = neighbours[side];
        if (next >= 0 && !reached[next] && !contacts.isTouched(next)) {
          reached[next] = true;
          region[size++] = next;
        }
      }
    }
    Verdict verdict = judge(widest, new int[0], Polygon.of(tree, widest), List.of());
    for (int i = 0; i < size; i++) {
      record(region[i], verdict);
    }
  }

  private void judgeAlone(int triangle) {
    if (contacts.width(triangle) == 0) {
      record(triangle, Verdict.SLIVER);
      return;
    }
    int[] layers = contacts.layers(triangle);
    List<Cut> cuts = contacts.cuts(triangle, layers);
    record(triangle, judge(triangle, layers, Polygon.of(tree, triangle), cuts));
  }

  private void record(int triangle, Verdict verdict) {
    verdicts[tree.source(triangle)] = verdict;
    whole &= verdict == Verdict.EXPOSED || verdict == Verdict.SLIVER;
  }

  private Verdict judge(int triangle, int[] layers, Polygon piece, List<Cut> cuts) {
    if (piece.width() < 2 * tolerance) {
      return Verdict.SLIVER;
    }
    if (cuts.isEmpty()) {
      return windings.at(triangle, layers, piece.probe());
    }
    Cut cut = nextCut(triangle, cuts);
    List<Cut> rest = new ArrayList<>(cuts);
    rest.removeIf(each -> each == cut);
    Polygon[] halves = new Polygon[2];
    Verdict[] found = new Verdict[2];
    for (int half = 0; half < 2; half++) {
      Vec3 normal = cut.across().times(1 - 2 * half);
      halves[half] = piece.before(cut.start(), normal, contacts.noise());
      found[half] =
          judge(
              triangle,
              layers,
              halves[half],
              Cut.before(rest, cut.start(), normal, contacts.noise()));
    }
    if (found[0] == found[1] || found[0] == Verdict.SLIVER || found[1] == Verdict.SLIVER) {
      return found[0] == Verdict.SLIVER ? found[1] : found[0];
    }
    for (int half = 0; half < 2; half++) {
      if (isKept(found[half])) {
        pieces.add(new Piece(tree.source(triangle), halves[half], found[half] == Verdict.REVERSED));
      }
    }
    return Verdict.DIVIDED;
  }

  /** A line that parts many cuts evenly, if there is one, and otherwise one of them. */
  private Cut nextCut(int triangle, List<Cut> cuts) {
    Cut own = cuts.get(cuts.size() / 2);
    if (cuts.size() <= MANY_CUTS) {
      return own;
    }
    Box spread = Box.EMPTY;
    for (Cut cut : cuts) {
      spread = spread.union(Box.around(cut.start(), cut.end()));
    }
    Vec3 size = spread.size();
    int axis = size.x() >= size.y() && size.x() >= size.z() ? 0 : size.y() >= size.z() ? 1 : 2;
    Vec3 normal = contacts.normal(triangle);
    Vec3 across = Vec3.ZERO.with(axis, 1).minus(normal.times(normal.get(axis))).normalized();
    double[] places = cuts.stream().mapToDouble(cut -> cut.start().dot(across)).toArray();
    Arrays.sort(places);
    Vec3 point =
        own.start().plus(across.times(places[places.length / 2] - own.start().dot(across)));
    int most =
        Math.max(
            Cut.before(cuts, point, across, contacts.noise()).size(),
            Cut.before(cuts, point, across.times(-1), contacts.noise()).size());
    return most < 0.75 * cuts.size() ? new Cut(point, point, across) : own;
  }
}
