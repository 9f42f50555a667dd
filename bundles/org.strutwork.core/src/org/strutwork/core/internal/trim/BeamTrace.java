package org.strutwork.core.internal.trim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.Range;

/** How one beam passes the surface: distances along it, read more closely where they matter. */
final class BeamTrace {
  private static final int MOST_READINGS = 16;

  /**
   * Readings from {@code first} to {@code last} that all have a grip on the part.
   *
   * @param atStart whether it includes the beam's start node
   */
  record Run(int first, int last, boolean atStart, boolean atEnd) {
    boolean isThrough() {
      return atStart && atEnd;
    }
  }

  final Member beam;
  final List<Run> runs = new ArrayList<>(1);
  private final Surroundings surroundings;
  private final Margins margins;
  private double[] readings = new double[8];
  private int count;

  /** With {@code wholeOnly}, a beam that leaves the part anywhere has no run. */
  BeamTrace(
      Member beam,
      double startDistance,
      double endDistance,
      Surroundings surroundings,
      Margins margins,
      boolean wholeOnly) {
    this.beam = beam;
    this.surroundings = surroundings;
    this.margins = margins;
    double limit = wholeOnly ? margins.tolerance() : margins.grip();
    add(0, startDistance);
    if (!wholeOnly || Math.max(startDistance, endDistance) <= limit) {
      trace(0, startDistance, 1, endDistance, beam.length(), limit);
    }
    add(1, endDistance);
    for (int first = 0, end; first < count; first = end + 1) {
      end = first;
      while (end < count && distance(end) <= limit) {
        end++;
      }
      if (wholeOnly ? end - first == count : end > first) {
        runs.add(new Run(first, end - 1, first == 0, end == count));
      }
    }
  }

  /**
   * Halves a stretch unless its ends show, as distance changes no faster than length, where it
   * lies.
   */
  private void trace(
      double from, double fromDistance, double to, double toDistance, double length, double limit) {
    double span = (to - from) * length;
    double sum = fromDistance + toDistance;
    if (sum + span <= 2 * limit
        || sum - span > 2 * margins.touch()
        || span <= 2 * margins.grip()
        || (to - from) * MOST_READINGS <= 1) {
      return;
    }
    double middle = (from + to) / 2;
    double distance = surroundings.distance(beam.pointAt(middle));
    // Three readings in line mean a flat surface, on which nothing can hide between them.
    boolean flat = Math.abs(2 * distance - sum) <= margins.tolerance() && (to - from) <= 0.5;
    if (!flat) {
      trace(from, fromDistance, middle, distance, length, limit);
    }
    add(middle, distance);
    if (!flat) {
      trace(middle, distance, to, toDistance, length, limit);
    }
  }

  private void add(double share, double distance) {
    if (2 * count == readings.length) {
      readings = Arrays.copyOf(readings, 4 * count);
    }
    readings[2 * count] = share;
    readings[2 * count++ + 1] = distance;
  }

  double share(int reading) {
    return readings[2 * reading];
  }

  double distance(int reading) {
    return readings[2 * reading + 1];
  }

  /** The least distance that was read. */
  double nearest() {
    return distance(deepest(0, count - 1));
  }

  private int deepest(int first, int last) {
    int deepest = first;
    for (int i = first + 1; i <= last; i++) {
      deepest = distance(i) < distance(deepest) ? i : deepest;
    }
    return deepest;
  }

  /** The run that includes one of the beam's nodes. */
  Optional<Run> runAt(Vec3 node) {
    boolean start = node.equals(beam.start());
    for (Run run : runs) {
      if (start ? run.atStart : run.atEnd) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  /** Whether the axis of a run comes inside the surface, or onto it. */
  boolean enters(Run run) {
    return distance(deepest(run.first, run.last)) <= margins.tolerance();
  }

  /** Whether a run includes a node that lies on the surface, or within the grip of it. */
  boolean hasSurfaceNode(Run run) {
    return run.atStart && distance(0) >= -margins.grip()
        || run.atEnd && distance(count - 1) >= -margins.grip();
  }

  /** Whether a run reaches the skin or a solid region. */
  boolean isHeld(Run run) {
    if (!surroundings.rule().hasWalls()) {
      return false;
    }
    for (int i = Math.max(0, run.first - 1); i <= Math.min(count - 1, run.last + 1); i++) {
      if (surroundings.holds(beam.pointAt(share(i)), distance(i))) {
        return true;
      }
    }
    Vec3 middle = beam.pointAt((share(run.first) + share(run.last)) / 2);
    return !surroundings.rule().solid().isEmpty()
        && surroundings.holds(middle, Double.NEGATIVE_INFINITY);
  }

  /** The shares between which a run adds field: on either side until the beam turns back. */
  Range field(Run run) {
    int first = run.first;
    int last = run.last;
    while (first > 0 && distance(first - 1) >= distance(first) - margins.tolerance()) {
      first--;
    }
    while (last + 1 < count && distance(last + 1) >= distance(last) - margins.tolerance()) {
      last++;
    }
    return new Range(share(first), share(last));
  }

  /** The shares between which a run is a strut of the graph. A mere stub on a node is none. */
  Optional<Range> strut(Run run) {
    if (run.isThrough()) {
      return Optional.of(new Range(0, 1));
    }
    if (!enters(run)) {
      return Optional.empty();
    }
    Range inside =
        new Range(run.atStart ? 0 : exit(run.first, 1), run.atEnd ? 1 : exit(run.last, -1));
    boolean stub =
        (inside.high() - inside.low()) * beam.length()
            < (hasSurfaceNode(run) ? 2 : 0.5) * margins.grip();
    return stub ? Optional.empty() : Optional.of(inside);
  }

  /** Where the axis crosses the surface, searched inwards from the outermost reading of a run. */
  private double exit(int outermost, int inwards) {
    double tolerance = margins.tolerance();
    int reading = outermost;
    while (distance(reading) > tolerance) {
      reading += inwards;
    }
    double inner = share(reading);
    double innerDistance = distance(reading);
    double outer = share(reading - inwards);
    double outerDistance = distance(reading - inwards);
    for (int round = 0; round < 16; round++) {
      // Along a strut that lies in the surface the distance says nothing, so that is bisected.
      boolean sloping = innerDistance < -tolerance && round < 6;
      double guess =
          inner
              + (outer - inner) * (sloping ? innerDistance / (innerDistance - outerDistance) : 0.5);
      double distance = surroundings.distance(beam.pointAt(guess));
      if (sloping && Math.abs(distance) <= tolerance) {
        return guess;
      }
      if (distance <= tolerance) {
        inner = guess;
        innerDistance = distance;
      } else {
        outer = guess;
        outerDistance = distance;
      }
    }
    return inner;
  }
}
