package org.strutwork.core.internal.support;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Beam;

/** Tests the box around a beam without making it. */
public final class BeamBox {
  private BeamBox() {}

  /** Whether that box, grown by a margin, meets a region. */
  public static boolean meets(Beam beam, Box region, double margin) {
    Vec3 start = beam.start();
    Vec3 end = beam.end();
    return overlaps(start.z(), end.z(), region.min().z() - margin, region.max().z() + margin)
        && overlaps(start.y(), end.y(), region.min().y() - margin, region.max().y() + margin)
        && overlaps(start.x(), end.x(), region.min().x() - margin, region.max().x() + margin);
  }

  private static boolean overlaps(double a, double b, double low, double high) {
    return (a >= low || b >= low) && (a <= high || b <= high);
  }
}
