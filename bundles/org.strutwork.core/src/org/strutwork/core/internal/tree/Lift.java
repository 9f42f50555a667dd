package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.TileSource;

/**
 * Brings a depth to the scale of the struts' field, so that the two can be added. It reaches the
 * threshold at the surface and fades outside it, which makes fillets of about this width. It is
 * linear in depth at the surface, so that interpolation finds that exactly.
 */
public record Lift(FieldNode depth, double width, double threshold) implements FieldNode {
  /** It ends this many widths outside the surface. */
  static final double FADE = 1.5;

  @Override
  public double at(Vec3 point) {
    return of(depth.at(point));
  }

  @Override
  public Interval over(Box box) {
    Interval range = depth.over(box);
    return new Interval(of(range.low()), of(range.high()));
  }

  @Override
  public Box bounds(double level) {
    double share = level / threshold;
    double rise = share < 0.5 ? Math.sqrt(2 * share) : share + 0.5;
    return level < 0 ? EVERYWHERE : depth.bounds((rise - FADE) * width);
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TileSource source = plane.sourceOf(depth);
    return (tileColumn, band, program) -> {
      source.push(tileColumn, band, program);
      program.ramp(1 / width, FADE, threshold);
    };
  }

  @Override
  public LocalField within(Slab slab) {
    LocalField field = depth.within(slab);
    return (x, y, z, gradient) -> {
      double value = field.at(x, y, z, gradient);
      double rise = value / width + FADE;
      if (rise <= 0) {
        LocalField.put(gradient, 0, 0, 0);
        return 0;
      }
      LocalField.scale(gradient, threshold / width * (rise < 1 ? rise : 1));
      return of(value);
    };
  }

  private double of(double value) {
    return threshold * TileProgram.ramp(value / width + FADE);
  }
}
