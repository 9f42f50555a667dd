package org.strutwork.analysis.internal.printability;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.strutwork.core.internal.io.IntList;

/**
 * How far each place of the latest layer hangs out. Material is held if it could have grown from
 * the build plate at the overhang angle. Any other knows the held place from which it came, and by
 * how much it is ahead of that angle; each layer works some of that off. Lengths are in cells.
 */
final class HangField {
  private static final byte AIR = 0;
  private static final byte HELD = 1;
  private static final byte HANGING = 2;
  private static final int NONE = -1;

  /** The cells' own steps can put a sound slope this far ahead. */
  private static final double NOISE = 1.5;

  private final int stride;
  private final int[] around;
  private final double growth;
  private final byte[] state;
  private final float[] ahead;
  private final int[] source;

  /** The layer in which a cell last became material, and that in which it last became air. */
  private final int[] born;

  private final int[] cleared;
  private final boolean[] queued;
  private final IntList fresh = new IntList();
  private IntList hanging = new IntList();
  private IntList queue = new IntList();
  private Runs below;
  private int layer = -1;

  /** {@code growth} is how far a layer may stand out over the one below. */
  HangField(Raster raster, double growth) {
    this.growth = growth;
    stride = raster.columns() + 2;
    around = new int[] {-1, 1, -stride, stride, -stride - 1, -stride + 1, stride - 1, stride + 1};
    int size = stride * (raster.rows() + 2);
    state = new byte[size];
    ahead = new float[size];
    source = new int[size];
    queued = new boolean[size];
    born = new int[size];
    cleared = new int[size];
    Arrays.fill(born, NONE);
    below = Runs.empty(raster.rows());
  }

  void add(Runs material) {
    settle();
    layer++;
    fresh.clear();
    forEach(Morphology.minus(material, below), this::begin);
    for (int i = 0; i < hanging.size(); i++) {
      int cell = hanging.get(i);
      if (source[cell] == NONE) {
        for (int step : around) {
          offer(cell + step, cell);
        }
      }
    }
    forEach(
        Morphology.minus(below, material),
        cell -> {
          state[cell] = AIR;
          cleared[cell] = layer;
        });
    below = material;
    spread();
  }

  /** The cells of the latest layer with nothing beneath them. */
  IntList underside() {
    return fresh;
  }

  /** Whether a cell is joined to nothing that is held. */
  boolean floats(int cell) {
    return state[cell] == HANGING && source[cell] == NONE;
  }

  /** Whether a cell of the underside is flat, and more than some way from what holds it. */
  boolean overhangs(int cell, double length) {
    if (state[cell] != HANGING || source[cell] == NONE || ahead[cell] - growth < NOISE) {
      return false;
    }
    double reach = reach(cell);
    if (reach <= length) {
      return false;
    }
    // A dome stays ahead of the angle for a while after it has become steep enough.
    double back = Math.min(reach, Math.max(3, length / 2));
    int behind =
        cell(
            column(cell) + (int) Math.round((column(source[cell]) - column(cell)) * back / reach),
            row(cell) + (int) Math.round((row(source[cell]) - row(cell)) * back / reach));
    return born[behind] == NONE || (layer - born[behind]) * growth < distance(cell, behind) - 0.5;
  }

  double reach(int cell) {
    return distance(cell, source[cell]);
  }

  /** The greater of the reach's parts along x and y. */
  int reachAlongAxis(int cell) {
    return Math.max(
        Math.abs(column(cell) - column(source[cell])), Math.abs(row(cell) - row(source[cell])));
  }

  /** Puts a support under a cell. It acts on others at the next {@link #spread}. */
  void hold(int cell) {
    state[cell] = HELD;
    enqueue(cell);
  }

  void spread() {
    while (queue.size() > 0) {
      IntList front = queue;
      queue = new IntList();
      for (int i = 0; i < front.size(); i++) {
        int cell = front.get(i);
        queued[cell] = false;
        for (int step : around) {
          if (state[cell + step] == HANGING) {
            offer(cell, cell + step);
          }
        }
      }
    }
  }

  /** The layers up to the top of the material that lies under a cell's latest air; 0 for none. */
  int floor(int cell) {
    return cleared[cell];
  }

  int cell(int column, int row) {
    return (row + 1) * stride + column + 1;
  }

  int column(int cell) {
    return cell % stride - 1;
  }

  int row(int cell) {
    return cell / stride - 1;
  }

  private void begin(int cell) {
    born[cell] = layer;
    state[cell] = layer == 0 ? HELD : HANGING;
    source[cell] = NONE;
    ahead[cell] = Float.POSITIVE_INFINITY;
    if (layer > 0) {
      fresh.add(cell);
      hanging.add(cell);
    }
  }

  private void offer(int from, int to) {
    if (state[from] == AIR || floats(from)) {
      return;
    }
    int origin = state[from] == HELD ? from : source[from];
    double value =
        distance(to, origin) + (origin == from ? 0 : ahead[from] - distance(from, origin));
    // Once what held it is out of sight, a place may be nearer to that than its neighbour is.
    value = Math.max(value, origin == from ? 0 : ahead[from]);
    if (value < ahead[to] - 0.01) {
      ahead[to] = (float) value;
      source[to] = origin;
      enqueue(to);
    }
  }

  private void enqueue(int cell) {
    if (!queued[cell]) {
      queued[cell] = true;
      queue.add(cell);
    }
  }

  /** What floats for long is an island, which has a finding of its own, so it counts as held. */
  private void settle() {
    IntList still = new IntList();
    for (int i = 0; i < hanging.size(); i++) {
      int cell = hanging.get(i);
      if (state[cell] == HANGING) {
        ahead[cell] -= (float) growth;
        if (source[cell] == NONE
            ? layer - born[cell] >= VolumeChecks.GRAZING_LAYERS
            : ahead[cell] <= 0) {
          state[cell] = HELD;
        } else {
          still.add(cell);
        }
      }
    }
    hanging = still;
  }

  private double distance(int a, int b) {
    double x = a % stride - b % stride;
    double y = a / stride - b / stride;
    return Math.sqrt(x * x + y * y);
  }

  private void forEach(Runs runs, IntConsumer action) {
    for (int row = 0; row < runs.rows(); row++) {
      for (int run = runs.first(row); run < runs.first(row + 1); run++) {
        for (int column = runs.from(run); column < runs.to(run); column++) {
          action.accept(cell(column, row));
        }
      }
    }
  }
}
