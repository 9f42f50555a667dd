package org.strutwork.surfaces.internal.faces;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.shape.NearestTriangle;
import org.strutwork.core.internal.shape.TriangleTree;

/**
 * One face of a part.
 *
 * @param triangles their numbers in the part's surface
 * @param point on the face, and as near its middle as can be
 * @param facing the mean of its normals: of length 1 for a plane, and 0 for a whole cylinder
 */
public record PartFace(
    int[] triangles,
    boolean flat,
    Optional<Cylinder> cylinder,
    double area,
    Vec3 point,
    Vec3 facing) {
  /** The corners of a cube, or of a prism on a pentagon, lie on a cylinder too. */
  private static final int FEWEST_CORNERS = 8;

  static PartFace of(Adjacency surface, int[] triangles) {
    double area = 0;
    Vec3 facing = Vec3.ZERO;
    Vec3 moment = Vec3.ZERO;
    for (int triangle : triangles) {
      area += surface.areas[triangle];
      facing = facing.plus(surface.mesh.areaVector(triangle));
      moment = moment.plus(surface.centroid(triangle).times(surface.areas[triangle]));
    }
    Vec3 middle = moment.times(1 / area);
    Vec3 normal = facing.normalized();
    boolean flat =
        Arrays.stream(triangles)
            .allMatch(
                triangle ->
                    surface.allCorners(
                        triangle,
                        corner -> Math.abs(corner.minus(middle).dot(normal)) <= surface.tolerance));
    Optional<Cylinder> cylinder =
        flat || surface.corners(triangles).size() < FEWEST_CORNERS
            ? Optional.empty()
            : Cylinder.through(surface, triangles).filter(fit -> fits(fit, surface, triangles));
    return new PartFace(
        triangles,
        flat,
        cylinder,
        area,
        central(surface, triangles, middle),
        facing.times(1 / area));
  }

  /** A few slivers along a trimmed edge may stray. */
  private static boolean fits(Cylinder cylinder, Adjacency surface, int[] triangles) {
    double balance = 0;
    for (int triangle : triangles) {
      balance += surface.areas[triangle] * (cylinder.holds(surface, triangle) ? 1 : -20);
    }
    return balance > 0;
  }

  /** The middle itself where the face has it; else a point near it, clear of the edge. */
  private static Vec3 central(Adjacency surface, int[] triangles, Vec3 middle) {
    TriangleTree tree = new TriangleTree(FacePatch.subset(surface.mesh, Arrays.stream(triangles)));
    NearestTriangle nearest = new NearestTriangle(tree);
    double distance = nearest.distance(middle.x(), middle.y(), middle.z());
    Vec3 foot = tree.nearestOn(nearest.winner(), middle);
    return distance <= surface.tolerance
        ? foot
        : foot.towards(surface.centroid(triangles[tree.source(nearest.winner())]), 0.5);
  }

  /** With some slivers that change nothing of its shape. */
  PartFace with(List<PartFace> slivers) {
    int[] all =
        Stream.concat(Stream.of(this), slivers.stream())
            .flatMapToInt(face -> Arrays.stream(face.triangles))
            .toArray();
    return new PartFace(all, flat, cylinder, area, point, facing);
  }

  /** "plane", "cylinder" or "curved". */
  public String kind() {
    return flat ? "plane" : cylinder.isPresent() ? "cylinder" : "curved";
  }

  /** What it is, as in "a cylinder of diameter 5". */
  public String describe() {
    return flat
        ? "a plane"
        : cylinder
            .map(round -> "a cylinder of diameter " + Numbers.rounded(2 * round.radius(), 4))
            .orElse("a curved face");
  }
}
