package org.strutwork.cli.internal.create;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.NewDesign;
import org.strutwork.design.internal.elements.FillKinds;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.Confinable;
import org.strutwork.model.Design;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.SheetFill;
import org.strutwork.model.SurfaceType;
import org.strutwork.model.internal.support.Elements;
import picocli.CommandLine.Option;

/** The cells and struts of a new design. */
final class LatticeOptions {
  private static final String VORONOI = "voronoi";
  private static final String TETRAHEDRA = "tetrahedra";

  @Option(
      names = "--cell",
      paramLabel = "NAME",
      order = 10,
      description =
          "cubic, bcc (the default), bccz, fcc, fccz, octet, diamond, kelvin, fluorite,"
              + " rhombic-dodecahedron, reentrant, voronoi or tetrahedra; or a sheet: gyroid,"
              + " schwarz-p, schwarz-d, iwp or neovius.")
  private Optional<String> cell = Optional.empty();

  @Option(
      names = "--cell-size",
      paramLabel = "S[,SY,SZ]",
      order = 11,
      converter = Lengths.Size.class,
      description = "The size of a cell (default: 5, or what suits the part).")
  private Optional<Vec3> cellSize = Optional.empty();

  @Option(
      names = "--radius",
      paramLabel = "R",
      order = 12,
      converter = NumberArgument.Positive.class,
      description = "The strut radius (default: a tenth of the cell).")
  private Optional<Double> radius = Optional.empty();

  @Option(
      names = "--density",
      paramLabel = "D",
      order = 13,
      converter = NumberArgument.Share.class,
      description = "Choose the radius or wall that gives this relative density, from 0 to 1.")
  private Optional<Double> density = Optional.empty();

  @Option(
      names = "--profile",
      paramLabel = "R1,R2,...",
      order = 14,
      converter = Lengths.Several.class,
      description = "Radii at even steps along each strut, instead of --radius.")
  private Optional<Lengths> profile = Optional.empty();

  @Option(
      names = "--skin",
      paramLabel = "T",
      order = 15,
      description = "The thickness of a wall under the part's surface.")
  private Optional<Double> skin = Optional.empty();

  @Option(
      names = "--threshold",
      paramLabel = "T",
      order = 16,
      converter = NumberArgument.Positive.class,
      description = "Material is where the field is at least this (default: 0.2).")
  private Optional<Double> threshold = Optional.empty();

  @Option(
      names = "--node-bulge",
      paramLabel = "B",
      order = 17,
      converter = NumberArgument.Share.class,
      description =
          "From 0, the exact union, to 1, the plain sum (default: 1, and 0 for .3mf and .ltcx"
              + " struts).")
  private Optional<Double> nodeBulge = Optional.empty();

  @Option(
      names = "--wall",
      paramLabel = "T",
      order = 18,
      converter = NumberArgument.Positive.class,
      description = "A sheet's thickness (default: a tenth of the cell).")
  private Optional<Double> wall = Optional.empty();

  @Option(
      names = "--network",
      order = 18,
      description = "Make one side of the surface solid, instead of a sheet along it.")
  private boolean network;

  @Option(
      names = "--pore-size",
      paramLabel = "P",
      order = 19,
      converter = NumberArgument.Positive.class,
      description = "With --density, choose the cell size that gives pores of this diameter.")
  private Optional<Double> poreSize = Optional.empty();

  void applyTo(NewDesign recipe, boolean filled) {
    checkSheet();
    if (poreSize.isPresent() && density.isEmpty()) {
      throw new UsageException("--pore-size needs --density.");
    }
    if (radius.isPresent() && (density.isPresent() || profile.isPresent())) {
      throw new UsageException(
          "--radius and "
              + (density.isPresent() ? "--density" : "--profile")
              + " both set the struts' thickness. Give one.");
    }
    if (!filled
        && (cell.isPresent() || cellSize.isPresent() || density.isPresent() || skin.isPresent())) {
      throw new UsageException(
          "--cell, --cell-size, --density and --skin apply to --part and --box, not to --struts.");
    }
    if (cell.isPresent() && takesMaps() && surface().isEmpty()) {
      recipe.cell(
          Choices.named(
              "--cell",
              cell.get(),
              CellType.VALUES,
              Stream.concat(
                      Stream.of(VORONOI, TETRAHEDRA),
                      SurfaceType.VALUES.stream().map(SurfaceType::getLiteral))
                  .toArray(String[]::new)));
    }
    cellSize.ifPresent(recipe::cellSize);
    radius.ifPresent(recipe::radius);
    surface().ifPresent(recipe::sheet);
    wall.ifPresent(recipe::wall);
    density.ifPresent(recipe::density);
    profile.ifPresent(radii -> recipe.profile(radii.values()));
    skin.ifPresent(recipe::skin);
    threshold.ifPresent(recipe::threshold);
    nodeBulge.ifPresent(recipe::nodeBulge);
  }

  private void checkSheet() {
    if (surface().isEmpty() && (wall.isPresent() || network)) {
      throw new UsageException("--wall and --network need a sheet, such as --cell gyroid.");
    }
    if (surface().isPresent() && (radius.isPresent() || profile.isPresent())) {
      throw new UsageException(
          "A sheet has no struts, so no --radius or --profile. Give --wall or --density.");
    }
    if (wall.isPresent() && (density.isPresent() || network)) {
      throw new UsageException(
          network
              ? "A network has no wall. Give --density."
              : "--wall and --density both set the sheet's thickness. Give one.");
    }
  }

  /**
   * Gives the fill what a recipe cannot hold, and makes it a foam or tetrahedra if that was asked
   * for.
   */
  void finish(Design design) {
    poreSize.ifPresent(size -> Elements.outline(design, Confinable.class).get(0).setPoreSize(size));
    for (SheetFill sheet :
        network ? Elements.outline(design, SheetFill.class) : List.<SheetFill>of()) {
      sheet.setNetwork(true);
      sheet.eUnset(Literals.SHEET_FILL__WALL);
    }
    for (CellFill cells : Elements.outline(design, CellFill.class)) {
      Vec3 size = cells.getCellSize();
      if (!takesMaps() && (size.x() != size.y() || size.y() != size.z())) {
        throw new UsageException(
            "A "
                + (is(VORONOI) ? "Voronoi" : "tetrahedral")
                + " fill has one spacing, so give --cell-size one value.");
      } else if (!takesMaps()) {
        LatticeFactory factory = LatticeFactory.eINSTANCE;
        FillKinds.replace(
            cells, is(VORONOI) ? factory.createVoronoiFill() : factory.createTetrahedralFill());
      }
    }
  }

  boolean takesMaps() {
    return !is(VORONOI) && !is(TETRAHEDRA);
  }

  private Optional<SurfaceType> surface() {
    return SurfaceType.VALUES.stream().filter(each -> is(each.getLiteral())).findFirst();
  }

  private boolean is(String name) {
    return cell.orElse("").equalsIgnoreCase(name);
  }
}
