package org.strutwork.core.internal.sampling;

import java.util.Arrays;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.Worklist;

/** Runs one tile's program on a stack of whole tiles, as tiles_in_vectors.cl does. */
final class TileMachine {
  private final Worklist work;
  private final TileProgram program;
  private final StrutKernel struts = new StrutKernel();
  private final GridKernel grids = new GridKernel();
  private final DepthKernel depths = new DepthKernel();
  private final float[][] stack = new float[TileProgram.DEEPEST][0];

  /** {@link TileProgram#DECIDES} of each operand. */
  private final int[] decides = new int[TileProgram.DEEPEST];

  /** For each row of a {@link SampleBatch}'s patches, a bit for each in which struts may matter. */
  private final int[] open = new int[Grid.TILE / SampleBatch.ROWS];

  private int top;
  private long rowsInUse;

  TileMachine(Worklist work) {
    this.work = work;
    program = work.program;
  }

  /** The values of a slot's tile, which hold until the next is run. */
  float[] run(int slot) {
    int tile = Worklist.WORDS * slot;
    top = -1;
    for (int at = work.tiles[tile + Worklist.CODE_FROM];
        at != work.tiles[tile + Worklist.CODE_TO];
        at += TileProgram.WORDS) {
      rowsInUse = -1;
      execute(at, tile);
      decides[top] = program.code[at + TileProgram.DECIDES];
    }
    return stack[0];
  }

  /** A bit for each row of the last tile that may have a value other than zero. */
  long rowsInUse() {
    return rowsInUse;
  }

  private void execute(int at, int tile) {
    Op op = Op.of(program.code[at + TileProgram.OP]);
    float scale = program.number(at + TileProgram.SCALE);
    float offset = program.number(at + TileProgram.OFFSET);
    switch (op) {
      case CONSTANT -> Arrays.fill(push(), offset);
      case STRUTS -> {
        findOpenPatches();
        rowsInUse =
            struts.run(
                program,
                at,
                work.tiles[tile + Worklist.LEFT],
                work.tiles[tile + Worklist.FRONT],
                open,
                push());
      }
      case TRIANGLES, OUTLINE, PRIMITIVE, MEASURED -> depths.run(op, program, at, push());
      case GRID -> grids.run(program, at, push());
      case ABSOLUTE -> TileArithmetic.absolute(stack[top]);
      case LINEAR -> TileArithmetic.linear(stack[top], scale, offset);
      case RAMP -> {
        TileArithmetic.linear(stack[top], scale, offset);
        TileArithmetic.ramp(stack[top], program.number(at + TileProgram.HIGH));
      }
      case MIN -> TileArithmetic.min(stack[--top], stack[top + 1]);
      case MAX -> TileArithmetic.max(stack[--top], stack[top + 1]);
      case ADD -> TileArithmetic.mix(stack[--top], 1, stack[top + 1], 1);
    }
  }

  private float[] push() {
    if (stack[++top].length == 0) {
      stack[top] = new float[Grid.TILE_SAMPLES];
    }
    return stack[top];
  }

  private void findOpenPatches() {
    Arrays.fill(open, 0xFFFF);
    for (int level = 0; level <= top; level++) {
      for (int row = 0; row != open.length; row++) {
        open[row] =
            stillOpen(stack[level], SampleBatch.ROWS * row * Grid.TILE, decides[level], open[row]);
      }
    }
  }

  /** Closes the patches whose samples are all saturated with a sign. */
  private static int stillOpen(float[] values, int first, float sign, int patches) {
    int result = patches;
    for (int left = patches; left != 0; left &= left - 1) {
      int patch = Integer.numberOfTrailingZeros(left);
      int at = first + SampleBatch.RUN * patch;
      if (isSaturated(values, at, sign) && isSaturated(values, at + Grid.TILE, sign)) {
        result &= ~(1 << patch);
      }
    }
    return result;
  }

  private static boolean isSaturated(float[] values, int at, float sign) {
    return sign * values[at] > TileProgram.SATURATED
        && sign * values[at + 3] > TileProgram.SATURATED
        && sign * values[at + 1] > TileProgram.SATURATED
        && sign * values[at + 2] > TileProgram.SATURATED;
  }
}
