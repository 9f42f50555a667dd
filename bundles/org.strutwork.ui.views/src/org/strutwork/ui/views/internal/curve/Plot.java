package org.strutwork.ui.views.internal.curve;

import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Scales;

/**
 * Where a spline lies on the screen. Weights and other values each have a scale of their own.
 *
 * @param area the rectangle of x from 0 to 1, and of each scale's range
 */
record Plot(Rectangle area, Range values, Range weights) {
  /** Tangent handles stand this many points from their end, or less on a narrow piece. */
  private static final double HANDLE_LENGTH = 46;

  /** A range with a little room, between round numbers. */
  record Range(double low, double high) {
    static Range of(Stream<Spline.Piece> pieces, boolean atLeastOne) {
      double low = 0;
      double high = atLeastOne ? 1 : 1e-6;
      for (Spline.Piece piece : pieces.toList()) {
        low = Math.min(low, piece.cubic().minimum());
        high = Math.max(high, piece.cubic().maximum() * (atLeastOne ? 1 : 1.3));
      }
      double step = Scales.stepAbove((high - low) / 8);
      return new Range(step * Math.floor(low / step + 1e-6), step * Math.ceil(high / step - 1e-6));
    }
  }

  static Plot of(Rectangle area, Spline spline, boolean atLeastOne) {
    return new Plot(
        area,
        Range.of(spline.pieces().stream().filter(piece -> !piece.isWeight()), atLeastOne),
        Range.of(spline.pieces().stream().filter(Spline.Piece::isWeight), false));
  }

  Range rangeOf(Spline.Piece piece) {
    return piece.isWeight() ? weights : values;
  }

  double screenX(double x) {
    return area.x + x * area.width;
  }

  double screenY(Spline.Piece piece, double y) {
    return area.y + (rangeOf(piece).high - y) / valuePerPoint(piece);
  }

  double x(double screenX) {
    return (screenX - area.x) / area.width;
  }

  double y(Spline.Piece piece, double screenY) {
    return rangeOf(piece).high - (screenY - area.y) * valuePerPoint(piece);
  }

  double valuePerPoint(Spline.Piece piece) {
    return (rangeOf(piece).high - rangeOf(piece).low) / area.height;
  }

  /**
   * The screen position of an end, or of the handle of its tangent, which points into its piece.
   */
  Vec3 position(Spline spline, Handle handle) {
    Spline.Piece piece = spline.pieceOf(handle.end());
    Spline.End end = spline.end(handle.end());
    Vec3 at = new Vec3(screenX(end.x()), screenY(piece, end.y()), 0);
    if (!handle.tangent()) {
      return at;
    }
    Vec3 along = new Vec3(area.width, -end.slope() / valuePerPoint(piece), 0).normalized();
    return at.plus(
        along.times(
            handle.inwards()
                * Math.max(12, Math.min(HANDLE_LENGTH, piece.width() * area.width / 3))));
  }

  /** A piece as x, y of points on the screen. */
  double[] trace(Spline.Piece piece) {
    int steps = Math.max(2, (int) (piece.width() * area.width / 3));
    double[] points = new double[2 * steps + 2];
    for (int step = 0; step <= steps; step++) {
      points[2 * step] = screenX(piece.start().x() + piece.width() * step / steps);
      points[2 * step + 1] = screenY(piece, piece.cubic().at((double) step / steps));
    }
    return points;
  }
}
