package org.strutwork.analysis.internal.pores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.LocalField;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;

/**
 * Measures a room with short lines in all directions, which unlike a grid fall in with no lattice.
 * The empty share of their length is the porosity, and they cross a surface of area A in a volume V
 * A / 2V times a millimetre.
 *
 * @param length of all lines
 * @param within the part of that length that is in the room
 * @param empty the part of that with no material
 */
record LineProbes(double length, double within, double empty, long crossings) {

  private static final int LINES = 120_000;
  private static final int STEPS_A_LINE = 6;

  /** Chords shorter than a step can be missed: about one in 300 of those of a round strut. */
  private static final double STEPS_A_DIAMETER = 6;

  private static final double CELLS_A_BLOCK = 6;
  private static final int MOST_BLOCKS = 100;

  /** A line that leaves the room is cut this finely, and ends a little short of the boundary. */
  private static final int HALVINGS = 5;

  static LineProbes of(PoreSpace space, Progress progress) {
    double step = step(space);
    FieldTree tree = FieldTree.of(space.solid(), step, Shaping.FOR_MESH);
    List<Box> blocks = blocks(space);
    int lines = LINES / blocks.size();
    List<LineProbes> each =
        IntStream.range(0, blocks.size())
            .parallel()
            .mapToObj(
                block -> {
                  progress.checkCancelled();
                  Slab slab =
                      new Slab(tree, blocks.get(block).grown(STEPS_A_LINE * step), progress);
                  return new Walk(space, slab)
                      .through(blocks.get(block), block * lines, lines, step);
                })
            .toList();
    return each.stream().reduce(LineProbes::plus).orElseThrow();
  }

  /** The volume of the room that was probed. */
  double room(PoreSpace space) {
    return reach(space).volume() * within / length;
  }

  double porosity() {
    return empty / within;
  }

  double areaPerVolume() {
    return 2 * crossings / within;
  }

  private LineProbes plus(LineProbes other) {
    return new LineProbes(
        length + other.length,
        within + other.within,
        empty + other.empty,
        crossings + other.crossings);
  }

  private static double step(PoreSpace space) {
    return Math.min(space.thinnest() / STEPS_A_DIAMETER, space.pitch() / 20);
  }

  /** Where the lines' middles are. Those outside the room cover its edge as well as the rest. */
  private static Box reach(PoreSpace space) {
    return space.bounds().grown(STEPS_A_LINE * step(space) / 2);
  }

  /** Equal blocks that make up the bounds, or else a sample of smaller ones. */
  private static List<Box> blocks(PoreSpace space) {
    Box bounds = reach(space);
    Vec3 size = bounds.size();
    double[] counts = new double[3];
    Arrays.setAll(
        counts, axis -> Math.max(2, Math.ceil(size.get(axis) / (CELLS_A_BLOCK * space.pitch()))));
    double total = counts[0] * counts[1] * counts[2];
    Vec3 side = new Vec3(size.x() / counts[0], size.y() / counts[1], size.z() / counts[2]);
    List<Box> blocks = new ArrayList<>();
    if (total <= MOST_BLOCKS) {
      for (int at = 0; at < total; at++) {
        Vec3 corner =
            bounds
                .min()
                .plus(
                    new Vec3(
                        side.x() * (at % counts[0]),
                        side.y() * (Math.floor(at / counts[0]) % counts[1]),
                        side.z() * Math.floor(at / (counts[0] * counts[1]))));
        blocks.add(new Box(corner, corner.plus(side)));
      }
    } else {
      Vec3 half = side.times(0.5 / CELLS_A_BLOCK);
      for (int at = 0; at < 20 * MOST_BLOCKS; at++) {
        Vec3 centre = Survey.spread(bounds, at);
        blocks.add(new Box(centre.minus(half), centre.plus(half)));
      }
    }
    return blocks;
  }

  /** Follows lines within one slab. */
  private static final class Walk {
    private final LocalField material;
    private final LocalField room;
    private final double threshold;
    private final double[] gradient = new double[3];
    private double within;
    private double empty;
    private long crossings;

    Walk(PoreSpace space, Slab slab) {
      material = slab.tree().root().within(slab);
      room = space.room().within(slab);
      threshold = slab.tree().threshold();
    }

    LineProbes through(Box block, int firstLine, int lines, double step) {
      SplittableRandom random = new SplittableRandom(firstLine);
      for (int line = firstLine; line < firstLine + lines; line++) {
        double rise = random.nextDouble(-1, 1);
        double turn = random.nextDouble(2 * Math.PI);
        double run = Math.sqrt(1 - rise * rise);
        Vec3 stride = new Vec3(run * Math.cos(turn), run * Math.sin(turn), rise).times(step);
        follow(Survey.spread(block, line).minus(stride.times(STEPS_A_LINE / 2.0)), stride);
      }
      return new LineProbes(step * STEPS_A_LINE * lines, within, empty, crossings);
    }

    private void follow(Vec3 start, Vec3 stride) {
      Vec3 from = start;
      boolean wasIn = isInRoom(from);
      boolean wasEmpty = wasIn && isEmpty(from);
      for (int step = 0; step < STEPS_A_LINE; step++) {
        Vec3 to = from.plus(stride);
        boolean isIn = isInRoom(to);
        boolean isEmpty = isIn && isEmpty(to);
        if (wasIn && isIn) {
          add(stride.length(), wasEmpty, isEmpty);
        } else if (wasIn || isIn) {
          addUpToBoundary(wasIn ? from : to, wasIn ? to : from, wasEmpty || isEmpty);
        }
        from = to;
        wasIn = isIn;
        wasEmpty = isEmpty;
      }
    }

    private void addUpToBoundary(Vec3 inside, Vec3 outside, boolean isEmpty) {
      double share = 0;
      for (int halving = 1; halving <= HALVINGS; halving++) {
        double further = share + 1.0 / (1 << halving);
        share = isInRoom(inside.towards(outside, further)) ? further : share;
      }
      add(share * outside.minus(inside).length(), isEmpty, isEmpty(inside.towards(outside, share)));
    }

    private void add(double length, boolean startsEmpty, boolean endsEmpty) {
      within += length;
      empty += (startsEmpty ? length / 2 : 0) + (endsEmpty ? length / 2 : 0);
      crossings += startsEmpty == endsEmpty ? 0 : 1;
    }

    private boolean isInRoom(Vec3 at) {
      return room.at(at.x(), at.y(), at.z(), gradient) > 0;
    }

    private boolean isEmpty(Vec3 at) {
      return material.at(at.x(), at.y(), at.z(), gradient) < threshold;
    }
  }
}
