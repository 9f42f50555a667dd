package org.strutwork.core.internal.tiles;

import org.strutwork.core.geometry.Box;

/**
 * Consecutive rows of tiles of a grid, from {@code first} up to {@code end}: as much of a plane as
 * is sampled at once.
 */
public record Bands(Grid grid, int first, int end) {
  public static Bands all(Grid grid) {
    return new Bands(grid, 0, grid.tilesUp());
  }

  public int count() {
    return end - first;
  }

  public int firstRow() {
    return first * Grid.TILE;
  }

  public int endRow() {
    return Math.min(grid.rows(), end * Grid.TILE);
  }

  /** These bands and their neighbours on both sides. */
  public Bands withMargin() {
    return new Bands(grid, Math.max(0, first - 1), Math.min(grid.tilesUp(), end + 1));
  }

  /** The box around the samples of all these tiles at a height. */
  public Box region(double z) {
    return grid.tile(0, first, z).union(grid.tile(grid.tilesAcross() - 1, end - 1, z));
  }
}
