package org.strutwork.ui.views.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.annotate.Pen;

/** Draws a curve with its axes and handles. */
record CurvePainter(Pen pen, Palette palette, Plot plot, Curve curve, Spline spline) {
  private static final double TICK_GAP = 45;

  /** A round number needs few of these, unless its range is narrow. */
  private static final int TICK_DIGITS = 8;

  void paint(Optional<Handle> selected, Optional<Handle> hovered) {
    axes();
    List<Spline.Piece> pieces = (curve.isMirrored() ? spline.mirrored() : spline).pieces();
    for (int i = 0; i < pieces.size(); i++) {
      boolean own = i < spline.pieces().size();
      double[] trace = plot.trace(pieces.get(i));
      double[] under = Arrays.copyOf(trace, trace.length + 4);
      double zero = plot.screenY(pieces.get(i), 0);
      System.arraycopy(
          new double[] {trace[trace.length - 2], zero, trace[0], zero}, 0, under, trace.length, 4);
      pen.fill(palette.outer(), own ? 0.11 + 0.06 * (i % 2) : 0.04, under);
      pen.line(own ? palette.outer() : palette.faint(), own ? 2.2 : 1.5, trace);
    }
    for (Handle handle : Handle.of(spline)) {
      if (handle.tangent()) {
        Vec3 from = plot.position(spline, new Handle(handle.end(), false));
        Vec3 to = plot.position(spline, handle);
        pen.line(palette.faint(), 1.2, from.x(), from.y(), to.x(), to.y());
      }
    }
    Handle.of(spline)
        .forEach(handle -> handle(handle, palette.outer(), hovered.equals(Optional.of(handle))));
    selected.ifPresent(handle -> handle(handle, palette.accent(), true));
  }

  private void handle(Handle handle, int colour, boolean large) {
    Vec3 at = plot.position(spline, handle);
    double radius = (handle.tangent() ? 4 : 5) + (large ? 1.5 : 0);
    pen.disc(palette.sky(), at.x(), at.y(), radius + 1.2);
    pen.disc(colour, at.x(), at.y(), radius);
    if (handle.tangent()) {
      pen.disc(palette.sky(), at.x(), at.y(), radius - 1.6);
    }
  }

  private void axes() {
    Rectangle area = plot.area();
    double bottom = area.y + area.height;
    int muted = palette.muted();
    double from = curve.shownAcross(0);
    double to = curve.shownAcross(1);
    for (double tick : Scales.roundTicks(from, to, Math.min(0.4, TICK_GAP / area.width))) {
      double x = (tick - from) / (to - from);
      pen.line(
          Palette.mix(palette.sky(), palette.faint(), 0.22),
          1,
          plot.screenX(x),
          area.y,
          plot.screenX(x),
          bottom);
      pen.centredText(
          muted,
          Scales.text(tick, TICK_DIGITS),
          plot.screenX(x),
          bottom + 4 + pen.lineHeight() / 2);
    }
    Spline.Piece first = spline.pieces().get(0);
    scale(first, true, muted);
    spline.pieces().stream()
        .filter(piece -> piece.isWeight() != first.isWeight())
        .findFirst()
        .ifPresent(other -> scale(other, false, muted));
  }

  private void scale(Spline.Piece piece, boolean left, int colour) {
    Rectangle area = plot.area();
    Plot.Range range = plot.rangeOf(piece);
    double right = area.x + area.width;
    String title =
        curve.valuesOf(piece)
            + (left && pen.widthOf(curve.valuesOf(piece) + curve.across()) + 60 < area.width
                ? ", " + curve.across()
                : "");
    pen.text(
        colour, title, left ? 8 : right - pen.widthOf(title), area.y - 8 - pen.lineHeight() / 2);
    // Round in what the axis says, which for a gradation is not the curve's own value.
    double low = curve.shown(range.low());
    double high = curve.shown(range.high());
    for (double tick :
        Scales.roundTicks(low, high, Math.min(0.4, 1.3 * pen.lineHeight() / area.height))) {
      double y = area.y + area.height * (high - tick) / (high - low);
      String label = Scales.text(tick, TICK_DIGITS);
      if (left) {
        pen.line(
            Palette.mix(palette.sky(), palette.faint(), tick == 0 ? 0.8 : 0.22),
            1,
            area.x,
            y,
            right,
            y);
      }
      pen.text(
          colour,
          label,
          left ? area.x - 9 - pen.widthOf(label) : right - 4 - pen.widthOf(label),
          y);
    }
  }
}
