package org.strutwork.core.internal.sizing;

import java.util.function.Consumer;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Curve;
import org.strutwork.core.internal.member.Member;

/**
 * Lays the form of a straight strut along a curve, as short chords. Collinear pieces of a segment
 * add up to its field, so only the bend itself has to be made up for.
 */
record Bending(Member member, Curve curve, StrutForm form, double nodeBulge) {
  /** How far a chord may sag, in radii. It lies a third of that inside the curve at its middle. */
  private static final double SAG = 0.008;

  private static final int MOST_CHORDS = 64;

  /**
   * A sum is larger inside a bend, which moves the strut inwards by this times (support² - radius²)
   * / bend.
   */
  private static final double DRIFT = 0.1;

  private static final double GLANCE = 1e-3;

  void place(Stretch stretch, double from, double to, Consumer<Segment> sink) {
    double support = stretch.support();
    double radius = Math.max(support / 10, form.radius().applyAsDouble((from + to) / 2));
    double length = (to - from) * curve.length();
    int chords = curve.chords(length, SAG * radius, MOST_CHORDS);
    double shift =
        length * length / (12 * chords * chords)
            + nodeBulge * DRIFT * (support * support - radius * radius);
    double span = stretch.to() - stretch.from();
    double first = from;
    Vec3 start = outwards(first, shift);
    for (int chord = 1; chord <= chords; chord++) {
      double last = chord == chords ? to : from + (to - from) * chord / chords;
      Vec3 end = outwards(last, shift);
      sink.accept(
          new Segment(
              start,
              end,
              stretch.support(),
              stretch
                  .weight()
                  .between((first - stretch.from()) / span, (last - stretch.from()) / span),
              first == 0 ? member.roundStart() : nodeBulge < 1 && !widens(first),
              last == 1 ? member.roundEnd() : nodeBulge < 1 && widens(last)));
      first = last;
      start = end;
    }
  }

  /**
   * Flat ends would leave a wedge out of the union. The thinner chord of a joint gets a round end,
   * which hides in the thicker.
   */
  private boolean widens(double share) {
    return form.radius().applyAsDouble(Math.max(0, share - GLANCE))
        <= form.radius().applyAsDouble(Math.min(1, share + GLANCE));
  }

  private Vec3 outwards(double share, double shift) {
    Vec3 move = curve.curvatureAt(share).times(-shift);
    double most = Curve.MARGIN * curve.length();
    return member
        .pointAt(share)
        .plus(move.length() > most ? move.times(most / move.length()) : move);
  }
}
