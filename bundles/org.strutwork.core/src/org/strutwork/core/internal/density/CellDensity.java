package org.strutwork.core.internal.density;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Strut;

/** The relative density of an endless lattice of one cell, with its joints as they are made. */
public final class CellDensity {
  /** Enough for about a part in a thousand. */
  private static final int POINTS = 100_000;

  /** A cell's struts may run on into the next cell, so theirs may reach it from two away. */
  private static final int NEIGHBOURS = 2;

  private CellDensity() {}

  /**
   * Measures the solid.
   *
   * @param struts those that one cell adds to the lattice
   * @param size the steps at which they repeat
   */
  public static double of(List<Strut> struts, Vec3 size, double threshold, double nodeBulge) {
    List<Segment> own = struts.stream().flatMap(strut -> strut.segments().stream()).toList();
    Box reach = own.stream().map(Segment::reach).reduce(Box.EMPTY, Box::union);
    List<Segment> all = new ArrayList<>();
    for (int x = -NEIGHBOURS; x <= NEIGHBOURS; x++) {
      for (int y = -NEIGHBOURS; y <= NEIGHBOURS; y++) {
        for (int z = -NEIGHBOURS; z <= NEIGHBOURS; z++) {
          Vec3 shift = new Vec3(x * size.x(), y * size.y(), z * size.z());
          own.stream()
              .map(segment -> moved(segment, shift))
              .filter(segment -> segment.reach().intersects(reach))
              .forEach(all::add);
        }
      }
    }
    double volume = SolidVolume.of(own, all, reach, POINTS, threshold, nodeBulge);
    return Math.min(1, volume / (size.x() * size.y() * size.z()));
  }

  private static Segment moved(Segment segment, Vec3 shift) {
    return new Segment(
        segment.start().plus(shift),
        segment.end().plus(shift),
        segment.support(),
        segment.weight(),
        segment.roundStart(),
        segment.roundEnd());
  }
}
