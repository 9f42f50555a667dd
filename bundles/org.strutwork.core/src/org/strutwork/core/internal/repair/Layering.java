package org.strutwork.core.internal.repair;

import java.util.Arrays;
import java.util.SortedMap;

/**
 * How the volumes of a part make its inside. A volume holds what it winds around at least once.
 * Within an object the last volume that holds a point decides, and the objects unite.
 *
 * @param ends by volume, the number of the triangle after its last
 * @param objects by volume; those of one object follow each other
 */
record Layering(int[] ends, int[] objects, boolean[] negative) {
  static Layering single(int triangles) {
    return new Layering(new int[] {triangles}, new int[1], new boolean[1]);
  }

  int volumeOf(int triangle) {
    int found = Arrays.binarySearch(ends, triangle);
    return found < 0 ? -found - 1 : found + 1;
  }

  /** Whether there is material where the volumes wind so often. */
  boolean isInside(SortedMap<Integer, Integer> windings) {
    int last = -1;
    for (var winding : windings.entrySet()) {
      if (winding.getValue() > 0) {
        if (last >= 0 && objects[last] != objects[winding.getKey()] && !negative[last]) {
          return true;
        }
        last = winding.getKey();
      }
    }
    return last >= 0 && !negative[last];
  }
}
