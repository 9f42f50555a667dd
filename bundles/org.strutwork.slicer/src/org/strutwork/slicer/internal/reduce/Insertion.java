package org.strutwork.slicer.internal.reduce;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.internal.surface.Spot;

/** The ways to make a vertex of a point. Each says whether it was sound, and so has been done. */
final class Insertion {
  private final WorkingMesh mesh;
  private final Fan fan;
  private final Journal journal;
  private final Leeway leeway;
  private final Precision precision;

  Insertion(WorkingMesh mesh, Fan fan, Journal journal, Leeway leeway, Precision precision) {
    this.mesh = mesh;
    this.fan = fan;
    this.journal = journal;
    this.leeway = leeway;
    this.precision = precision;
  }

  /** Replaces the edge that leaves a corner by one between the two vertices beside it. */
  boolean turn(int corner) {
    int start = mesh.corners[corner];
    int end = mesh.corners[WorkingMesh.next(corner)];
    int left = mesh.corners[WorkingMesh.previous(corner)];
    int opposite = mesh.edge(end, start);
    if (opposite == WorkingMesh.NONE) {
      return false;
    }
    int right = mesh.corners[WorkingMesh.previous(opposite)];
    fan.begin(left);
    boolean fits =
        Math.min(Math.min(mesh.z(start), mesh.z(end)), mesh.z(left)) >= leeway.floor()
            && mayJoin(left, right)
            && mesh.edge(left, right) == WorkingMesh.NONE
            && fan.add(opposite / 3, start, right)
            && fan.add(mesh.triangleCount + 1, right, end)
            && fan.holdsWitnessesOf(corner / 3, WorkingMesh.NONE, precision.tolerance())
            && fan.holdsWitnessesOf(opposite / 3, WorkingMesh.NONE, precision.tolerance());
    if (fits) {
      // The journal knows a turn as a split, and a collapse of the new vertex.
      int middle =
          mesh.addPoint(
              new Spot(
                  mesh.point(start).towards(mesh.point(end), 0.5),
                  mesh.spot(left).normal(),
                  WorkingMesh.ADRIFT));
      journal.split(corner, opposite, middle);
      journal.collapse(middle, left, 4);
      fan.handOver();
    }
    return fits;
  }

  /** Splits the nearest of the triangle's edges that can be split, or else replaces a vertex. */
  boolean putIn(int triangle, int point) {
    if (!leeway.admitsVertex(mesh.z(point))) {
      return false;
    }
    double[] distances = new double[3];
    for (int side = 0; side < 3; side++) {
      distances[side] = fromEdge(3 * triangle + side, mesh.point(point));
    }
    for (int tries = 0; tries < 3; tries++) {
      int side =
          distances[0] <= Math.min(distances[1], distances[2])
              ? 0
              : distances[1] <= distances[2] ? 1 : 2;
      distances[side] = Double.POSITIVE_INFINITY;
      if (split(3 * triangle + side, point)) {
        return true;
      }
    }
    return replace(3 * triangle, point)
        || replace(3 * triangle + 1, point)
        || replace(3 * triangle + 2, point);
  }

  /** Puts a point in the place of the vertex that a corner's edge leads to. */
  private boolean replace(int corner, int point) {
    int vertex = mesh.corners[WorkingMesh.next(corner)];
    if (mesh.locked[vertex]
        || mesh.faces[vertex] > mesh.faces[point]
        || mesh.faces[vertex] == Spot.CORNER
        || mesh.z(vertex) < leeway.floor()) {
      return false;
    }
    fan.begin(point);
    int count = 0;
    for (int own = mesh.firstCorner[vertex];
        own != WorkingMesh.NONE;
        own = mesh.nextCorner[own], count++) {
      int ahead = mesh.corners[WorkingMesh.next(own)];
      if (!mayJoin(point, ahead)
          || !fan.add(own / 3, ahead, mesh.corners[WorkingMesh.previous(own)])) {
        return false;
      }
    }
    for (int own = mesh.firstCorner[vertex]; own != WorkingMesh.NONE; own = mesh.nextCorner[own]) {
      if (!fan.holdsWitnessesOf(own / 3, point, precision.tolerance())) {
        return false;
      }
    }
    mesh.misses[vertex] = 0;
    // Between two points of a crease, the one that is left out must not want back in.
    if (mesh.faces[vertex] != WorkingMesh.ADRIFT
        && !fan.hold(
            vertex,
            mesh.faces[vertex] > Spot.SMOOTH ? precision.clearance() : precision.tolerance())) {
      return false;
    }
    // The collapse takes out just the two triangles that the split has added.
    journal.split(corner, mesh.edge(vertex, mesh.corners[corner]), point);
    journal.collapse(vertex, point, count);
    fan.handOver();
    mesh.forget(point);
    return true;
  }

  private boolean mayJoin(int point, int vertex) {
    return mesh.z(vertex) >= leeway.floor() && leeway.admitsEdge(mesh, point, vertex);
  }

  private double fromEdge(int corner, Vec3 point) {
    Vec3 start = mesh.point(mesh.corners[corner]);
    Vec3 run = mesh.point(mesh.corners[WorkingMesh.next(corner)]).minus(start);
    Vec3 way = point.minus(start);
    return way.distanceTo(run.times(Math.max(0, Math.min(1, way.dot(run) / run.dot(run)))));
  }

  boolean split(int corner, int point) {
    int start = mesh.corners[corner];
    int end = mesh.corners[WorkingMesh.next(corner)];
    int opposite = mesh.edge(end, start);
    if (opposite == WorkingMesh.NONE || !leeway.admitsVertex(mesh.z(point))) {
      return false;
    }
    int left = mesh.corners[WorkingMesh.previous(corner)];
    int right = mesh.corners[WorkingMesh.previous(opposite)];
    for (int vertex : new int[] {start, end, left, right}) {
      if (!mayJoin(point, vertex)) {
        return false;
      }
    }
    fan.begin(point);
    boolean fits =
        fan.add(corner / 3, left, start)
            && fan.add(opposite / 3, start, right)
            && fan.add(mesh.triangleCount, end, left)
            && fan.add(mesh.triangleCount + 1, right, end)
            && fan.holdsWitnessesOf(
                corner / 3, point, Math.max(precision.tolerance(), 0.9 * mesh.misses[point]))
            && fan.holdsWitnessesOf(
                opposite / 3, point, Math.max(precision.tolerance(), 0.9 * mesh.misses[point]));
    if (fits) {
      journal.split(corner, opposite, point);
      fan.handOver();
      mesh.forget(point);
    }
    return fits;
  }
}
