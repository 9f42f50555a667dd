package org.strutwork.core.internal.sampling;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/**
 * The samples of a horizontal plane. Tiles are numbered row by row.
 *
 * @param x where the samples of column 0 lie
 * @param y where the samples of row 0 lie
 */
public record Grid(double x, double y, double step, int columns, int rows) {
  /** The side of a tile: a row of it is one long of bits, and all of it fits the nearest cache. */
  public static final int TILE = 64;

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

  public int firstColumn(int tile) {
    return tile % tilesAcross() * TILE;
  }

  public int firstRow(int tile) {
    return tile / tilesAcross() * TILE;
  }

  /** The box around the samples of all planes between two heights. */
  public Box region(double bottom, double top) {
    return new Box(
        new Vec3(x, y, bottom), new Vec3(x + (columns - 1) * step, y + (rows - 1) * step, top));
  }
}
