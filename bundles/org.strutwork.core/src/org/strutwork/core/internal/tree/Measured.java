package org.strutwork.core.internal.tree;

import java.util.function.Supplier;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.TileSource;

/**
 * A value that no kernel knows, so that the host finds it sample by sample. It does so only in the
 * squares that may reach into the window, and takes the others as infinite.
 *
 * @param steepest how fast the value changes at most, as far as the window is concerned
 */
public record Measured(Supplier<Measured.Gauge> gauges, double steepest, Interval window)
    implements FieldNode {
  /** Finds values for one thread. */
  @FunctionalInterface
  public interface Gauge {
    double at(double x, double y, double z);

    /** A value from 0 to that one, which changes no faster than the steepest slope allows. */
    default double cautious(double x, double y, double z) {
      return at(x, y, z);
    }
  }

  private static final int SMALLEST_SQUARE = 4;

  /** The step of a difference quotient, as a share of the window. */
  private static final double NUDGE = 1e-4;

  @Override
  public double at(Vec3 point) {
    return ShapeDepth.saturated(gauges.get().at(point.x(), point.y(), point.z()), window);
  }

  @Override
  public Interval over(Box box) {
    return Interval.ANY;
  }

  @Override
  public Box bounds(double level) {
    return EVERYWHERE;
  }

  @Override
  public TileSource on(SampledPlane plane) {
    Gauge gauge = gauges.get();
    double step = plane.grid().step();
    return (tileColumn, band, program) -> {
      Box tile = plane.tile(tileColumn, band);
      double central = gauge.cautious(tile.centre().x(), tile.centre().y(), plane.z());
      if (isBeyond(central, tile.diagonal() / 2)) {
        program.constant(ShapeDepth.saturated(central, window));
      } else {
        int from = program.data.addNumbers(Grid.TILE_SAMPLES);
        new Filling(gauge, tile.min(), step, program.data.numbers, from).quarters(0, 0, Grid.TILE);
        program.depth(Op.MEASURED, from, window, step);
      }
    };
  }

  @Override
  public LocalField within(Slab slab) {
    Gauge gauge = gauges.get();
    double step = NUDGE * (window.high() - window.low());
    return (x, y, z, gradient) -> {
      double value = ShapeDepth.saturated(gauge.at(x, y, z), window);
      if (Double.isFinite(value)) {
        LocalField.put(
            gradient,
            gauge.at(x + step, y, z) - value,
            gauge.at(x, y + step, z) - value,
            gauge.at(x, y, z + step) - value);
        LocalField.scale(gradient, 1 / step);
      }
      return value;
    };
  }

  private boolean isBeyond(double value, double radius) {
    return value + steepest * radius <= window.low() || value - steepest * radius >= window.high();
  }

  /** One tile's numbers, in steps. */
  private final class Filling {
    private final Gauge gauge;
    private final Vec3 first;
    private final double step;
    private final float[] numbers;
    private final int from;

    Filling(Gauge gauge, Vec3 first, double step, float[] numbers, int from) {
      this.gauge = gauge;
      this.first = first;
      this.step = step;
      this.numbers = numbers;
      this.from = from;
    }

    void quarters(int left, int front, int size) {
      for (int quarter = 0; quarter < 4; quarter++) {
        square(left + (quarter & 1) * size / 2, front + (quarter >> 1) * size / 2, size / 2);
      }
    }

    private void square(int left, int front, int size) {
      double half = (size - 1) / 2.0;
      double central =
          gauge.cautious(
              first.x() + (left + half) * step, first.y() + (front + half) * step, first.z());
      boolean beyond = isBeyond(central, half * Math.sqrt(2) * step);
      if (!beyond && size > SMALLEST_SQUARE) {
        quarters(left, front, size);
        return;
      }
      for (int row = front; row < front + size; row++) {
        for (int column = left; column < left + size; column++) {
          numbers[from + row * Grid.TILE + column] =
              (float) ((beyond ? central : at(column, row)) / step);
        }
      }
    }

    private double at(double column, double row) {
      return gauge.at(first.x() + column * step, first.y() + row * step, first.z());
    }
  }
}
