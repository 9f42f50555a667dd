package org.strutwork.core.internal.sampling;

import java.util.ArrayList;
import java.util.List;

/**
 * Numbered arrays of one value for each sample of a tile, which are used again plane after plane.
 */
public final class TileMaps {
  private final List<float[]> maps = new ArrayList<>();
  private int count;

  public int count() {
    return count;
  }

  public float[] get(int map) {
    return maps.get(map);
  }

  /** The number of a map to fill. */
  int add() {
    if (count == maps.size()) {
      maps.add(new float[Grid.TILE_SAMPLES]);
    }
    return count++;
  }

  void clear() {
    count = 0;
  }
}
