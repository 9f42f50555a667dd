package org.strutwork.core.internal.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Curve;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.Strut;

/** The stretch of a sized beam between two shares of its length, and where it ends. */
public record SizedStrut(
    Member beam, StrutForm form, double nodeBulge, double from, double to, Vec3 start, Vec3 end)
    implements Strut {
  private static final int READINGS_PER_SEGMENT = 8;

  /** How far the straight pieces of a curved strut may be from its axis, in radii. */
  private static final double SAG = 0.1;

  private static final int MOST_PIECES = 16;

  /** Hands over this strut if it is straight, and else straight pieces of it. */
  public void inPieces(Consumer<Strut> sink) {
    Curve curve = beam.curve();
    if (curve == null) {
      sink.accept(this);
      return;
    }
    int pieces = curve.chords((to - from) * curve.length(), SAG * radiusAt(0.5), MOST_PIECES);
    Vec3 first = start;
    for (int piece = 0; piece < pieces; piece++) {
      double next = piece + 1 == pieces ? to : from + (to - from) * (piece + 1) / pieces;
      Vec3 last = piece + 1 == pieces ? end : beam.pointAt(next);
      sink.accept(
          new SizedStrut(
              beam, form, nodeBulge, from + (to - from) * piece / pieces, next, first, last));
      first = last;
    }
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
    form.place(beam, from, to, nodeBulge, segments::add);
    return segments;
  }
}
