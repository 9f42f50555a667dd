package org.strutwork.core.internal.tiles;

import java.util.Arrays;
import org.strutwork.core.internal.shape.PlaneCuts;

/** Which samples of a plane closed loops wind around, from where their edges cross each row. */
public final class InsideBits {
  private static final long[] NOTHING = new long[Grid.TILE];

  /** Up to this many, sorting by insertion beats the library's start-up. */
  private static final int FEW = 32;

  private final int firstRow;
  private final int endRow;
  private final int firstTile;
  private final int tiles;
  private final int[] rowEnds;

  /** Row by row and sorted: twice the first column beyond a crossing, plus one if it leads out. */
  private final int[] crossings;

  /** The rows of one band, tile after tile. */
  private final long[] bits;

  private int bandInHand = -1;
  private int tileInHand = -1;
  private long any;
  private long all;

  /** Takes edges as in {@link Shape.Outline}, but in steps from the grid's first sample. */
  public InsideBits(double[] edges, Bands bands) {
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE};
    double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int at = 0; at < edges.length; at++) {
      low[at & 1] = edges[at] < low[at & 1] ? edges[at] : low[at & 1];
      high[at & 1] = edges[at] > high[at & 1] ? edges[at] : high[at & 1];
    }
    firstRow = Math.max(bands.firstRow(), (int) Math.ceil(low[1]));
    endRow = Math.max(firstRow, Math.min(bands.end() * Grid.TILE, (int) Math.ceil(high[1])));
    firstTile = Math.max(0, (int) Math.floor(low[0] / Grid.TILE));
    int lastTile = Math.min(bands.grid().tilesAcross() - 1, (int) Math.floor(high[0] / Grid.TILE));
    tiles = lastTile < firstTile ? 0 : lastTile - firstTile + 1;
    bits = new long[tiles * Grid.TILE];
    rowEnds = new int[endRow - firstRow + 1];
    for (int at = 0; at < edges.length; at += 4) {
      count(edges, at);
    }
    for (int row = 1; row < rowEnds.length; row++) {
      rowEnds[row] += rowEnds[row - 1];
    }
    crossings = new int[rowEnds[rowEnds.length - 1]];
    for (int at = 0; at < edges.length; at += 4) {
      cross(edges, at);
    }
  }

  /** Makes a tile the one that the other methods speak of. */
  public void moveTo(int tileColumn, int band) {
    int tile = tileColumn - firstTile;
    if (tile < 0
        || tile >= tiles
        || band * Grid.TILE >= endRow
        || (band + 1) * Grid.TILE <= firstRow) {
      tileInHand = -1;
      any = 0;
      all = 0;
      return;
    }
    if (band != bandInHand) {
      paint(band);
    }
    tileInHand = tile;
    long some = 0;
    long every = -1;
    for (int row = 0; row < Grid.TILE; row++) {
      some |= bits[tile * Grid.TILE + row];
      every &= bits[tile * Grid.TILE + row];
    }
    any = some;
    all = every;
  }

  public boolean hasInside() {
    return any != 0;
  }

  public boolean hasOutside() {
    return all != -1;
  }

  int addTo(TileData data) {
    return tileInHand < 0 ? data.addSigns(NOTHING, 0) : data.addSigns(bits, tileInHand * Grid.TILE);
  }

  private void count(double[] edges, int at) {
    for (int row = firstRow(edges, at), end = endRow(edges, at); row < end; row++) {
      rowEnds[row - firstRow + 1]++;
    }
  }

  private void cross(double[] edges, int at) {
    int leadsOut = edges[at + 3] > edges[at + 1] ? 1 : 0;
    for (int row = firstRow(edges, at), end = endRow(edges, at); row < end; row++) {
      int column = (int) Math.ceil(PlaneCuts.crossing(edges, at, row) - firstTile * Grid.TILE);
      crossings[rowEnds[row - firstRow]++] =
          2 * Math.max(0, Math.min(tiles * Grid.TILE, column)) + leadsOut;
    }
  }

  private void paint(int band) {
    bandInHand = band;
    Arrays.fill(bits, 0);
    int end = Math.min(endRow, (band + 1) * Grid.TILE);
    for (int row = Math.max(firstRow, band * Grid.TILE); row < end; row++) {
      paintRow(row - firstRow, row % Grid.TILE);
    }
  }

  private void paintRow(int row, int inBand) {
    int from = row == 0 ? 0 : rowEnds[row - 1];
    sort(from, rowEnds[row]);
    int winding = 0;
    for (int at = from; at + 1 < rowEnds[row]; at++) {
      winding += 1 - 2 * (crossings[at] & 1);
      if (winding > 0) {
        paintSpan(crossings[at] >> 1, crossings[at + 1] >> 1, inBand);
      }
    }
  }

  private void paintSpan(int first, int end, int inBand) {
    for (int column = first; column < end; column = (column | Grid.TILE - 1) + 1) {
      int left = column & -Grid.TILE;
      bits[left + inBand] |= -1L << column & -1L >>> Math.max(0, left + Grid.TILE - end);
    }
  }

  private void sort(int from, int to) {
    if (to - from > FEW) {
      Arrays.sort(crossings, from, to);
      return;
    }
    for (int next = from + 1; next < to; next++) {
      int moved = crossings[next];
      int at = next;
      for (; at > from && crossings[at - 1] > moved; at--) {
        crossings[at] = crossings[at - 1];
      }
      crossings[at] = moved;
    }
  }

  private int firstRow(double[] edges, int at) {
    return Math.max(firstRow, (int) Math.ceil(Math.min(edges[at + 1], edges[at + 3])));
  }

  private int endRow(double[] edges, int at) {
    return Math.min(endRow, (int) Math.ceil(Math.max(edges[at + 1], edges[at + 3])));
  }
}
