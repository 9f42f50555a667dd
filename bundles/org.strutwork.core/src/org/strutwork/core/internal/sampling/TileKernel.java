package org.strutwork.core.internal.sampling;

/**
 * The closed form of the field, over the samples of a tile that each footprint reaches. Lengths are
 * in support radii, and the names are those of docs/method.md.
 */
final class TileKernel {
  /** Stands in for a slope of zero, by which a row's bounds are divided. */
  private static final float FLAT = 1e-6f;

  private float hColumn;
  private float aColumn;
  private float length;
  private float k0;
  private float k1;
  private float k2;
  private float k3;
  private float unionFrom;
  private float unionTo;

  /** Adds the fields of some binned footprints to a tile, or takes their union. */
  void run(Worklist work, int tile, int from, int to, float[] target, boolean union) {
    int left = work.index.grid.firstColumn(tile);
    int front = work.index.grid.firstRow(tile);
    for (int bin = from; bin < to; bin++) {
      visit(work.footprints, work.bins[bin], left, front, target, union);
    }
  }

  private void visit(
      Footprints footprints, int footprint, int left, int front, float[] target, boolean union) {
    float[] terms = footprints.terms;
    int at = Footprints.STRIDE * footprint;
    load(terms, at);
    int[] rectangles = footprints.rectangles;
    int column = rectangles[4 * footprint] - left;
    int row = rectangles[4 * footprint + 1] - front;
    int firstI = Math.max(0, -column);
    int endI = Math.min(Grid.TILE, rectangles[4 * footprint + 2] - left + 1) - column;
    int endJ = Math.min(Grid.TILE, rectangles[4 * footprint + 3] - front + 1) - row;
    float flat = FLAT * (aColumn + Math.abs(hColumn));
    float perA = 1 / (aColumn + flat);
    float perH = 1 / (hColumn + Math.copySign(flat, hColumn));
    float middle = length / 2;
    for (int j = Math.max(0, -row); j < endJ; j++) {
      float b = terms[at + Footprints.B] + j * terms[at + Footprints.B_ROW];
      float a = terms[at + Footprints.A] + j * terms[at + Footprints.A_ROW];
      float h = terms[at + Footprints.H] + j * terms[at + Footprints.H_ROW];
      float q = positive(1 - b * b);
      float reach = (float) Math.sqrt(q);
      float centre = 1 + (middle - h) * perH;
      float half = (middle + reach) * Math.abs(perH);
      int first = Math.max(firstI, Math.max((int) (1 - (reach + a) * perA), (int) (centre - half)));
      int end = Math.min(endI, Math.min((int) (1 + (reach - a) * perA), (int) (centre + half)));
      if (first < end) {
        int offset = (row + j) * Grid.TILE + column;
        float inner = middle - reach;
        if (union) {
          unite(target, offset, first, end, h, a, q);
        } else if (Math.abs(h + (first + end - 1) * 0.5f * hColumn - middle)
                + (end - 1 - first) * 0.5f * Math.abs(hColumn)
            <= inner) {
          addAwayFromEnds(target, offset, first, end, h, a, q);
        } else {
          addNearAnEnd(target, offset, first, end, h, a, q);
        }
      }
    }
  }

  private void load(float[] terms, int at) {
    hColumn = terms[at + Footprints.H_COLUMN];
    aColumn = terms[at + Footprints.A_COLUMN];
    length = terms[at + Footprints.LENGTH];
    k0 = terms[at + Footprints.WEIGHT];
    k1 = terms[at + Footprints.WEIGHT + 1];
    k2 = terms[at + Footprints.WEIGHT + 2];
    k3 = terms[at + Footprints.WEIGHT + 3];
    unionFrom = terms[at + Footprints.UNION_FROM];
    unionTo = terms[at + Footprints.UNION_TO];
  }

  private void addAwayFromEnds(
      float[] target, int offset, int first, int end, float hRow, float aRow, float qRow) {
    float i = first;
    for (int at = offset + first; at < offset + end; at++, i++) {
      float a = aRow + i * aColumn;
      target[at] += endless(hRow + i * hColumn, Math.abs(qRow - a * a));
    }
  }

  private void addNearAnEnd(
      float[] target, int offset, int first, int end, float hRow, float aRow, float qRow) {
    float i = first;
    for (int at = offset + first; at < offset + end; at++, i++) {
      float a = aRow + i * aColumn;
      target[at] += clipped(hRow + i * hColumn, Math.abs(qRow - a * a));
    }
  }

  private void unite(
      float[] target, int offset, int first, int end, float hRow, float aRow, float qRow) {
    float i = first;
    for (int at = offset + first; at < offset + end; at++, i++) {
      float h = hRow + i * hColumn;
      if (h >= unionFrom && h <= unionTo) {
        float a = aRow + i * aColumn;
        float beyond = positive(h - length) - positive(-h);
        target[at] +=
            positive(endless(h - beyond, positive(qRow - a * a - beyond * beyond)) - target[at]);
      }
    }
  }

  private float endless(float h, float q) {
    float cubic = k3 * h;
    float c0 = k0 + h * (k1 + h * (k2 + cubic));
    float c2 = k2 + 3 * cubic;
    return q * q * (float) Math.sqrt(q) * (16f / 15 * c0 + 16f / 105 * c2 * q);
  }

  /**
   * The integral over the stretch of the segment that is within reach. Both factors are expanded
   * about the middle of that stretch, where odd powers drop out and nothing large cancels, however
   * long or short the segment is.
   */
  private float clipped(float h, float q) {
    float half = (float) Math.sqrt(q);
    float from = positive(h - half);
    float to = length - positive(length - h - half);
    float w = 0.5f * positive(to - from);
    float x = from + w;
    float m = x - h;
    float p = q - m * m;
    float cubic = k3 * x;
    float c2 = k2 + 3 * cubic;
    float c1 = k1 + x * (k2 + c2);
    float c0 = k0 + x * (k1 + x * (k2 + cubic));
    float e0 = p * p;
    float e3 = 4 * m;
    float e1 = p * e3;
    float e2 = m * e3 - 2 * p;
    float v = w * w;
    return w
        * (2 * c0 * e0
            + v
                * (2f / 3 * (c0 * e2 - c1 * e1 + c2 * e0)
                    + v
                        * (2f / 5 * (c0 + c1 * e3 + c2 * e2 - k3 * e1)
                            + v * (2f / 7) * (c2 + k3 * e3))));
  }

  // Math.max pays for NaN and for minus zero, and a branch here is mispredicted.
  private static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }
}
