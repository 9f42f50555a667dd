package org.strutwork.voxel.internal.multigrid;

import java.util.Arrays;
import org.strutwork.voxel.internal.grid.Ranges;

/** The vectors as arrays, worked on by parallel streams. */
public final class JavaAlgebra implements Algebra<double[]> {
  private static final int GRAIN = 32_768;

  private final Hierarchy levels;

  public JavaAlgebra(Hierarchy levels) {
    this.levels = levels;
  }

  @Override
  public double[] vector(int length) {
    return new double[length];
  }

  @Override
  public double[] borrow(int slot, double[] values) {
    return values;
  }

  @Override
  public void write(double[] values, double[] vector) {
    System.arraycopy(values, 0, vector, 0, values.length);
  }

  @Override
  public void read(double[] vector, double[] values) {
    System.arraycopy(vector, 0, values, 0, values.length);
  }

  @Override
  public void clear(double[] vector) {
    Ranges.each(vector.length, GRAIN, (from, to) -> Arrays.fill(vector, from, to, 0));
  }

  @Override
  public void combine(double keep, double[] y, double factor, double[] x) {
    Ranges.each(
        y.length,
        GRAIN,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            y[i] = keep * y[i] + factor * x[i];
          }
        });
  }

  @Override
  public double dot(double[] x, double[] y) {
    return Ranges.sum(
        x.length / 3,
        GRAIN / 4,
        (from, to) -> {
          double sum = 0;
          for (int i = 3 * from; i < 3 * to; i += 3) {
            sum += x[i] * y[i] + x[i + 1] * y[i + 1] + x[i + 2] * y[i + 2];
          }
          return sum;
        });
  }

  @Override
  public void addForces(double[] x, double[] forces) {
    levels.mesh.addForces(x, forces);
  }

  @Override
  public void hold(double[] vector) {
    for (int freedom : levels.held) {
      vector[freedom] = 0;
    }
  }

  @Override
  public void smooth(
      double[] loads, double[] forces, double keep, double factor, double[] step, double[] x) {
    float[] compliances = levels.compliances;
    Ranges.each(
        x.length,
        GRAIN,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double change = keep * step[i] + factor * compliances[i] * (loads[i] - forces[i]);
            step[i] = change;
            x[i] += change;
            forces[i] = 0;
          }
        });
  }

  @Override
  public void relax(int level, double[] loads, double[] x, boolean forwards) {
    levels.stencils.get(level).relax(loads, x, forwards);
  }

  @Override
  public void residual(int level, double[] loads, double[] x, double[] residual) {
    levels.stencils.get(level).residual(loads, x, residual);
  }

  @Override
  public void addRestricted(int level, double[] fine, double[] coarse) {
    levels.restrictions.get(level).add(fine, coarse);
  }

  @Override
  public void addInterpolated(int level, double[] coarse, double[] fine) {
    levels.interpolations.get(level).add(coarse, fine);
  }

  @Override
  public void release() {}
}
