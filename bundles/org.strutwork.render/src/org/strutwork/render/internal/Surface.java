package org.strutwork.render.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/**
 * Triangles made ready for drawing.
 *
 * @param positions x, y, z of each vertex
 * @param normals four signed bytes for each vertex: x, y, z and one unused
 * @param corners three vertex numbers a triangle, block after block
 * @param creases x, y, z of both ends of each sharp edge
 */
public record Surface(
    float[] positions, byte[] normals, int[] corners, List<Block> blocks, float[] creases) {
  public static final Surface NONE =
      new Surface(new float[0], new byte[0], new int[0], List.of(), new float[0]);

  private static final int TRIANGLES_A_BLOCK = 8000;
  private static final Map<Shape, Surface> OF_SHAPES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** A run of triangles near each other, which are skipped together when out of sight. */
  public record Block(int first, int count, Box bounds) {}

  /** A shape's surface, smooth but for its sharp edges. */
  public static Surface of(Shape shape) {
    return OF_SHAPES.computeIfAbsent(shape, key -> of(key.surface()));
  }

  /** A welded mesh, smooth but for its sharp edges. */
  public static Surface of(TriangleMesh mesh) {
    return new Creases(mesh).surface();
  }

  /** A mesh found on a grid, whose ripples the shading evens out. Takes over the arrays. */
  public static Surface sampled(float[] positions, int[] corners) {
    return of(
        positions,
        Normals.packed(Normals.spread(Normals.summed(positions, corners), corners)),
        corners,
        new float[0]);
  }

  /** Triangles that are smooth across every vertex they share. */
  static Surface exact(float[] positions, int[] corners, float[] creases) {
    return of(positions, Normals.packed(Normals.summed(positions, corners)), corners, creases);
  }

  private static Surface of(float[] positions, byte[] normals, int[] corners, float[] creases) {
    int side = (int) Math.ceil(Math.cbrt(corners.length / 3.0 / TRIANGLES_A_BLOCK));
    TriangleBlocks blocks = new TriangleBlocks(positions, corners, Math.max(1, side));
    return new Surface(positions, normals, blocks.corners(), blocks.blocks(), creases);
  }

  public int vertexCount() {
    return positions.length / 3;
  }

  public int triangleCount() {
    return corners.length / 3;
  }

  public Vec3 vertex(int index) {
    return new Vec3(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
  }
}
