package org.strutwork.formats.internal.threemf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.shape.MeshVolume;

/** Gathers the triangles of placed objects, and tells what was left out. */
final class PlacedTriangles {
  private static final String HELPERS =
      "Left out a slicer's modifier and support volumes, which are not material.";

  private record Split(TriangleMesh mesh, Volumes.Role role) {}

  private final Path file;
  private final Volumes volumes;
  private final Map<ModelObject, List<Split>> splits = new IdentityHashMap<>();
  private final List<MeshVolume> placedVolumes = new ArrayList<>();

  /** The numbers of the slicer's objects. Two items that are alike are still two objects. */
  private final Map<Object, Integer> objects = new IdentityHashMap<>();

  private final Set<String> remarks = new LinkedHashSet<>();

  PlacedTriangles(Archive archive) {
    file = archive.file();
    volumes = new Volumes(archive);
  }

  /** Refuses geometry that a transform has taken beyond all numbers. */
  void requireFinite(Build.Placed placed, Box bounds) {
    if (!Double.isFinite(
        bounds.max().distanceTo(bounds.min()) + placed.transform().determinant())) {
      throw StrutworkException.in(
          file, placed.item().place(), "The object lies too far out. Check its transform.");
    }
  }

  /** A mesh of an object, where the build has it. */
  TriangleMesh moved(TriangleMesh mesh, Build.Placed placed) {
    TriangleMesh moved = mesh.transformed(placed.transform());
    requireFinite(placed, moved.bounds());
    return moved;
  }

  /** Takes an object's triangles, and tells whether the object is to be printed. */
  boolean add(Build.Placed placed) {
    ModelObject object = placed.object();
    Volumes.Role role = volumes.of(placed);
    if (role == Volumes.Role.HELPER || object.helper()) {
      remark(HELPERS);
      return false;
    }
    // Bambu Studio's volumes are an item's components; PrusaSlicer's are runs of one mesh.
    Object scope = volumes.areComponents(placed) ? placed.item() : placed;
    int number = objects.computeIfAbsent(scope, key -> objects.size());
    for (Split split : splits.computeIfAbsent(object, this::split)) {
      boolean negative = role == Volumes.Role.CUTOUT || split.role == Volumes.Role.CUTOUT;
      placedVolumes.add(new MeshVolume(moved(split.mesh, placed), number, negative));
    }
    if (object.lowResolution()) {
      remark("Its mesh is only a rough stand-in for its slices.");
    }
    if (object.sliceStack().isPresent() && !placed.isPlanar()) {
      remark(Build.NOT_PLANAR);
    }
    return true;
  }

  /** Notes an object whose type makes it no material. */
  void leaveOut(ModelObject object) {
    remark("Left out its objects of the type \"" + object.type() + "\".");
  }

  /** Notes a warning, which is given once however often it applies. */
  void remark(String sentence) {
    remarks.add(sentence);
  }

  boolean hasLeftOutHelpers() {
    return remarks.contains(HELPERS);
  }

  List<MeshVolume> volumes() {
    return placedVolumes;
  }

  List<TriangleMesh> solids() {
    return placedVolumes.stream().filter(each -> !each.negative()).map(MeshVolume::mesh).toList();
  }

  List<TriangleMesh> cutouts() {
    return placedVolumes.stream().filter(MeshVolume::negative).map(MeshVolume::mesh).toList();
  }

  void report(Consumer<String> warnings) {
    remarks.forEach(sentence -> warnings.accept(file + ": " + sentence));
  }

  private List<Split> split(ModelObject object) {
    List<Split> found = new ArrayList<>();
    for (Volumes.Run run : volumes.of(object)) {
      if (run.role() == Volumes.Role.HELPER) {
        remark(HELPERS);
      } else {
        found.add(new Split(object.triangles((int) run.first(), (int) run.last() + 1), run.role()));
      }
    }
    return found;
  }
}
