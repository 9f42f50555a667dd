package org.strutwork.design.internal.cell;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BeamFrameBuilder;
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

/** One cell of struts, laid out straight and evenly, with a design's threshold and node bulge. */
public record StrutCell(
    UnitCell unit, Vec3 size, Profile profile, double threshold, double nodeBulge) {
  private static final double DENSEST = 0.95;
  private static final double NEAR_ENOUGH = 1e-3;
  private static final int MOST_TRIALS = 12;

  /** A fill's cell, at its target density if it has one. */
  public static StrutCell of(CellFill fill, Design design) {
    Double density = fill.getDensity();
    return density == null ? unscaled(fill, design) : of(fill, density, design);
  }

  /** A fill's cell, with its struts scaled to a density. */
  public static StrutCell of(CellFill fill, double density, Design design) {
    return unscaled(fill, design).atDensity(density, StrutCell::density);
  }

  /** The struts that one cell adds to the lattice. */
  public List<Strut> struts() {
    List<Strut> struts =
        unit.distinctStruts().stream()
            .map(
                edge ->
                    profile.on(
                        stretched(edge.start()), stretched(edge.end()), threshold, nodeBulge))
            .toList();
    if (struts.stream().anyMatch(strut -> strut.thinnest() > size.length() / 2)) {
      throw new StrutworkException(
          "Struts this thick make the cell solid. Lower the radius, or enlarge the cell.");
    }
    return struts;
  }

  /** The relative density of the real solid, with its joints. */
  public double density() {
    return CellDensity.of(struts(), size, threshold, nodeBulge);
  }

  public BeamFrame frame() {
    BeamFrameBuilder builder = new BeamFrameBuilder();
    struts().forEach(strut -> builder.add(strut.start(), strut.end(), strut::radiusAt, 0));
    return builder.build().frame();
  }

  /** The least and the greatest radius anywhere on a strut. */
  public DoubleSummaryStatistics radii() {
    BeamFrame frame = frame();
    return IntStream.range(0, frame.strutCount())
        .mapToObj(frame::radii)
        .flatMapToDouble(Arrays::stream)
        .summaryStatistics();
  }

  public CellSolid solid() {
    return CellSolid.ofStruts(struts(), size, threshold, nodeBulge);
  }

  StrutCell with(Profile other) {
    return new StrutCell(unit, size, other, threshold, nodeBulge);
  }

  /** Scales the struts until some measure of the density is as wanted. */
  StrutCell atDensity(double density, ToDoubleFunction<StrutCell> measure) {
    if (density > 0 && density <= DENSEST) {
      double scale = 1;
      double power = 2;
      double lastScale = 0;
      double lastCrowding = 0;
      for (int trial = 0; trial < MOST_TRIALS; trial++) {
        StrutCell cell = scaled(scale);
        double found = measure.applyAsDouble(cell);
        if (Math.abs(found / density - 1) < NEAR_ENOUGH) {
          return cell;
        }
        // Struts that overlap at random leave a share exp(-c r²) of space empty; cells come close.
        double crowding = -Math.log1p(-Math.min(0.99, found));
        // Dense cells fill up faster than that, so the power is taken from the last two trials.
        double slope = Math.log(crowding / lastCrowding) / Math.log(scale / lastScale);
        power = slope > 1 && slope < 10 ? slope : power;
        lastScale = scale;
        lastCrowding = crowding;
        scale *= Math.pow(-Math.log1p(-density) / crowding, 1 / power);
      }
    }
    throw new StrutworkException(
        "A relative density of "
            + Values.brief(density)
            + " cannot be reached with "
            + unit.name()
            + " cells. Choose one between 0 and "
            + DENSEST
            + ".");
  }

  private static StrutCell unscaled(CellFill fill, Design design) {
    return new StrutCell(
        UnitCells.of(fill),
        fill.getCellSize(),
        Profiles.of(fill),
        design.getThreshold(),
        design.getNodeBulge());
  }

  StrutCell scaled(double by) {
    return with(
        new Profile(
            profile.pieces().stream().map(piece -> scaled(piece, by)).toList(),
            profile.symmetric()));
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

  private Vec3 stretched(Vec3 shares) {
    return new Vec3(shares.x() * size.x(), shares.y() * size.y(), shares.z() * size.z());
  }
}
