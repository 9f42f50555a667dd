package org.strutwork.core.internal.tiles;

import java.util.Arrays;

/**
 * The edges of an outline, binned to the tiles that they come near. For {@link Op#OUTLINE} a piece
 * is x and y of its start and of its run, in steps from the tile's first sample.
 */
public final class OutlinePieces {
  public static final int STRIDE = 4;

  /** In steps. The box of a long slanted edge is mostly far from it, and this one fits a vector. */
  private static final double LONGEST = 11;

  private final Bands bands;
  private final double near;
  private final TileBins bins;
  private double[] pieces = new double[STRIDE * 64];
  private int[] rectangles = new int[4 * 64];
  private int count;

  /** Edges as in {@link Shape.Outline}, and how near matters, in steps from the first sample. */
  public OutlinePieces(double[] edges, Bands bands, double near) {
    this.bands = bands;
    this.near = near;
    for (int at = 0; at < edges.length; at += 4) {
      split(edges[at], edges[at + 1], edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]);
    }
    bins = new TileBins(rectangles, 0, count, bands);
  }

  /** Appends the pieces near a tile to the numbers. */
  public void addTo(TileData data, int tileColumn, int band) {
    int bin = bins.binOf(tileColumn, band);
    if (bin == TileBins.NONE) {
      return;
    }
    int to = data.addNumbers(STRIDE * (bins.end(bin) - bins.start(bin)));
    for (int item = bins.start(bin); item < bins.end(bin); item++, to += STRIDE) {
      int from = STRIDE * bins.items[item];
      data.numbers[to] = (float) (pieces[from] - tileColumn * Grid.TILE);
      data.numbers[to + 1] = (float) (pieces[from + 1] - band * Grid.TILE);
      data.numbers[to + 2] = (float) pieces[from + 2];
      data.numbers[to + 3] = (float) pieces[from + 3];
    }
  }

  private void split(double x, double y, double dx, double dy) {
    double parts = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / LONGEST);
    for (double part = 0; part < parts; part++) {
      add(x + dx * part / parts, y + dy * part / parts, dx / parts, dy / parts);
    }
  }

  private void add(double x, double y, double dx, double dy) {
    int left = Math.max(0, (int) Math.ceil((dx < 0 ? x + dx : x) - near));
    int front = Math.max(bands.firstRow(), (int) Math.ceil((dy < 0 ? y + dy : y) - near));
    int right =
        Math.min(bands.grid().columns() - 1, (int) Math.floor((dx < 0 ? x : x + dx) + near));
    int back = Math.min(bands.endRow() - 1, (int) Math.floor((dy < 0 ? y : y + dy) + near));
    if (left > right || front > back) {
      return;
    }
    int at = 4 * count++;
    if (at == rectangles.length) {
      rectangles = Arrays.copyOf(rectangles, 2 * at);
      pieces = Arrays.copyOf(pieces, 2 * at);
    }
    rectangles[at] = left;
    rectangles[at + 1] = front;
    rectangles[at + 2] = right;
    rectangles[at + 3] = back;
    pieces[at] = x;
    pieces[at + 1] = y;
    pieces[at + 2] = dx;
    pieces[at + 3] = dy;
  }
}
