package org.strutwork.ui.views.internal.canvas;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Strut;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.annotate.Pen;

/**
 * The true silhouette of a strut that stands alone, solved from its field.
 *
 * @param along millimetres from the strut's start, from before it to past its end
 * @param radii the radius at each of those
 */
public record StrutOutline(double length, double[] along, double[] radii) {
  private static final int BODY_STEPS = 96;
  private static final int END_STEPS = 24;

  /** With no length to go by, a strut is shown this many radii or supports long. */
  private static final double USUAL_SLENDERNESS = 10;

  private static final int SHADES = 14;

  /** A drawing no wider than this leaves out the axis and the nodes. */
  private static final int SMALL = 100;

  public static StrutOutline of(
      Profile profile, OptionalDouble known, double threshold, double bulge) {
    Profile.Piece first = profile.pieces().get(0);
    double length =
        known.orElse(
            USUAL_SLENDERNESS
                * (first instanceof Profile.Weights weights
                    ? weights.support() / 2
                    : first.curve().maximum()));
    Strut strut = profile.on(Vec3.ZERO, new Vec3(length, 0, 0), threshold, bulge);
    DoubleUnaryOperator radius = at -> strut.silhouetteAt(at / length, threshold, bulge);
    double support = strut.segments().stream().mapToDouble(Segment::support).max().orElseThrow();
    double[] along =
        Stream.of(
                rounding(0, tip(radius, 0, -support)),
                IntStream.rangeClosed(0, BODY_STEPS)
                    .mapToDouble(step -> length * step / BODY_STEPS),
                rounding(length, tip(radius, length, length + support)))
            .flatMapToDouble(stretch -> stretch)
            .sorted()
            .toArray();
    return new StrutOutline(length, along, DoubleStream.of(along).map(radius).toArray());
  }

  public double thickest() {
    return DoubleStream.of(radii).max().orElse(0);
  }

  /** Draws the strut to scale, shaded as a round rod, as large as fits a rectangle. */
  public void paint(Pen pen, Palette palette, Rectangle area) {
    double span = along[along.length - 1] - along[0];
    double scale = Math.min(area.width / span, area.height / (2 * thickest()));
    double left = area.x + (area.width - span * scale) / 2 - along[0] * scale;
    double middle = area.y + area.height / 2.0;
    int dark = Palette.mix(palette.material(), 0, 0.45);
    int light = Palette.mix(palette.material(), 0xFFFFFF, 0.3);
    for (int shade = 0; shade < SHADES; shade++) {
      double inwards = (double) shade / SHADES;
      double half = 1 - inwards * inwards * 0.3 - inwards * 0.7;
      double[] points = new double[4 * along.length];
      for (int i = 0; i < along.length; i++) {
        int mirror = points.length - 2 - 2 * i;
        points[2 * i] = left + along[i] * scale;
        points[mirror] = points[2 * i];
        // The bands close in on a highlight above the axis.
        points[2 * i + 1] = middle - radii[i] * scale * (0.35 * (1 - half) + half);
        points[mirror + 1] = middle - radii[i] * scale * (0.35 * (1 - half) - half);
      }
      pen.fill(Palette.mix(dark, light, Math.sin(inwards * Math.PI / 2)), 1, points);
    }
    if (area.width > SMALL) {
      pen.line(palette.faint(), 0.6, left, middle, left + length * scale, middle);
      pen.disc(palette.text(), left, middle, 2);
      pen.disc(palette.text(), left + length * scale, middle, 2);
    }
  }

  /** Where the material ends, between a node and a place beyond its reach. */
  private static double tip(DoubleUnaryOperator radius, double node, double beyond) {
    double inside = node;
    double outside = beyond;
    for (int round = 0; round < 14; round++) {
      double between = (inside + outside) / 2;
      if (radius.applyAsDouble(between) > 0) {
        inside = between;
      } else {
        outside = between;
      }
    }
    return outside;
  }

  /** Places that crowd towards a tip, where the outline turns fastest. */
  private static DoubleStream rounding(double node, double tip) {
    return IntStream.rangeClosed(1, END_STEPS)
        .mapToDouble(step -> node + (tip - node) * Math.sin(Math.PI / 2 * step / END_STEPS));
  }
}
