package org.strutwork.core.internal.sampling;

import java.util.Arrays;
import org.strutwork.core.internal.tiles.Floats;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.OutlinePieces;
import org.strutwork.core.internal.tiles.PrimitiveFrame;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.TriangleFrames;
import org.strutwork.core.internal.tiles.TriangleSieve;

/** The depth instructions of {@link Op}, in Java. */
final class DepthKernel {
  /** The side of the squares in which triangles are measured sample by sample. */
  private static final int LEAF = 4;

  private static final float FAR = TileProgram.FAR;

  private final TriangleSieve sieve = new TriangleSieve();
  private final float[] squared = new float[Grid.TILE_SAMPLES];
  private final float[] inLeaf = new float[LEAF * LEAF];
  private final long[] inside = new long[Grid.TILE];

  private float[] numbers = new float[0];
  private float[] out = new float[0];
  private float scale;
  private float offset;
  private float low;
  private float high;

  void run(Op op, TileProgram program, int at, float[] result) {
    numbers = program.data.numbers;
    out = result;
    scale = program.number(at + TileProgram.SCALE);
    offset = program.number(at + TileProgram.OFFSET);
    low = program.number(at + TileProgram.LOW);
    high = program.number(at + TileProgram.HIGH);
    int from = program.code[at + TileProgram.FROM];
    int to = program.code[at + TileProgram.TO];
    if (op == Op.PRIMITIVE) {
      primitive(from);
    } else if (op == Op.MEASURED) {
      measured(from);
    } else {
      System.arraycopy(
          program.data.signs, program.code[at + TileProgram.SIGNS], inside, 0, Grid.TILE);
      saturate();
      if (op == Op.OUTLINE) {
        outline(from, to);
      } else if (to > from) {
        split(0, 0, Grid.TILE, 0, sieve.listAll(from, to));
      }
    }
  }

  private float value(float depth) {
    return scale * (depth <= low ? -FAR : depth >= high ? FAR : depth) + offset;
  }

  private float signed(float squaredDistance, int column, int row) {
    float distance = (float) Math.sqrt(squaredDistance);
    return (inside[row] >>> column & 1) == 0 ? -distance : distance;
  }

  /** Gives every sample the value of one that is far from the surface. */
  private void saturate() {
    Arrays.fill(out, value(-FAR));
    float deep = value(FAR);
    for (int row = 0; row != Grid.TILE; row++) {
      for (long bits = inside[row]; bits != 0; ) {
        // Adding its lowest bit carries through the first run of ones, and sets the bit after it.
        long carried = bits + Long.lowestOneBit(bits);
        Arrays.fill(
            out,
            row * Grid.TILE + Long.numberOfTrailingZeros(bits),
            row * Grid.TILE + Long.numberOfTrailingZeros(carried),
            deep);
        bits &= carried;
      }
    }
  }

  private void outline(int from, int to) {
    Arrays.fill(squared, high * high);
    for (int at = from; at != to; at += OutlinePieces.STRIDE) {
      approach(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
    }
  }

  private void approach(float startX, float startY, float dx, float dy) {
    float perLength = 1 / (dx * dx + dy * dy + 1e-12f);
    int first = Math.max(0, (int) (startX - Floats.positive(-dx) - high + 1));
    int end = Math.min(Grid.TILE, (int) (startX + Floats.positive(dx) + high + 1));
    int endRow = Math.min(Grid.TILE, (int) (startY + Floats.positive(dy) + high + 1));
    for (int row = Math.max(0, (int) (startY - Floats.positive(-dy) - high + 1));
        row < endRow;
        row++) {
      for (int column = first; column < end; column++) {
        float x = column - startX;
        float y = row - startY;
        float share = Floats.share((x * dx + y * dy) * perLength);
        x -= share * dx;
        y -= share * dy;
        float own = x * x + y * y;
        int at = row * Grid.TILE + column;
        if (own < squared[at]) {
          squared[at] = own;
          out[at] = scale * signed(own, column, row) + offset;
        }
      }
    }
  }

  /** Measures a square's quarters, each to the triangles that may be nearest to it. */
  private void split(int left, int front, int size, int from, int to) {
    int side = size / 2;
    float half = (side - 1) / 2f;
    for (int quarter = 0; quarter != 4; quarter++) {
      int x = left + (quarter & 1) * side;
      int y = front + (quarter >> 1) * side;
      float reach = reachIn(x, y, side);
      int end = reach > 0 ? sieve.narrow(numbers, from, to, x + half, y + half, half, reach) : to;
      if (end == to) {
        continue;
      }
      if (low > 0 && sieve.farthest <= low * low) {
        fill(x, y, side, value(-FAR));
      } else if (end == to + 1 && TriangleFrames.covers(numbers, sieve.list[to], x, y, side - 1)) {
        measureFace(sieve.list[to], x, y, side);
      } else if (side > LEAF) {
        split(x, y, side, to, end);
      } else {
        measureLeaf(x, y, to, end);
      }
    }
  }

  /** The distance beyond which all of a square's samples are saturated. */
  private float reachIn(int left, int front, int side) {
    long columns = (1L << side) - 1 << left;
    long any = 0;
    long all = columns;
    for (int row = front; row != front + side; row++) {
      any |= inside[row];
      all &= inside[row];
    }
    float within = (any & columns) == 0 ? 0 : high;
    return all != columns && -low > within ? -low : within;
  }

  private void fill(int left, int front, int side, float value) {
    for (int row = front; row != front + side; row++) {
      Arrays.fill(out, row * Grid.TILE + left, row * Grid.TILE + left + side, value);
    }
  }

  /** Over a triangle's face, the distance is that from its plane. */
  private void measureFace(int at, int left, int front, int side) {
    float slope = numbers[at + TriangleFrames.S + TriangleFrames.COLUMN];
    for (int row = front; row != front + side; row++) {
      float off = TriangleFrames.along(numbers, at + TriangleFrames.S, 0, row);
      long bits = inside[row];
      for (int column = left; column != left + side; column++) {
        float distance = Math.abs(off + column * slope);
        out[row * Grid.TILE + column] = value((bits >>> column & 1) == 0 ? -distance : distance);
      }
    }
  }

  private void measureLeaf(int left, int front, int from, int to) {
    for (int i = from; i != to; i++) {
      measureLeaf(sieve.list[i], left, front, i == from);
    }
    for (int sample = 0; sample != LEAF * LEAF; sample++) {
      int column = left + (sample & 3);
      int row = front + (sample >> 2);
      out[row * Grid.TILE + column] = value(signed(inLeaf[sample], column, row));
    }
  }

  private void measureLeaf(int at, float left, float front, boolean first) {
    float[] frames = numbers;
    float y = front;
    for (int sample = 0; sample != LEAF * LEAF; y++) {
      for (float x = left; x < left + LEAF; x++, sample++) {
        float own = TriangleFrames.squaredDistance(frames, at, x, y);
        inLeaf[sample] = first || own < inLeaf[sample] ? own : inLeaf[sample];
      }
    }
  }

  private void primitive(int at) {
    for (int row = 0; row != Grid.TILE; row++) {
      primitiveRow(at, row);
    }
  }

  private void primitiveRow(int at, int row) {
    float[] frame = numbers;
    int size = at + PrimitiveFrame.HALF_SIZE;
    for (int column = 0; column != Grid.TILE; column++) {
      float x = Math.abs(TriangleFrames.along(frame, at, column, row)) - frame[size];
      float y = Math.abs(TriangleFrames.along(frame, at + 3, column, row)) - frame[size + 1];
      float z = Math.abs(TriangleFrames.along(frame, at + 6, column, row)) - frame[size + 2];
      float sideways = fromCorner(x, y) - frame[at + PrimitiveFrame.SIDE_RADIUS];
      out[row * Grid.TILE + column] =
          value(frame[at + PrimitiveFrame.RADIUS] - fromCorner(sideways, z));
    }
  }

  /** The signed distance from the quadrant in which both are negative. */
  private static float fromCorner(float a, float b) {
    return a > 0 && b > 0 ? (float) Math.sqrt(a * a + b * b) : a > b ? a : b;
  }

  private void measured(int from) {
    for (int sample = 0; sample < Grid.TILE_SAMPLES; sample++) {
      out[sample] = value(numbers[from + sample]);
    }
  }
}
