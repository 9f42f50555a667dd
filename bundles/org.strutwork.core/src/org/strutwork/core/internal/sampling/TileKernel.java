package org.strutwork.core.internal.sampling;

/**
 * Finds the samples of a tile that each footprint reaches, and queues them in a batch. A row of a
 * footprint is too short to vectorise, but a batch of many rows is not.
 */
final class TileKernel {
  /** Stands in for a slope of zero, by which a row's bounds are divided. */
  private static final float FLAT = 1e-6f;

  private final SampleBatch batch = new SampleBatch();
  private final int[] firsts = new int[Grid.TILE];
  private final int[] ends = new int[Grid.TILE];

  /** Adds the fields of some binned footprints to one tile's sum, and to its union. */
  void run(Worklist work, int tile, int from, int to, float[] sum, float[] union) {
    int left = work.index.grid.firstColumn(tile);
    int front = work.index.grid.firstRow(tile);
    for (int bin = from; bin < to; bin++) {
      visit(work.footprints, work.bins[bin], left, front);
      if (batch.isFull() || bin == to - 1) {
        batch.flush(work.nodeBulge, sum, union);
      }
    }
  }

  private void visit(Footprints footprints, int footprint, int left, int front) {
    float[] terms = footprints.terms;
    int at = Footprints.STRIDE * footprint;
    int[] rectangles = footprints.rectangles;
    int column = rectangles[4 * footprint] - left;
    int row = rectangles[4 * footprint + 1] - front;
    int firstJ = Math.max(0, -row);
    int rows = Math.min(Grid.TILE, rectangles[4 * footprint + 3] - front + 1) - row - firstJ;
    findSpans(
        terms,
        at,
        firstJ,
        rows,
        Math.max(0, -column),
        Math.min(Grid.TILE, rectangles[4 * footprint + 2] - left + 1) - column);
    for (int span = 0; span < rows; span++) {
      int j = firstJ + span;
      batch.addRow(terms, at, j, firsts[span], ends[span], (row + j) * Grid.TILE + column);
    }
    batch.endSegment(terms, at);
  }

  /** For each row, the columns within the segment's cylinder and not beyond reach of its ends. */
  private void findSpans(float[] terms, int at, int firstJ, int rows, int firstI, int endI) {
    float hColumn = terms[at + Footprints.H_COLUMN];
    float aColumn = terms[at + Footprints.A_COLUMN];
    float flat = FLAT * (aColumn + Math.abs(hColumn));
    float perA = 1 / (aColumn + flat);
    float perH = 1 / (hColumn + Math.copySign(flat, hColumn));
    float middle = terms[at + Footprints.LENGTH] / 2;
    for (int span = 0; span < rows; span++) {
      float j = firstJ + span;
      float b = terms[at + Footprints.B] + j * terms[at + Footprints.B_ROW];
      float a = terms[at + Footprints.A] + j * terms[at + Footprints.A_ROW];
      float h = terms[at + Footprints.H] + j * terms[at + Footprints.H_ROW];
      float reach = (float) Math.sqrt(SampleBatch.positive(1 - b * b));
      float centre = 1 + (middle - h) * perH;
      float half = (middle + reach) * Math.abs(perH);
      firsts[span] =
          Math.min(
              endI,
              Math.max(firstI, Math.max((int) (1 - (reach + a) * perA), (int) (centre - half))));
      ends[span] =
          Math.max(
              firsts[span],
              Math.min(endI, Math.min((int) (1 + (reach - a) * perA), (int) (centre + half))));
    }
  }
}
