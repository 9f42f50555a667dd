package org.strutwork.core.internal.sizing;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.Strut;

/** The stretch of a sized beam between two shares of its length, and where it ends. */
public record SizedStrut(Beam beam, StrutForm form, double from, double to, Vec3 start, Vec3 end)
    implements Strut {
  private static final int READINGS_PER_SEGMENT = 8;

  /** The whole beam. */
  public SizedStrut(Beam beam, StrutForm form) {
    this(beam, form, 0, 1, beam.start(), beam.end());
  }

  @Override
  public double radiusAt(double share) {
    return form.radius().applyAsDouble(from + (to - from) * Math.max(0, Math.min(1, share)));
  }

  @Override
  public boolean roundStart() {
    return from > 0 || beam.roundStart();
  }

  @Override
  public boolean roundEnd() {
    return to < 1 || beam.roundEnd();
  }

  @Override
  public double thinnest() {
    return radii().low();
  }

  @Override
  public double thickest() {
    return radii().high();
  }

  /** The thinnest and the thickest at once. */
  public Range radii() {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (Stretch stretch : form.stretches()) {
      for (int i = 0; i <= READINGS_PER_SEGMENT; i++) {
        double share = stretch.from() + (stretch.to() - stretch.from()) * i / READINGS_PER_SEGMENT;
        double radius = form.radius().applyAsDouble(Math.max(from, Math.min(to, share)));
        low = Math.min(low, radius);
        high = Math.max(high, radius);
      }
    }
    return new Range(low, high);
  }

  @Override
  public List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    form.place(beam, from, to, segments::add);
    return segments;
  }
}
