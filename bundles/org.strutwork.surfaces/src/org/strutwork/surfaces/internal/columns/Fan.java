package org.strutwork.surfaces.internal.columns;

import org.strutwork.core.geometry.Vec3;

/**
 * Rays that fill space, in a frame of their own. A ray is named by u and v, which are lengths where
 * the faces are, and t runs along it.
 */
sealed interface Fan {
  Vec3 point(double u, double v, double t);

  /** Stores u, v and t of a point, and then the gradient of each. */
  void locate(double x, double y, double z, double[] into);

  /** The u after which the rays repeat; 0 if they do not. */
  default double period() {
    return 0;
  }

  /** How far u and v can be, within some distance of a point, from what they are at it. */
  double spread(Vec3 point, double distance);

  default Vec3 locate(Vec3 point) {
    double[] found = new double[CellCoordinates.SIZE];
    locate(point.x(), point.y(), point.z(), found);
    return new Vec3(found[0], found[1], found[2]);
  }

  default Vec3 direction(double u, double v) {
    return point(u, v, 1).minus(point(u, v, 0));
  }

  private static void put(double[] into, int at, double x, double y, double z) {
    into[at] = x;
    into[at + 1] = y;
    into[at + 2] = z;
  }

  /** Along z. */
  record Parallel() implements Fan {
    @Override
    public Vec3 point(double u, double v, double t) {
      return new Vec3(u, v, t);
    }

    @Override
    public void locate(double x, double y, double z, double[] into) {
      put(into, 0, x, y, z);
      put(into, 3, 1, 0, 0);
      put(into, 6, 0, 1, 0);
      put(into, 9, 0, 0, 1);
    }

    @Override
    public double spread(Vec3 point, double distance) {
      return distance;
    }
  }

  /** Square to the z axis and away from it. u is the length round it at a radius. */
  record Axial(double radius) implements Fan {
    @Override
    public Vec3 point(double u, double v, double t) {
      return new Vec3(t * StrictMath.cos(u / radius), t * StrictMath.sin(u / radius), v);
    }

    @Override
    public void locate(double x, double y, double z, double[] into) {
      double out = Math.max(1e-9 * radius, Math.sqrt(x * x + y * y));
      double turn = radius / (out * out);
      put(into, 0, radius * StrictMath.atan2(y, x), z, out);
      put(into, 3, -y * turn, x * turn, 0);
      put(into, 6, 0, 0, 1);
      put(into, 9, x / out, y / out, 0);
    }

    @Override
    public double period() {
      return 2 * Math.PI * radius;
    }

    @Override
    public double spread(Vec3 point, double distance) {
      return distance
          * Math.max(1, radius / Math.max(0, Math.hypot(point.x(), point.y()) - distance));
    }
  }

  /** Away from the origin. u and v are stereographic about z, so that cells stay square. */
  record Central(double radius) implements Fan {
    @Override
    public Vec3 point(double u, double v, double t) {
      double a = u / (2 * radius);
      double b = v / (2 * radius);
      return new Vec3(2 * a, 2 * b, 1 - a * a - b * b).times(t / (1 + a * a + b * b));
    }

    @Override
    public void locate(double x, double y, double z, double[] into) {
      double out = Math.max(1e-9 * radius, Math.sqrt(x * x + y * y + z * z));
      double below = Math.max(1e-9 * radius, out + z);
      double scale = 2 * radius / below;
      double fall = scale / (below * out);
      put(into, 0, scale * x, scale * y, out);
      put(into, 3, scale - fall * x * x, -fall * x * y, -fall * x * below);
      put(into, 6, -fall * y * x, scale - fall * y * y, -fall * y * below);
      put(into, 9, x / out, y / out, z / out);
    }

    @Override
    public double spread(Vec3 point, double distance) {
      return distance * 2 * radius / Math.max(0, point.length() + point.z() - 2 * distance);
    }
  }
}
