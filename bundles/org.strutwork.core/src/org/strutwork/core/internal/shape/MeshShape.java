package org.strutwork.core.internal.shape;

import java.util.Optional;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** What a surface of triangles encloses. Every answer comes from that one surface. */
public final class MeshShape implements Shape {
  private final TriangleMesh surface;
  private final TriangleTree tree;
  private final Optional<Seams> seams;
  private final Box bounds;
  private final double volume;
  private final KnownDistances known;

  /**
   * Takes a surface that faces outwards, and of which nothing is buried.
   *
   * @param tree of the same triangles
   * @param seams none if the surface is watertight
   */
  public MeshShape(TriangleMesh surface, TriangleTree tree, Optional<Seams> seams, double volume) {
    this.surface = surface;
    this.tree = tree;
    this.seams = seams;
    this.volume = volume;
    bounds = tree.bounds();
    known = new KnownDistances(tree.count);
  }

  /** The triangles of {@link #surface}. */
  public TriangleTree tree() {
    return tree;
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double volume() {
    return volume;
  }

  @Override
  public double distance(Vec3 point) {
    return known.at(point, this::measure);
  }

  private double measure(Vec3 point) {
    double distance = new NearestTriangle(tree).distance(point.x(), point.y(), point.z());
    boolean inside =
        seams.isEmpty() ? PlaneCuts.winding(tree, point) > 0 : Ray.isEnclosed(tree, point);
    return inside ? -distance : distance;
  }

  @Override
  public TriangleMesh surface() {
    return surface;
  }

  @Override
  public Outline outline(double z) {
    double[] edges = seams.isEmpty() ? PlaneCuts.edges(tree, z) : seams.get().section(tree, z);
    return new Outline(edges, edges);
  }

  @Override
  public Section section(double z) {
    return new MeshSection(tree, seams.isEmpty(), z);
  }
}
