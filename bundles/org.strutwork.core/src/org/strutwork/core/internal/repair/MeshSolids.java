package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.MeshVolume;
import org.strutwork.core.shape.Shape;

/** Mends each volume of a part, and makes one solid of them all. */
public final class MeshSolids {
  /** How close faces lie on each other, as a share of the diagonal: six digits of ASCII STL. */
  private static final double CONTACT = 2e-6;

  /** What floats add to that, as a share of the distance from the file's origin. */
  private static final double ROUNDING = 2.4e-7;

  /** A part far from its origin is probably stored in doubles. */
  private static final double WIDEST_CONTACT = 2e-5;

  private MeshSolids() {}

  public static Shape of(List<MeshVolume> volumes, Transform placement, Consumer<String> warnings) {
    List<MeshVolume> merged = merged(volumes);
    if (merged.isEmpty()) {
      throw new StrutworkException("The part has no volume of material.");
    }
    double tolerance = tolerance(merged) * Math.cbrt(Math.abs(placement.determinant()));
    if (merged.size() == 1) {
      return new MeshRepair(placed(merged.get(0), placement), tolerance, warnings).solid();
    }
    List<TriangleMesh> meshes = new ArrayList<>();
    Layering layering =
        new Layering(new int[merged.size()], new int[merged.size()], new boolean[merged.size()]);
    List<String> remarks = new ArrayList<>();
    double volume = 0;
    for (int i = 0, end = 0; i < merged.size(); i++) {
      TriangleMesh mesh = closed(merged.get(i), placement, tolerance, remarks);
      meshes.add(mesh);
      volume += mesh.signedVolume();
      end += mesh.triangleCount();
      layering.ends()[i] = end;
      layering.objects()[i] = merged.get(i).object();
      layering.negative()[i] = merged.get(i).negative();
    }
    remarks.stream().distinct().forEach(warnings);
    TriangleMesh all = TriangleMesh.join(meshes);
    return new Boundary(all, new Edges(all), layering, tolerance)
        .shape(volume)
        .orElseThrow(
            () -> new StrutworkException("The negative volumes leave nothing of the part."));
  }

  private static TriangleMesh closed(
      MeshVolume volume, Transform placement, double tolerance, List<String> remarks) {
    String subject = volume.negative() ? "In a negative volume: " : "";
    try {
      return new MeshRepair(
              placed(volume, placement), tolerance, remark -> remarks.add(subject + remark))
          .closed();
    } catch (StrutworkException e) {
      throw new StrutworkException(subject + e.getMessage(), e);
    }
  }

  private static TriangleMesh placed(MeshVolume volume, Transform placement) {
    boolean stays =
        placement.x().equals(Transform.IDENTITY.x())
            && placement.y().equals(Transform.IDENTITY.y())
            && placement.z().equals(Transform.IDENTITY.z())
            && placement.origin().equals(Vec3.ZERO);
    return stays ? volume.mesh() : volume.mesh().transformed(placement);
  }

  private static double tolerance(List<MeshVolume> volumes) {
    Box bounds = Box.EMPTY;
    for (MeshVolume volume : volumes) {
      bounds = volume.negative() ? bounds : bounds.union(volume.mesh().bounds());
    }
    double farthest = bounds.max().max(bounds.min().times(-1)).length();
    return Math.min(
        CONTACT * bounds.diagonal() + ROUNDING * farthest, WIDEST_CONTACT * bounds.diagonal());
  }

  /**
   * Joins all material that the same negative volumes cut, as its meshes may be open and close a
   * body only together. What none cuts becomes an object of its own, the last.
   */
  private static List<MeshVolume> merged(List<MeshVolume> volumes) {
    if (volumes.size() == 1 && !volumes.get(0).negative()) {
      return volumes;
    }
    Map<Integer, List<MeshVolume>> objects = new LinkedHashMap<>();
    for (MeshVolume volume : volumes) {
      objects.computeIfAbsent(volume.object(), object -> new ArrayList<>()).add(volume);
    }
    List<MeshVolume> merged = new ArrayList<>();
    List<TriangleMesh> uncut = new ArrayList<>();
    for (List<MeshVolume> object : objects.values()) {
      int number = merged.size();
      List<TriangleMesh> run = new ArrayList<>();
      for (MeshVolume volume : object) {
        if (!volume.negative()) {
          run.add(volume.mesh());
          continue;
        }
        if (!run.isEmpty()) {
          merged.add(new MeshVolume(TriangleMesh.join(run), number, false));
          run.clear();
        }
        if (merged.size() > number) {
          merged.add(new MeshVolume(volume.mesh(), number, true));
        }
      }
      uncut.addAll(run);
    }
    if (!uncut.isEmpty()) {
      merged.add(new MeshVolume(TriangleMesh.join(uncut), merged.size(), false));
    }
    return merged;
  }
}
