package org.strutwork.core.shape;

import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.repair.MeshSolids;
import org.strutwork.core.internal.shape.BoxShape;
import org.strutwork.core.internal.shape.CylinderShape;
import org.strutwork.core.internal.shape.SphereShape;
import org.strutwork.core.internal.support.Require;

/** Makes shapes. A placement may turn and move, but not scale. */
public final class Shapes {
  private Shapes() {}

  /** An axis-aligned box. */
  public static Shape box(Box box) {
    return box(box.size(), Transform.translation(box.min()));
  }

  /** A box that runs from the origin to {@code size} before it is placed. */
  public static Shape box(Vec3 size, Transform placement) {
    if (!(size.x() >= 0 && size.y() >= 0 && size.z() >= 0)) {
      throw new StrutworkException("A box cannot have the size " + Require.place(size) + ".");
    }
    return new BoxShape(size, placement);
  }

  /** A cylinder that stands on the origin, around the z axis, before it is placed. */
  public static Shape cylinder(double radius, double height, Transform placement) {
    Require.positive("radius", radius);
    Require.positive("height", height);
    return new CylinderShape(radius, height, placement);
  }

  public static Shape sphere(double radius, Vec3 centre) {
    Require.positive("radius", radius);
    return new SphereShape(radius, centre);
  }

  /**
   * The solid that a mesh was meant to enclose. Each kind of flaw that had to be mended gives one
   * warning. Neither warnings nor errors name a file: the caller knows it.
   *
   * @throws StrutworkException if the mesh is too open, or too flat, to have an inside
   */
  public static Shape mesh(TriangleMesh mesh, Consumer<String> warnings) {
    return mesh(List.of(new MeshVolume(mesh, 0, false)), Transform.IDENTITY, warnings);
  }

  /**
   * The solid of several meshes, some of which may take material away. Each is mended as by {@link
   * #mesh(TriangleMesh, Consumer)}. This placement may also scale and mirror.
   *
   * @throws StrutworkException if a mesh has no inside, or if nothing is left
   * @since 0.2
   */
  public static Shape mesh(
      List<MeshVolume> volumes, Transform placement, Consumer<String> warnings) {
    return MeshSolids.of(volumes, placement, warnings);
  }
}
