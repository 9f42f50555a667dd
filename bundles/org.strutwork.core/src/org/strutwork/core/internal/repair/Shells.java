package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.shape.MeshBuilder;

/** Splits a welded mesh into shells, winds each one way, and caps its holes. */
final class Shells {
  private final TriangleMesh mesh;
  private final Edges edges;

  /** For each triangle, its patch: what it reaches across edges that just two triangles share. */
  private final int[] patches;

  private final boolean[] turned;
  private final int[] vertexNumbers;

  private Shells(TriangleMesh mesh, Edges edges) {
    this.mesh = mesh;
    this.edges = edges;
    patches = new int[mesh.triangleCount()];
    turned = new boolean[patches.length];
    vertexNumbers = new int[mesh.vertexCount()];
    Arrays.fill(patches, -1);
    Arrays.fill(vertexNumbers, -1);
  }

  static List<Shell> of(TriangleMesh mesh, Edges edges) {
    return new Shells(mesh, edges).find();
  }

  private List<Shell> find() {
    List<int[]> members = new ArrayList<>();
    int[] queue = new int[patches.length];
    for (int seed = 0; seed < patches.length; seed++) {
      if (patches[seed] < 0) {
        members.add(growPatch(seed, members.size(), queue));
      }
    }
    List<Shell> shells = new ArrayList<>();
    boolean[] taken = new boolean[members.size()];
    for (int patch = 0; patch < taken.length; patch++) {
      if (!taken[patch]) {
        shells.add(close(gather(patch, members, taken)));
      }
    }
    return shells;
  }

  /** Floods a patch, and lets the larger part of its area decide its winding. */
  private int[] growPatch(int seed, int patch, int[] queue) {
    int size = 1;
    queue[0] = seed;
    patches[seed] = patch;
    double vote = 0;
    for (int i = 0; i < size; i++) {
      int triangle = queue[i];
      vote += (turned[triangle] ? -1 : 1) * mesh.areaVector(triangle).length();
      for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
        int other = edges.next(side);
        if (edges.isPaired(side) && patches[other / 3] < 0) {
          patches[other / 3] = patch;
          turned[other / 3] = turned[triangle] ^ (edges.from(other) == edges.from(side));
          queue[size++] = other / 3;
        }
      }
    }
    for (int i = 0; i < size && vote < 0; i++) {
      turned[queue[i]] ^= true;
    }
    return Arrays.copyOf(queue, size);
  }

  /** A patch that ends on an edge of many triangles goes on in the others that end there. */
  private int[] gather(int first, List<int[]> members, boolean[] taken) {
    List<Integer> found = new ArrayList<>(List.of(first));
    taken[first] = true;
    for (int i = 0; i < found.size(); i++) {
      for (int triangle : members.get(found.get(i))) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
          if (edges.isPaired(side) || !endsPatch(side)) {
            continue;
          }
          for (int other = edges.next(side); other != side; other = edges.next(other)) {
            if (!taken[patches[other / 3]] && endsPatch(other)) {
              taken[patches[other / 3]] = true;
              found.add(patches[other / 3]);
            }
          }
        }
      }
    }
    return found.stream().flatMapToInt(patch -> Arrays.stream(members.get(patch))).toArray();
  }

  private boolean endsPatch(int side) {
    boolean odd = true;
    for (int other = edges.next(side); other != side; other = edges.next(other)) {
      odd ^= patches[other / 3] == patches[side / 3];
    }
    return odd;
  }

  private Shell close(int[] triangles) {
    MeshBuilder builder = new MeshBuilder();
    double area = 0;
    double turnedArea = 0;
    int turnedCount = 0;
    for (int triangle : triangles) {
      int second = turned[triangle] ? 2 : 1;
      builder.triangle(
          number(triangle, 0, builder),
          number(triangle, second, builder),
          number(triangle, 3 - second, builder));
      double size = mesh.areaVector(triangle).length();
      area += size;
      turnedArea += turned[triangle] ? size : 0;
      turnedCount += turned[triangle] ? 1 : 0;
    }
    for (int triangle : triangles) {
      for (int corner = 0; corner < 3; corner++) {
        vertexNumbers[mesh.corner(triangle, corner)] = -1;
      }
    }
    Holes holes = new Holes(builder);
    TriangleMesh closed = builder.build();
    return new Shell(
        closed,
        closed.bounds(),
        area,
        turnedArea,
        turnedCount,
        holes.count(),
        holes.area(),
        closed.signedVolume());
  }

  private int number(int triangle, int corner, MeshBuilder builder) {
    int vertex = mesh.corner(triangle, corner);
    if (vertexNumbers[vertex] < 0) {
      vertexNumbers[vertex] = builder.vertex(mesh.vertex(vertex));
    }
    return vertexNumbers[vertex];
  }
}
