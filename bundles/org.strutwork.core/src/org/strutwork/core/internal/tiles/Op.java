package org.strutwork.core.internal.tiles;

/**
 * The instructions of a {@link TileProgram}, which work on a stack of whole tiles. field.cl in the
 * OpenCL bundle lists them in the same order.
 *
 * <p>A depth instruction finds a depth d in steps, and pushes SCALE d + OFFSET. Where d is not
 * between LOW and HIGH it is taken as {@link TileProgram#FAR}, with the sign of that side.
 */
public enum Op {
  /** Pushes OFFSET. */
  CONSTANT,
  /** Pushes the field of the footprints in the bins FROM to TO, at the node bulge SCALE. */
  STRUTS,
  /** A depth: the distance to the {@link TriangleFrames} in the numbers FROM to TO, by SIGNS. */
  TRIANGLES,
  /** A depth: the distance to the {@link OutlinePieces} in the numbers FROM to TO, by SIGNS. */
  OUTLINE,
  /** A depth: that in the {@link PrimitiveFrame} at the number FROM. */
  PRIMITIVE,
  /**
   * A depth: the value of the {@link ValueGrid} numbered TO, which starts at SIGNS of all grids'
   * values, in the {@link GridFrame} at the number FROM.
   */
  GRID,

  /** A depth: one that the host has measured, in the numbers from FROM on. */
  MEASURED,
  /** Replaces the top v by SCALE v + OFFSET. */
  LINEAR,
  /** Replaces the top by its size. */
  ABSOLUTE,

  /** Replaces the top v by HIGH ramp(SCALE v + OFFSET): 0, a parabola up to 1, then its tangent. */
  RAMP,
  /** Each of these replaces the top two by one. */
  MIN,
  MAX,
  ADD;

  private static final Op[] ALL = values();

  public static Op of(int ordinal) {
    return ALL[ordinal];
  }

  boolean isDepth() {
    return ordinal() >= TRIANGLES.ordinal() && ordinal() <= MEASURED.ordinal();
  }
}
