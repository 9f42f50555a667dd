package org.strutwork.core.internal.sampling;

import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Worklist;

/**
 * The points at which contours cross the lines between neighbouring samples, each with the number
 * of the next on its contour, which has the inside on its left.
 *
 * <p>A line belongs to the tile of its lower or left end. The points are numbered tile by tile and
 * row by row; within a row, those on lines along y come first. Points within a row of the lower
 * edge of the bands that were sampled, or of the upper one, are undefined unless that is the grid's
 * edge.
 */
public final class Crossings {
  /** The words of a point: the bits of its x and y, and twice the next's number, plus a pin. */
  public static final int X = 0;

  public static final int Y = 1;
  public static final int LINK = 2;
  public static final int WORDS = 3;

  /** The share of a step that points keep from every sample. */
  public final float clearance;

  /**
   * A point this near a sample, or nearer, is pinned if another stretch of contour may pass close
   * to that sample too. Simplification must keep it, or the two could be made to cross.
   */
  public final float crowding;

  public int[] words = new int[0];

  /** The number of each tile's first point, band by band, and then the number of points. */
  public int[] tileStarts = new int[0];

  public Crossings(float clearance, float crowding) {
    this.clearance = clearance;
    this.crowding = Math.max(clearance, crowding);
  }

  /**
   * The x of each column of tiles and then the y of each band, as two floats whose sum it is. With
   * the small terms added first, a point is rounded only once.
   */
  public static float[] origins(Worklist work) {
    Grid grid = work.bands.grid();
    int across = work.index.across;
    float[] origins = new float[2 * (across + work.index.bands)];
    for (int i = 0; 2 * i < origins.length; i++) {
      double origin =
          i < across
              ? grid.x() + i * Grid.TILE * grid.step()
              : grid.y()
                  + (work.bands.first() + (i - across) % work.bands.count())
                      * Grid.TILE
                      * grid.step();
      origins[2 * i] = (float) origin;
      origins[2 * i + 1] = (float) (origin - origins[2 * i]);
    }
    return origins;
  }

  /** Makes room for the starts of some tiles. */
  public void reserveTiles(int tiles) {
    if (tileStarts.length <= tiles) {
      tileStarts = new int[tiles + 1];
    }
  }

  /** Makes room for some points; if it has to grow, the contents are lost. */
  public void reservePoints(int points) {
    if (words.length < WORDS * points) {
      words = new int[WORDS * (points + points / 4)];
    }
  }
}
