package org.strutwork.slicer.internal;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.Saddle;
import org.strutwork.core.internal.sampling.SurfaceCells;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.slicer.MeshChunk;

/**
 * Turns the surface cells between two planes into a chunk of mesh.
 *
 * <p>A cube owns the vertices on the edges that start at its first column and row. They are
 * numbered in the cubes' order: those in the lower plane, those between the planes, those in the
 * upper plane. So the last vertices of one chunk are the first of the next, with no table passed
 * between them.
 */
final class Triangulator {
  /**
   * The vertices a cube may own: along x and y below, along x and y above, along z, and its centre.
   */
  private static final int OWNED = 6;

  private static final int ABOVE = 2;
  private static final int UPRIGHT = 4;
  private static final int CENTRE = 5;

  final SurfaceCells cells = new SurfaceCells();

  private final Grid grid;
  private final float threshold;
  private final float clearance;

  /** The numbers of the vertices that the cubes of two neighbouring rows own. */
  private final int[] owned;

  /**
   * For even and odd rows, how far in {@link #owned} each edge's vertex is from the cube's column.
   */
  private final int[][] offsets = new int[2][Cube.EDGES + 1];

  /** For each vertex of the last chunk, its edge, as {@code GridPiece.add} takes it. */
  byte[] ways = new byte[0];

  private short[] keys = new short[0];
  private float[] coordinates = new float[0];
  private int[] corners = new int[0];
  private int lower;
  private int between;
  private int upper;
  private int cornerCount;

  Triangulator(Grid grid, float threshold, float clearance) {
    this.grid = grid;
    this.threshold = threshold;
    this.clearance = clearance;
    owned = new int[2 * OWNED * grid.columns()];
    for (int parity = 0; parity < 2; parity++) {
      for (int edge = 0; edge < Cube.EDGES; edge++) {
        int corner = Cube.lowerCorner(edge);
        int kind = Cube.axis(edge) == 2 ? UPRIGHT : Cube.axis(edge) + ABOVE * (corner >> 2);
        offsets[parity][edge] = OWNED * (2 * (corner & 1) + (parity ^ corner >> 1 & 1)) + kind;
      }
      offsets[parity][CubeCase.CENTRE] = OWNED * parity + CENTRE;
    }
  }

  /** Finds each cell's case, and returns how many vertices the chunk has below its upper plane. */
  int classify() {
    if (keys.length < cells.count) {
      keys = new short[cells.positions.length];
    }
    lower = 0;
    between = 0;
    upper = 0;
    cornerCount = 0;
    for (int cell = 0; cell < cells.count; cell++) {
      classify(cell);
    }
    return lower + between;
  }

  private void classify(int cell) {
    float[] values = cells.corners;
    int key = 0;
    for (int corner = 0; corner < 8; corner++) {
      key |= (~Float.floatToRawIntBits(values[8 * cell + corner] - threshold) >>> 31) << corner;
    }
    for (int saddles = CubeCase.saddles(key); saddles != 0; saddles &= saddles - 1) {
      int face = Integer.numberOfTrailingZeros(saddles);
      key |= joinsInside(8 * cell, Cube.FACES[face]) ? 256 << face : 0;
    }
    keys[cell] = (short) key;
    CubeCase shape = CubeCase.of(key);
    lower += ((key ^ key >> 1) & 1) + ((key ^ key >> 2) & 1);
    between += ((key ^ key >> 4) & 1) + (shape.aroundCentre().length > 0 ? 1 : 0);
    upper += ((key >> 4 ^ key >> 5) & 1) + ((key >> 4 ^ key >> 6) & 1);
    cornerCount += shape.corners().length;
  }

  private boolean joinsInside(int at, int[] face) {
    float a = cells.corners[at + face[0]] - threshold;
    float b = cells.corners[at + face[1]] - threshold;
    float c = cells.corners[at + face[2]] - threshold;
    float d = cells.corners[at + face[3]] - threshold;
    return a >= 0 ? Saddle.joinsInside(a, c, b, d) : Saddle.joinsInside(b, d, a, c);
  }

  /** Makes the classified cells' chunk, which holds until the next is classified. */
  MeshChunk triangulate(long firstVertex, double bottom, double top) {
    int shared = lower;
    int vertices = lower + between + upper;
    int triangles = cornerCount / 3;
    if (coordinates.length < 3 * vertices) {
      coordinates = new float[4 * vertices];
      ways = new byte[4 * vertices / 3];
    }
    if (corners.length < cornerCount) {
      corners = new int[4 * triangles];
    }
    // Going backwards, a cube's neighbours have numbered their vertices before it needs them.
    between += lower;
    upper += between;
    for (int cell = cells.count - 1; cell >= 0; cell--) {
      addVertices(cell, bottom, top);
      addTriangles(cell);
    }
    return new MeshChunk(firstVertex, shared, vertices, coordinates, triangles, corners);
  }

  private void addVertices(int cell, double bottom, double top) {
    int key = keys[cell];
    int column = cells.positions[cell] & 0xFFFF;
    int row = cells.positions[cell] >>> 16;
    int own = OWNED * (2 * column + (row & 1));
    int at = 8 * cell;
    double step = grid.step();
    double x = grid.x() + column * step;
    double y = grid.y() + row * step;
    int below = 2 * (key & 1) - 1;
    int above = 2 * (key >> 4 & 1) - 1;
    if (((key ^ key >> 2) & 1) != 0) {
      put(own + 1, --lower, 2 * below, x, y + step * share(at, at + 2), bottom);
    }
    if (((key ^ key >> 1) & 1) != 0) {
      put(own, --lower, below, x + step * share(at, at + 1), y, bottom);
    }
    if (((key ^ key >> 4) & 1) != 0) {
      put(own + UPRIGHT, --between, 3 * below, x, y, bottom + step * share(at, at + 4));
    }
    if (((key >> 4 ^ key >> 6) & 1) != 0) {
      put(own + ABOVE + 1, --upper, 2 * above, x, y + step * share(at + 4, at + 6), top);
    }
    if (((key >> 4 ^ key >> 5) & 1) != 0) {
      put(own + ABOVE, --upper, above, x + step * share(at + 4, at + 5), y, top);
    }
  }

  private void addTriangles(int cell) {
    CubeCase shape = CubeCase.of(keys[cell]);
    int base = 2 * OWNED * (cells.positions[cell] & 0xFFFF);
    int[] offset = offsets[cells.positions[cell] >>> 16 & 1];
    if (shape.aroundCentre().length > 0) {
      addCentre(shape.aroundCentre(), base, offset);
    }
    byte[] edges = shape.corners();
    cornerCount -= edges.length;
    for (int i = 0; i < edges.length; i += 3) {
      corners[cornerCount + i] = owned[base + offset[edges[i]]];
      corners[cornerCount + i + 1] = owned[base + offset[edges[i + 1]]];
      corners[cornerCount + i + 2] = owned[base + offset[edges[i + 2]]];
    }
  }

  private void addCentre(byte[] around, int base, int[] offset) {
    Vec3 sum = Vec3.ZERO;
    for (byte edge : around) {
      int at = 3 * owned[base + offset[edge]];
      sum = sum.plus(new Vec3(coordinates[at], coordinates[at + 1], coordinates[at + 2]));
    }
    Vec3 mean = sum.times(1.0 / around.length);
    put(base + offset[CubeCase.CENTRE], --between, 0, mean.x(), mean.y(), mean.z());
  }

  private float share(int from, int to) {
    float share = (threshold - cells.corners[from]) / (cells.corners[to] - cells.corners[from]);
    return Math.abs(share - 0.5f) <= 0.5f - clearance
        ? share
        : share < 0.5f ? clearance : 1 - clearance;
  }

  private void put(int place, int vertex, int way, double x, double y, double z) {
    ways[vertex] = (byte) way;
    owned[place] = vertex;
    coordinates[3 * vertex] = (float) x;
    coordinates[3 * vertex + 1] = (float) y;
    coordinates[3 * vertex + 2] = (float) z;
  }
}
