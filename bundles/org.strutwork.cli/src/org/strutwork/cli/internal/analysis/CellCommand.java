package org.strutwork.cli.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.strutwork.cli.internal.create.Lengths;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Profile;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.study.CellStudy;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.Design;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.MapKind;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.MaterialProperties;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Homogenises a unit cell. */
@Command(
    name = "cell",
    description = {
      "Give a unit cell's density, stiffness and anisotropy.",
      "The cell repeats without end. Its density is that of the real solid, and its stiffness that"
          + " of a beam model, which is too low for stubby struts."
    },
    footer = {
      "  strutwork cell octet --cell-size 5 --radius 0.2",
      "  strutwork cell bcc --profile 0.4,0.25,0.4 --density 0.05 --json",
      "  strutwork cell bracket.lattice"
    })
public final class CellCommand extends Subcommand {
  private static final double CELL_IN_RADII = 10;

  @Parameters(
      paramLabel = "NAME",
      description =
          "cubic, bcc, bccz, fcc, fccz, octet, diamond, kelvin, fluorite, rhombic-dodecahedron or"
              + " reentrant; or a design, for the cell of its first fill.")
  private String name = "";

  @Option(
      names = "--cell-size",
      paramLabel = "S[,SY,SZ]",
      order = 1,
      converter = Lengths.Size.class,
      description = "The size of the cell (default: 5).")
  private Optional<Vec3> size = Optional.empty();

  @Option(
      names = "--radius",
      paramLabel = "R",
      order = 2,
      converter = NumberArgument.Positive.class,
      description = "The strut radius (default: a tenth of the cell).")
  private Optional<Double> radius = Optional.empty();

  @Option(
      names = "--density",
      paramLabel = "D",
      order = 3,
      converter = NumberArgument.Share.class,
      description = "Scale the struts to this relative density.")
  private Optional<Double> density = Optional.empty();

  @Option(
      names = "--profile",
      paramLabel = "R1,R2,...",
      order = 4,
      converter = Lengths.Several.class,
      description = "Radii at even steps along each strut, instead of --radius.")
  private Optional<Lengths> profile = Optional.empty();

  @Option(
      names = "--node-bulge",
      paramLabel = "B",
      order = 5,
      converter = NumberArgument.Share.class,
      description = "From 0, the exact union, to 1, the plain sum (the default).")
  private Optional<Double> nodeBulge = Optional.empty();

  @Option(
      names = "--material",
      paramLabel = "NAME",
      order = 6,
      description = "The material, such as ti-6al-4v (the default), 316l or pa12.")
  private Optional<String> material = Optional.empty();

  @Option(names = "--json", order = 7, description = "Write JSON.")
  private boolean json;

  @Override
  protected int run(Terminal terminal) {
    if (radius.isPresent() && (density.isPresent() || profile.isPresent())) {
      throw new UsageException(
          "--radius and "
              + (density.isPresent() ? "--density" : "--profile")
              + " both set the struts' thickness. Give one.");
    }
    boolean ofDesign = name.toLowerCase(Locale.ROOT).endsWith("." + DesignFiles.EXTENSION);
    Design design = ofDesign ? load(Path.of(name)) : Elements.newDesign();
    CellFill fill = ofDesign ? Elements.outline(design, CellFill.class).get(0) : namedFill();
    applyOptions(fill, design);
    CellStudy study = CellStudy.of(fill, design);
    List<String> warnings = new ArrayList<>(study.warning().stream().toList());
    if (!fill.getGradations().isEmpty()
        || fill.getMass() != null
        || fill.getMap() != MapKind.CARTESIAN) {
      warnings.add(
          "The fill's gradations, target mass and curved map are left out: this is one plain"
              + " cell.");
    }
    Reports.print(
        CellFacts.of(fill, study, MaterialProperties.of(design.getMaterial())),
        warnings,
        json,
        terminal);
    if (!json) {
      CellFacts.tensorLines(study.elastic()).forEach(terminal::print);
    }
    return ExitCode.SUCCESS;
  }

  private static Design load(Path file) {
    Design design = DesignFiles.load(file);
    for (Finding finding : DesignCompiler.check(design)) {
      if (finding.isError()) {
        throw new StrutworkException(finding.located(file));
      }
    }
    if (Elements.outline(design, CellFill.class).isEmpty()) {
      throw StrutworkException.in(file, "The design has no fill of unit cells.");
    }
    return design;
  }

  private CellFill namedFill() {
    CellFill fill = LatticeFactory.eINSTANCE.createCellFill();
    fill.setCell(Choices.named("NAME", name, CellType.VALUES));
    Vec3 cell = size.orElse(fill.getCellSize());
    fill.setRadius(Math.min(cell.x(), Math.min(cell.y(), cell.z())) / CELL_IN_RADII);
    return fill;
  }

  private void applyOptions(CellFill fill, Design design) {
    size.ifPresent(fill::setCellSize);
    if (radius.isPresent() || profile.isPresent()) {
      double[] radii = radius.isPresent() ? new double[] {radius.get()} : profile.get().values();
      fill.setProfile(LatticeFactory.eINSTANCE.createProfile());
      fill.getProfile().getSegments().addAll(Profiles.segmentsOf(Profile.through(radii)));
      fill.setDensity(null);
    }
    density.ifPresent(fill::setDensity);
    nodeBulge.ifPresent(design::setNodeBulge);
    material.ifPresent(chosen -> design.setMaterial(Choices.material(chosen)));
  }
}
