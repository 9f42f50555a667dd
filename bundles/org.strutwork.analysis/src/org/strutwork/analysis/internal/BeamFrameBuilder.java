package org.strutwork.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;

/**
 * Makes a frame from loose struts. It joins them as the material does: where ends coincide, where
 * one ends on another, and where their axes cross.
 */
public final class BeamFrameBuilder {
  /** A curved profile is followed in this many straight steps. */
  private static final int STEPS = 24;

  /** A strut shorter than this share of its radius lies within a node, and becomes part of it. */
  private static final double WITHIN_NODE = 0.1;

  /** A strut narrowed to this share of its greatest radius carries nothing. */
  private static final double PINCHED = 0.02;

  private final Map<Vec3, Integer> numbers = new HashMap<>();
  private final DoubleList coordinates = new DoubleList();
  private final IntList ends = new IntList();
  private final List<double[]> radii = new ArrayList<>();
  private final IntList groups = new IntList();
  private int pinched;

  /**
   * A frame, and what went into it.
   *
   * @param groups the group that each strut was added with
   * @param pinched how many struts were left out as having no material somewhere along them
   */
  public record Built(BeamFrame frame, int[] groups, int pinched) {}

  /**
   * Adds a strut.
   *
   * @param radius at a share of the length
   * @param group any number by which the caller knows where the strut came from
   */
  public void add(Vec3 start, Vec3 end, DoubleUnaryOperator radius, int group) {
    double[] profile = sampled(radius);
    if (Arrays.stream(profile).min().orElseThrow()
        > PINCHED * Arrays.stream(profile).max().orElseThrow()) {
      ends.add(numbers.computeIfAbsent(start, this::newNode));
      ends.add(numbers.computeIfAbsent(end, this::newNode));
      radii.add(profile);
      groups.add(group);
    } else {
      pinched++;
    }
  }

  /** The frame of all struts so far. Call it once. */
  public Built build() {
    BeamFrame given =
        new BeamFrame(coordinates.toArray(), ends.toArray(), radii.toArray(double[][]::new));
    Map<Integer, TreeMap<Double, Integer>> cuts = new HashMap<>();
    IntList same = new IntList();
    StrutCrossings.find(
        given,
        (strut, share) ->
            same.add(
                stops(given, strut, cuts)
                    .computeIfAbsent(share, key -> newNode(given.point(strut, share)))));
    DisjointSets nodes = new DisjointSets(coordinates.size() / 3);
    for (int i = 0; i < same.size(); i += 2) {
      nodes.join(same.get(i), same.get(i + 1));
    }
    List<Piece> pieces = new ArrayList<>();
    for (int strut = 0; strut < given.strutCount(); strut++) {
      for (Piece piece : split(given, strut, cuts.get(strut))) {
        if (position(piece.start).distanceTo(position(piece.end)) < WITHIN_NODE * piece.radii[0]) {
          nodes.join(piece.start, piece.end);
        } else {
          pieces.add(piece);
        }
      }
    }
    return renumbered(pieces, nodes);
  }

  private record Piece(int start, int end, double[] radii, int group) {}

  private static TreeMap<Double, Integer> stops(
      BeamFrame frame, int strut, Map<Integer, TreeMap<Double, Integer>> cuts) {
    return cuts.computeIfAbsent(
        strut, key -> new TreeMap<>(Map.of(0.0, frame.start(strut), 1.0, frame.end(strut))));
  }

  private List<Piece> split(BeamFrame frame, int strut, @Nullable TreeMap<Double, Integer> stops) {
    if (stops == null) {
      return List.of(
          new Piece(frame.start(strut), frame.end(strut), radii.get(strut), groups.get(strut)));
    }
    List<Map.Entry<Double, Integer>> ordered = List.copyOf(stops.entrySet());
    return IntStream.range(1, ordered.size())
        .mapToObj(
            i -> {
              double from = ordered.get(i - 1).getKey();
              double to = ordered.get(i).getKey();
              return new Piece(
                  ordered.get(i - 1).getValue(),
                  ordered.get(i).getValue(),
                  sampled(share -> frame.radius(strut, from + share * (to - from))),
                  groups.get(strut));
            })
        .toList();
  }

  /** Of struts between the same two nodes, the thickest stands for all. */
  private Built renumbered(List<Piece> pieces, DisjointSets nodes) {
    Map<Long, Piece> distinct = new LinkedHashMap<>();
    long count = coordinates.size() / 3;
    for (Piece piece : pieces) {
      int start = nodes.find(piece.start);
      int end = nodes.find(piece.end);
      if (start != end) {
        distinct.merge(
            Math.min(start, end) * count + Math.max(start, end),
            piece,
            (one, other) -> other.radii[0] > one.radii[0] ? other : one);
      }
    }
    int[] renumber = new int[(int) count];
    Arrays.fill(renumber, -1);
    DoubleList used = new DoubleList();
    int[] joined =
        distinct.values().stream()
            .flatMapToInt(piece -> IntStream.of(piece.start, piece.end))
            .map(nodes::find)
            .toArray();
    for (int i = 0; i < joined.length; i++) {
      if (renumber[joined[i]] < 0) {
        renumber[joined[i]] = used.size() / 3;
        Vec3 point = position(joined[i]);
        used.add(point.x(), point.y(), point.z());
      }
      joined[i] = renumber[joined[i]];
    }
    BeamFrame frame =
        new BeamFrame(
            used.toArray(),
            joined,
            distinct.values().stream().map(Piece::radii).toArray(double[][]::new));
    return new Built(frame, distinct.values().stream().mapToInt(Piece::group).toArray(), pinched);
  }

  private int newNode(Vec3 point) {
    coordinates.add(point.x(), point.y(), point.z());
    return coordinates.size() / 3 - 1;
  }

  private Vec3 position(int node) {
    return new Vec3(
        coordinates.get(3 * node), coordinates.get(3 * node + 1), coordinates.get(3 * node + 2));
  }

  /** One radius for a cylinder, two for a cone, and many for anything else. */
  private static double[] sampled(DoubleUnaryOperator radius) {
    double first = radius.applyAsDouble(0);
    double last = radius.applyAsDouble(1);
    double near = 1e-4 * (first + last);
    for (double share : new double[] {0.13, 0.5, 0.71}) {
      if (Math.abs(radius.applyAsDouble(share) - first - share * (last - first)) > near) {
        return IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> radius.applyAsDouble((double) step / STEPS))
            .toArray();
      }
    }
    return Math.abs(last - first) <= near ? new double[] {first} : new double[] {first, last};
  }
}
