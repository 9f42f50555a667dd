package org.strutwork.slicer.internal.reduce;

import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.internal.surface.Spot;
import org.strutwork.slicer.internal.surface.TrueSurface;

/** Finds the points of the true surface that the grid's vertices do not stand for. */
final class WitnessSearch {
  /** The cosines of the angles between two normals that call for a look: 30 and 10 degrees. */
  private static final float TURNED = 0.866f;

  private static final float TURNED_FROM_A_FLAT = 0.985f;

  private static final int MOST_HALVINGS = 2;

  private final WorkingMesh mesh;
  private final Fan fan;
  private final TrueSurface surface;
  private final double tolerance;

  /** A spot of the surface, and how far from it the point of a triangle is that led to it. */
  record Stray(Spot spot, double distance) {}

  WitnessSearch(WorkingMesh mesh, Fan fan, TrueSurface surface, double tolerance) {
    this.mesh = mesh;
    this.fan = fan;
    this.surface = surface;
    this.tolerance = tolerance;
  }

  /** In the grid's own mesh, looks for creases, corners and tight bends where the normals turn. */
  void betweenVertices(Progress progress) {
    boolean[] flat = new boolean[mesh.pointCount];
    int[] corners = mesh.corners;
    for (int at = 0; at < 3 * mesh.triangleCount; at += 3) {
      if (mesh.agreement(corners[at], corners[at + 1]) > 1 - 1e-6f
          && mesh.agreement(corners[at], corners[at + 2]) > 1 - 1e-6f) {
        flat[corners[at]] = true;
        flat[corners[at + 1]] = true;
        flat[corners[at + 2]] = true;
      }
    }
    for (int triangle = 0; triangle < mesh.triangleCount; triangle++) {
      if (triangle % 65_536 == 0) {
        progress.checkCancelled();
      }
      lookAt(triangle, flat);
    }
  }

  private void lookAt(int triangle, boolean[] flat) {
    int turned = 0;
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      int a = mesh.corners[corner];
      int b = mesh.corners[WorkingMesh.next(corner)];
      if (mesh.agreement(a, b) < (flat[a] && flat[b] ? TURNED_FROM_A_FLAT : TURNED)
          || mesh.sag(a, b) > 0.3 * tolerance) {
        turned++;
        // Each edge is met twice, but one in a locked plane only once in this piece.
        if (a < b || mesh.locked[a] && mesh.locked[b]) {
          look(triangle, mesh.spot(a), mesh.spot(b), MOST_HALVINGS);
        }
      }
    }
    if (turned == 3) {
      surface
          .corner(spotAt(3 * triangle), spotAt(3 * triangle + 1), spotAt(3 * triangle + 2))
          .ifPresent(spot -> add(triangle, spot, 0));
    }
  }

  private void look(int triangle, Spot one, Spot other, int halvings) {
    Optional<Spot> found =
        one.faces() == Spot.SMOOTH && other.faces() == Spot.SMOOTH
            ? surface.between(one, other)
            : Optional.empty();
    if (found.isEmpty()) {
      return;
    }
    Spot spot = found.get();
    double miss = add(triangle, spot, spot.faces() > Spot.SMOOTH ? 0 : 0.3 * tolerance);
    if (spot.faces() == Spot.SMOOTH && halvings > 1 && miss > tolerance) {
      look(triangle, one, spot, halvings - 1);
      look(triangle, spot, other, halvings - 1);
      surface.corner(one, spot, other).ifPresent(corner -> add(triangle, corner, 0));
    }
  }

  /**
   * Asks the field itself at a triangle's middle, and at those of its edges whose normals cannot
   * tell how far they stray. Returns the surface over one that is beyond some tolerances.
   *
   * @param alone whether to ask at all such edges, and not leave half of them to the neighbours
   */
  Optional<Stray> overStray(int triangle, double tolerances, boolean alone) {
    Optional<Stray> found = probe(3 * triangle, 1.0 / 3, tolerances * tolerance);
    for (int corner = 3 * triangle; corner < 3 * triangle + 3 && found.isEmpty(); corner++) {
      int a = mesh.corners[corner];
      int b = mesh.corners[WorkingMesh.next(corner)];
      if ((alone || a < b)
          && (mesh.faces[a] > Spot.SMOOTH
              || mesh.faces[b] > Spot.SMOOTH
              || mesh.agreement(a, b) < 0.7f)) {
        found = probe(corner, 0, tolerances * tolerance);
      }
    }
    return found;
  }

  /** Asks at a share of the way from the middle of a corner's edge to the third corner. */
  private Optional<Stray> probe(int corner, double share, double limit) {
    float[] p = mesh.points;
    int a = 6 * mesh.corners[corner];
    int b = 6 * mesh.corners[WorkingMesh.next(corner)];
    int c = 6 * mesh.corners[WorkingMesh.previous(corner)];
    double half = (1 - share) / 2;
    double x = half * p[a] + half * p[b] + share * p[c];
    double y = half * p[a + 1] + half * p[b + 1] + share * p[c + 1];
    double z = half * p[a + 2] + half * p[b + 2] + share * p[c + 2];
    if (Math.abs(surface.offset(x, y, z)) <= limit) {
      return Optional.empty();
    }
    Vec3 point = new Vec3(x, y, z);
    return surface
        .nearest(point)
        .map(spot -> new Stray(spot, spot.point().distanceTo(point)))
        .filter(stray -> stray.distance > limit);
  }

  /**
   * Makes a spot a witness if it is at least so far from its triangle, and returns how far it is.
   */
  private double add(int triangle, Spot spot, double least) {
    int point = mesh.addPoint(spot);
    float miss = fan.distance(point, triangle);
    if (miss >= least) {
      mesh.addWitness(triangle, point, miss);
    } else {
      mesh.pointCount--;
    }
    return miss;
  }

  private Spot spotAt(int corner) {
    return mesh.spot(mesh.corners[corner]);
  }
}
