package org.strutwork.slicer;

import org.strutwork.core.field.Solid;

/**
 * Where a solid's layers and samples lie, known before any is sliced.
 *
 * @param originX the left edge of pixel column 0; samples are at pixel centres
 * @param originY the lower edge of pixel row 0
 * @param columns the pixels in a row, with an empty one at each end
 * @param bottom the design's z of the lowest material, which becomes z = 0 in the slices
 * @param top the design's z of the highest material
 */
public record SlicePlan(
    Solid solid,
    SliceSettings settings,
    double originX,
    double originY,
    int columns,
    int rows,
    double bottom,
    double top,
    int layerCount) {
  /**
   * The design's z at which a layer is sampled: its mid-height. A level face just there counts as
   * below it.
   */
  public double sampleHeight(int layer) {
    return bottom + (layer + 0.5) * settings.layerHeight();
  }

  /** The decimals that text needs to keep contour points apart, and contours from crossing. */
  public int decimals() {
    return Math.max(3, (int) Math.ceil(3 - Math.log10(settings.pixelSize()) - 1e-9));
  }
}
