package org.strutwork.design.internal.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BeamFrameBuilder;
import org.strutwork.analysis.internal.BeamRange;
import org.strutwork.analysis.internal.statics.CellProperties;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.density.CellDensity;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Strut;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.MaterialProperties;

/**
 * What an endless lattice of one cell weighs, and how stiff it is.
 *
 * @param frame the struts of one cell
 * @param relativeDensity that of the real solid, with its joints
 * @param elastic by the beam model, as shares of the material's modulus
 */
public record CellStudy(BeamFrame frame, double relativeDensity, CellProperties elastic) {
  private static final double DENSEST = 0.95;
  private static final double NEAR_ENOUGH = 1e-3;
  private static final int MOST_TRIALS = 12;

  /** Studies a cell with a design's threshold, node bulge and material. */
  public static CellStudy of(UnitCell cell, Vec3 size, Profile profile, Design design) {
    List<Strut> struts = struts(cell.distinctStruts(), size, profile, design);
    if (struts.stream().anyMatch(strut -> strut.thinnest() > size.length() / 2)) {
      throw new StrutworkException(
          "Struts this thick make the cell solid. Lower the radius, or enlarge the cell.");
    }
    BeamFrameBuilder builder = new BeamFrameBuilder();
    struts.forEach(strut -> builder.add(strut.start(), strut.end(), strut::radiusAt, 0));
    BeamFrame frame = builder.build().frame();
    return new CellStudy(
        frame,
        CellDensity.of(struts, size, design.getThreshold(), design.getNodeBulge()),
        CellProperties.of(
            frame, size, MaterialProperties.of(design.getMaterial()).poissonsRatio()));
  }

  /** Studies a fill's cell as if it were laid out straight and evenly. */
  public static CellStudy of(CellFill fill, Design design) {
    UnitCell cell = UnitCells.of(fill);
    Profile profile = Profiles.of(fill);
    Double density = fill.getDensity();
    return density == null
        ? of(cell, fill.getCellSize(), profile, design)
        : atDensity(cell, fill.getCellSize(), profile, density, design);
  }

  /** The least radius anywhere on a strut. */
  public double thinnestRadius() {
    return radii().getMin();
  }

  public double thickestRadius() {
    return radii().getMax();
  }

  /** Says if the struts are too stubby for a beam model. */
  public Optional<String> warning() {
    return BeamRange.warning(frame);
  }

  private DoubleSummaryStatistics radii() {
    return IntStream.range(0, frame.strutCount())
        .mapToObj(frame::radii)
        .flatMapToDouble(Arrays::stream)
        .summaryStatistics();
  }

  private static CellStudy atDensity(
      UnitCell cell, Vec3 size, Profile profile, double density, Design design) {
    if (density > 0 && density <= DENSEST) {
      double scale = 1;
      for (int trial = 0; trial < MOST_TRIALS; trial++) {
        CellStudy study = of(cell, size, scaled(profile, scale), design);
        if (Math.abs(study.relativeDensity / density - 1) < NEAR_ENOUGH) {
          return study;
        }
        // Struts that overlap at random leave a share exp(-c r²) of space empty; cells come close.
        scale *=
            Math.sqrt(Math.log1p(-density) / Math.log1p(-Math.min(0.99, study.relativeDensity)));
      }
    }
    throw new StrutworkException(
        "A relative density of "
            + Values.brief(density)
            + " cannot be reached with "
            + cell.name()
            + " cells. Choose one between 0 and "
            + DENSEST
            + ".");
  }

  private static Profile scaled(Profile profile, double by) {
    return new Profile(
        profile.pieces().stream().map(piece -> scaled(piece, by)).toList(), profile.symmetric());
  }

  private static Profile.Piece scaled(Profile.Piece piece, double by) {
    if (piece instanceof Profile.Radii radii) {
      return new Profile.Radii(
          radii.share(),
          by * radii.start(),
          by * radii.end(),
          by * radii.startSlope(),
          by * radii.endSlope());
    }
    Profile.Weights weights = (Profile.Weights) piece;
    return new Profile.Weights(
        weights.share(),
        by * weights.support(),
        weights.ya(),
        weights.yb(),
        weights.theta1(),
        weights.theta2());
  }

  private static List<Strut> struts(
      List<UnitCell.Edge> edges, Vec3 size, Profile profile, Design design) {
    return edges.stream()
        .map(
            edge ->
                profile.on(
                    stretched(edge.start(), size),
                    stretched(edge.end(), size),
                    design.getThreshold(),
                    design.getNodeBulge()))
        .toList();
  }

  private static Vec3 stretched(Vec3 shares, Vec3 size) {
    return new Vec3(shares.x() * size.x(), shares.y() * size.y(), shares.z() * size.z());
  }
}
