package org.strutwork.design.examples;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.core.shape.Shape;

/** The separate pieces of empty space in a part, flooded on the samples of its slices. */
final class Voids {
  private static final int NO_VOID = -1;

  private final int[] counts = new int[3];
  private final int[] pieces;
  private int count;

  Voids(Solid solid, Shape part, double step) {
    Box box = part.bounds();
    Arrays.setAll(counts, axis -> (int) (box.size().get(axis) / step));
    pieces = new int[counts[0] * counts[1] * counts[2]];
    Body whole =
        new Body(
            List.of(),
            Optional.of(part),
            Double.POSITIVE_INFINITY,
            0,
            List.of(),
            List.of(),
            List.of());
    BitSet empty = material(new Solid(List.of(whole), 1, 1), box, step);
    empty.andNot(material(solid, box, step));
    Arrays.setAll(pieces, at -> empty.get(at) ? 0 : NO_VOID);
    empty.stream().filter(at -> pieces[at] == 0).forEach(this::flood);
  }

  private BitSet material(Solid solid, Box box, double step) {
    Grid grid =
        new Grid(box.min().x() + step / 2, box.min().y() + step / 2, step, counts[0], counts[1]);
    Slab slab = new Slab(FieldTree.of(solid, step, Shaping.FOR_CONTOURS), box, Progress.NONE);
    Sampler sampler = new JavaEvaluator().newSampler();
    BitSet inside = new BitSet();
    int plane = counts[0] * counts[1];
    for (int k = 0; k < counts[2]; k++) {
      sampler.sample(slab, Bands.all(grid), box.min().z() + (k + 0.5) * step);
      for (int at = 0; at < plane; at++) {
        inside.set(k * plane + at, sampler.read().bit(at % counts[0], at / counts[0]) == 1);
      }
    }
    return inside;
  }

  /** Also across edges and corners, so that the smallest leak joins two pieces. */
  private void flood(int seed) {
    IntList reached = new IntList();
    reached.add(seed);
    pieces[seed] = ++count;
    for (int i = 0; i < reached.size(); i++) {
      int at = reached.get(i);
      for (int around = 0; around < 27; around++) {
        int x = index(at, 0) + around % 3 - 1;
        int y = index(at, 1) + around / 3 % 3 - 1;
        int z = index(at, 2) + around / 9 - 1;
        int next = (z * counts[1] + y) * counts[0] + x;
        if ((x | y | z) >= 0
            && x < counts[0]
            && y < counts[1]
            && z < counts[2]
            && pieces[next] == 0) {
          pieces[next] = count;
          reached.add(next);
        }
      }
    }
  }

  private int index(int at, int axis) {
    return axis == 0
        ? at % counts[0]
        : axis == 1 ? at / counts[0] % counts[1] : at / (counts[0] * counts[1]);
  }

  int count() {
    return count;
  }

  /** The pieces that are open to the lower side of the bounds along an axis, or to the upper. */
  Set<Integer> piecesOn(int axis, int upper) {
    return IntStream.range(0, pieces.length)
        .filter(at -> pieces[at] > 0 && index(at, axis) == upper * (counts[axis] - 1))
        .mapToObj(at -> pieces[at])
        .collect(Collectors.toSet());
  }
}
