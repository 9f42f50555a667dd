package org.strutwork.core.internal.tree;

import java.util.function.Consumer;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;

/**
 * Struts that were sized for another threshold and node bulge than their solid's, and keep their
 * shape in it. All struts of one body are tuned alike.
 *
 * @param gain the solid's threshold over their own
 */
public record RetunedStruts(SegmentSource struts, double gain, double nodeBulge)
    implements SegmentSource {
  /** Also for struts that are shaped on their own. */
  public static SegmentSource of(SegmentSource source, double gain, double nodeBulge) {
    return source instanceof ShapedStruts shaped
        ? new ShapedStruts(
            of(shaped.struts(), gain, nodeBulge),
            shaped.domain(),
            shaped.ends().map(ends -> of(ends, gain, 0)))
        : new RetunedStruts(source, gain, nodeBulge);
  }

  /** The node bulge of some struts in a solid. */
  static double nodeBulgeOf(SegmentSource source, double ofSolid) {
    return (source instanceof ShapedStruts shaped ? shaped.struts() : source)
            instanceof RetunedStruts tuned
        ? tuned.nodeBulge
        : ofSolid;
  }

  @Override
  public Box reach() {
    return struts.reach();
  }

  @Override
  public long estimatedCount() {
    return struts.estimatedCount();
  }

  @Override
  public double typicalSupport() {
    return struts.typicalSupport();
  }

  @Override
  public void collect(Box region, Consumer<Segment> sink) {
    struts.collect(
        region,
        segment -> {
          Cubic weight = segment.weight();
          Cubic scaled =
              new Cubic(
                  gain * weight.k0(), gain * weight.k1(), gain * weight.k2(), gain * weight.k3());
          sink.accept(
              new Segment(
                  segment.start(),
                  segment.end(),
                  segment.support(),
                  scaled,
                  segment.roundStart(),
                  segment.roundEnd()));
        });
  }
}
