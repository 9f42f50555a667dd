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

/** Gathers the triangles of placed objects, and tells what was left out. */
final class Material {
  private record Split(TriangleMesh material, TriangleMesh cutout) {}

  private final Path file;
  private final Volumes volumes;
  private final Map<ModelObject, Split> splits = new IdentityHashMap<>();
  private final List<TriangleMesh> solids = new ArrayList<>();
  private final List<TriangleMesh> cutouts = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  Material(Archive archive) {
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

  void add(Build.Placed placed) {
    ModelObject object = placed.object();
    Split split = splits.computeIfAbsent(object, this::split);
    Volumes.Role role = volumes.of(placed);
    if (role == Volumes.Role.HELPER) {
      remarkOnHelpers();
      return;
    }
    place(split.material, placed, role == Volumes.Role.CUTOUT ? cutouts : solids);
    place(split.cutout, placed, cutouts);
    if (object.lowResolution()) {
      remark("Its mesh is only a rough stand-in for its slices.");
    }
    if (object.sliceStack().isPresent() && !placed.isPlanar()) {
      remark(Build.NOT_PLANAR);
    }
  }

  /** Notes an object whose type makes it no material. */
  void leaveOut(ModelObject object) {
    remark("Left out its objects of the type \"" + object.type() + "\".");
  }

  /** Notes a warning, which is given once however often it applies. */
  void remark(String sentence) {
    remarks.add(sentence);
  }

  List<TriangleMesh> solids() {
    return solids;
  }

  List<TriangleMesh> cutouts() {
    return cutouts;
  }

  void report(Consumer<String> warnings) {
    remarks.forEach(sentence -> warnings.accept(file + ": " + sentence));
  }

  private Split split(ModelObject object) {
    Split split =
        new Split(
            object.triangles(triangle -> volumes.of(object, triangle) == Volumes.Role.MATERIAL),
            object.triangles(triangle -> volumes.of(object, triangle) == Volumes.Role.CUTOUT));
    if (split.material.triangleCount() + split.cutout.triangleCount()
        < object.mesh().triangleCount()) {
      remarkOnHelpers();
    }
    return split;
  }

  private void remarkOnHelpers() {
    remark("Left out a slicer's modifier and support volumes, which are not material.");
  }

  private void place(TriangleMesh mesh, Build.Placed placed, List<TriangleMesh> into) {
    if (mesh.triangleCount() > 0) {
      into.add(moved(mesh, placed));
    }
  }
}
