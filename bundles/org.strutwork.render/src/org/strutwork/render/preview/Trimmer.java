package org.strutwork.render.preview;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** Shortens segments to where their axis is in a body's part, and not in an empty region. */
final class Trimmer {
  /**
   * Struts that lie in a face of the part are half there, so the part counts as this many supports
   * larger.
   */
  private static final double MARGIN = 0.05;

  /** Over this many supports, the boundary is taken to be flat. */
  private static final double FLAT = 3;

  private final Body body;

  Trimmer(Body body) {
    this.body = body;
  }

  List<Segment> trim(Segment segment) {
    double middle = outside(segment, 0.5);
    if (Math.abs(middle) >= segment.length() / 2) {
      return middle <= 0 ? List.of(segment) : List.of();
    }
    List<double[]> spans = new ArrayList<>();
    keep(segment, 0, 0.5, outside(segment, 0), middle, spans);
    keep(segment, 0.5, 1, middle, outside(segment, 1), spans);
    return spans.stream()
        .map(span -> segment.between(span[0], span[1]))
        .filter(piece -> piece.length() > Math.min(segment.support(), segment.length()) / 2)
        .toList();
  }

  private void keep(
      Segment segment, double from, double to, double atFrom, double atTo, List<double[]> spans) {
    double length = segment.length() * (to - from);
    boolean crosses = atFrom <= 0 != atTo <= 0;
    if (length > FLAT * segment.support() && (crosses || Math.abs(atFrom + atTo) < length)) {
      double middle = (from + to) / 2;
      double atMiddle = outside(segment, middle);
      keep(segment, from, middle, atFrom, atMiddle, spans);
      keep(segment, middle, to, atMiddle, atTo, spans);
    } else if (atFrom <= 0 || atTo <= 0) {
      double crossing = from + (to - from) * atFrom / (atFrom - atTo);
      double start = atFrom <= 0 ? from : crossing;
      double end = atTo <= 0 ? to : crossing;
      if (!spans.isEmpty() && spans.get(spans.size() - 1)[1] == start) {
        spans.get(spans.size() - 1)[1] = end;
      } else {
        spans.add(new double[] {start, end});
      }
    }
  }

  /** How far a point of the axis is from where material may be; negative within. */
  private double outside(Segment segment, double share) {
    Vec3 point = segment.start().towards(segment.end(), share);
    double distance =
        body.part().isPresent() ? body.part().get().distance(point) : Double.NEGATIVE_INFINITY;
    // Under a skin, round ends must stop short, or they would poke through it.
    distance +=
        segment.support()
            * (body.skin() > 0 && body.open().stream().noneMatch(region -> region.contains(point))
                ? 0.6
                : -MARGIN);
    for (Shape region : body.empty()) {
      distance = Math.max(distance, -region.distance(point));
    }
    return distance;
  }
}
