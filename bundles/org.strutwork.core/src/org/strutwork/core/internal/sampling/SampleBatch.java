package org.strutwork.core.internal.sampling;

import java.util.Arrays;
import org.strutwork.core.internal.tiles.Floats;
import org.strutwork.core.internal.tiles.Footprints;
import org.strutwork.core.internal.tiles.Grid;

/**
 * The closed form of the field, for a queue of small patches of samples of many segments. A row of
 * a footprint is too short for the JIT to vectorise, so the loops go across the patches instead,
 * for one sample of each. They are kept short and free of branches for the same reason. Lengths are
 * in support radii, and the names are those of docs/method.md.
 */
final class SampleBatch {
  /** The columns and rows of a patch, which starts at a multiple of each. */
  static final int RUN = 4;

  static final int ROWS = 2;

  /** Small enough for all the arrays' used parts to stay in the nearest cache. */
  private static final int FULL = 384;

  private static final int CAPACITY = FULL + Grid.TILE_SAMPLES / (RUN * ROWS) + 16;

  /** The count is padded to a multiple of this, which spares the loops most of their tails. */
  private static final int PADDING = 16;

  /** Turns the distance from a flat end into more than any field, either way. */
  private static final float STEEP = 1e12f;

  /** Of each patch: its place; h, a and b of its row in hand; 1 - b²; and its segment's terms. */
  private final int[] places = new int[CAPACITY];

  private final float[] firstH = new float[CAPACITY];
  private final float[] firstA = new float[CAPACITY];
  private final float[] firstB = new float[CAPACITY];
  private final float[] rowQ = new float[CAPACITY];
  private final float[] stepH = new float[CAPACITY];
  private final float[] stepA = new float[CAPACITY];
  private final float[] downH = new float[CAPACITY];
  private final float[] downA = new float[CAPACITY];
  private final float[] downB = new float[CAPACITY];
  private final float[] length = new float[CAPACITY];
  private final float[] k0 = new float[CAPACITY];
  private final float[] k1 = new float[CAPACITY];
  private final float[] k2 = new float[CAPACITY];
  private final float[] k3 = new float[CAPACITY];
  private final float[] unionFrom = new float[CAPACITY];
  private final float[] unionTo = new float[CAPACITY];

  private final float[] h = new float[CAPACITY];
  private final float[] q = new float[CAPACITY];
  private final float[] x = new float[CAPACITY];
  private final float[] w = new float[CAPACITY];
  private final float[] c0 = new float[CAPACITY];
  private final float[] c1 = new float[CAPACITY];
  private final float[] c2 = new float[CAPACITY];
  private final float[][] values = new float[RUN][CAPACITY];

  /** For each segment in the queue, where its patches end and where its terms are. */
  private final int[] segments = new int[2 * CAPACITY];

  private final FootprintSpans spans = new FootprintSpans();
  private float[] terms = new float[0];
  private int segmentCount;
  private int count;
  private int queued;

  boolean isFull() {
    return count >= FULL;
  }

  /**
   * Queues the open patches that a footprint reaches. Its rectangle counts from the tile's start.
   */
  void add(
      float[] footprints, int at, int column, int row, int lastColumn, int lastRow, int[] open) {
    terms = footprints;
    int before = count;
    int runs = -1 << Math.max(0, column) / RUN & (2 << lastColumn / RUN) - 1;
    spans.moveTo(footprints, at, column);
    for (int front = Math.max(0, row) & -ROWS; front <= lastRow; front += ROWS) {
      int patches = runs & open[front / ROWS];
      if (patches != 0) {
        addRow(front * Grid.TILE, patches & spans.patchesOf(front - row));
      }
    }
    if (count > before) {
      segments[2 * segmentCount] = count;
      segments[2 * segmentCount++ + 1] = at;
    }
  }

  private void addRow(int rowPlace, int patches) {
    int n = count;
    for (int left = patches; left != 0; left &= left - 1, n++) {
      int i = RUN * Integer.numberOfTrailingZeros(left);
      places[n] = rowPlace + i;
      firstH[n] = spans.h + i * spans.hColumn;
      firstA[n] = spans.a + i * spans.aColumn;
      firstB[n] = spans.b;
    }
    count = n;
  }

  /** Empties the queue into a tile's sum and union, as far as the node bulge needs them. */
  void flush(float nodeBulge, float[] sum, float[] union) {
    queued = count;
    count = count + PADDING - 1 & -PADDING;
    spread(Footprints.H_COLUMN, stepH);
    spread(Footprints.A_COLUMN, stepA);
    spread(Footprints.H_ROW, downH);
    spread(Footprints.A_ROW, downA);
    spread(Footprints.B_ROW, downB);
    spread(Footprints.LENGTH, length);
    spread(Footprints.WEIGHT, k0);
    boolean even = areWeightsEven();
    if (!even || nodeBulge < 1) {
      spread(Footprints.WEIGHT + 1, k1);
      spread(Footprints.WEIGHT + 2, k2);
      spread(Footprints.WEIGHT + 3, k3);
    }
    if (nodeBulge < 1) {
      spread(Footprints.UNION_FROM, unionFrom);
      spread(Footprints.UNION_TO, unionTo);
    }
    for (int row = 0; row != ROWS; row++) {
      moveDown(row);
      for (int sample = 0; nodeBulge > 0 && sample != RUN; sample++) {
        convolve(sample, even, values[sample]);
      }
      if (nodeBulge > 0) {
        addTo(sum, row * Grid.TILE);
      }
      for (int sample = 0; nodeBulge < 1 && sample != RUN; sample++) {
        round(sample, values[sample]);
        uniteWith(union, row * Grid.TILE + sample, values[sample]);
      }
    }
    count = 0;
    segmentCount = 0;
  }

  private void moveDown(float rows) {
    for (int n = 0; n < count; n++) {
      float b = firstB[n] + rows * downB[n];
      rowQ[n] = 1 - b * b;
      firstH[n] += rows * downH[n];
      firstA[n] += rows * downA[n];
    }
  }

  /** Gives each patch one of its segment's terms. */
  private void spread(int term, float[] target) {
    int from = 0;
    for (int at = 0; at != 2 * segmentCount; at += 2) {
      Arrays.fill(target, from, segments[at], terms[segments[at + 1] + term]);
      from = segments[at];
    }
  }

  private boolean areWeightsEven() {
    for (int segment = 0; segment != segmentCount; segment++) {
      int at = segments[2 * segment + 1] + Footprints.WEIGHT;
      if (terms[at + 1] != 0 || terms[at + 2] != 0 || terms[at + 3] != 0) {
        return false;
      }
    }
    return true;
  }

  private void convolve(int sample, boolean even, float[] value) {
    locate(sample);
    clip();
    if (even) {
      integrateEven(value);
      return;
    }
    findCurvatures();
    findSlopes();
    findValues();
    recentre();
    integrateHighPowers(value);
    integrateSquare(value);
    integrateLinear(value);
    integrateConstant(value);
  }

  private void locate(float i) {
    for (int n = 0; n < count; n++) {
      float a = firstA[n] + i * stepA[n];
      h[n] = firstH[n] + i * stepH[n];
      q[n] = Floats.positive(rowQ[n] - a * a);
    }
  }

  /** The stretch of the segment within reach: its middle x, and half its length w. */
  private void clip() {
    for (int n = 0; n < count; n++) {
      float reach = (float) Math.sqrt(q[n]);
      float from = Floats.positive(h[n] - reach);
      w[n] = 0.5f * Floats.positive(length[n] - Floats.positive(length[n] - h[n] - reach) - from);
      x[n] = from + w[n];
    }
  }

  private void integrateEven(float[] value) {
    for (int n = 0; n < count; n++) {
      float m = x[n] - h[n];
      float p = q[n] - m * m;
      float v = w[n] * w[n];
      value[n] = k0[n] * w[n] * (2 * p * p + v * (8f / 3 * q[n] - 4 * p + 2f / 5 * v));
    }
  }

  /**
   * The weight is expanded about x. At the middle of the stretch, odd powers drop out of the
   * integral and nothing large cancels, however long or short the segment is.
   */
  private void findValues() {
    for (int n = 0; n < count; n++) {
      c0[n] = k1[n] + x[n] * (k2[n] + x[n] * k3[n]);
    }
    for (int n = 0; n < count; n++) {
      c0[n] = k0[n] + x[n] * c0[n];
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

  /** The kernel about the same point is (p - 2 m u - u²)². From here, h holds m, q p, and x w². */
  private void recentre() {
    for (int n = 0; n < count; n++) {
      float m = x[n] - h[n];
      h[n] = m;
      q[n] -= m * m;
      x[n] = w[n] * w[n];
    }
  }

  /** This and the next two add up what w³ multiplies. */
  private void integrateHighPowers(float[] value) {
    for (int n = 0; n < count; n++) {
      value[n] = 2f / 7 * x[n] * (c2[n] + 4 * h[n] * k3[n]);
    }
    for (int n = 0; n < count; n++) {
      value[n] = x[n] * (value[n] + 2f / 5 * (c0[n] + 4 * h[n] * c1[n]));
    }
  }

  private void integrateSquare(float[] value) {
    for (int n = 0; n < count; n++) {
      value[n] += (2 * h[n] * h[n] - q[n]) * (4f / 3 * c0[n] + 4f / 5 * x[n] * c2[n]);
    }
  }

  private void integrateLinear(float[] value) {
    for (int n = 0; n < count; n++) {
      value[n] -= q[n] * h[n] * (8f / 3 * c1[n] + 8f / 5 * x[n] * k3[n]);
    }
  }

  private void integrateConstant(float[] value) {
    for (int n = 0; n < count; n++) {
      c0[n] = q[n] * q[n] * (2 * c0[n] + 2f / 3 * x[n] * c2[n]);
    }
    for (int n = 0; n < count; n++) {
      value[n] = w[n] * (c0[n] + x[n] * value[n]);
    }
  }

  private void addTo(float[] sum, int offset) {
    float[] first = values[0];
    float[] second = values[1];
    float[] third = values[2];
    float[] fourth = values[3];
    for (int n = 0; n < queued; n++) {
      int at = places[n] + offset & Grid.TILE_SAMPLES - RUN;
      sum[at] += first[n];
      sum[at + 1] += second[n];
      sum[at + 2] += third[n];
      sum[at + 3] += fourth[n];
    }
  }

  /** The segment's part in the union: the endless field at the distance to the segment itself. */
  private void round(int sample, float[] value) {
    locate(sample);
    findFeet();
    findValues();
    findCurvatures();
    endless(value);
    cutFlatEnds(value);
  }

  /** The segment's nearest point x, and in w what q is at the distance to that point. */
  private void findFeet() {
    for (int n = 0; n < count; n++) {
      float beyond = Floats.positive(h[n] - length[n]) - Floats.positive(-h[n]);
      x[n] = h[n] - beyond;
      w[n] = Floats.positive(q[n] - beyond * beyond);
    }
  }

  private void endless(float[] value) {
    for (int n = 0; n < count; n++) {
      value[n] =
          w[n] * w[n] * (float) Math.sqrt(w[n]) * (16f / 15 * c0[n] + 16f / 105 * c2[n] * w[n]);
    }
  }

  private void cutFlatEnds(float[] value) {
    for (int n = 0; n < count; n++) {
      value[n] -=
          STEEP * (Floats.positive(unionFrom[n] - h[n]) + Floats.positive(h[n] - unionTo[n]));
    }
  }

  private void uniteWith(float[] union, int offset, float[] value) {
    for (int n = 0; n < queued; n++) {
      int at = places[n] + offset & Grid.TILE_SAMPLES - 1;
      union[at] += Floats.positive(value[n] - union[at]);
    }
  }
}
