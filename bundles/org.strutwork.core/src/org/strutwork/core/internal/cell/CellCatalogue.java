package org.strutwork.core.internal.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell.Edge;

/** The built-in cells, each as the struts of one length between two families of sites. */
public final class CellCatalogue {
  public static final List<String> NAMES =
      List.of(
          "cubic",
          "bcc",
          "bccz",
          "fcc",
          "fccz",
          "octet",
          "diamond",
          "kelvin",
          "fluorite",
          "rhombic-dodecahedron",
          "reentrant");

  /** Sites lie on a grid of this many steps across the cell. */
  private static final int STEPS = 4;

  // Each family is named by its sorted distances, in steps, from the cell's three middle planes.
  private static final int[] CENTRE = {0, 0, 0};
  private static final int[] CORNERS = {2, 2, 2};
  private static final int[] FACES = {0, 0, 2};
  private static final int[] OCTANTS = {1, 1, 1};
  private static final int[] KELVIN = {0, 1, 2};

  private CellCatalogue() {}

  public static List<Edge> edgesOf(String name) {
    return switch (name) {
      case "cubic" -> join(CORNERS, CORNERS, 16);
      case "bcc" -> join(CORNERS, CENTRE, 12);
      case "bccz" -> both(edgesOf("bcc"), pillars());
      case "fcc" -> join(CORNERS, FACES, 8);
      case "fccz" -> both(edgesOf("fcc"), pillars());
      case "octet" -> both(edgesOf("fcc"), join(FACES, FACES, 8));
      case "diamond" -> diamond();
      case "kelvin" -> join(KELVIN, KELVIN, 2);
      case "fluorite" -> both(join(FACES, OCTANTS, 3), join(CORNERS, OCTANTS, 3));
      case "rhombic-dodecahedron" -> join(FACES, OCTANTS, 3);
      case "reentrant" -> reentrant();
      default ->
          throw new StrutworkException(
              "There is no cell called \""
                  + name
                  + "\". Choose from "
                  + String.join(", ", NAMES)
                  + ".");
    };
  }

  private static List<Edge> pillars() {
    return List.of(new Edge(Vec3.ZERO, new Vec3(0, 0, 1)));
  }

  /** The half of fluorite that is bonded to the four octants where the cell's corner 0 has one. */
  private static List<Edge> diamond() {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : edgesOf("fluorite")) {
      Vec3 middle = edge.start().towards(edge.end(), 0.5);
      if (!(middle.x() > 0.5 ^ middle.y() > 0.5 ^ middle.z() > 0.5)) {
        edges.add(edge);
      }
    }
    return edges;
  }

  /**
   * Bow ties in both upright planes. Pillars stand on a chequerboard, those of one colour half a
   * cell above the others, and the end of each is tied back to the four around it.
   */
  private static List<Edge> reentrant() {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i <= 2; i++) {
      for (int j = 0; j <= 2; j++) {
        Vec3 foot = new Vec3(i / 2.0, j / 2.0, (i + j) % 2 == 0 ? 0.125 : 0.625);
        Vec3 head = foot.plus(new Vec3(0, 0, 0.75));
        edges.add(new Edge(foot, head));
        for (int side = 0; side < 4 && (i + j) % 2 == 0; side++) {
          Vec3 step = new Vec3(side < 2 ? side - 0.5 : 0, side < 2 ? 0 : side - 2.5, 0.25);
          edges.add(new Edge(foot, foot.plus(step)));
          edges.add(new Edge(head.minus(step), head));
        }
      }
    }
    return edges;
  }

  private static List<Edge> join(int[] family, int[] otherFamily, int squaredSteps) {
    List<Edge> edges = new ArrayList<>();
    List<Integer> others = sites(otherFamily);
    for (int site : sites(family)) {
      for (int other : others) {
        Vec3 lower = steps(Math.min(site, other));
        Vec3 upper = steps(Math.max(site, other));
        if (upper.minus(lower).dot(upper.minus(lower)) == squaredSteps) {
          edges.add(new Edge(lower.times(1.0 / STEPS), upper.times(1.0 / STEPS)));
        }
      }
    }
    return edges;
  }

  /** A family's sites, numbered along x, then y, then z. */
  private static List<Integer> sites(int[] family) {
    List<Integer> sites = new ArrayList<>();
    for (int site = 0; site < (STEPS + 1) * (STEPS + 1) * (STEPS + 1); site++) {
      int[] distances = new int[3];
      for (int axis = 0; axis < 3; axis++) {
        distances[axis] = Math.abs((int) steps(site).get(axis) - STEPS / 2);
      }
      Arrays.sort(distances);
      if (Arrays.equals(distances, family)) {
        sites.add(site);
      }
    }
    return sites;
  }

  private static Vec3 steps(int site) {
    int row = STEPS + 1;
    return new Vec3(site % row, site / row % row, site / (row * row));
  }

  private static List<Edge> both(List<Edge> first, List<Edge> second) {
    List<Edge> edges = new ArrayList<>(first);
    edges.addAll(second);
    return edges;
  }
}
