package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.shape.MeshShape;
import org.strutwork.core.shape.Shape;

/** Runs the stages of repair on one mesh, and words what they did. */
final class MeshRepair {
  /** A cube that lacks a triangle is mended (9%); one that lacks a face is refused (20%). */
  private static final double LARGEST_HOLE_SHARE = 0.15;

  /** Half a ball's hole is 50% of it, and it is a vessel. A sheet with a square bend has 71%. */
  private static final double SHEET_HOLE_SHARE = 0.6;

  /** The closed shells that make the solid, and what is exposed of them. */
  private record Union(List<Shell> shells, TriangleMesh mesh, Boundary boundary) {
    double volume() {
      double sum = 0;
      for (Shell shell : shells) {
        sum += shell.volume();
      }
      return sum;
    }
  }

  /** The exposed area of a shell's own triangles, and of its caps. */
  private record Exposure(double own, double caps) {}

  private final double tolerance;
  private final List<String> remarks = new ArrayList<>();
  private final Repeats distinct;
  private final List<Shell> shells = new ArrayList<>();
  private final List<Gaps.Closed> capped = new ArrayList<>();
  private final List<Shell> sheets = new ArrayList<>();
  private final Union union;

  MeshRepair(TriangleMesh raw, double tolerance, Consumer<String> warnings) {
    this.tolerance = tolerance;
    distinct = weld(raw);
    Shells found = new Shells(distinct);
    close(found.all());
    Union all = unite();
    union = capped.isEmpty() || !dropSheets(all) ? all : unite();
    if (!capped.isEmpty() || !sheets.isEmpty()) {
      refuseIfTooOpen();
    }
    remarkOnShells(found.walls());
    remarks.forEach(warnings);
  }

  /** Closed surfaces that wind around the solid at least once, and perhaps cross each other. */
  TriangleMesh closed() {
    return union.mesh;
  }

  Shape solid() {
    Optional<MeshShape> solid = union.boundary.shape(union.volume());
    if (solid.isEmpty()) {
      throw flat();
    }
    return solid.get();
  }

  private Repeats weld(TriangleMesh raw) {
    TriangleMesh mesh = Welding.exact(raw);
    Edges edges = new Edges(mesh);
    int openBefore = edges.open().length;
    if (openBefore > 0) {
      mesh = Cracks.close(mesh);
      edges = new Edges(mesh);
    }
    if (mesh.triangleCount() == 0) {
      throw new StrutworkException("The mesh has no triangles with an area, so it has no inside.");
    }
    if (edges.open().length < openBefore) {
      remarks.add(
          "Closed hairline cracks along "
              + Numbers.count(openBefore - edges.open().length, "edge")
              + " of the mesh.");
    }
    Repeats repeats = Repeats.of(mesh, edges);
    int repeated = mesh.triangleCount() - repeats.mesh().triangleCount();
    if (repeated > 0) {
      remarks.add("The mesh repeats " + Numbers.count(repeated, "triangle") + ".");
    }
    return repeats;
  }

  private void close(List<Shell> found) {
    List<Shell> open = new ArrayList<>();
    for (Shell shell : found) {
      (!shell.rims().isEmpty() ? open : shell.isFlat() ? sheets : shells).add(shell);
    }
    for (Gaps.Closed closed : open.isEmpty() ? List.<Gaps.Closed>of() : Gaps.close(open)) {
      if (closed.shell().isFlat()) {
        sheets.add(closed.shell());
      } else {
        capped.add(closed);
      }
    }
  }

  /** The capped shells come last, in their order. */
  private Union unite() {
    List<Shell> all = new ArrayList<>(shells);
    for (Gaps.Closed closed : capped) {
      all.add(closed.shell());
    }
    if (all.isEmpty()) {
      throw noBody();
    }
    List<Shell> oriented = Nesting.orient(all, tolerance);
    List<TriangleMesh> meshes = new ArrayList<>();
    for (Shell shell : oriented) {
      meshes.add(shell.mesh());
    }
    TriangleMesh mesh = meshes.size() == 1 ? meshes.get(0) : TriangleMesh.join(meshes);
    Edges edges = mesh == distinct.mesh() ? distinct.edges() : new Edges(mesh);
    return new Union(
        oriented,
        mesh,
        new Boundary(mesh, edges, Layering.single(mesh.triangleCount()), tolerance));
  }

  /** Only caps that show count: the open end of a spout that lies in its pot is no hole. */
  private static List<Exposure> exposures(Union of) {
    double[] areas = of.boundary.exposedAreas();
    List<Exposure> exposures = new ArrayList<>();
    int triangle = 0;
    for (Shell shell : of.shells) {
      double[] sums = new double[2];
      for (int i = 0; i < shell.mesh().triangleCount(); i++) {
        sums[i < shell.filed().triangles() ? 0 : 1] += areas[triangle++];
      }
      exposures.add(new Exposure(sums[0], sums[1]));
    }
    return exposures;
  }

  private boolean dropSheets(Union all) {
    List<Exposure> exposures = exposures(all);
    List<Gaps.Closed> candidates = List.copyOf(capped);
    capped.clear();
    for (int i = 0; i < candidates.size(); i++) {
      Shell shell = candidates.get(i).shell();
      Exposure exposure = exposures.get(shells.size() + i);
      if (shell.capArea() > SHEET_HOLE_SHARE * shell.filed().area()
          && exposure.caps >= SHEET_HOLE_SHARE * exposure.own) {
        sheets.add(shell);
      } else {
        capped.add(candidates.get(i));
      }
    }
    return capped.size() < candidates.size();
  }

  private void refuseIfTooOpen() {
    List<Exposure> exposures = exposures(union);
    double own = exposures.stream().mapToDouble(Exposure::own).sum();
    double caps = exposures.stream().mapToDouble(Exposure::caps).sum();
    if (caps > LARGEST_HOLE_SHARE * own) {
      throw tooOpen(own, caps);
    }
    // Sheets larger than all the rest are probably the part.
    double loose = sheets.stream().mapToDouble(sheet -> sheet.filed().area()).sum();
    if (loose > own) {
      throw tooOpen(own + loose, caps + sheets.stream().mapToDouble(Shell::capArea).sum());
    }
  }

  private StrutworkException noBody() {
    double caps = sheets.stream().mapToDouble(Shell::capArea).sum();
    return caps > 0
        ? tooOpen(sheets.stream().mapToDouble(sheet -> sheet.filed().area()).sum(), caps)
        : flat();
  }

  private static StrutworkException flat() {
    return new StrutworkException(
        "The mesh is flat, so it has no inside. Export the part as a solid.");
  }

  private StrutworkException tooOpen(double area, double holes) {
    return new StrutworkException(
        "The mesh is too open to have an inside: "
            + Numbers.count(distinct.edges().open().length)
            + " edges border holes that make up "
            + Math.round(100 * holes / (area + holes))
            + "% of its surface. Close it in the program that made it, or export it as a solid.");
  }

  private void remarkOnShells(int walls) {
    int holes = 0;
    int joined = 0;
    for (Gaps.Closed closed : capped) {
      holes += closed.pieces() == 1 ? closed.holes() : 0;
      joined += closed.pieces() == 1 ? 0 : closed.pieces();
    }
    int turned = 0;
    for (Shell shell : union.shells) {
      turned += shell.filed().turned();
    }
    remark("Capped ", holes, "hole", " in the mesh. Check the result there.");
    remark("Closed the gaps between ", joined, "open shell", ". Check the result there.");
    remark("Left out ", sheets.size(), "loose sheet", " of the mesh, with no thickness.");
    remark("Left out ", walls, "triangle", " of inner walls, doubled faces or fins.");
    remark("Turned ", turned, "triangle", " of the mesh that faced the wrong way.");
    if (!union.boundary.isWhole()) {
      if (union.shells.size() > 1) {
        remarks.add(
            "Shells of the mesh overlap. They are united; to make an inner one a cavity, reverse"
                + " its triangles.");
      } else if (capped.isEmpty()) {
        remarks.add("The mesh runs through or against itself. What it encloses counts once.");
      }
    } else if (walls == 0 && sheets.isEmpty() && distinct.edges().hasCrowdedEdge()) {
      remarks.add("Shells of the mesh touch along an edge. They are taken as one part.");
    } else if (union.shells.size() > 1 && shareACorner(union.shells)) {
      remarks.add("Shells of the mesh touch at a corner. They are taken as one part.");
    }
  }

  private void remark(String start, int count, String things, String end) {
    if (count > 0) {
      remarks.add(start + Numbers.count(count, things) + end);
    }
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
}
