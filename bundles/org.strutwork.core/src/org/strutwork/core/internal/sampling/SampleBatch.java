package org.strutwork.core.internal.sampling;

import java.util.Arrays;

/**
 * The closed form of the field, for a queue of samples of many segments. Lengths are in support
 * radii, and the names are those of docs/method.md. Each loop of arithmetic is kept short and free
 * of branches, or the JIT would not vectorise it.
 */
final class SampleBatch {
  /** Small enough for all the arrays' used parts to stay in the nearest cache. */
  private static final int FULL = 512;

  private static final int CAPACITY = FULL + Grid.TILE_SAMPLES + 4;

  private final int[] places = new int[CAPACITY];
  private final float[] h = new float[CAPACITY];
  private final float[] q = new float[CAPACITY];
  private final float[] length = new float[CAPACITY];
  private final float[] k0 = new float[CAPACITY];
  private final float[] k1 = new float[CAPACITY];
  private final float[] k2 = new float[CAPACITY];
  private final float[] k3 = new float[CAPACITY];
  private final float[] x = new float[CAPACITY];
  private final float[] w = new float[CAPACITY];
  private final float[] c0 = new float[CAPACITY];
  private final float[] c1 = new float[CAPACITY];
  private final float[] c2 = new float[CAPACITY];
  private final float[] value = new float[CAPACITY];

  /**
   * For each segment in the queue: where its samples end, and between which h it counts towards the
   * union.
   */
  private final int[] segmentEnds = new int[CAPACITY];

  private final float[] unionBounds = new float[2 * CAPACITY];
  private int segments;
  private int segmentStart;
  private int count;

  boolean isFull() {
    return count >= FULL;
  }

  /** Queues the columns from {@code first} up to {@code end} of row j of a footprint. */
  void addRow(float[] terms, int at, float j, int first, int end, int rowPlace) {
    float hColumn = terms[at + Footprints.H_COLUMN];
    float aColumn = terms[at + Footprints.A_COLUMN];
    float hRow = terms[at + Footprints.H] + j * terms[at + Footprints.H_ROW];
    float aRow = terms[at + Footprints.A] + j * terms[at + Footprints.A_ROW];
    float b = terms[at + Footprints.B] + j * terms[at + Footprints.B_ROW];
    float qRow = 1 - b * b;
    int shift = rowPlace + first - count;
    int stop = count + end - first;
    float i = first;
    for (int n = count; n < stop; n++, i++) {
      float a = aRow + i * aColumn;
      places[n] = n + shift;
      h[n] = hRow + i * hColumn;
      q[n] = qRow - a * a;
    }
    count = stop;
  }

  /** Gives the samples queued since the last call their segment's length and weights. */
  void endSegment(float[] terms, int at) {
    if (count > segmentStart) {
      Arrays.fill(length, segmentStart, count, terms[at + Footprints.LENGTH]);
      Arrays.fill(k0, segmentStart, count, terms[at + Footprints.WEIGHT]);
      Arrays.fill(k1, segmentStart, count, terms[at + Footprints.WEIGHT + 1]);
      Arrays.fill(k2, segmentStart, count, terms[at + Footprints.WEIGHT + 2]);
      Arrays.fill(k3, segmentStart, count, terms[at + Footprints.WEIGHT + 3]);
      unionBounds[2 * segments] = terms[at + Footprints.UNION_FROM];
      unionBounds[2 * segments + 1] = terms[at + Footprints.UNION_TO];
      segmentEnds[segments++] = count;
      segmentStart = count;
    }
  }

  /** Empties the queue into a tile's sum and union, as far as the node bulge needs them. */
  void flush(float nodeBulge, float[] sum, float[] union) {
    if (nodeBulge > 0) {
      clip();
      expandWeight();
      integrateLowPowers();
      integrateSquare();
      integrateHighPowers();
      addTo(sum);
    }
    if (nodeBulge < 1) {
      findFeet();
      expandWeight();
      endless();
      uniteWith(union);
    }
    count = 0;
    segments = 0;
    segmentStart = 0;
  }

  /** The stretch of the segment within reach: its middle x, and half its length w. */
  private void clip() {
    for (int n = 0; n < count; n++) {
      float reach = (float) Math.sqrt(Math.abs(q[n]));
      float from = positive(h[n] - reach);
      w[n] = 0.5f * positive(length[n] - positive(length[n] - h[n] - reach) - from);
      x[n] = from + w[n];
    }
  }

  /**
   * The weight, expanded about x. At the middle of the stretch, odd powers drop out of the integral
   * and nothing large cancels, however long or short the segment is.
   */
  private void expandWeight() {
    findValues();
    findCurvatures();
    findSlopes();
  }

  private void findValues() {
    for (int n = 0; n < count; n++) {
      c0[n] = k0[n] + x[n] * (k1[n] + x[n] * (k2[n] + x[n] * k3[n]));
    }
  }

  private void findCurvatures() {
    for (int n = 0; n < count; n++) {
      c2[n] = k2[n] + 3 * x[n] * k3[n];
    }
  }

  private void findSlopes() {
    for (int n = 0; n < count; n++) {
      c1[n] = k1[n] + x[n] * (k2[n] + c2[n]);
    }
  }

  /** The kernel about the same point is (p - 2 m u - u²)². These are its terms in 1 and u. */
  private void integrateLowPowers() {
    for (int n = 0; n < count; n++) {
      float m = x[n] - h[n];
      float p = q[n] - m * m;
      float v = w[n] * w[n];
      value[n] =
          p
              * (p * (2 * c0[n] + 2f / 3 * v * c2[n])
                  - m * v * (8f / 3 * c1[n] + 8f / 5 * v * k3[n]));
    }
  }

  private void integrateSquare() {
    for (int n = 0; n < count; n++) {
      float m = x[n] - h[n];
      float v = w[n] * w[n];
      value[n] += (3 * m * m - q[n]) * v * (4f / 3 * c0[n] + 4f / 5 * v * c2[n]);
    }
  }

  private void integrateHighPowers() {
    for (int n = 0; n < count; n++) {
      float m = 4 * (x[n] - h[n]);
      float v = w[n] * w[n];
      value[n] =
          w[n]
              * (value[n]
                  + v * v * (2f / 5 * (c0[n] + m * c1[n]) + 2f / 7 * v * (c2[n] + m * k3[n])));
    }
  }

  private void addTo(float[] sum) {
    for (int n = 0; n < count; n++) {
      sum[places[n] & Grid.TILE_SAMPLES - 1] += value[n];
    }
  }

  /** The segment's nearest point x, and in w what q is at the distance to that point. */
  private void findFeet() {
    for (int n = 0; n < count; n++) {
      float beyond = positive(h[n] - length[n]) - positive(-h[n]);
      x[n] = h[n] - beyond;
      w[n] = positive(q[n] - beyond * beyond);
    }
  }

  private void endless() {
    for (int n = 0; n < count; n++) {
      value[n] =
          w[n] * w[n] * (float) Math.sqrt(w[n]) * (16f / 15 * c0[n] + 16f / 105 * c2[n] * w[n]);
    }
  }

  private void uniteWith(float[] union) {
    int n = 0;
    for (int segment = 0; segment < segments; segment++) {
      for (; n < segmentEnds[segment]; n++) {
        if (h[n] >= unionBounds[2 * segment] && h[n] <= unionBounds[2 * segment + 1]) {
          union[places[n]] += positive(value[n] - union[places[n]]);
        }
      }
    }
  }

  // Math.max pays for NaN and for minus zero.
  static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }
}
