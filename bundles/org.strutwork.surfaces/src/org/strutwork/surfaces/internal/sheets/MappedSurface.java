package org.strutwork.surfaces.internal.sheets;

import java.util.List;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.ValueGrid;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.GridValue;
import org.strutwork.core.internal.tree.Measured;
import org.strutwork.surfaces.internal.columns.CellCoordinates;

/** A periodic surface laid out in the design, as the signed distance from it in millimetres. */
public interface MappedSurface {
  CellDistances cell();

  FieldNode distance(Interval window);

  /** How many times smaller the cells at a point are than the tabulated one. */
  double shrinkage(Vec3 point);

  /** In rows of equal cells, which the kernels read by themselves. */
  record InRows(CellDistances cell, Transform placement) implements MappedSurface {
    @Override
    public FieldNode distance(Interval window) {
      return new GridValue(cell.grid, placement.inverse().then(cell.toGrid()));
    }

    @Override
    public double shrinkage(Vec3 point) {
      return 1;
    }
  }

  /**
   * On a curved map, where the host measures it. The tabulated distance is divided by how much the
   * map squeezes the surface's normal, which keeps a wall even in cells of any shape.
   */
  final class Curved implements MappedSurface {
    /** The squeeze changes within a square of samples too. */
    private static final double STEEPEST = 1.3;

    private final CellDistances cell;
    private final CellCoordinates map;
    private final List<ValueGrid> slopes;

    public Curved(CellDistances cell, CellCoordinates map) {
      this.cell = cell;
      this.map = map;
      slopes = cell.slopes();
    }

    @Override
    public CellDistances cell() {
      return cell;
    }

    @Override
    public FieldNode distance(Interval window) {
      return new Measured(Reading::new, STEEPEST, window);
    }

    @Override
    public double shrinkage(Vec3 point) {
      Reading reading = new Reading();
      reading.moveTo(point.x(), point.y(), point.z());
      return Math.sqrt((reading.overlap(0, 0) + reading.overlap(1, 1) + reading.overlap(2, 2)) / 3);
    }

    private final class Reading implements Measured.Gauge {
      private final double[] found = new double[CellCoordinates.SIZE];
      private final double[] unused = new double[3];

      /** Returns the tabulated distance. */
      double moveTo(double x, double y, double z) {
        map.locate(x, y, z, found);
        for (int at = 3; at < found.length; at++) {
          found[at] *= cell.size.get(at / 3 - 1);
        }
        return read(cell.grid);
      }

      private double read(ValueGrid grid) {
        return grid.at(
            PeriodicFunction.SIDE * found[0],
            PeriodicFunction.SIDE * found[1],
            PeriodicFunction.SIDE * found[2],
            unused);
      }

      /** The product of the gradients of two of the cell's axes. */
      double overlap(int one, int other) {
        int a = 3 + 3 * one;
        int b = 3 + 3 * other;
        return found[a] * found[b] + found[a + 1] * found[b + 1] + found[a + 2] * found[b + 2];
      }

      @Override
      public double at(double x, double y, double z) {
        double distance = moveTo(x, y, z);
        double u = read(slopes.get(0)) + 1e-9;
        double v = read(slopes.get(1));
        double w = read(slopes.get(2));
        double squeezed =
            u * (u * overlap(0, 0) + 2 * v * overlap(0, 1))
                + v * (v * overlap(1, 1) + 2 * w * overlap(1, 2))
                + w * (w * overlap(2, 2) + 2 * u * overlap(0, 2));
        return distance * Math.sqrt((u * u + v * v + w * w) / (squeezed + 1e-30));
      }

      /** By Gershgorin's bound on the greatest squeeze. */
      @Override
      public double cautious(double x, double y, double z) {
        double distance = moveTo(x, y, z);
        double most = 0;
        for (int axis = 0; axis < 3; axis++) {
          most =
              Math.max(
                  most,
                  Math.abs(overlap(axis, 0))
                      + Math.abs(overlap(axis, 1))
                      + Math.abs(overlap(axis, 2)));
        }
        return distance / Math.sqrt(most);
      }
    }
  }
}
