package org.strutwork.core.internal.sampling;

import org.strutwork.core.internal.tiles.Floats;
import org.strutwork.core.internal.tiles.Footprints;
import org.strutwork.core.internal.tiles.Grid;

/** Which of a {@link SampleBatch}'s patches one footprint reaches, for two rows at a time. */
final class FootprintSpans {
  /** More than floats can be wrong by, in support radii. */
  private static final float SLACK = 1e-4f;

  /** The footprint's terms at the first sample of the rows last asked for. */
  float h;

  float a;
  float b;
  float hColumn;
  float aColumn;

  private float[] terms = new float[0];
  private int at;
  private float firstColumn;
  private float perH;
  private float perA;

  /** Takes the footprint whose rectangle starts at a column of the tile. */
  void moveTo(float[] footprints, int place, int column) {
    terms = footprints;
    at = place;
    firstColumn = column;
    hColumn = terms[at + Footprints.H_COLUMN];
    aColumn = terms[at + Footprints.A_COLUMN];
    perH = 1 / (hColumn + Math.copySign(1e-7f, hColumn));
    perA = 1 / (aColumn + 1e-7f);
  }

  /** A bit for each patch that may be reached in the rectangle's rows j and j + 1. */
  int patchesOf(float j) {
    float halfH = terms[at + Footprints.H_ROW] / 2;
    float halfA = terms[at + Footprints.A_ROW] / 2;
    float halfB = terms[at + Footprints.B_ROW] / 2;
    h = terms[at + Footprints.H] + 2 * j * halfH - firstColumn * hColumn;
    a = terms[at + Footprints.A] + 2 * j * halfA - firstColumn * aColumn;
    b = terms[at + Footprints.B] + 2 * j * halfB;
    float off = Floats.positive(Math.abs(b + halfB) - Math.abs(halfB));
    float reach = (float) Math.sqrt(Floats.positive(1 - off * off)) + SLACK;
    float middle = terms[at + Footprints.LENGTH] / 2;
    return within(a + halfA, perA, reach + Math.abs(halfA))
        & within(h + halfH - middle, perH, middle + reach + Math.abs(halfH));
  }

  /** The patches in which a linear term comes within a limit of zero. */
  private static int within(float first, float perColumn, float limit) {
    float centre = 1 - first * perColumn;
    float spread = limit * Math.abs(perColumn);
    int from = Math.min(Grid.TILE, Math.max(0, (int) (centre - spread)));
    int end = Math.min(Grid.TILE, Math.max(0, (int) (centre + spread)));
    return -1 << (from >> 2) & (1 << (end + 3 >> 2)) - 1;
  }
}
