package org.strutwork.core.internal.sampling;

/**
 * How deep the samples of one tile lie inside a region; negative outside. Only depths near the
 * surface matter, so most tiles need no numbers at all.
 */
final class Depth {
  /** Where the tile lies, as a whole. */
  enum Cover {
    OUTSIDE,
    INSIDE,
    MIXED
  }

  /** A region that can be measured tile by tile. */
  @FunctionalInterface
  interface Source {
    void measure(int tile, Depth depth);
  }

  Cover cover = Cover.OUTSIDE;

  /** Defined only where the cover is mixed. */
  final float[] values = new float[Grid.TILE_SAMPLES];

  /** Turns this into the depth of all that is less than {@code offset} deep. */
  void invert(float offset) {
    if (cover == Cover.MIXED) {
      TileArithmetic.linear(values, values, -1, offset);
    } else {
      cover = cover == Cover.INSIDE ? Cover.OUTSIDE : Cover.INSIDE;
    }
  }

  void intersect(Depth other) {
    if (cover == Cover.MIXED && other.cover == Cover.MIXED) {
      TileArithmetic.min(values, other.values);
    } else if (cover == Cover.INSIDE || other.cover == Cover.OUTSIDE) {
      set(other);
    }
  }

  void unite(Depth other) {
    if (cover == Cover.MIXED && other.cover == Cover.MIXED) {
      TileArithmetic.max(values, other.values);
    } else if (cover == Cover.OUTSIDE || other.cover == Cover.INSIDE) {
      set(other);
    }
  }

  private void set(Depth other) {
    cover = other.cover;
    if (cover == Cover.MIXED) {
      System.arraycopy(other.values, 0, values, 0, values.length);
    }
  }
}
