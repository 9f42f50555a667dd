package org.strutwork.cli.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.strutwork.cli.internal.create.Lengths;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Profile;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.cell.CellFigures;
import org.strutwork.design.internal.cell.CellSolid;
import org.strutwork.design.internal.cell.ProfileGoal;
import org.strutwork.design.internal.cell.ProfileSearch;
import org.strutwork.design.internal.cell.StrutCell;
import org.strutwork.design.internal.elements.MapSettings;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.Confinable;
import org.strutwork.model.Design;
import org.strutwork.model.Following;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.MapKind;
import org.strutwork.model.SheetFill;
import org.strutwork.model.SurfaceType;
import org.strutwork.model.internal.support.Elements;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Homogenises a unit cell. */
@Command(
    name = "cell",
    description = {
      "Give a unit cell's density, stiffness and conductivity.",
      "The cell repeats without end. Its figures are those of the real solid, by finite elements on"
          + " voxels, or of beams where those are within a tenth. With --optimize it finds the best"
          + " profile for the struts."
    },
    footer = {
      "  strutwork cell octet --cell-size 5 --radius 0.2",
      "  strutwork cell gyroid --density 0.3 --json",
      "  strutwork cell bcc --density 0.1 --optimize stiffness -o waisted.lattice",
      "  strutwork cell bracket.lattice"
    })
public final class CellCommand extends Subcommand {
  private static final double CELL_IN_RADII = 10;

  @Parameters(
      paramLabel = "NAME",
      description =
          "cubic, bcc, bccz, fcc, fccz, octet, diamond, kelvin, fluorite, rhombic-dodecahedron or"
              + " reentrant; a sheet: gyroid, schwarz-p, schwarz-d, iwp or neovius; or a design,"
              + " for the cell of its first fill or sheet.")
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
      description = "Scale the struts or the wall to this relative density.")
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

  @Option(
      names = "--wall",
      paramLabel = "T",
      order = 7,
      converter = NumberArgument.Positive.class,
      description = "A sheet's thickness (default: a tenth of the cell).")
  private Optional<Double> wall = Optional.empty();

  @Option(
      names = "--network",
      order = 8,
      description = "Make one side of the surface solid, instead of a sheet along it.")
  private boolean network;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      order = 9,
      description = "auto (the default), beam or solid.")
  private String model = "auto";

  @Option(
      names = "--voxel",
      paramLabel = "S",
      order = 10,
      converter = NumberArgument.Positive.class,
      description = "The voxel size of the solid model (default: fine enough for the cell).")
  private Optional<Double> voxel = Optional.empty();

  @Mixin private CellProfileOptions search = new CellProfileOptions();

  @Option(names = "--json", order = 30, description = "Write JSON.")
  private boolean json;

  @Override
  protected int run(Terminal terminal) {
    AnalysisModel chosen =
        Choices.named(
            "--model", model, List.of(AnalysisModel.AUTO, AnalysisModel.BEAM, AnalysisModel.SOLID));
    Optional<ProfileGoal> goal = search.goal();
    checkUsage(chosen, goal.isPresent());
    boolean ofDesign = name.toLowerCase(Locale.ROOT).endsWith("." + DesignFiles.EXTENSION);
    Optional<Path> source = ofDesign ? Optional.of(Path.of(name)) : Optional.empty();
    Design design = source.isPresent() ? load(source.get()) : Elements.newDesign();
    Following element = ofDesign ? Elements.outline(design, Following.class).get(0) : named();
    nodeBulge.ifPresent(design::setNodeBulge);
    material.ifPresent(each -> design.setMaterial(Choices.material(each)));
    if (element instanceof SheetFill sheet) {
      applyOptions(sheet, chosen, goal.isPresent());
      Progress progress = terminal.progress("Solving");
      CellSolid solid =
          CellSolid.ofSheet(
              sheet,
              sheet.getCellSize(),
              Optional.ofNullable(sheet.getDensity()),
              progress.silent());
      CellFigures figures = CellFigures.of(solid, voxel, design, progress);
      print(CellFacts.of(sheet, solid, figures, design), figures, element, terminal);
      return ExitCode.SUCCESS;
    }
    CellFill fill = (CellFill) element;
    applyOptions(fill);
    StrutCell cell = StrutCell.of(fill, design);
    if (goal.isEmpty()) {
      CellFigures figures =
          CellFigures.of(cell, chosen, voxel, design, terminal.progress("Solving"));
      print(CellFacts.of(fill, cell, figures, design), figures, element, terminal);
      return ExitCode.SUCCESS;
    }
    search.checkOutput(design, source);
    Progress progress = terminal.progress("Optimising");
    ProfileSearch.Outcome outcome =
        new ProfileSearch(cell, goal.get(), voxel, design, progress).run();
    CellFigures figures =
        CellFigures.of(
            outcome.best(),
            AnalysisModel.SOLID,
            Optional.of(outcome.voxelSize()),
            design,
            progress.silent());
    Optional<Path> saved = search.save(outcome, fill, design, source);
    print(
        CellFacts.withSearch(CellFacts.of(fill, outcome.best(), figures, design), outcome),
        figures,
        element,
        terminal);
    if (saved.isPresent() && !json) {
      terminal.summary("Wrote " + saved.get() + ", in " + terminal.elapsed() + ".");
    }
    return ExitCode.SUCCESS;
  }

  private void checkUsage(AnalysisModel chosen, boolean searches) {
    if (radius.isPresent() && (density.isPresent() || profile.isPresent())) {
      throw new UsageException(
          "--radius and "
              + (density.isPresent() ? "--density" : "--profile")
              + " both set the struts' thickness. Give one.");
    }
    if (wall.isPresent() && density.isPresent()) {
      throw new UsageException("--wall and --density both set the sheet's thickness. Give one.");
    }
    if (chosen == AnalysisModel.BEAM && (voxel.isPresent() || searches)) {
      throw new UsageException(
          (searches ? "--optimize" : "--voxel")
              + " needs the solid model. Leave out --model beam.");
    }
  }

  private void print(Facts facts, CellFigures figures, Following element, Terminal terminal) {
    List<String> warnings = new ArrayList<>(figures.warning().stream().toList());
    if (!isPlain(element)) {
      warnings.add(
          "The fill's gradations, target mass, pore size and curved map are left out: this is one"
              + " plain cell.");
    }
    Reports.print(facts, warnings, json, terminal);
    if (!json) {
      CellFacts.tensorLines(figures.elastic()).forEach(terminal::print);
    }
  }

  private static boolean isPlain(Following element) {
    boolean even =
        element instanceof SheetFill sheet
            ? sheet.getGradations().isEmpty() && sheet.getMass() == null
            : element instanceof CellFill fill
                && fill.getGradations().isEmpty()
                && fill.getMass() == null;
    return even
        && ((Confinable) element).getPoreSize() == null
        && MapSettings.of(element).kind() == MapKind.CARTESIAN;
  }

  private static Design load(Path file) {
    Design design = DesignFiles.load(file);
    for (Finding finding : DesignCompiler.check(design)) {
      if (finding.isError()) {
        throw new StrutworkException(finding.located(file));
      }
    }
    if (Elements.outline(design, Following.class).isEmpty()) {
      throw StrutworkException.in(file, "The design has no fill of unit cells, and no sheet.");
    }
    return design;
  }

  private Following named() {
    SurfaceType surface = SurfaceType.get(name.toLowerCase(Locale.ROOT));
    if (surface != null) {
      SheetFill sheet = LatticeFactory.eINSTANCE.createSheetFill();
      sheet.setSurface(surface);
      sheet.setWall(usualThickness(sheet.getCellSize()));
      return sheet;
    }
    CellFill fill = LatticeFactory.eINSTANCE.createCellFill();
    String[] sheets =
        SurfaceType.VALUES.stream().map(SurfaceType::getLiteral).toArray(String[]::new);
    fill.setCell(Choices.named("NAME", name, CellType.VALUES, sheets));
    fill.setRadius(usualThickness(fill.getCellSize()));
    return fill;
  }

  private double usualThickness(Vec3 usualSize) {
    Vec3 cell = size.orElse(usualSize);
    return Math.min(cell.x(), Math.min(cell.y(), cell.z())) / CELL_IN_RADII;
  }

  private void applyOptions(SheetFill sheet, AnalysisModel chosen, boolean searches) {
    if (radius.isPresent()
        || profile.isPresent()
        || nodeBulge.isPresent()
        || searches
        || chosen == AnalysisModel.BEAM) {
      throw new UsageException(
          "A sheet has no struts, so it takes no --radius, --profile, --node-bulge, --optimize or"
              + " --model beam. Size it with --wall or --density.");
    }
    sheet.setNetwork(network || sheet.isNetwork());
    if (sheet.isNetwork() && wall.isPresent()) {
      throw new UsageException("A network has no wall. Size it with --density.");
    }
    size.ifPresent(sheet::setCellSize);
    if (wall.isPresent()) {
      sheet.setWall(wall.get());
      sheet.setDensity(null);
    }
    density.ifPresent(sheet::setDensity);
  }

  private void applyOptions(CellFill fill) {
    if (wall.isPresent() || network) {
      throw new UsageException("--wall and --network need a sheet, such as gyroid.");
    }
    size.ifPresent(fill::setCellSize);
    if (radius.isPresent() || profile.isPresent()) {
      double[] radii = radius.isPresent() ? new double[] {radius.get()} : profile.get().values();
      fill.setProfile(LatticeFactory.eINSTANCE.createProfile());
      fill.getProfile().getSegments().addAll(Profiles.segmentsOf(Profile.through(radii)));
      fill.setDensity(null);
    }
    density.ifPresent(fill::setDensity);
  }
}
