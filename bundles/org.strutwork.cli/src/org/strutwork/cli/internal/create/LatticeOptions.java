package org.strutwork.cli.internal.create;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.NewDesign;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.Design;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.VoronoiFill;
import org.strutwork.model.internal.support.Elements;
import picocli.CommandLine.Option;

/** The cells and struts of a new design. */
final class LatticeOptions {
  private static final String VORONOI = "voronoi";

  @Option(
      names = "--cell",
      paramLabel = "NAME",
      order = 10,
      description =
          "cubic, bcc (the default), bccz, fcc, fccz, octet, diamond, kelvin, fluorite,"
              + " rhombic-dodecahedron, reentrant or voronoi.")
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
      description = "Choose the radius that gives this relative density, from 0 to 1.")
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

  void applyTo(NewDesign recipe, boolean filled) {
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
    if (cell.isPresent() && !isVoronoi()) {
      recipe.cell(Choices.named("--cell", cell.get(), CellType.VALUES, VORONOI));
    }
    cellSize.ifPresent(recipe::cellSize);
    radius.ifPresent(recipe::radius);
    density.ifPresent(recipe::density);
    profile.ifPresent(radii -> recipe.profile(radii.values()));
    skin.ifPresent(recipe::skin);
    threshold.ifPresent(recipe::threshold);
    nodeBulge.ifPresent(recipe::nodeBulge);
  }

  /**
   * Turns the fill into a Voronoi one, if that was asked for, with the cell size as its spacing.
   */
  void finish(Design design) {
    if (!isVoronoi()) {
      return;
    }
    CellFill cells = Elements.outline(design, CellFill.class).get(0);
    Vec3 size = cells.getCellSize();
    if (size.x() != size.y() || size.y() != size.z()) {
      throw new UsageException("A Voronoi fill has one spacing, so give --cell-size one value.");
    }
    VoronoiFill voronoi = LatticeFactory.eINSTANCE.createVoronoiFill();
    voronoi.setSpacing(size.x());
    for (EStructuralFeature feature : LatticePackage.Literals.FILL.getEAllStructuralFeatures()) {
      if (cells.eIsSet(feature)) {
        voronoi.eSet(feature, cells.eGet(feature));
      }
    }
    EcoreUtil.replace(cells, voronoi);
  }

  private boolean isVoronoi() {
    return cell.orElse("").equalsIgnoreCase(VORONOI);
  }
}
