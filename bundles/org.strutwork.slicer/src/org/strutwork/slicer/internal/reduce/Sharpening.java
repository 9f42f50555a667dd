package org.strutwork.slicer.internal.reduce;

import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.internal.surface.Spot;
import org.strutwork.slicer.internal.surface.TrueSurface;

/**
 * Makes vertices of the witnesses that the mesh misses, and of those on creases that it cuts off.
 */
final class Sharpening {
  /** The cosine between the normals at an edge's ends under which it may cross a crease. */
  private static final float ACROSS = 0.7f;

  private final WorkingMesh mesh;
  private final Fan fan;
  private final Insertion insertion;
  private final Leeway leeway;
  private final Precision precision;
  private final TrueSurface surface;

  Sharpening(
      WorkingMesh mesh,
      Fan fan,
      Journal journal,
      Leeway leeway,
      Precision precision,
      TrueSurface surface) {
    this.surface = surface;
    this.mesh = mesh;
    this.fan = fan;
    insertion = new Insertion(mesh, fan, journal, leeway, precision);
    this.leeway = leeway;
    this.precision = precision;
  }

  /** Leaves each missed witness with the nearest triangle that can be found from its own. */
  void rehouseMissed() {
    IntList waiting = new IntList();
    for (int triangle = 0; triangle < mesh.triangleCount; triangle++) {
      for (int point = mesh.firstWitness[triangle]; point >= 0; point = mesh.nextWitness[point]) {
        if (mesh.misses[point] > precision.tolerance()) {
          waiting.add(triangle);
          waiting.add(point);
        }
      }
    }
    for (int at = 0; at < waiting.size(); at += 2) {
      int host = waiting.get(at);
      for (int before = WorkingMesh.NONE;
          host != before;
          host = rehouse(host, waiting.get(at + 1))) {
        before = host;
      }
    }
  }

  /** Makes a vertex of a spot over a triangle, or else leaves it there as a witness. */
  boolean pull(int triangle, Spot spot) {
    return cornerOf(triangle, spot)
            .filter(corner -> isNew(triangle, corner) && putIn(triangle, corner))
            .isPresent()
        || putIn(triangle, spot);
  }

  /** The corner that an edge between two creases may be cutting off. */
  private Optional<Spot> cornerOf(int triangle, Spot third) {
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      int vertex = mesh.corners[corner];
      if (mesh.faces[vertex] == Spot.CREASE) {
        Spot crease = mesh.spot(vertex);
        Vec3 spread =
            new Vec3(mesh.spread(vertex, 0), mesh.spread(vertex, 1), mesh.spread(vertex, 2));
        Optional<Spot> found =
            surface.corner(
                new Spot(crease.point(), crease.normal().plus(spread).normalized(), Spot.SMOOTH),
                new Spot(crease.point(), crease.normal().minus(spread).normalized(), Spot.SMOOTH),
                third);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private boolean isNew(int triangle, Spot spot) {
    return IntStream.range(3 * triangle, 3 * triangle + 3)
        .allMatch(
            corner ->
                mesh.point(mesh.corners[corner]).distanceTo(spot.point())
                    > precision.tolerance() / 2);
  }

  private boolean putIn(int triangle, Spot spot) {
    int point = mesh.addPoint(spot);
    mesh.addWitness(triangle, point, fan.distance(point, triangle));
    return insertion.putIn(triangle, point);
  }

  /** Tries each triangle's most wanted witness, and returns how many have become vertices. */
  int sweep() {
    int added = 0;
    for (int triangle = 0; triangle < mesh.triangleCount; triangle++) {
      if (!mesh.isAlive(triangle)) {
        continue;
      }
      int point = mostWanted(triangle);
      if (point != WorkingMesh.NONE && rehouse(triangle, point) != triangle) {
        triangle--;
      } else if (point != WorkingMesh.NONE && insertion.putIn(triangle, point)
          || mendsNick(triangle)) {
        added++;
        triangle--;
      }
    }
    return added;
  }

  /**
   * An edge across a crease, beside a vertex of the crease, is split there or turned to that
   * vertex.
   */
  private boolean mendsNick(int triangle) {
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      int start = mesh.corners[corner];
      int end = mesh.corners[WorkingMesh.next(corner)];
      if (mesh.faces[mesh.corners[WorkingMesh.previous(corner)]] > Spot.SMOOTH
          && mesh.faces[start] <= Spot.SMOOTH
          && mesh.faces[end] <= Spot.SMOOTH
          && mesh.agreement(start, end) < ACROSS) {
        Optional<Spot> crease =
            surface
                .between(mesh.spot(start), mesh.spot(end))
                .filter(spot -> spot.faces() > Spot.SMOOTH);
        return crease.isPresent()
            && (insertion.split(corner, mesh.addPoint(crease.get())) || insertion.turn(corner));
      }
    }
    return false;
  }

  /**
   * Hands a witness to a neighbouring triangle, if changes have since brought one nearer, and
   * returns its host.
   */
  private int rehouse(int triangle, int point) {
    int host = triangle;
    float least = 0.99f * mesh.misses[point];
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      for (int own = mesh.firstCorner[mesh.corners[corner]];
          own != WorkingMesh.NONE;
          own = mesh.nextCorner[own]) {
        float miss = fan.distance(point, own / 3);
        host = miss < least ? own / 3 : host;
        least = Math.min(least, miss);
      }
    }
    if (host != triangle) {
      mesh.removeWitness(triangle, point);
      mesh.addWitness(host, point, least);
    }
    return host;
  }

  private int mostWanted(int triangle) {
    int wanted = WorkingMesh.NONE;
    for (int point = mesh.firstWitness[triangle]; point >= 0; point = mesh.nextWitness[point]) {
      boolean missed =
          mesh.misses[point] > 1.0001 * precision.tolerance()
              || mesh.faces[point] > Spot.SMOOTH && isCutOff(triangle, point);
      if (missed
          && leeway.admitsVertex(mesh.z(point))
          && (wanted == WorkingMesh.NONE || mesh.misses[point] > mesh.misses[wanted])) {
        wanted = point;
      }
    }
    return wanted;
  }

  /** A vertex that happens to lie on the witness's crease is marked as sharp instead. */
  private boolean isCutOff(int triangle, int point) {
    int sharp = 0;
    double same = 1.8 * precision.clearance();
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      int vertex = mesh.corners[corner];
      double apart = Math.sqrt(mesh.squaredDistance(vertex, point));
      if (apart < same && mesh.faces[vertex] < mesh.faces[point]) {
        mesh.takeFaces(vertex, mesh, point);
      }
      if (apart < precision.tolerance() && mesh.faces[vertex] >= mesh.faces[point]) {
        return false;
      }
      sharp += mesh.faces[vertex] > Spot.SMOOTH ? 1 : 0;
    }
    return mesh.faces[point] == Spot.CORNER
        || sharp < 2 && mesh.misses[point] > precision.clearance();
  }
}
