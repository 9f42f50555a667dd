package org.strutwork.ui.projects.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.NewDesign;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.SkeletonFiles;
import org.strutwork.formats.Formats;
import org.strutwork.formats.PartFile;
import org.strutwork.formats.PartMesh;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.projects.internal.Projects;

/**
 * What a design starts from.
 *
 * @param file none for a box or an empty design
 * @param size of the part or skeleton, in millimetres
 */
record StartingPoint(Kind kind, Optional<Path> file, FileUnit unit, Vec3 size, String remark) {
  enum Kind {
    PART("Part: a closed mesh to fill"),
    SKELETON("Skeleton: struts from a file"),
    BOX("Box: a block to try cells in"),
    EMPTY("Nothing: an empty design");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  static StartingPoint ofBox(Vec3 size) {
    return new StartingPoint(Kind.BOX, Optional.empty(), FileUnit.AUTO, size, "");
  }

  static StartingPoint ofNothing() {
    return new StartingPoint(Kind.EMPTY, Optional.empty(), FileUnit.AUTO, Vec3.ZERO, "");
  }

  boolean isFilled() {
    return kind == Kind.PART || kind == Kind.BOX;
  }

  /** The design as it is to be saved at a path. Not for the UI thread. */
  Design create(
      UnaryOperator<NewDesign> choices, Path path, Optional<Path> copyTo, DesignCompiler compiler) {
    if (kind == Kind.EMPTY) {
      return Elements.newDesign();
    }
    NewDesign recipe = start(copyTo);
    return (isFilled() ? choices.apply(recipe) : recipe).create(path, compiler);
  }

  /** Reads a file to learn its size. Not for the UI thread. */
  static StartingPoint read(Kind kind, Path file, FileUnit unit) {
    Formats formats = OsgiServices.formats();
    if (kind == Kind.SKELETON) {
      BeamLattice struts = formats.readSkeleton(file, warning -> {});
      Box bounds =
          struts.groups().stream()
              .map(group -> group.skeleton().bounds())
              .reduce(TriangleMesh.join(struts.triangles()).bounds(), Box::union);
      return new StartingPoint(
          kind, Optional.of(file), unit, bounds.size().times(Placements.factor(unit)), "");
    }
    PartFile read = formats.readPartFile(file, warning -> {});
    PartMesh part = read.mesh();
    // Refuses a mesh with no inside. What is only mended is listed in Problems later.
    Box bounds = read.shape(warning -> {}).bounds();
    String hint = unit == FileUnit.AUTO ? part.unitHint().orElse("") : "";
    return new StartingPoint(
        kind, Optional.of(file), unit, bounds.size().times(Placements.factor(unit, part)), hint);
  }

  /** Starts a design, after copying the file into a folder if one is given. */
  private NewDesign start(Optional<Path> copyTo) {
    if (file.isEmpty()) {
      return NewDesign.ofBox(size);
    }
    List<Path> files =
        kind == Kind.PART
            ? List.of(file.get())
            : SkeletonFiles.of(OsgiServices.formats(), file.get());
    Path input = copyTo.map(folder -> Projects.copyInto(folder, files)).orElse(file.get());
    return kind == Kind.PART ? NewDesign.ofPart(input, unit) : NewDesign.ofStruts(input, unit);
  }
}
