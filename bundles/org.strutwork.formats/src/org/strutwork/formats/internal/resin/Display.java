package org.strutwork.formats.internal.resin;

import java.util.List;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

/**
 * A printer's screen, and how the build plate lies in its pictures.
 *
 * @param width along the plate's x, as {@code pixelsX} is
 * @param portrait whether a picture's columns run against y, and its rows against x
 * @param mirrorX whether a picture is flipped left and right
 * @param mirrorY whether it is flipped top and bottom
 */
public record Display(
    double width,
    double depth,
    int pixelsX,
    int pixelsY,
    boolean portrait,
    boolean mirrorX,
    boolean mirrorY) {
  /** GOO has 16 bits for each side. */
  public static final int MOST_PIXELS = 65_535;

  public static final double SMALLEST = 0.01;
  public static final double LARGEST = 10_000;

  /** The names of the mirrorings, by a bit for x and one for y. */
  public static final List<String> MIRRORINGS = List.of("none", "x", "y", "xy");

  /** Whether a file's figures can be those of a display. */
  public boolean isPlausible() {
    return Math.min(width, depth) >= SMALLEST
        && Math.max(width, depth) <= LARGEST
        && Math.min(pixelsX, pixelsY) >= 1
        && Math.max(pixelsX, pixelsY) <= MOST_PIXELS;
  }

  public int columns() {
    return portrait ? pixelsY : pixelsX;
  }

  public int rows() {
    return portrait ? pixelsX : pixelsY;
  }

  public double columnPitch() {
    return portrait ? depth / pixelsY : width / pixelsX;
  }

  public double rowPitch() {
    return portrait ? width / pixelsX : depth / pixelsY;
  }

  public String mirroring() {
    return MIRRORINGS.get((mirrorX ? 1 : 0) + (mirrorY ? 2 : 0));
  }

  Display mirrored(String mirroring) {
    return new Display(
        width, depth, pixelsX, pixelsY, portrait, mirroring.contains("x"), mirroring.contains("y"));
  }

  /** Takes the plate's x and y to columns and rows, counted from the top left corner. */
  public Transform toPixels() {
    boolean columnsFall = portrait != mirrorX;
    Vec3 across = new Vec3((columnsFall ? -1 : 1) / columnPitch(), 0, 0);
    Vec3 down = new Vec3(0, (mirrorY ? 1 : -1) / rowPitch(), 0);
    return new Transform(
        portrait ? down : across,
        portrait ? across : down,
        new Vec3(0, 0, 1),
        new Vec3(columnsFall ? columns() : 0, mirrorY ? 0 : rows(), 0));
  }

  /** The reverse of {@link #toPixels}. */
  public Vec3 toPlate(double column, double row) {
    double across = (portrait != mirrorX ? columns() - column : column) * columnPitch();
    double down = (mirrorY ? row : rows() - row) * rowPitch();
    return portrait ? new Vec3(down, across, 0) : new Vec3(across, down, 0);
  }
}
