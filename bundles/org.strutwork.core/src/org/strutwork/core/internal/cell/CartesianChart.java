package org.strutwork.core.internal.cell;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Cells of one size in rows. */
record CartesianChart(Vec3 size) implements Chart {
  @Override
  public Vec3 point(Vec3 cell) {
    return new Vec3(cell.x() * size.x(), cell.y() * size.y(), cell.z() * size.z());
  }

  @Override
  public Box bounds(Box block) {
    return new Box(point(block.min()), point(block.max()));
  }

  @Override
  public Box cover(Box box) {
    return new Box(cell(box.min()), cell(box.max()));
  }

  private Vec3 cell(Vec3 point) {
    return new Vec3(point.x() / size.x(), point.y() / size.y(), point.z() / size.z());
  }

  @Override
  public Vec3 sizeAt(Vec3 point) {
    return size;
  }

  @Override
  public Box cells() {
    return new Box(Vec3.ZERO, Vec3.ZERO).grown(Double.POSITIVE_INFINITY);
  }
}
