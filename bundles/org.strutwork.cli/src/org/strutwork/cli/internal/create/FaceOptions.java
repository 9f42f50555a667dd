package org.strutwork.cli.internal.create;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.HoleWalls;
import org.strutwork.model.Design;
import org.strutwork.model.Following;
import org.strutwork.model.MapKind;
import org.strutwork.model.Part;
import org.strutwork.model.internal.support.Elements;
import picocli.CommandLine.Option;

/** What a new design does with its part's own faces. */
final class FaceOptions {
  @Option(
      names = "--core",
      paramLabel = "DEPTH",
      order = 30,
      converter = NumberArgument.Positive.class,
      description =
          "Make the part solid below this depth. --density then counts only the lattice above.")
  private Optional<Double> core = Optional.empty();

  @Option(
      names = "--hole-wall",
      paramLabel = "T",
      order = 31,
      converter = NumberArgument.Positive.class,
      description = "Put solid material this thick round every hole.")
  private Optional<Double> holeWall = Optional.empty();

  @Option(
      names = "--follow",
      paramLabel = "x|y|z",
      order = 32,
      description =
          "Stand the cells in columns along this axis, from the part's lower surface to its upper.")
  private Optional<String> follow = Optional.empty();

  @Option(
      names = "--cells-through",
      paramLabel = "N",
      order = 33,
      description =
          "With --follow, the cells in each column (default: as many as suit the cell size).")
  private Optional<Integer> through = Optional.empty();

  /** Takes a design that has one part with one fill or sheet, or no part. */
  void applyTo(Design design, boolean takesMaps) {
    if (through.isPresent() && (follow.isEmpty() || through.get() < 1)) {
      throw new UsageException(
          "--cells-through takes a number from 1 on, and needs --follow x, y or z.");
    }
    if (design.getParts().isEmpty()) {
      if (core.isPresent() || holeWall.isPresent() || follow.isPresent()) {
        throw new UsageException(
            "--core, --hole-wall and --follow apply to --part and --box, not to --struts.");
      }
      return;
    }
    Part part = design.getParts().get(0);
    core.ifPresent(part::setCore);
    holeWall.ifPresent(thickness -> HoleWalls.add(part, thickness));
    if (follow.isPresent()) {
      int axis = List.of("x", "y", "z").indexOf(follow.get().toLowerCase(Locale.ROOT));
      if (axis < 0 || !takesMaps) {
        throw new UsageException(
            axis < 0
                ? "--follow takes x, y or z, not '" + follow.get() + "'."
                : "--follow needs a cell or a sheet, not a foam or tetrahedra.");
      }
      Following fill = Elements.outline(part, Following.class).get(0);
      fill.eSet(fill.eClass().getEStructuralFeature("map"), MapKind.FOLLOWING);
      fill.setAlong(Vec3.ZERO.with(axis, 1));
      through.ifPresent(fill::setCellsThrough);
    }
  }
}
