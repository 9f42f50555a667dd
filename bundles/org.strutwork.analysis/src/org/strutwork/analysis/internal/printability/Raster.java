package org.strutwork.analysis.internal.printability;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.SlicePlan;

/**
 * The square pixels at whose centres a layer is read. Contours lie between samples, so it may be
 * finer than the slices.
 */
record Raster(double originX, double originY, double pitch, int columns, int rows) {
  static Raster of(SlicePlan plan) {
    return new Raster(
        plan.originX(), plan.originY(), plan.settings().pixelSize(), plan.columns(), plan.rows());
  }

  /** The same area at another pitch, with some more pixels all round. */
  Raster resampled(double newPitch, int margin) {
    return new Raster(
        originX - margin * newPitch,
        originY - margin * newPitch,
        newPitch,
        (int) Math.ceil(columns * pitch / newPitch) + 2 * margin,
        (int) Math.ceil(rows * pitch / newPitch) + 2 * margin);
  }

  Raster coarsened(int factor) {
    return new Raster(
        originX,
        originY,
        pitch * factor,
        (columns + factor - 1) / factor,
        (rows + factor - 1) / factor);
  }

  Raster refined(int factor) {
    return new Raster(originX, originY, pitch / factor, columns * factor, rows * factor);
  }

  int column(Vec3 point) {
    return (int) Math.floor((point.x() - originX) / pitch);
  }

  int row(Vec3 point) {
    return (int) Math.floor((point.y() - originY) / pitch);
  }

  Vec3 centre(double column, int row, double z) {
    return new Vec3(originX + (column + 0.5) * pitch, originY + (row + 0.5) * pitch, z);
  }
}
