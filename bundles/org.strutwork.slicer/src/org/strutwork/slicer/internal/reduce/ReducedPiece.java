package org.strutwork.slicer.internal.reduce;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A reduced mesh between two planes, with the vertices by which it joins its neighbours. */
public final class ReducedPiece {
  final WorkingMesh mesh;

  /** The vertices shared with what is below and above, in an order on which both agree. */
  final int[] lower;

  final int[] upper;
  final float floor;
  final float ceiling;

  ReducedPiece(WorkingMesh mesh, int[] lower, int[] upper, float floor, float ceiling) {
    this.mesh = mesh;
    this.lower = lower;
    this.upper = upper;
    this.floor = floor;
    this.ceiling = ceiling;
  }

  /** How many vertices lie between two heights. */
  public long verticesBetween(double low, double high) {
    return IntStream.range(0, mesh.pointCount)
        .filter(point -> mesh.isVertex(point) && mesh.z(point) >= low && mesh.z(point) < high)
        .count();
  }

  /** The same without what has been taken out and forgotten. */
  ReducedPiece compacted() {
    return only(triangle -> true, lower, floor);
  }

  /** Some of the triangles, with another lower end. */
  ReducedPiece only(IntPredicate wanted, int[] shared, float newFloor) {
    int[] triangles =
        IntStream.range(0, mesh.triangleCount).filter(mesh::isAlive).filter(wanted).toArray();
    int points = triangles.length;
    for (int triangle : triangles) {
      for (int point = mesh.firstWitness[triangle]; point >= 0; point = mesh.nextWitness[point]) {
        points++;
      }
    }
    WorkingMesh copy = new WorkingMesh(points, triangles.length);
    int[] numbers = unnumbered();
    copyInto(copy, triangles, numbers);
    return new ReducedPiece(
        copy, renumbered(shared, numbers), renumbered(upper, numbers), newFloor, ceiling);
  }

  /** Takes in the next piece up, after which this one is not to be used. */
  ReducedPiece joinedWith(ReducedPiece next) {
    mesh.reservePoints(mesh.pointCount + next.mesh.pointCount);
    mesh.reserveTriangles(mesh.triangleCount + next.mesh.triangleCount);
    int[] numbers = next.unnumbered();
    for (int i = 0; i < upper.length; i++) {
      numbers[next.lower[i]] = upper[i];
      mesh.locked[upper[i]] = false;
      if (next.mesh.faces[next.lower[i]] > mesh.faces[upper[i]]) {
        mesh.takeFaces(upper[i], next.mesh, next.lower[i]);
      }
    }
    next.copyInto(mesh, IntStream.range(0, next.mesh.triangleCount).toArray(), numbers);
    return new ReducedPiece(mesh, lower, renumbered(next.upper, numbers), floor, next.ceiling);
  }

  private void copyInto(WorkingMesh target, int[] triangles, int[] numbers) {
    int[] corners = mesh.corners;
    for (int triangle : triangles) {
      for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        if (numbers[corners[corner]] == WorkingMesh.NONE) {
          numbers[corners[corner]] = target.addPoint(mesh, corners[corner]);
        }
      }
      int copy =
          target.addTriangle(
              numbers[corners[3 * triangle]],
              numbers[corners[3 * triangle + 1]],
              numbers[corners[3 * triangle + 2]]);
      for (int point = mesh.firstWitness[triangle]; point >= 0; point = mesh.nextWitness[point]) {
        // Undoing a change can leave a vertex in a list.
        if (!mesh.isVertex(point)) {
          target.addWitness(copy, target.addPoint(mesh, point), mesh.misses[point]);
        }
      }
    }
  }

  private int[] unnumbered() {
    int[] numbers = new int[mesh.pointCount];
    Arrays.fill(numbers, WorkingMesh.NONE);
    return numbers;
  }

  private static int[] renumbered(int[] vertices, int[] numbers) {
    return IntStream.of(vertices).map(vertex -> numbers[vertex]).toArray();
  }
}
