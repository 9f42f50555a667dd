package org.strutwork.scan.internal.order;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;

/** Strings the hatches of one patch into runs that go to and fro from each line to the next. */
public final class Meanders {
  /** Gives the x or y of a place on a line. */
  @FunctionalInterface
  public interface Coordinate {
    double of(double place, int line);
  }

  private final IntList lines = new IntList();
  private final DoubleList ends = new DoubleList();

  /** Adds a hatch. Lines must come in rising order, and so must the hatches of a line. */
  public void add(int line, double from, double to) {
    lines.add(line);
    ends.add(from);
    ends.add(to);
  }

  /** The runs, each as x, y of the start and the end of its hatches. */
  public List<double[]> runs(Coordinate x, Coordinate y) {
    int[] above = firstsAbove();
    boolean[] taken = new boolean[lines.size()];
    List<double[]> runs = new ArrayList<>();
    DoubleList run = new DoubleList();
    for (int first = 0; first < taken.length; first++) {
      int side = 0;
      for (int hatch = taken[first] ? -1 : first; hatch >= 0; side ^= 1) {
        taken[hatch] = true;
        for (int end = 0; end < 2; end++) {
          double place = ends.get(2 * hatch + (side ^ end));
          run.add(x.of(place, lines.get(hatch)));
          run.add(y.of(place, lines.get(hatch)));
        }
        hatch = following(hatch, above[hatch], side ^ 1, taken);
      }
      if (run.size() > 0) {
        runs.add(run.toArray());
        run.clear();
      }
    }
    return runs;
  }

  /** For each hatch, the first on a later line that does not end before it starts. */
  private int[] firstsAbove() {
    int[] above = new int[lines.size()];
    int other = 0;
    for (int hatch = 0; hatch < above.length; hatch++) {
      int next = lines.get(hatch) + 1;
      while (other < above.length
          && (lines.get(other) < next
              || lines.get(other) == next && ends.get(2 * other + 1) < ends.get(2 * hatch))) {
        other++;
      }
      above[hatch] = other;
    }
    return above;
  }

  /** Of the free hatches beside one on the next line, that nearest to its start (0) or end (1). */
  private int following(int hatch, int first, int side, boolean[] taken) {
    int found = -1;
    for (int other = first;
        other < taken.length
            && lines.get(other) == lines.get(hatch) + 1
            && ends.get(2 * other) <= ends.get(2 * hatch + 1);
        other++) {
      if (!taken[other] && (found < 0 || side == 1)) {
        found = other;
      }
    }
    return found;
  }
}
