package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** A placed cylinder. */
public final class CylinderShape implements Shape, RoundedBox.Primitive {
  /** Shared, since a design may have thousands of holes. */
  private static final TriangleMesh UNIT =
      Revolution.of(new double[] {0, 1, 1, 0}, new double[] {0, 0, 1, 1}, Revolution.FINE);

  private final double radius;
  private final double height;
  private final Transform toLocal;
  private final Transform fromUnit;
  private final Box bounds;

  public CylinderShape(double radius, double height, Transform placement) {
    this.radius = radius;
    this.height = height;
    toLocal = placement.inverse();
    fromUnit =
        new Transform(
            placement.x().times(radius),
            placement.y().times(radius),
            placement.z().times(height),
            placement.origin());
    Vec3 u = placement.x();
    Vec3 v = placement.y();
    Vec3 rim =
        new Vec3(Math.hypot(u.x(), v.x()), Math.hypot(u.y(), v.y()), Math.hypot(u.z(), v.z()))
            .times(radius);
    Box axis = Box.around(placement.origin(), placement.apply(new Vec3(0, 0, height)));
    bounds = new Box(axis.min().minus(rim), axis.max().plus(rim));
  }

  @Override
  public RoundedBox asRoundedBox() {
    Vec3 half = new Vec3(0, 0, height / 2);
    return new RoundedBox(toLocal.then(Transform.translation(half.times(-1))), half, radius, 0);
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double volume() {
    return Math.PI * radius * radius * height;
  }

  @Override
  public double distance(Vec3 point) {
    Vec3 local = toLocal.apply(point);
    double radial = Math.sqrt(local.x() * local.x() + local.y() * local.y()) - radius;
    double axial = Math.max(-local.z(), local.z() - height);
    return radial > 0 && axial > 0
        ? Math.sqrt(radial * radial + axial * axial)
        : Math.max(radial, axial);
  }

  @Override
  public TriangleMesh surface() {
    return UNIT.transformed(fromUnit);
  }

  @Override
  public Outline outline(double z) {
    double[] edges = PlaneCuts.edges(surface(), z);
    return new Outline(edges, edges);
  }
}
