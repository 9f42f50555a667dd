package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** What closed shells wind around at least once. */
public final class MeshShape implements Shape {
  private final TriangleTree shells;
  private final TriangleTree exposed;
  private final TriangleMesh surface;
  private final Box bounds;
  private final double volume;
  private final KnownDistances known;

  /**
   * Takes closed shells, and the part of them that is not buried in others: the same tree where
   * none overlap.
   */
  public MeshShape(TriangleTree shells, TriangleTree exposed, TriangleMesh surface, double volume) {
    this.shells = shells;
    this.exposed = exposed;
    this.surface = surface;
    this.volume = volume;
    bounds = Box.around(shells.triangles);
    known = new KnownDistances(shells.count);
  }

  /** The triangles of {@link #surface}. */
  public TriangleTree tree() {
    return exposed;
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
    double distance = new NearestTriangle(exposed).distance(point.x(), point.y(), point.z());
    return PlaneCuts.winding(shells, point) > 0 ? -distance : distance;
  }

  @Override
  public TriangleMesh surface() {
    return surface;
  }

  @Override
  public Outline outline(double z) {
    double[] edges = PlaneCuts.edges(shells, z);
    return new Outline(edges, exposed == shells ? edges : PlaneCuts.edges(exposed, z));
  }

  @Override
  public Section section(double z) {
    return new MeshSection(shells, exposed, z);
  }
}
