package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.shape.Shape;

/** Runs the stages of repair, and words what they did. */
public final class MeshRepair {
  /** A cube that lacks a triangle is mended (9%); one that lacks a face is refused (20%). */
  private static final double LARGEST_HOLE_SHARE = 0.15;

  private MeshRepair() {}

  public static Shape solidOf(TriangleMesh raw, Consumer<String> warnings) {
    TriangleMesh welded = Welding.withoutRepeats(Welding.exact(raw));
    if (welded.triangleCount() == 0) {
      throw new StrutworkException("The mesh has no triangles with an area, so it has no inside.");
    }
    int openBefore = new Edges(welded).open().length;
    TriangleMesh mesh = openBefore == 0 ? welded : Cracks.close(welded);
    Edges edges = new Edges(mesh);
    int openAfter = edges.open().length;
    List<Shell> shells = new ArrayList<>(Shells.of(mesh, edges));
    refuseIfTooOpen(shells, openAfter);
    if (openAfter < openBefore) {
      warnings.accept(
          "Closed hairline cracks along "
              + Numbers.count(openBefore - openAfter, "edge")
              + " of the mesh.");
    }
    int sheets = shells.size();
    shells.removeIf(Shell::isFlat);
    sheets -= shells.size();
    if (shells.isEmpty()) {
      throw new StrutworkException(
          "The mesh is flat, so it has no inside. Export the part as a solid.");
    }
    int holes = shells.stream().mapToInt(Shell::holes).sum();
    if (holes > 0) {
      warnings.accept(
          "Capped " + Numbers.count(holes, "hole") + " in the mesh. Check the result there.");
    }
    if (sheets > 0) {
      warnings.accept("Left out " + Numbers.count(sheets, "loose flat piece") + " of the mesh.");
    }
    if (edges.hasCrowdedEdge()) {
      warnings.accept("Shells of the mesh touch along an edge. They are taken as one part.");
    } else if (shells.size() > 1 && shareACorner(shells)) {
      warnings.accept("Shells of the mesh touch at a corner. They are taken as one part.");
    }
    return Overlaps.unite(Nesting.orient(shells, warnings), warnings);
  }

  private static boolean shareACorner(List<Shell> shells) {
    Map<Vec3, Shell> owners = new HashMap<>();
    for (Shell shell : shells) {
      for (int vertex = 0; vertex < shell.mesh().vertexCount(); vertex++) {
        if (owners.computeIfAbsent(shell.mesh().vertex(vertex), point -> shell) != shell) {
          return true;
        }
      }
    }
    return false;
  }

  private static void refuseIfTooOpen(List<Shell> shells, int openEdges) {
    double area = shells.stream().mapToDouble(Shell::area).sum();
    double holes = shells.stream().mapToDouble(Shell::holeArea).sum();
    if (holes > LARGEST_HOLE_SHARE * area) {
      throw new StrutworkException(
          "The mesh is too open to have an inside: "
              + Numbers.count(openEdges)
              + " edges border holes that make up "
              + Math.round(100 * holes / (area + holes))
              + "% of its surface. Close it in the program that made it, or export it as a solid.");
    }
  }
}
