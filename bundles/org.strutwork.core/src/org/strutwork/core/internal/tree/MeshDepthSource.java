package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshShape;
import org.strutwork.core.internal.shape.NearestTriangle;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.InsideBits;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.TileSource;
import org.strutwork.core.internal.tiles.TriangleBins;

/** Writes a mesh's {@link ShapeDepth}: signs from its outline, and sizes from its triangles. */
final class MeshDepthSource implements TileSource {
  private final MeshShape mesh;
  private final Interval window;
  private final SampledPlane plane;
  private final TriangleBins triangles;
  private final NearestTriangle nearest;

  MeshDepthSource(MeshShape mesh, Interval window, SampledPlane plane) {
    this.mesh = mesh;
    this.window = window;
    this.plane = plane;
    triangles = new TriangleBins(mesh.tree(), plane.grid(), plane.z(), plane.data());
    nearest = new NearestTriangle(mesh.tree());
  }

  @Override
  public void push(int tileColumn, int band, TileProgram program) {
    InsideBits inside = plane.insideOf(mesh);
    inside.moveTo(tileColumn, band);
    double reach =
        Math.max(inside.hasInside() ? window.high() : 0, inside.hasOutside() ? -window.low() : 0);
    int from = program.data.numberCount;
    double farthest = reach > 0 ? addTriangles(tileColumn, band, reach) : 0;
    if (reach <= 0 || farthest <= window.low()) {
      program.data.numberCount = from;
      program.constant(Double.NEGATIVE_INFINITY);
    } else if (program.data.numberCount == from && inside.hasInside() != inside.hasOutside()) {
      program.constant(inside.hasInside() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    } else {
      program.depth(Op.TRIANGLES, from, window, plane.grid().step());
      program.signs(inside);
    }
  }

  /** Returns a bound on the distances of the tile's samples. */
  private double addTriangles(int tileColumn, int band, double reach) {
    if (reach < Grid.TILE * plane.grid().step()) {
      return triangles.addTo(tileColumn, band, reach);
    }
    // Under a thick skin much of the mesh is within reach, and one distance rules out most tiles.
    Box tile = plane.tile(tileColumn, band);
    Vec3 centre = tile.centre();
    double radius = tile.diagonal() / 2;
    double distance = nearest.distance(centre.x(), centre.y(), centre.z());
    return distance + radius <= window.low() || distance - radius >= reach
        ? distance + radius
        : triangles.addTo(tileColumn, band, reach);
  }
}
