package org.strutwork.analysis.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Finds struts whose axes meet although they share no node. */
final class StrutCrossings {
  /** Axes meet if they pass within this share of the thinner strut's radius. */
  private static final double MEETING = 0.05;

  private final BeamFrame frame;
  private final Sink sink;
  private final Vec3[] starts;
  private final Vec3[] spans;
  private final double[] reaches;
  private final Set<Long> found = new HashSet<>();

  /** Is called twice for each meeting: once for either strut. */
  @FunctionalInterface
  interface Sink {
    void meetsAt(int strut, double share);
  }

  private StrutCrossings(BeamFrame frame, Sink sink) {
    this.frame = frame;
    this.sink = sink;
    starts =
        IntStream.range(0, frame.strutCount())
            .mapToObj(strut -> frame.point(strut, 0))
            .toArray(Vec3[]::new);
    spans = IntStream.range(0, frame.strutCount()).mapToObj(frame::span).toArray(Vec3[]::new);
    reaches =
        IntStream.range(0, frame.strutCount())
            .mapToDouble(strut -> MEETING * frame.radius(strut, 0.5))
            .toArray();
  }

  static void find(BeamFrame frame, Sink sink) {
    StrutCrossings crossings = new StrutCrossings(frame, sink);
    long[] entries = crossings.strutsByCell();
    for (int i = 0; i < entries.length; i++) {
      for (int j = i + 1; j < entries.length && entries[j] >> 32 == entries[i] >> 32; j++) {
        crossings.test((int) entries[i], (int) entries[j]);
      }
    }
  }

  /** A hash of each grid cell that a strut passes, then the strut's number; in order. */
  private long[] strutsByCell() {
    // Not a simple share of the struts' length, or nodes would lie on the cells' corners.
    double size = 0.77 * Arrays.stream(spans).mapToDouble(Vec3::length).average().orElse(1);
    LongStream.Builder entries = LongStream.builder();
    Set<Long> cells = new HashSet<>();
    for (int strut = 0; strut < spans.length; strut++) {
      int steps = (int) Math.ceil(spans[strut].length() / size);
      cells.clear();
      for (int step = 0; step < steps; step++) {
        addCells(
            Box.around(
                    frame.point(strut, (double) step / steps),
                    frame.point(strut, (step + 1.0) / steps))
                .grown(reaches[strut]),
            size,
            cells);
      }
      for (long cell : cells) {
        entries.add(cell << 32 | strut);
      }
    }
    long[] sorted = entries.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private static void addCells(Box box, double size, Set<Long> cells) {
    for (long x = cell(box.min().x(), size); x <= cell(box.max().x(), size); x++) {
      for (long y = cell(box.min().y(), size); y <= cell(box.max().y(), size); y++) {
        for (long z = cell(box.min().z(), size); z <= cell(box.max().z(), size); z++) {
          cells.add(((x * 1021 + y) * 1031 + z) & Integer.MAX_VALUE);
        }
      }
    }
  }

  private static long cell(double coordinate, double size) {
    return (long) Math.floor(coordinate / size + 0.37);
  }

  private void test(int one, int other) {
    if (frame.start(one) == frame.start(other)
        || frame.start(one) == frame.end(other)
        || frame.end(one) == frame.start(other)
        || frame.end(one) == frame.end(other)) {
      return;
    }
    Vec3 a = spans[one];
    Vec3 b = spans[other];
    Vec3 gap = starts[other].minus(starts[one]);
    double parallelism = a.dot(a) * b.dot(b) - a.dot(b) * a.dot(b);
    double onOne =
        parallelism > 1e-12 * a.dot(a) * b.dot(b)
            ? share((gap.dot(a) * b.dot(b) - gap.dot(b) * a.dot(b)) / parallelism)
            : 0;
    double onOther = share((onOne * a.dot(b) - gap.dot(b)) / b.dot(b));
    onOne = share((onOther * a.dot(b) + gap.dot(a)) / a.dot(a));
    Vec3 miss = gap.plus(b.times(onOther)).minus(a.times(onOne));
    if (miss.length() < Math.min(reaches[one], reaches[other])
        && found.add((long) one * spans.length + other)) {
      sink.meetsAt(one, onOne);
      sink.meetsAt(other, onOther);
    }
  }

  private static double share(double value) {
    return value > 0 ? Math.min(1, value) : 0;
  }
}
