package org.strutwork.cli.internal.create;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.cli.internal.frame.BuildOptions;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Overrides;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.cli.internal.slice.SliceOptions;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.NewDesign;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.model.CellFill;
import org.strutwork.model.Confinable;
import org.strutwork.model.Design;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Part;
import org.strutwork.model.SheetFill;
import org.strutwork.model.VoronoiFill;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a design from a part, a box or a file of struts. */
@Command(
    name = "new",
    description = {
      "Write a design from a part, a box or a file of struts.",
      "The design refers to its inputs by relative path. A design that it replaces is kept as"
          + " OUT.lattice.bak."
    },
    footer = {
      "  strutwork new cube.lattice --box 20,20,20 --cell octet --cell-size 5 --density 0.2",
      "  strutwork new bone.lattice --part bone.stl --cell diamond --grade z:0.3:0.6 --skin 0.8",
      "  strutwork new lug.lattice --part lug.step --cell gyroid --wall 0.5 --hole-wall 2",
      "  strutwork new arm.lattice --part arm.stl --field stress.vtu --grade field:0.3:0.9",
      "  strutwork new frame.lattice --struts frame.csv --profile 0.6,0.4,0.6"
    })
public final class NewCommand extends Subcommand {
  @Parameters(paramLabel = "OUT.lattice", description = "The design to write.")
  private Path file = Path.of("");

  @Mixin private SourceOptions source = new SourceOptions();

  @Mixin private LatticeOptions lattice = new LatticeOptions();

  @Mixin private FaceOptions faces = new FaceOptions();
  @Mixin private GradeOptions grade = new GradeOptions();

  @Option(
      names = "--material",
      paramLabel = "NAME",
      order = 90,
      description = "The material, such as ti-6al-4v, 316l or pa12.")
  private Optional<String> material = Optional.empty();

  @Mixin private SliceOptions slicing = new SliceOptions();

  @Mixin private BuildOptions standing = new BuildOptions();
  @Mixin private Overrides overrides = new Overrides();

  @Override
  protected int run(Terminal terminal) {
    Designs.requireName(file);
    NewDesign recipe = source.start();
    lattice.applyTo(recipe, source.isFilled());
    grade.applyTo(recipe, file);
    Targets.requireApart(file, source.files());
    Designs designs = new Designs();
    Design design = recipe.create(file, designs.compiler());
    faces.applyTo(design, lattice.takesMaps());
    lattice.finish(design);
    material.ifPresent(name -> design.setMaterial(Choices.material(name)));
    slicing.saveIn(design);
    standing.applyTo(design);
    overrides.applyTo(design, file);
    CompiledDesign compiled = designs.compile(design, file, terminal);
    String earlier = Designs.save(design, file);
    terminal.summary("Wrote " + file + ": " + contents(compiled) + "." + earlier);
    return ExitCode.SUCCESS;
  }

  private static String contents(CompiledDesign compiled) {
    Design design = compiled.design();
    if (design.getParts().isEmpty()) {
      return "the struts of " + ((ImportedSkeleton) design.getSkeletons().get(0)).getFile();
    }
    Part part = design.getParts().get(0);
    return fillOf(part)
        + " in a part of "
        + Words.size(compiled.shapeOf(part.getGeometry()).bounds());
  }

  private static String fillOf(Part part) {
    for (SheetFill sheet : part.getSheets()) {
      return sheet.getSurface().getLiteral() + " cells " + sizeOf(sheet, sheet.getCellSize());
    }
    return part.getLattices().get(0) instanceof CellFill fill
        ? fill.getCell().getLiteral() + " cells " + sizeOf(fill, fill.getCellSize())
        : part.getLattices().get(0) instanceof VoronoiFill ? "a Voronoi fill" : "tetrahedra";
  }

  private static String sizeOf(Confinable fill, Vec3 cell) {
    if (fill.getPoreSize() != null) {
      return "with pores of " + Words.number(fill.getPoreSize()) + " mm";
    }
    boolean cubic = cell.x() == cell.y() && cell.y() == cell.z();
    return "of " + (cubic ? Words.number(cell.x()) + " mm" : Words.size(new Box(Vec3.ZERO, cell)));
  }
}
