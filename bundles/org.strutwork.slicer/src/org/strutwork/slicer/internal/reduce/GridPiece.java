package org.strutwork.slicer.internal.reduce;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.slicer.MeshChunk;
import org.strutwork.slicer.internal.surface.Spot;
import org.strutwork.slicer.internal.surface.TrueSurface;

/**
 * Collects the chunks of a slab's grid mesh, and puts their vertices on the true surface. It keeps
 * its arrays from slab to slab.
 */
public final class GridPiece {
  /** Vertices are renumbered by squares of so many cubes, so that neighbours share the cache. */
  private static final int SQUARE = 24;

  /** After a step shorter than this share of the grid's, Newton's method has as good as ended. */
  private static final double LAST_STEP = 0.05;

  private static final int MOST_STEPS = 12;

  private final Grid grid;
  private final double bottom;
  private final Precision precision;
  private final IntList corners = new IntList();
  private final WorkingMesh mesh = new WorkingMesh(0, 0);
  private int[] numbers = {};
  private int[] order = {};
  private float[] coordinates = new float[0];
  private byte[] edges = new byte[0];
  private int count;
  private int lowest = -1;

  /** {@code bottom} is the height of any of the grid's planes. */
  public GridPiece(Grid grid, double bottom, Precision precision) {
    this.grid = grid;
    this.bottom = bottom;
    this.precision = precision;
  }

  /**
   * Takes the next chunk up.
   *
   * @param ways for each vertex, 1 + the axis of its edge, negated if material is at the edge's
   *     upper end; 0 for a vertex within a cube
   */
  public void add(MeshChunk chunk, byte[] ways) {
    int first = lowest < 0 ? 0 : count - chunk.sharedVertices();
    lowest = lowest < 0 ? chunk.sharedVertices() : lowest;
    count = first + chunk.vertexCount();
    if (count > edges.length) {
      edges = Arrays.copyOf(edges, count + count / 2);
      coordinates = Arrays.copyOf(coordinates, 3 * edges.length);
    }
    System.arraycopy(chunk.coordinates(), 0, coordinates, 3 * first, 3 * chunk.vertexCount());
    System.arraycopy(ways, 0, edges, first, chunk.vertexCount());
    int[] own = chunk.corners();
    for (int at = 0; at < 3 * chunk.triangleCount(); at++) {
      corners.add(first + own[at]);
    }
  }

  public int triangleCount() {
    return corners.size() / 3;
  }

  /** Reduces the piece, but for the vertices in its lowest and its highest plane. */
  public ReducedPiece reduce(
      TrueSurface surface, double lowPlane, double highPlane, Progress progress) {
    float floor = (float) lowPlane;
    float ceiling = (float) highPlane;
    int triangles = corners.size() / 3;
    mesh.reset(count, triangles);
    if (order.length < Math.max(count, triangles) || numbers.length < count) {
      numbers = new int[count + count / 4];
      order = new int[Math.max(numbers.length, triangles + triangles / 4)];
    }
    sortBySquares(count, false);
    for (int i = 0; i < count; i++) {
      if (i % 65_536 == 0) {
        progress.checkCancelled();
      }
      int vertex = order[i];
      numbers[vertex] = place(vertex, surface);
      mesh.locked[i] =
          coordinates[3 * vertex + 2] == floor || coordinates[3 * vertex + 2] == ceiling;
    }
    sortBySquares(triangles, true);
    for (int i = 0; i < triangles; i++) {
      int at = 3 * order[i];
      mesh.addTriangle(
          numbers[corners.get(at)], numbers[corners.get(at + 1)], numbers[corners.get(at + 2)]);
    }
    int[] lower = IntStream.range(0, lowest).map(vertex -> numbers[vertex]).toArray();
    int[] upper =
        IntStream.range(0, count)
            .filter(vertex -> coordinates[3 * vertex + 2] == ceiling)
            .map(vertex -> numbers[vertex])
            .toArray();
    corners.clear();
    lowest = -1;
    new Reduction(mesh, surface, new Leeway(floor, floor, ceiling), precision, progress).ofAll();
    return new ReducedPiece(mesh, lower, upper, floor, ceiling).compacted();
  }

  /** Fills {@link #order} with vertices or triangles. */
  private void sortBySquares(int items, boolean triangles) {
    int[] starts = new int[across() * (grid.rows() / SQUARE + 1) + 1];
    for (int item = 0; item < items; item++) {
      starts[squareOf(triangles ? corners.get(3 * item) : item) + 1]++;
    }
    for (int square = 1; square < starts.length; square++) {
      starts[square] += starts[square - 1];
    }
    for (int item = 0; item < items; item++) {
      order[starts[squareOf(triangles ? corners.get(3 * item) : item)]++] = item;
    }
  }

  private int squareOf(int vertex) {
    double perLength = 1 / (SQUARE * grid.step());
    return (int) ((coordinates[3 * vertex + 1] - grid.y()) * perLength) * across()
        + (int) ((coordinates[3 * vertex] - grid.x()) * perLength);
  }

  private int across() {
    return grid.columns() / SQUARE + 1;
  }

  /** Moves a vertex only along its edge, which keeps all that marching cubes promises. */
  private int place(int vertex, TrueSurface surface) {
    double[] at = {
      coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]
    };
    boolean onSurface = edges[vertex] != 0 && slide(at, edges[vertex], surface);
    if (edges[vertex] == 0) {
      surface.offset(at[0], at[1], at[2]);
    }
    int point = mesh.addPoint();
    for (int axis = 0; axis < 3; axis++) {
      mesh.points[6 * point + axis] = (float) at[axis];
      mesh.points[6 * point + 3 + axis] = (float) surface.normal(axis);
    }
    mesh.faces[point] = (byte) (onSurface ? Spot.SMOOTH : WorkingMesh.ADRIFT);
    return point;
  }

  /** Newton's method, within a bracket. Says whether it found the surface. */
  private boolean slide(double[] at, int way, TrueSurface surface) {
    int axis = Math.abs(way) - 1;
    double step = grid.step();
    double origin = axis == 0 ? grid.x() : axis == 1 ? grid.y() : bottom;
    double start = origin + step * Math.floor((at[axis] - origin) / step);
    double low = start + precision.clearance();
    double high = start + step - precision.clearance();
    for (int round = 0; round < MOST_STEPS; round++) {
      double offset = surface.offset(at[0], at[1], at[2]);
      if (Math.abs(offset) < precision.clearance() / 100) {
        return true;
      }
      if (offset * way > 0) {
        high = Math.min(high, at[axis]);
      } else {
        low = Math.max(low, at[axis]);
      }
      double next = at[axis] - offset / surface.normal(axis);
      boolean within = next >= low && next <= high;
      if (high - low < precision.clearance() / 2) {
        return Math.abs(offset) < 2 * precision.clearance();
      }
      boolean last = within && Math.abs(next - at[axis]) < LAST_STEP * step;
      at[axis] = within ? next : (low + high) / 2;
      if (last) {
        return true;
      }
    }
    return false;
  }
}
