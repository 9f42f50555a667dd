package org.strutwork.core.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.shape.Shape;

/**
 * Depths within the plane, right only near the outline; elsewhere they merely have the right sign.
 */
final class OutlineDepth implements Depth.Source {
  /** In steps. A long slanted edge is measured piece by piece, as its box is mostly far from it. */
  private static final double LONGEST_PIECE = 8;

  private static final float FAR = 1e12f;

  private final Grid grid;
  private final double near;
  private final RowSpans spans;
  private final boolean nothingBuried;

  /**
   * By tile, the pieces near it: x, y of the start and of the end, in steps from its first sample.
   */
  private final Map<Integer, List<float[]>> pieces = new HashMap<>();

  /** {@code near} is in steps. */
  OutlineDepth(Shape.Outline outline, Grid grid, double near) {
    this.grid = grid;
    this.near = near;
    spans = new RowSpans(inSteps(outline.edges()), grid.rows());
    nothingBuried = Arrays.equals(outline.edges(), outline.exposed());
    double[] edges = inSteps(outline.exposed());
    for (int at = 0; at < edges.length; at += 4) {
      double dx = edges[at + 2] - edges[at];
      double dy = edges[at + 3] - edges[at + 1];
      double count = Math.ceil(Math.sqrt(dx * dx + dy * dy) / LONGEST_PIECE);
      for (int piece = 0; piece < count; piece++) {
        addPiece(
            edges[at] + dx * piece / count,
            edges[at + 1] + dy * piece / count,
            dx / count,
            dy / count);
      }
    }
  }

  private double[] inSteps(double[] points) {
    double[] mapped = new double[points.length];
    for (int at = 0; at < points.length; at += 2) {
      mapped[at] = (points[at] - grid.x()) / grid.step();
      mapped[at + 1] = (points[at + 1] - grid.y()) / grid.step();
    }
    return mapped;
  }

  private void addPiece(double x, double y, double dx, double dy) {
    int lastColumn = Math.min(grid.tilesAcross() - 1, tileAt(Math.max(x, x + dx) + near));
    int lastRow = Math.min(grid.tilesUp() - 1, tileAt(Math.max(y, y + dy) + near));
    for (int row = Math.max(0, tileAt(Math.min(y, y + dy) - near)); row <= lastRow; row++) {
      for (int column = Math.max(0, tileAt(Math.min(x, x + dx) - near));
          column <= lastColumn;
          column++) {
        float startX = (float) (x - column * Grid.TILE);
        float startY = (float) (y - row * Grid.TILE);
        pieces
            .computeIfAbsent(row * grid.tilesAcross() + column, tile -> new ArrayList<>())
            .add(new float[] {startX, startY, startX + (float) dx, startY + (float) dy});
      }
    }
  }

  private static int tileAt(double steps) {
    return (int) Math.floor(steps / Grid.TILE);
  }

  @Override
  public void measure(int tile, Depth depth) {
    int left = grid.firstColumn(tile);
    int front = grid.firstRow(tile);
    List<float[]> nearby = pieces.getOrDefault(tile, List.of());
    if (nearby.isEmpty() && nothingBuried) {
      // No edge comes near, so one sample speaks for all.
      depth.cover = (spans.bits(left, front) & 1) == 0 ? Depth.Cover.OUTSIDE : Depth.Cover.INSIDE;
      return;
    }
    long[] inside = new long[Grid.TILE];
    long any = 0;
    long all = -1;
    for (int row = 0; row < Grid.TILE; row++) {
      inside[row] = spans.bits(left, front + row);
      any |= inside[row];
      all &= inside[row];
    }
    if (nearby.isEmpty() && any == all && (any == 0 || any == -1)) {
      depth.cover = any == 0 ? Depth.Cover.OUTSIDE : Depth.Cover.INSIDE;
      return;
    }
    depth.cover = Depth.Cover.MIXED;
    Arrays.fill(depth.values, -FAR);
    for (int row = 0; row < Grid.TILE; row++) {
      for (long bits = inside[row]; bits != 0; ) {
        long carried = bits + Long.lowestOneBit(bits);
        Arrays.fill(
            depth.values,
            row * Grid.TILE + Long.numberOfTrailingZeros(bits),
            row * Grid.TILE + Long.numberOfTrailingZeros(carried),
            FAR);
        bits &= carried;
      }
    }
    for (float[] piece : nearby) {
      approach(piece, depth.values);
    }
  }

  private void approach(float[] piece, float[] values) {
    float dx = piece[2] - piece[0];
    float dy = piece[3] - piece[1];
    float perLength = 1 / (dx * dx + dy * dy + 1e-12f);
    float step = (float) grid.step();
    int firstColumn = Math.max(0, (int) Math.ceil(Math.min(piece[0], piece[2]) - near));
    int lastColumn = Math.min(Grid.TILE - 1, (int) Math.floor(Math.max(piece[0], piece[2]) + near));
    int lastRow = Math.min(Grid.TILE - 1, (int) Math.floor(Math.max(piece[1], piece[3]) + near));
    for (int row = Math.max(0, (int) Math.ceil(Math.min(piece[1], piece[3]) - near));
        row <= lastRow;
        row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        float x = column - piece[0];
        float y = row - piece[1];
        float share = Math.max(0, Math.min(1, (x * dx + y * dy) * perLength));
        x -= share * dx;
        y -= share * dy;
        float distance = step * (float) Math.sqrt(x * x + y * y);
        int at = row * Grid.TILE + column;
        values[at] = Math.copySign(Math.min(Math.abs(values[at]), distance), values[at]);
      }
    }
  }
}
