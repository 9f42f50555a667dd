package org.strutwork.scan.internal.geometry;

/**
 * Parallel lines over the whole plane. A place is given by u along the lines and v across them, and
 * line i lies at v = (i + phase) × spacing.
 */
public record Ruling(double cos, double sin, double spacing, double phase) {
  public static Ruling at(double degrees, double spacing) {
    double angle = Math.toRadians(degrees % 360);
    return new Ruling(StrictMath.cos(angle), StrictMath.sin(angle), spacing, 0.5);
  }

  /** The lines at right angles to these. Their u is this v, and their v is this -u. */
  public Ruling crossed() {
    return new Ruling(-sin, cos, spacing, phase);
  }

  public double level(int line) {
    return (line + phase) * spacing;
  }

  public double worldX(double u, int line) {
    return u * cos - level(line) * sin;
  }

  public double worldY(double u, int line) {
    return u * sin + level(line) * cos;
  }

  /** The first line at or above a v. */
  int lineAbove(double v) {
    return (int) Math.ceil(v / spacing - phase);
  }
}
