package org.strutwork.core.internal.shape;

import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Vec3;

/**
 * The distances last asked of a mesh. After an edit that keeps a lattice's nodes, trimming asks at
 * the same points again. Threads share it without a lock: a lost entry is only computed anew.
 */
final class KnownDistances {
  private static final int MOST_BITS = 18;

  private record Entry(double x, double y, double z, double distance) {}

  private final int bits;
  private final @Nullable Entry[] entries;

  /** A small mesh is quick to ask, and so gets a small table. */
  KnownDistances(int triangles) {
    bits = Math.min(MOST_BITS, 6 + Integer.SIZE - Integer.numberOfLeadingZeros(triangles));
    entries = new @Nullable Entry[1 << bits];
  }

  double at(Vec3 point, ToDoubleFunction<Vec3> measure) {
    long hash = mix(mix(mix(0, point.x()), point.y()), point.z());
    int slot = (int) (hash >>> Long.SIZE - bits);
    Entry entry = entries[slot];
    if (entry == null || entry.x != point.x() || entry.y != point.y() || entry.z != point.z()) {
      entry = new Entry(point.x(), point.y(), point.z(), measure.applyAsDouble(point));
      entries[slot] = entry;
    }
    return entry.distance;
  }

  private static long mix(long hash, double coordinate) {
    long mixed = hash + Double.doubleToRawLongBits(coordinate);
    return (mixed ^ mixed >>> Integer.SIZE) * 0x9E3779B97F4A7C15L;
  }
}
