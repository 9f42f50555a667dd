package org.strutwork.render.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Sorts triangles into the cells of a grid, by their first corners. */
final class TriangleBlocks {
  private final int[] sorted;
  private final List<Surface.Block> blocks = new ArrayList<>();

  TriangleBlocks(float[] positions, int[] corners, int side) {
    Box bounds = bounds(positions, corners, 0, corners.length / 3);
    double[] low = {bounds.min().x(), bounds.min().y(), bounds.min().z()};
    double[] scale = {side / bounds.size().x(), side / bounds.size().y(), side / bounds.size().z()};
    int[] cells = new int[corners.length / 3];
    int[] starts = new int[side * side * side + 1];
    for (int triangle = 0; triangle < cells.length; triangle++) {
      int cell = 0;
      for (int axis = 0; axis < 3; axis++) {
        cell =
            cell * side
                + Math.min(
                    side - 1,
                    (int)
                        ((positions[3 * corners[3 * triangle] + axis] - low[axis]) * scale[axis]));
      }
      cells[triangle] = cell;
      starts[cell + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    sorted = new int[corners.length];
    int[] next = starts.clone();
    for (int triangle = 0; triangle < cells.length; triangle++) {
      System.arraycopy(corners, 3 * triangle, sorted, 3 * next[cells[triangle]]++, 3);
    }
    for (int cell = 0; cell + 1 < starts.length; cell++) {
      if (starts[cell + 1] > starts[cell]) {
        blocks.add(
            new Surface.Block(
                starts[cell],
                starts[cell + 1] - starts[cell],
                bounds(positions, sorted, starts[cell], starts[cell + 1])));
      }
    }
  }

  int[] corners() {
    return sorted;
  }

  List<Surface.Block> blocks() {
    return List.copyOf(blocks);
  }

  private static Box bounds(float[] positions, int[] corners, int first, int end) {
    float[] low = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
    float[] high = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
    for (int corner = 3 * first; corner < 3 * end; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        float value = positions[3 * corners[corner] + axis];
        if (value < low[axis]) {
          low[axis] = value;
        }
        if (value > high[axis]) {
          high[axis] = value;
        }
      }
    }
    return new Box(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
  }
}
