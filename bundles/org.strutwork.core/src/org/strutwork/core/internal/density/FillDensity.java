package org.strutwork.core.internal.density;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.strutwork.core.Progress;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/**
 * The share of its part that a fill's own struts take: what a target density sets. Skins, regions
 * and other lattices do not count.
 */
public final class FillDensity {
  private final FillPattern pattern;
  private final Shape part;
  private final Supplier<SegmentSource> segments;
  private final OptionalDouble missed;
  private volatile double measured = Double.NaN;

  /** Takes the fill as it is without empty regions, and how it misses its target if it does. */
  public FillDensity(
      FillPattern pattern, Shape part, Supplier<SegmentSource> segments, OptionalDouble missed) {
    this.pattern = pattern;
    this.part = part;
    this.segments = segments;
    this.missed = missed;
  }

  /** Measures it, once, to a few parts in a thousand and in about the same time for any size. */
  public double value(Progress progress) {
    if (Double.isNaN(measured)) {
      PartSample sample = new PartSample(part, pattern, usualCell());
      measured = sample.density(segments.get(), progress);
    }
    return measured;
  }

  /** The mean size of its cells. */
  public Vec3 usualCell() {
    return pattern.usualCell(part.bounds());
  }

  /** The part, or the piece of it that the density refers to. */
  public Shape room() {
    return part;
  }

  /** If no radius meets the target within 1%, the share of it that the closest one gives. */
  public OptionalDouble shareOfMissedTarget() {
    return missed;
  }
}
