package org.strutwork.cli.internal.create;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.NewDesign;
import org.strutwork.model.FileUnit;
import picocli.CommandLine.Option;

/** What a new design is made from. */
final class SourceOptions {
  @Option(
      names = "--part",
      paramLabel = "FILE",
      order = 1,
      description = "Fill a part: .stl, .obj, .ply, .3mf or .step.")
  private Optional<Path> part = Optional.empty();

  @Option(
      names = "--box",
      paramLabel = "X,Y,Z",
      order = 2,
      converter = Lengths.Size.class,
      description = "Fill a box that starts at the origin.")
  private Optional<Vec3> box = Optional.empty();

  @Option(
      names = "--struts",
      paramLabel = "FILE",
      order = 3,
      description = "Take the struts of a .csv table, or of a .3mf, .ltcx or .obj file.")
  private Optional<Path> struts = Optional.empty();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = 4,
      description = "The file's unit: mm, cm, m or inch.")
  private Optional<String> unit = Optional.empty();

  NewDesign start() {
    if (files().size() + (box.isPresent() ? 1 : 0) != 1) {
      throw new UsageException("Give one source: --part FILE, --box X,Y,Z or --struts FILE.");
    }
    if (box.isPresent()) {
      if (unit.isPresent()) {
        throw new UsageException("--unit is the unit of a file. A box is always in millimetres.");
      }
      return NewDesign.ofBox(box.get());
    }
    FileUnit fileUnit = Choices.named("--unit", unit.orElse("auto"), FileUnit.VALUES);
    return part.isPresent()
        ? NewDesign.ofPart(part.get(), fileUnit)
        : NewDesign.ofStruts(struts.get(), fileUnit);
  }

  boolean isFilled() {
    return struts.isEmpty();
  }

  List<Path> files() {
    return Stream.concat(part.stream(), struts.stream()).toList();
  }
}
