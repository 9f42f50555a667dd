package org.strutwork.formats.internal.threemf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonReader;

/** Reads the beam lattices that a 3MF file builds, with the meshes that clip and join them. */
@Component(service = SkeletonReader.class)
public final class ThreeMfSkeletonReader implements SkeletonReader {
  /** The relative error of a rotation that was written with four decimals stays below this. */
  private static final double EVEN_SCALE = 1e-3;

  @Override
  public Format format() {
    return new Format("3mf", "3MF beam lattice", "3mf");
  }

  @Override
  public BeamLattice read(Path file, Consumer<String> warnings) {
    try (Archive archive = new Archive(file)) {
      Models models = new Models(archive, Optional.empty());
      List<Build.Placed> build = Build.of(models, warnings);
      PlacedTriangles material = new PlacedTriangles(archive);
      List<BeamLattice.Group> groups = new ArrayList<>();
      long ignored = 0;
      for (Build.Placed placed : build) {
        if (!placed.object().isSolid()) {
          material.leaveOut(placed.object());
          continue;
        }
        if (!material.add(placed)) {
          continue;
        }
        Optional<ObjectBeams> beams = placed.object().beams();
        ignored += beams.isPresent() ? beams.get().ignored() : 0;
        if (beams.isPresent() && beams.get().skeleton().strutCount() > 0) {
          groups.add(group(beams.get(), placed, models, material));
        }
      }
      if (ignored > 0) {
        material.remark(
            "Left out "
                + Numbers.count(ignored, "beam")
                + " with no radius, or shorter than the file's minimum length.");
      }
      if (!material.cutouts().isEmpty()) {
        material.remark("A slicer's negative volumes are not taken away from a skeleton.");
      }
      material.report(warnings);
      if (groups.isEmpty()) {
        throw StrutworkException.in(
            file,
            "The file builds no beams."
                + (material.solids().isEmpty() ? "" : " Its mesh can be imported as a part."));
      }
      return new BeamLattice(joinUnclipped(groups), material.solids(), true);
    }
  }

  private static BeamLattice.Group group(
      ObjectBeams beams, Build.Placed placed, Models models, PlacedTriangles material) {
    Transform transform = placed.transform();
    if (!scalesEvenly(transform)) {
      material.remark(
          "A transform stretches beams unevenly. They stay round, at the mean of their radii.");
    }
    Skeleton skeleton = beams.skeleton().transformed(transform);
    double thickest =
        IntStream.range(0, skeleton.strutCount())
            .mapToDouble(strut -> skeleton.startRadius(strut) + skeleton.endRadius(strut))
            .max()
            .orElse(0);
    material.requireFinite(placed, skeleton.bounds().grown(thickest));
    Optional<TriangleMesh> clip =
        beams.clippingMesh().map(mesh -> clip(mesh, placed, models, material));
    return beams.keepsInside()
        ? new BeamLattice.Group(skeleton, clip, Optional.empty())
        : new BeamLattice.Group(skeleton, Optional.empty(), clip);
  }

  private static TriangleMesh clip(
      Reference reference, Build.Placed placed, Models models, PlacedTriangles material) {
    ModelObject object = models.object(reference);
    if (object == placed.object()) {
      throw models.fault(reference, "Object " + object.id() + " cannot be its own clipping mesh.");
    }
    if (object.mesh().triangleCount() == 0) {
      throw models.fault(
          reference, "The clipping mesh, object " + object.id() + ", has no triangles.");
    }
    if (!models.comesBefore(reference, placed.object())) {
      material.remark(
          "A clipping mesh is defined after its lattice. It clips here, but other programs may"
              + " refuse the file or leave the beams whole.");
    }
    if (object.beams().isPresent()) {
      material.remark("A clipping mesh has beams of its own. Only its triangles clip.");
    }
    return material.moved(object.triangles(), placed);
  }

  private static boolean scalesEvenly(Transform transform) {
    double mean = Math.cbrt(Math.abs(transform.determinant()));
    // Axes that are all as long as the mean scale are also at right angles.
    return Stream.of(transform.x(), transform.y(), transform.z())
        .allMatch(axis -> Math.abs(axis.length() / mean - 1) < EVEN_SCALE);
  }

  /** A thousand copies of a cell are one lattice, whose struts share nodes. */
  private static List<BeamLattice.Group> joinUnclipped(List<BeamLattice.Group> groups) {
    List<BeamLattice.Group> joined = new ArrayList<>();
    List<BeamLattice.Group> unclipped = new ArrayList<>();
    for (BeamLattice.Group group : groups) {
      boolean clipped = group.keepInside().isPresent() || group.keepOutside().isPresent();
      (clipped ? joined : unclipped).add(group);
    }
    if (!unclipped.isEmpty()) {
      joined.add(0, new BeamLattice.Group(new BeamLattice(unclipped, List.of(), true).skeleton()));
    }
    return joined;
  }
}
