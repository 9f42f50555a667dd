package org.strutwork.core.internal.sampling;

import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.TileIndex;

/**
 * Marching squares that numbers its points instead of following them, as crossings.cl does.
 *
 * <p>A square's corners and sides are numbered counter-clockwise from the lower left corner and the
 * lower side. A contour enters by a side that leads from an inside corner to an outside one.
 */
final class CrossingSearch {
  private final Samples samples;
  private final TileIndex index;

  /** For each row of each tile, the numbers of its first point along y, and along x. */
  private int[] rowStarts = new int[0];

  /** For the square in hand: its corners' values, and the numbers of the points on its sides. */
  private final float[] corners = new float[4];

  private final int[] sides = new int[4];

  private int[] words = new int[0];
  private float[] origins = new float[0];
  private float step;
  private float clearance;
  private float roomy;
  private int tileColumn;
  private int band;

  CrossingSearch(Samples samples) {
    this.samples = samples;
    index = samples.index;
  }

  void find(float[] tileOrigins, float pitch, Crossings crossings) {
    int tiles = index.across * index.bands;
    // The last band looks one further, for lines that are never crossed.
    int rows = (tiles + index.across + 1) * Grid.TILE;
    if (rowStarts.length < 2 * rows) {
      rowStarts = new int[2 * rows];
    }
    crossings.reserveTiles(tiles);
    int[] starts = crossings.tileStarts;
    for (int tile = 0; tile < tiles; tile++) {
      starts[tile + 1] = moveTo(tile) ? count(tile, starts[tile]) : starts[tile];
    }
    crossings.reservePoints(starts[tiles]);
    words = crossings.words;
    origins = tileOrigins;
    step = pitch;
    clearance = crossings.clearance;
    roomy = 0.5f - crossings.crowding;
    for (int tile = 0; tile < tiles; tile++) {
      if (moveTo(tile)) {
        linkTile(tile);
      }
    }
  }

  /** Says whether a contour may pass through the tile's squares. */
  private boolean moveTo(int tile) {
    tileColumn = tile % index.across;
    band = tile / index.across;
    return !index.isUniform(tileColumn, band);
  }

  private int count(int tile, int first) {
    long[] inside = samples.inside;
    int own = index.slot(tileColumn, band) * Grid.TILE;
    int right = index.slot(tileColumn + 1, band) * Grid.TILE;
    int behind = index.slot(tileColumn, band + 1) * Grid.TILE;
    int next = first;
    for (int row = 0; row != Grid.TILE; row++) {
      long bits = inside[own + row];
      int at = 2 * (tile * Grid.TILE + row);
      rowStarts[at] = next;
      next += Long.bitCount(bits ^ inside[row == Grid.TILE - 1 ? behind : own + row + 1]);
      rowStarts[at + 1] = next;
      next += Long.bitCount(bits ^ (bits >>> 1 | inside[right + row] << 63));
    }
    return next;
  }

  private void linkTile(int tile) {
    int own = index.slot(tileColumn, band) * Grid.TILE;
    int right = index.slot(tileColumn + 1, band) * Grid.TILE;
    int at = tile * Grid.TILE;
    for (int row = 0; row < Grid.TILE - 1; row++) {
      linkRow(row, own + row, right + row, own + row + 1, right + row + 1, at + row, at + row + 1);
    }
    int last = Grid.TILE - 1;
    linkRow(
        last,
        own + last,
        right + last,
        index.slot(tileColumn, band + 1) * Grid.TILE,
        index.slot(tileColumn + 1, band + 1) * Grid.TILE,
        at + last,
        at + index.across * Grid.TILE);
  }

  /** Takes the four rows of samples around a row of squares, and the two rows of the numbering. */
  private void linkRow(int row, int low, int lowRight, int high, int highRight, int at, int above) {
    long[] inside = samples.inside;
    long first = inside[low];
    long second = first >>> 1 | inside[lowRight] << 63;
    long fourth = inside[high];
    long third = fourth >>> 1 | inside[highRight] << 63;
    float[] values = samples.values;
    int left = rowStarts[2 * at];
    int bottom = rowStarts[2 * at + 1];
    int top = rowStarts[2 * above + 1];
    for (long crossed = first ^ second | second ^ third | third ^ fourth;
        crossed != 0;
        crossed &= crossed - 1) {
      int column = Long.numberOfTrailingZeros(crossed);
      int in =
          (int)
              (first >>> column & 1
                  | (second >>> column & 1) << 1
                  | (third >>> column & 1) << 2
                  | (fourth >>> column & 1) << 3);
      int ahead = in >> 1 | (in & 1) << 3;
      int changes = in ^ ahead;
      boolean last = column == Grid.TILE - 1;
      corners[0] = values[low << 6 | column];
      corners[1] = values[last ? lowRight << 6 : (low << 6) + column + 1];
      corners[2] = values[last ? highRight << 6 : (high << 6) + column + 1];
      corners[3] = values[high << 6 | column];
      sides[0] = bottom;
      sides[2] = top;
      sides[3] = left;
      bottom += changes & 1;
      top += changes >> 2 & 1;
      left += changes >> 3;
      sides[1] = last ? rowStarts[2 * (at + Grid.TILE)] : left;
      int entry = Integer.numberOfTrailingZeros(in & ~ahead);
      int exit = Integer.numberOfTrailingZeros(ahead & ~in);
      if (changes == 15) {
        exit = entry + (joinsInside(entry) ? 1 : 3) & 3;
        link(column, row, entry + 2, exit ^ 2);
      }
      link(column, row, entry, exit);
    }
  }

  private boolean joinsInside(int inside) {
    float threshold = samples.threshold;
    return Saddle.joinsInside(
        corners[inside] - threshold,
        corners[inside + 2] - threshold,
        corners[inside + 1] - threshold,
        corners[inside + 3 & 3] - threshold);
  }

  private void link(int column, int row, int entry, int exit) {
    float in = corners[entry & 3];
    float share = (in - samples.threshold) / (in - corners[entry + 1 & 3]);
    // Bit k of these says whether corner k is on the right, and whether it is at the top.
    int inX = column + (0b0110 >> entry & 1);
    int inY = row + (0b1100 >> entry & 1);
    int outX = column + (0b0011 >> entry & 1);
    int outY = row + (0b0110 >> entry & 1);
    int pin = 0;
    if (Math.abs(share - 0.5f) > roomy) {
      share = share < clearance ? clearance : share > 1 - clearance ? 1 - clearance : share;
      pin = share < 0.5f ? pinch(inX, inY) : pinch(outX, outY);
    }
    int x = 2 * tileColumn;
    int y = 2 * (index.across + band);
    int at = Crossings.WORDS * sides[entry & 3];
    words[at + Crossings.X] =
        Float.floatToRawIntBits(
            origins[x] + (origins[x + 1] + (inX + share * (outX - inX)) * step));
    words[at + Crossings.Y] =
        Float.floatToRawIntBits(
            origins[y] + (origins[y + 1] + (inY + share * (outY - inY)) * step));
    words[at + Crossings.LINK] = sides[exit & 3] << 1 | pin;
  }

  /** 1 if the ring of a sample's eight neighbours passes in and out of material more than once. */
  private int pinch(int columnInTile, int rowInTile) {
    if (columnInTile > 0
        && columnInTile < Grid.TILE - 1
        && rowInTile > 0
        && rowInTile < Grid.TILE - 1) {
      int at = index.slot(tileColumn, band) * Grid.TILE + rowInTile;
      int front = (int) (samples.inside[at - 1] >>> columnInTile - 1) & 7;
      int middle = (int) (samples.inside[at] >>> columnInTile - 1);
      int back = (int) (samples.inside[at + 1] >>> columnInTile - 1) & 7;
      return passes(
          front
              | (middle & 4) << 1
              | (back & 4) << 2
              | (back & 2) << 4
              | (back & 1) << 6
              | (middle & 1) << 7);
    }
    int column = tileColumn * Grid.TILE + columnInTile;
    int row = band * Grid.TILE + rowInTile;
    int ring = 0;
    // Two bits for each neighbour give its column and its row, from 0 to 2.
    for (int i = 0; i != 16; i += 2) {
      ring = ring << 1 | samples.bit(column - 1 + (0x06A4 >> i & 3), row - 1 + (0x6A40 >> i & 3));
    }
    return passes(ring);
  }

  private static int passes(int ring) {
    return Integer.bitCount((ring ^ (ring << 1 | ring >> 7)) & 0xFF) > 2 ? 1 : 0;
  }
}
