package org.strutwork.design.internal.support;

import java.util.Objects;
import org.strutwork.analysis.internal.printability.PrintLimits;
import org.strutwork.model.PrintProcess;
import org.strutwork.model.SupportStyle;
import org.strutwork.model.Supports;
import org.strutwork.slicer.SliceSettings;

/**
 * The settings of supports, with none left empty.
 *
 * @param tip a radius, like the stem
 * @param lift a whole number of layers, so that supports leave the part's layers as they are
 * @param run how far a leaning support goes sideways for each millimetre down
 */
record SupportSizes(
    SupportStyle style, double tip, double stem, double lift, double run, double layer) {
  private static final double LIFT_OF_TREES = 4;

  /** Supports lean no flatter than this, nor within the margin of the overhang angle. */
  private static final double FLATTEST_DEGREES = 45;

  private static final double MARGIN_DEGREES = 10;

  /** A tip narrower than this many pixels could fall between them. */
  private static final double PIXELS_IN_A_TIP = 2.5;

  static SupportSizes of(
      Supports settings, PrintProcess process, PrintLimits limits, SliceSettings slices) {
    SupportStyle usual = process == PrintProcess.RESIN ? SupportStyle.TREES : SupportStyle.PINS;
    SupportStyle style = settings.getStyle() == SupportStyle.AUTO ? usual : settings.getStyle();
    double tip =
        Objects.requireNonNullElse(
            settings.getTipDiameter(),
            Math.max(limits.minDiameter(), PIXELS_IN_A_TIP * slices.pixelSize()));
    double stem = Math.max(tip, Objects.requireNonNullElse(settings.getStemDiameter(), 2 * tip));
    double lift =
        Objects.requireNonNullElse(
            settings.getLift(), style == SupportStyle.TREES ? LIFT_OF_TREES : 0);
    double degrees =
        Math.min(90, Math.max(FLATTEST_DEGREES, limits.overhangAngle() + MARGIN_DEGREES));
    double layer = slices.layerHeight();
    return new SupportSizes(
        style,
        tip / 2,
        stem / 2,
        Math.rint(lift / layer) * layer,
        Math.tan(Math.toRadians(90 - degrees)),
        layer);
  }

  /** The length over which a stem narrows to its tip. */
  double taper() {
    return 4 * stem;
  }

  /** What a stem keeps clear of the part about its axis, so that the two do not fuse. */
  double berth() {
    return stem + tip;
  }
}
