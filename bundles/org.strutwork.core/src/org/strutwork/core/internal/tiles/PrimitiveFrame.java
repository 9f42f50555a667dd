package org.strutwork.core.internal.tiles;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.RoundedBox;

/**
 * The numbers of {@link Op#PRIMITIVE}, in steps: for each of a {@link RoundedBox}'s own axes, where
 * the tile's first sample lies and what a column and a row add; then its sizes.
 */
public final class PrimitiveFrame {
  public static final int HALF_SIZE = 9;
  public static final int SIDE_RADIUS = 12;
  public static final int RADIUS = 13;
  private static final int STRIDE = 14;

  private PrimitiveFrame() {}

  /** Appends the frame for the tile whose first sample is at a point. */
  public static void addTo(TileData data, RoundedBox box, Vec3 firstSample, double step) {
    int at = data.addNumbers(STRIDE);
    float[] numbers = data.numbers;
    Vec3 local = box.toLocal().apply(firstSample);
    for (int axis = 0; axis < 3; axis++) {
      numbers[at + 3 * axis] = (float) (local.get(axis) / step);
      numbers[at + 3 * axis + 1] = (float) box.toLocal().x().get(axis);
      numbers[at + 3 * axis + 2] = (float) box.toLocal().y().get(axis);
      numbers[at + HALF_SIZE + axis] = (float) (box.halfSize().get(axis) / step);
    }
    numbers[at + SIDE_RADIUS] = (float) (box.sideRadius() / step);
    numbers[at + RADIUS] = (float) (box.radius() / step);
  }
}
