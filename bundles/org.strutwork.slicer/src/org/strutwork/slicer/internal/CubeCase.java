package org.strutwork.slicer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The triangles of one case of marching cubes, derived when it is first met.
 *
 * <p>Each face is contoured as a square, so neighbouring cubes agree on it. The lines join into
 * loops, which are triangulated without a diagonal that lies in a face: the neighbour might draw
 * the same one, and four triangles would meet there. A loop that cannot do without gets a centre
 * vertex.
 *
 * @param corners three edges a triangle, or {@link #CENTRE}
 * @param aroundCentre the edges whose mean is the centre vertex; none if there is no such vertex
 */
record CubeCase(byte[] corners, byte[] aroundCentre) {
  static final int CENTRE = Cube.EDGES;

  /** Threads may race to fill it: they derive the same, and a record's fields are final. */
  private static final @Nullable CubeCase[] TABLE = new @Nullable CubeCase[1 << 14];

  private static final byte[] SADDLES = new byte[256];

  static {
    for (int inside = 0; inside < 256; inside++) {
      for (int face = 0; face < 6; face++) {
        int pattern = 0;
        for (int corner : Cube.FACES[face]) {
          pattern = pattern << 1 | inside >> corner & 1;
        }
        SADDLES[inside] |= (byte) (pattern == 0b0101 || pattern == 0b1010 ? 1 << face : 0);
      }
    }
  }

  /** A bit for each face whose inside corners are opposite each other. */
  static int saddles(int inside) {
    return SADDLES[inside];
  }

  /**
   * The key has a bit for each corner inside, and then one for each saddle that joins its inside
   * corners.
   */
  static CubeCase of(int key) {
    CubeCase known = TABLE[key];
    if (known == null) {
      known = derive(key);
      TABLE[key] = known;
    }
    return known;
  }

  private static CubeCase derive(int key) {
    int[] next = successors(key);
    List<Integer> corners = new ArrayList<>();
    List<Integer> aroundCentre = new ArrayList<>();
    for (int start = 0; start < Cube.EDGES; start++) {
      List<Integer> loop = new ArrayList<>();
      for (int edge = start; next[edge] >= 0; ) {
        loop.add(edge);
        int following = next[edge];
        next[edge] = -1;
        edge = following;
      }
      if (!loop.isEmpty() && !triangulate(loop, corners)) {
        aroundCentre.addAll(loop);
        for (int i = 0; i < loop.size(); i++) {
          corners.addAll(List.of(CENTRE, loop.get(i), loop.get((i + 1) % loop.size())));
        }
      }
    }
    return new CubeCase(bytes(corners), bytes(aroundCentre));
  }

  /**
   * For each crossed edge, the next one round its loop, counter-clockwise from outside the solid.
   */
  private static int[] successors(int key) {
    int[] next = new int[Cube.EDGES];
    Arrays.fill(next, -1);
    for (int face = 0; face < 6; face++) {
      int[] corners = Cube.FACES[face];
      int turn = (key >> 8 + face & 1) == 0 ? 1 : 3;
      for (int side = 0; side < 4; side++) {
        if (rise(key, corners, side) > 0) {
          int exit = side;
          do {
            exit = (exit + turn) % 4;
          } while (rise(key, corners, exit) == 0);
          next[Cube.edgeBetween(corners[side], corners[(side + 1) % 4])] =
              Cube.edgeBetween(corners[exit], corners[(exit + 1) % 4]);
        }
      }
    }
    return next;
  }

  /** 1 where a side of a face leads into the solid, -1 where it leads out, else 0. */
  private static int rise(int key, int[] corners, int side) {
    return (key >> corners[(side + 1) % 4] & 1) - (key >> corners[side] & 1);
  }

  /** Adds the triangulation with the shortest diagonals, if any keeps out of the faces. */
  private static boolean triangulate(List<Integer> loop, List<Integer> corners) {
    int size = loop.size();
    double[][] cost = new double[size][size];
    int[][] apex = new int[size][size];
    for (int span = 2; span < size; span++) {
      for (int from = 0, to = span; to < size; from++, to++) {
        double least = Double.POSITIVE_INFINITY;
        for (int between = from + 1; between < to; between++) {
          if (cost[from][between] + cost[between][to] < least) {
            least = cost[from][between] + cost[between][to];
            apex[from][to] = between;
          }
        }
        cost[from][to] =
            least + (span == size - 1 ? 0 : diagonalCost(loop.get(from), loop.get(to)));
      }
    }
    boolean possible = Double.isFinite(cost[0][size - 1]);
    if (possible) {
      addTriangles(loop, apex, 0, size - 1, corners);
    }
    return possible;
  }

  private static double diagonalCost(int edge, int other) {
    return Cube.shareAFace(edge, other)
        ? Double.POSITIVE_INFINITY
        : Cube.middle(edge).distanceTo(Cube.middle(other));
  }

  private static void addTriangles(
      List<Integer> loop, int[][] apex, int from, int to, List<Integer> corners) {
    if (to - from > 1) {
      corners.addAll(List.of(loop.get(from), loop.get(apex[from][to]), loop.get(to)));
      addTriangles(loop, apex, from, apex[from][to], corners);
      addTriangles(loop, apex, apex[from][to], to, corners);
    }
  }

  private static byte[] bytes(List<Integer> numbers) {
    byte[] bytes = new byte[numbers.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = numbers.get(i).byteValue();
    }
    return bytes;
  }
}
