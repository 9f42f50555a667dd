package org.strutwork.core.internal.cell;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.CellMap;
import org.strutwork.core.lattice.Range;

/** Cells in shells around the origin, between circles of latitude and meridians. */
record SphericalChart(CellMap.Spherical map) implements Chart {
  private double radius(double shell) {
    return map.innerRadius() + shell * map.radialSize();
  }

  /** The angle from the lower pole, in turns. */
  private double turns(double band) {
    return Math.min(0.5, band / (2 * map.bands()));
  }

  @Override
  public Vec3 point(Vec3 cell) {
    double radius = radius(cell.x());
    double turns = turns(cell.z());
    return Polar.point(
        radius * Polar.sine(turns), cell.y(), map.sectors(), radius * Polar.sine(turns - 0.25));
  }

  @Override
  public Box bounds(Box block) {
    Range radii = new Range(radius(block.min().x()), radius(block.max().x()));
    double from = turns(block.min().z());
    double to = turns(block.max().z());
    return Polar.bounds(
        Polar.sines(radii, from, to),
        block.min().y() / map.sectors(),
        block.max().y() / map.sectors(),
        Polar.sines(radii, from - 0.25, to - 0.25));
  }

  @Override
  public Box cover(Box box) {
    Range shells =
        Polar.rings(
            box,
            map.innerRadius(),
            map.radialSize(),
            Math.hypot(1.0 / map.sectors(), 0.5 / map.bands()));
    return new Box(
        new Vec3(shells.low(), 0, 0), new Vec3(shells.high(), map.sectors(), map.bands()));
  }

  @Override
  public Vec3 sizeAt(Vec3 point) {
    double band = Math.PI * Math.max(radius(0.25), point.length()) / map.bands();
    double fromAxis = Math.max(band / 4, Math.sqrt(point.x() * point.x() + point.y() * point.y()));
    return new Vec3(map.radialSize(), 2 * Math.PI * fromAxis / map.sectors(), band);
  }

  @Override
  public Box cells() {
    return new Box(
        Vec3.ZERO, new Vec3(Double.POSITIVE_INFINITY, map.sectors() - 1, map.bands() - 1));
  }

  @Override
  public boolean holds(Vec3 cell) {
    return cell.z() <= map.bands();
  }

  @Override
  public boolean pinches(Vec3 cell) {
    return radius(cell.x()) == 0 || cell.z() == 0 || cell.z() == map.bands();
  }
}
