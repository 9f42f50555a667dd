package org.strutwork.slicer.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.strutwork.core.internal.sampling.Crossings;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/**
 * Follows {@link Crossings} round their contours, and collects those into a layer.
 *
 * <p>A wide layer comes in several lots of bands. A contour that leaves its lot is kept in strands,
 * which are joined at the end. Each lot is sampled with a margin, so the point at which a strand
 * leaves has the same bits as the one at which the next strand begins.
 */
final class ContourTracer {
  private static final int TRACED = -1;

  final Crossings crossings;
  private final double layerHeight;
  private final Simplifier simplifier;

  /** Points that are not yet simplified, as in {@link Crossings}, and the key of the next. */
  private record Strand(float[] points, boolean[] pinned, long next) {}

  /** By the key of their first point. */
  private final Map<Long, Strand> strands = new LinkedHashMap<>();

  private float[] points = new float[1024];
  private int[] starts = new int[64];
  private int contours;

  /** For each point of the contour in hand, which follows on the others, whether it must stay. */
  private boolean[] pinned = new boolean[128];

  private int inHand;

  ContourTracer(SlicePlan plan) {
    layerHeight = plan.settings().layerHeight();
    Grid grid = Grids.of(plan);
    double tolerance = plan.settings().tolerance();
    simplifier = new Simplifier((float) (tolerance * grid.step()));
    crossings =
        new Crossings(
            Grids.clearance(grid.region(0, 0), grid.step()),
            (float) (Simplifier.CROWDING * tolerance));
  }

  /** Traces the crossings of some tiles, which make up whole bands. */
  void trace(int firstTile, int endTile) {
    int from = crossings.tileStarts[firstTile];
    int to = crossings.tileStarts[endTile];
    makeRoom(to - from);
    int[] words = crossings.words;
    for (int first = from; first < to; first++) {
      if (words[Crossings.WORDS * first + Crossings.LINK] != TRACED) {
        traceFrom(first, from, to);
      }
    }
  }

  private void traceFrom(int first, int from, int to) {
    int[] words = crossings.words;
    int at = 2 * starts[contours];
    int count = 0;
    int point = first;
    while (point >= from
        && point < to
        && words[Crossings.WORDS * point + Crossings.LINK] != TRACED) {
      int record = Crossings.WORDS * point;
      int link = words[record + Crossings.LINK];
      words[record + Crossings.LINK] = TRACED;
      points[at + 2 * count] = Float.intBitsToFloat(words[record + Crossings.X]);
      points[at + 2 * count + 1] = Float.intBitsToFloat(words[record + Crossings.Y]);
      pinned[count++] = (link & 1) != 0;
      point = link >> 1;
    }
    inHand = count;
    if (point == first) {
      close();
    } else {
      keepStrand(keyOf(first), keyOf(point));
    }
  }

  private long keyOf(int point) {
    int record = Crossings.WORDS * point;
    return (long) crossings.words[record + Crossings.X] << 32
        | crossings.words[record + Crossings.Y] & 0xFFFFFFFFL;
  }

  private void keepStrand(long key, long next) {
    int at = 2 * starts[contours];
    strands.put(
        key,
        new Strand(
            Arrays.copyOfRange(points, at, at + 2 * inHand), Arrays.copyOf(pinned, inHand), next));
  }

  /** The layer of all that has been traced since the last. */
  Layer finish(int index) {
    if (!strands.isEmpty()) {
      joinStrands();
    }
    Layer layer =
        new Layer(
            index,
            (index + 1) * layerHeight,
            Arrays.copyOf(points, 2 * starts[contours]),
            Arrays.copyOf(starts, contours + 1));
    contours = 0;
    return layer;
  }

  private void joinStrands() {
    makeRoom(strands.values().stream().mapToInt(strand -> strand.pinned.length).sum());
    for (long first : List.copyOf(strands.keySet())) {
      if (strands.containsKey(first)) {
        inHand = 0;
        long key = first;
        do {
          Strand strand = Objects.requireNonNull(strands.remove(key), "A contour does not close");
          System.arraycopy(
              strand.points, 0, points, 2 * (starts[contours] + inHand), strand.points.length);
          System.arraycopy(strand.pinned, 0, pinned, inHand, strand.pinned.length);
          inHand += strand.pinned.length;
          key = strand.next;
        } while (key != first);
        close();
      }
    }
  }

  private void close() {
    if (contours + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    int first = starts[contours];
    starts[++contours] = first + simplifier.simplify(points, first, pinned, inHand);
  }

  private void makeRoom(int more) {
    int all = starts[contours] + more;
    if (2 * all > points.length) {
      points = Arrays.copyOf(points, 2 * (all + all / 4));
    }
    if (more > pinned.length) {
      pinned = new boolean[more + more / 4];
    }
  }
}
