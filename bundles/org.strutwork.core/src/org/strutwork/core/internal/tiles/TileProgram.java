package org.strutwork.core.internal.tiles;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Writes the instructions of tile after tile, and prunes them as it goes: each operand carries an
 * interval, and one that cannot change the result is taken out again.
 */
public final class TileProgram {
  /** Stands for infinity in the kernels, with room to be scaled either way. */
  public static final float FAR = 1e25f;

  /** A value beyond this comes from {@link #FAR}. */
  public static final float SATURATED = 1e12f;

  /** The most tiles that a kernel's stack holds. */
  public static final int DEEPEST = 10;

  /** The words of an instruction; those from SCALE on are floats. {@link Op} gives their uses. */
  public static final int OP = 0;

  /**
   * 1 or -1 if the result decides a later MIN, MAX or ADD wherever it is saturated with that sign.
   * Until then, struts need not be evaluated there.
   */
  public static final int DECIDES = 1;

  public static final int FROM = 2;
  public static final int TO = 3;
  public static final int SIGNS = 4;
  public static final int SCALE = 5;
  public static final int OFFSET = 6;
  public static final int LOW = 7;
  public static final int HIGH = 8;
  public static final int WORDS = 9;

  private static final long[] ALL_INSIDE = LongStream.generate(() -> -1).limit(Grid.TILE).toArray();

  public final TileData data = new TileData();
  public int[] code = new int[WORDS * 64];
  public int length;

  private final Interval[] ranges = new Interval[DEEPEST];
  private final int[] starts = new int[DEEPEST];
  private int top = -1;

  TileProgram() {}

  /** The ramp of {@link Op#RAMP}. */
  public static double ramp(double rise) {
    return rise <= 0 ? 0 : rise < 1 ? 0.5 * rise * rise : rise - 0.5;
  }

  public float number(int word) {
    return Float.intBitsToFloat(code[word]);
  }

  /** The bounds of the operand on top of the stack. */
  public Interval range() {
    return ranges[top];
  }

  public void constant(double value) {
    push(Interval.of(value));
    put(append(Op.CONSTANT) + OFFSET, Math.max(-FAR, Math.min(FAR, value)));
  }

  /** Pushes the field of the footprints that one tile's bin lists. */
  public void struts(TileBins bins, int bin, double nodeBulge) {
    push(Interval.FINITE);
    int at = append(Op.STRUTS);
    code[at + FROM] = data.addBins(bins.items, bins.start(bin), bins.end(bin));
    code[at + TO] = data.binCount;
    put(at + SCALE, nodeBulge);
  }

  /** Pushes a depth, in millimetres, from the numbers that were added since {@code from}. */
  public void depth(Op op, int from, Interval window, double step) {
    push(Interval.ANY);
    int at = append(op);
    code[at + FROM] = from;
    code[at + TO] = data.numberCount;
    put(at + SCALE, step);
    put(at + LOW, window.low() / step);
    put(at + HIGH, window.high() / step);
  }

  /** Gives the depth just pushed the signs of the tile that {@code inside} was last moved to. */
  public void signs(InsideBits inside) {
    code[length - WORDS + SIGNS] = inside.addTo(data);
  }

  /** Makes the depth just pushed a plain distance. */
  public void positive() {
    code[length - WORDS + SIGNS] = data.addSigns(ALL_INSIDE, 0);
  }

  /** Pushes a grid's value, which lies in a range, in the frame that was added at {@code from}. */
  public void grid(ValueGrid grid, int from, Interval range) {
    depth(Op.GRID, from, new Interval(-FAR, FAR), 1);
    code[length - WORDS + TO] = data.addGrid(grid);
    code[length - WORDS + SIGNS] = data.startOfGrid(code[length - WORDS + TO]);
    becomesConstant(range);
  }

  public void absolute() {
    if (!becomesConstant(range().absolute())) {
      append(Op.ABSOLUTE);
    }
  }

  public void linear(double scale, double offset) {
    if (!becomesConstant(range().linear(scale, offset))) {
      int last = length - WORDS;
      if (!Op.of(code[last + OP]).isDepth()) {
        last = append(Op.LINEAR);
        put(last + SCALE, 1);
      }
      put(last + SCALE, scale * number(last + SCALE));
      put(last + OFFSET, scale * number(last + OFFSET) + offset);
    }
  }

  /** Applies {@link Op#RAMP}, with a positive scale and height. */
  public void ramp(double scale, double offset, double height) {
    Interval rise = range().linear(scale, offset);
    if (!becomesConstant(new Interval(height * ramp(rise.low()), height * ramp(rise.high())))) {
      int at = append(Op.RAMP);
      put(at + SCALE, scale);
      put(at + OFFSET, offset);
      put(at + HIGH, height);
    }
  }

  public void min() {
    Interval first = ranges[top - 1];
    Interval second = ranges[top];
    combine(Op.MIN, first.min(second), first.high() <= second.low(), second.high() <= first.low());
  }

  public void max() {
    Interval first = ranges[top - 1];
    Interval second = ranges[top];
    combine(Op.MAX, first.max(second), first.low() >= second.high(), second.low() >= first.high());
  }

  public void add() {
    Interval first = ranges[top - 1];
    Interval second = ranges[top];
    combine(Op.ADD, first.plus(second), isZero(second), isZero(first));
  }

  /** Ends a tile's program. Its instructions stay only if {@code keep} is set. */
  void end(boolean keep) {
    length = keep ? length : starts[0];
    top = -1;
  }

  void clear() {
    length = 0;
    top = -1;
    data.clear();
  }

  private void combine(Op op, Interval result, boolean firstAlone, boolean secondAlone) {
    int second = starts[top--];
    if (becomesConstant(result)) {
      return;
    }
    if (firstAlone) {
      length = second;
    } else if (secondAlone) {
      System.arraycopy(code, second, code, starts[top], length - second);
      length -= second - starts[top];
    } else {
      code[second - WORDS + DECIDES] = op == Op.MIN ? -1 : 1;
      append(op);
    }
  }

  /** Gives the top operand new bounds, and replaces its instructions if those leave no choice. */
  private boolean becomesConstant(Interval range) {
    ranges[top] = range;
    if (range.isConstant()) {
      length = starts[top--];
      constant(range.low());
    }
    return range.isConstant();
  }

  private static boolean isZero(Interval range) {
    return range.low() == 0 && range.high() == 0;
  }

  private void push(Interval range) {
    ranges[++top] = range;
    starts[top] = length;
  }

  private int append(Op op) {
    int at = length;
    if (at == code.length) {
      code = Arrays.copyOf(code, 2 * at);
    }
    length += WORDS;
    code[at + OP] = op.ordinal();
    code[at + DECIDES] = 0;
    code[at + OFFSET] = 0;
    return at;
  }

  private void put(int word, double value) {
    code[word] = Float.floatToRawIntBits((float) value);
  }
}
