package org.strutwork.core.geometry;

/** An affine map, given by where it takes the three unit vectors and the origin. */
public record Transform(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  public static final Transform IDENTITY = scaling(1);

  public static Transform scaling(double factor) {
    return new Transform(
        new Vec3(factor, 0, 0), new Vec3(0, factor, 0), new Vec3(0, 0, factor), Vec3.ZERO);
  }

  public static Transform translation(Vec3 offset) {
    return new Transform(IDENTITY.x, IDENTITY.y, IDENTITY.z, offset);
  }

  /** Turns about the fixed x, then y, then z axis by these degrees, and then moves. */
  public static Transform placement(Vec3 position, Vec3 degrees) {
    Vec3 sin = new Vec3(sine(degrees.x()), sine(degrees.y()), sine(degrees.z()));
    Vec3 cos = new Vec3(sine(degrees.x() + 90), sine(degrees.y() + 90), sine(degrees.z() + 90));
    Transform aboutX =
        new Transform(
            IDENTITY.x, new Vec3(0, cos.x(), sin.x()), new Vec3(0, -sin.x(), cos.x()), Vec3.ZERO);
    Transform aboutY =
        new Transform(
            new Vec3(cos.y(), 0, -sin.y()), IDENTITY.y, new Vec3(sin.y(), 0, cos.y()), Vec3.ZERO);
    Transform aboutZ =
        new Transform(
            new Vec3(cos.z(), sin.z(), 0), new Vec3(-sin.z(), cos.z(), 0), IDENTITY.z, position);
    return aboutX.then(aboutY).then(aboutZ);
  }

  // Exact at quarter turns, so that a turned part keeps its faces parallel to the layers.
  private static double sine(double degrees) {
    return degrees % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
  }

  public Vec3 apply(Vec3 point) {
    return direction(point).plus(origin);
  }

  /** The box around the image of a box. */
  public Box apply(Box box) {
    Box image = Box.EMPTY;
    for (int corner = 0; corner < 8 && !box.isEmpty(); corner++) {
      Vec3 point = apply(box.corner(corner));
      image = image.union(new Box(point, point));
    }
    return image;
  }

  /** The image of a direction, which does not move with the origin. */
  public Vec3 direction(Vec3 v) {
    return new Vec3(
        x.x() * v.x() + y.x() * v.y() + z.x() * v.z(),
        x.y() * v.x() + y.y() * v.y() + z.y() * v.z(),
        x.z() * v.x() + y.z() * v.y() + z.z() * v.z());
  }

  /** This map followed by {@code next}. */
  public Transform then(Transform next) {
    return new Transform(
        next.direction(x), next.direction(y), next.direction(z), next.apply(origin));
  }

  /** The factor on volumes; negative for a mirror. */
  public double determinant() {
    return x.dot(y.cross(z));
  }

  public Transform inverse() {
    double scale = 1 / determinant();
    Vec3 a = y.cross(z).times(scale);
    Vec3 b = z.cross(x).times(scale);
    Vec3 c = x.cross(y).times(scale);
    return new Transform(
        new Vec3(a.x(), b.x(), c.x()),
        new Vec3(a.y(), b.y(), c.y()),
        new Vec3(a.z(), b.z(), c.z()),
        new Vec3(-a.dot(origin), -b.dot(origin), -c.dot(origin)));
  }
}
