package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** A placed box. */
public final class BoxShape implements Shape, RoundedBox.Primitive {
  private static final int[] TRIANGLES = {
    0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3,
    7, 1, 7, 5
  };

  private final Vec3 size;
  private final Transform toLocal;
  private final TriangleMesh surface;
  private final TriangleTree tree;
  private final Box bounds;

  public BoxShape(Vec3 size, Transform placement) {
    this.size = size;
    toLocal = placement.inverse();
    MeshBuilder builder = new MeshBuilder();
    for (int corner = 0; corner < 8; corner++) {
      builder.vertex(placement.apply(new Box(Vec3.ZERO, size).corner(corner)));
    }
    for (int i = 0; i < TRIANGLES.length; i += 3) {
      builder.triangle(TRIANGLES[i], TRIANGLES[i + 1], TRIANGLES[i + 2]);
    }
    surface = builder.build();
    tree = new TriangleTree(surface);
    bounds = surface.bounds();
  }

  @Override
  public RoundedBox asRoundedBox() {
    return new RoundedBox(
        toLocal.then(Transform.translation(size.times(-0.5))), size.times(0.5), 0, 0);
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double volume() {
    return size.x() * size.y() * size.z();
  }

  @Override
  public double distance(Vec3 point) {
    Vec3 local = toLocal.apply(point);
    Vec3 beyond = local.minus(size).max(local.times(-1));
    double largest = Math.max(beyond.x(), Math.max(beyond.y(), beyond.z()));
    return largest <= 0 ? largest : beyond.max(Vec3.ZERO).length();
  }

  @Override
  public TriangleMesh surface() {
    return surface;
  }

  @Override
  public Outline outline(double z) {
    double[] edges = PlaneCuts.edges(tree, z);
    return new Outline(edges, edges);
  }
}
