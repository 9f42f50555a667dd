package org.strutwork.core.internal.cell;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.CellMap;
import org.strutwork.core.lattice.Range;

/** Cells in rings around the z axis. */
record CylindricalChart(CellMap.Cylindrical map) implements Chart {
  private double radius(double ring) {
    return map.innerRadius() + ring * map.radialSize();
  }

  @Override
  public Vec3 point(Vec3 cell) {
    return Polar.point(radius(cell.x()), cell.y(), map.sectors(), cell.z() * map.height());
  }

  @Override
  public Box bounds(Box block) {
    return Polar.bounds(
        new Range(radius(block.min().x()), radius(block.max().x())),
        block.min().y() / map.sectors(),
        block.max().y() / map.sectors(),
        new Range(block.min().z() * map.height(), block.max().z() * map.height()));
  }

  @Override
  public Box cover(Box box) {
    Box flat =
        new Box(
            new Vec3(box.min().x(), box.min().y(), 0), new Vec3(box.max().x(), box.max().y(), 0));
    Range rings = Polar.rings(flat, map.innerRadius(), map.radialSize(), 1.0 / map.sectors());
    return new Box(
        new Vec3(rings.low(), 0, box.min().z() / map.height()),
        new Vec3(rings.high(), map.sectors(), box.max().z() / map.height()));
  }

  @Override
  public Vec3 sizeAt(Vec3 point) {
    double radius =
        Math.max(radius(0.25), Math.sqrt(point.x() * point.x() + point.y() * point.y()));
    return new Vec3(map.radialSize(), 2 * Math.PI * radius / map.sectors(), map.height());
  }

  @Override
  public Box cells() {
    return new Box(
        new Vec3(0, 0, Double.NEGATIVE_INFINITY),
        new Vec3(Double.POSITIVE_INFINITY, map.sectors() - 1, Double.POSITIVE_INFINITY));
  }

  @Override
  public boolean pinches(Vec3 cell) {
    return radius(cell.x()) == 0;
  }
}
