package org.strutwork.slicer;

import org.strutwork.core.StrutworkException;

/**
 * How finely to slice.
 *
 * @param pixelSize the distance between field samples in a layer
 * @param tolerance how far simplification may move a contour, in pixels; 0 keeps every point
 */
public record SliceSettings(double layerHeight, double pixelSize, double tolerance) {
  public static final double DEFAULT_TOLERANCE = 0.02;

  /** Beyond this, contours that pass through neighbouring pixels could be made to cross. */
  public static final double MAX_TOLERANCE = 0.1;

  public SliceSettings {
    if (!(layerHeight > 0 && pixelSize > 0 && Double.isFinite(layerHeight + pixelSize))) {
      throw new StrutworkException("The layer height and the pixel size must be positive numbers.");
    }
    if (!(tolerance >= 0 && tolerance <= MAX_TOLERANCE)) {
      throw new StrutworkException("The tolerance must be from 0 to " + MAX_TOLERANCE + " pixels.");
    }
  }

  public SliceSettings(double layerHeight, double pixelSize) {
    this(layerHeight, pixelSize, DEFAULT_TOLERANCE);
  }

  /**
   * The edge of a cube with the volume of one sample. It is the step by which the command line and
   * the workbench choose a backend for slices.
   *
   * @since 0.2
   */
  public double meanStep() {
    return StrictMath.cbrt(pixelSize * pixelSize * layerHeight);
  }
}
