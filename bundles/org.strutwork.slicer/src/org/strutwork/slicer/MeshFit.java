package org.strutwork.slicer;

import org.strutwork.core.geometry.Vec3;

/**
 * How well a reduced mesh follows the true surface. It is measured at points of that surface: the
 * grid's, those on creases between them, and those over the middles of triangles.
 *
 * @param deviation the greatest distance from one of those points to the mesh
 * @param place that point
 * @since 0.2
 */
public record MeshFit(double deviation, Vec3 place) {
  /**
   * The finest tolerance, in voxels. Below it, the grid could miss what a mesh is meant to keep.
   */
  public static final double FINEST_TOLERANCE = 0.05;
}
