package org.strutwork.design.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.MeshVolume;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.design.internal.elements.ImportedGroup;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.model.ImportedSkeleton;

/**
 * A skeleton file, placed in the design and with its meshes mended.
 *
 * @param triangles the file's own solid material
 */
public record Import(List<ImportedGroup> groups, List<Shape> triangles) {
  static Import of(BeamLattice file, ImportedSkeleton element, Consumer<String> warnings) {
    Transform placement =
        Placements.of(
                Placements.factor(element.getUnit()) * element.getScale(),
                element.getPosition(),
                element.getRotation())
            .then(Placements.frameOf(element));
    boolean moved =
        Placements.factor(element.getUnit()) * element.getScale() != 1
            || element.getPosition().length() + element.getRotation().length() > 0
            || !Placements.frameOf(element).equals(Transform.IDENTITY);
    Function<TriangleMesh, Optional<Shape>> mend =
        mesh -> mend(mesh, placement, element.getFile(), warnings);
    List<ImportedGroup> groups = new ArrayList<>();
    for (BeamLattice.Group group : file.groups()) {
      Skeleton skeleton = moved ? group.skeleton().transformed(placement) : group.skeleton();
      StrutFaults faults = StrutFaults.of(skeleton);
      groups.add(
          new ImportedGroup(
              skeleton,
              faults,
              SkeletonBeams.of(skeleton, faults.zeroLength(), element),
              group.keepInside().flatMap(mend),
              group.keepOutside().flatMap(mend)));
    }
    return new Import(
        groups, file.triangles().stream().map(mend).flatMap(Optional::stream).toList());
  }

  /** The struts are what was asked for, so a useless mesh beside them does not refuse the file. */
  private static Optional<Shape> mend(
      TriangleMesh mesh, Transform placement, String path, Consumer<String> warnings) {
    try {
      return Optional.of(
          Inputs.mend(List.of(new MeshVolume(mesh, 0, false)), placement, path, warnings));
    } catch (StrutworkException e) {
      warnings.accept(e.getMessage() + " Until then, it neither clips struts nor adds material.");
      return Optional.empty();
    }
  }

  /** The ends of all beams, as a view: a file may hold millions. */
  List<Vec3> ends() {
    return SkeletonBeams.ends(
        groups.size() == 1
            ? groups.get(0).beams()
            : groups.stream().flatMap(group -> group.beams().stream()).toList());
  }
}
