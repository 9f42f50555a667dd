package org.strutwork.core.internal.tiles;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/**
 * The samples of a horizontal plane. A row of tiles is called a band.
 *
 * @param x where the samples of column 0 lie
 * @param y where the samples of row 0 lie
 */
public record Grid(double x, double y, double step, int columns, int rows) {
  /** The side of a tile: a row of it is one long of bits, and all of it fits the nearest cache. */
  public static final int TILE = 64;

  public static final int TILE_BITS = 6;
  public static final int TILE_SAMPLES = TILE * TILE;

  public int tilesAcross() {
    return (columns + TILE - 1) / TILE;
  }

  public int tilesUp() {
    return (rows + TILE - 1) / TILE;
  }

  public int tileCount() {
    return tilesAcross() * tilesUp();
  }

  /** The box around the samples of a tile, some of which may lie beyond the grid. */
  public Box tile(int tileColumn, int band, double z) {
    double left = x + tileColumn * TILE * step;
    double front = y + band * TILE * step;
    double side = (TILE - 1) * step;
    return new Box(new Vec3(left, front, z), new Vec3(left + side, front + side, z));
  }

  /** The box around the samples of all planes between two heights. */
  public Box region(double bottom, double top) {
    return new Box(
        new Vec3(x, y, bottom), new Vec3(x + (columns - 1) * step, y + (rows - 1) * step, top));
  }
}
