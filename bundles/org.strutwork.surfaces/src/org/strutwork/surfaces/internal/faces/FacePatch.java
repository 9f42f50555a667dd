package org.strutwork.surfaces.internal.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshBuilder;
import org.strutwork.core.internal.shape.NearestTriangle;
import org.strutwork.core.internal.shape.TriangleTree;

/** Some of a part's triangles, of which there is at least one. */
public record FacePatch(TriangleMesh mesh, TriangleTree tree) {
  public static FacePatch of(TriangleMesh mesh) {
    return new FacePatch(mesh, new TriangleTree(mesh));
  }

  /** Some triangles of a mesh, in that order. */
  static TriangleMesh subset(TriangleMesh whole, IntStream triangles) {
    MeshBuilder builder = new MeshBuilder();
    triangles.forEach(
        each -> builder.triangle(whole.point(each, 0), whole.point(each, 1), whole.point(each, 2)));
    return builder.build();
  }

  /** A point of the patch, the way out there, and the number of its triangle. */
  public record Foot(Vec3 point, Vec3 normal, int triangle) {}

  public double distance(Vec3 point) {
    return new NearestTriangle(tree).distance(point.x(), point.y(), point.z());
  }

  public Foot nearest(Vec3 point) {
    NearestTriangle search = new NearestTriangle(tree);
    search.distance(point.x(), point.y(), point.z());
    return foot(search.winner(), point);
  }

  /** The feet on all triangles within a distance of a point, nearest first. */
  public List<Foot> near(Vec3 point, double distance) {
    List<Foot> feet = new ArrayList<>();
    tree.visit(new Box(point, point).grown(distance), at -> feet.add(foot(at / 9, point)));
    feet.removeIf(foot -> foot.point.distanceTo(point) > distance);
    feet.sort(Comparator.comparingDouble(foot -> foot.point.distanceTo(point)));
    return feet;
  }

  private Foot foot(int inTree, Vec3 point) {
    int triangle = tree.source(inTree);
    return new Foot(
        tree.nearestOn(inTree, point), mesh.areaVector(triangle).normalized(), triangle);
  }
}
