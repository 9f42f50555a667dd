package org.strutwork.core.internal.sizing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.internal.member.Curve;
import org.strutwork.core.internal.member.Member;

/**
 * The shape of a strut, apart from where it is.
 *
 * @param radius the radius at a share of the length
 * @param miss how far the field's surface is from a wanted radius, as a share of that radius
 * @param scheme the way of fitting that came closest
 */
public record StrutForm(
    List<Stretch> stretches, DoubleUnaryOperator radius, double miss, FitMethod scheme) {
  /** A form whose weights were given, so that nothing was fitted. */
  StrutForm(List<Stretch> stretches, DoubleUnaryOperator radius) {
    this(stretches, radius, 0, FitMethod.WIDE);
  }

  /** Whether neither end is within reach of the point at a share of a length. */
  boolean isClearOfEnds(double share, double length) {
    return share * length >= stretches.get(0).support()
        && (1 - share) * length >= stretches.get(stretches.size() - 1).support();
  }

  /** Places the segments between two shares of a beam's length. */
  void place(Member beam, double from, double to, double nodeBulge, Consumer<Segment> sink) {
    Curve curve = beam.curve();
    for (Stretch stretch : stretches) {
      double start = Math.max(from, stretch.from());
      double end = Math.min(to, stretch.to());
      if (end - start > 1e-9 && curve != null) {
        new Bending(beam, curve, this, nodeBulge).place(stretch, start, end, sink);
      } else if (end - start > 1e-9) {
        double span = stretch.to() - stretch.from();
        Cubic weight =
            end - start == span
                ? stretch.weight()
                : stretch
                    .weight()
                    .between((start - stretch.from()) / span, (end - stretch.from()) / span);
        sink.accept(
            new Segment(
                beam.pointAt(start),
                beam.pointAt(end),
                stretch.support(),
                weight,
                start == 0 && beam.roundStart(),
                end == 1 && beam.roundEnd()));
      }
    }
  }
}
