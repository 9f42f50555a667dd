package org.strutwork.core.internal.sampling;

import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.GridFrame;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.TriangleFrames;
import org.strutwork.core.internal.tiles.ValueGrid;

/** {@link Op#GRID} in Java. */
final class GridKernel {
  private final int[] cubes = new int[Grid.TILE];
  private final float[] shares = new float[Grid.TILE];
  private final float[] line = new float[Grid.TILE];
  private float[] front = new float[Grid.TILE];
  private float[] back = new float[Grid.TILE];
  private float[] frame = new float[0];
  private int at;

  void run(TileProgram program, int instruction, float[] out) {
    ValueGrid grid = program.data.grids.get(program.code[instruction + TileProgram.TO]);
    frame = program.data.numbers;
    at = program.code[instruction + TileProgram.FROM];
    boolean square =
        frame[at + GridFrame.X + TriangleFrames.ROW] == 0
            && frame[at + GridFrame.Y + TriangleFrames.COLUMN] == 0
            && frame[at + GridFrame.Z + TriangleFrames.COLUMN] == 0
            && frame[at + GridFrame.Z + TriangleFrames.ROW] == 0;
    if (square) {
      byLines(grid, out);
    } else {
      for (int row = 0; row != Grid.TILE; row++) {
        bySamples(grid, row, out);
      }
    }
    TileArithmetic.linear(
        out,
        program.number(instruction + TileProgram.SCALE),
        program.number(instruction + TileProgram.OFFSET));
  }

  /** Where the grid stands square to the tile, each of its lines is read once for several rows. */
  private void byLines(ValueGrid grid, float[] out) {
    for (int column = 0; column != Grid.TILE; column++) {
      float u = place(grid, GridFrame.X, grid.cubesX, column, 0);
      cubes[column] = Math.min(grid.cubesX - 1, (int) u);
      shares[column] = u - cubes[column];
    }
    float w = place(grid, GridFrame.Z, grid.cubesZ, 0, 0);
    int k = Math.min(grid.cubesZ - 1, (int) w);
    int inHand = -2;
    for (int row = 0; row != Grid.TILE; row++) {
      float v = place(grid, GridFrame.Y, grid.cubesY, 0, row);
      int j = Math.min(grid.cubesY - 1, (int) v);
      if (j == inHand + 1) {
        float[] spare = front;
        front = back;
        back = spare;
      } else if (j != inHand) {
        read(grid, j, k, w - k, front);
      }
      if (j != inHand) {
        read(grid, j + 1, k, w - k, back);
      }
      inHand = j;
      between(v - j);
      System.arraycopy(line, 0, out, row * Grid.TILE, Grid.TILE);
    }
  }

  private void between(float share) {
    float[] first = front;
    float[] second = back;
    for (int column = 0; column < Grid.TILE; column++) {
      line[column] = first[column] + share * (second[column] - first[column]);
    }
  }

  private void read(ValueGrid grid, int j, int k, float up, float[] into) {
    int plane = (grid.cubesX + 1) * (grid.cubesY + 1);
    int first = k * plane + j * (grid.cubesX + 1);
    for (int column = 0; column != Grid.TILE; column++) {
      into[column] = onLine(grid.values, first + cubes[column], plane, shares[column], up);
    }
  }

  private void bySamples(ValueGrid grid, int row, float[] out) {
    int pitch = grid.cubesX + 1;
    int plane = pitch * (grid.cubesY + 1);
    for (int column = 0; column != Grid.TILE; column++) {
      float u = place(grid, GridFrame.X, grid.cubesX, column, row);
      float v = place(grid, GridFrame.Y, grid.cubesY, column, row);
      float w = place(grid, GridFrame.Z, grid.cubesZ, column, row);
      int i = Math.min(grid.cubesX - 1, (int) u);
      int j = Math.min(grid.cubesY - 1, (int) v);
      int k = Math.min(grid.cubesZ - 1, (int) w);
      int first = k * plane + j * pitch + i;
      float near = onLine(grid.values, first, plane, u - i, w - k);
      out[row * Grid.TILE + column] =
          near + (v - j) * (onLine(grid.values, first + pitch, plane, u - i, w - k) - near);
    }
  }

  private static float onLine(float[] values, int first, int plane, float along, float up) {
    float left = values[first] + up * (values[first + plane] - values[first]);
    float right = values[first + 1] + up * (values[first + plane + 1] - values[first + 1]);
    return left + along * (right - left);
  }

  private float place(ValueGrid grid, int axis, int count, int column, int row) {
    return (float) grid.within(TriangleFrames.along(frame, at + axis, column, row), count);
  }
}
