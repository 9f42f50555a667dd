package org.strutwork.analysis.internal.pores;

import java.util.Arrays;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.Samples;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;

/** The solid's field and the fill's room, at the centres of the voxels of a box. */
final class PoreWindow {

  private static final int PLANES_A_SLAB = 16;

  final int[] counts = new int[3];
  final int[] strides;
  final double step;

  /** The field less its threshold, so material is where this is not negative. */
  final float[] values;

  final boolean[] inRoom;

  private final Vec3 first;

  PoreWindow(PoreSpace space, Box box, double step, FieldEvaluator evaluator, Progress progress) {
    this.step = step;
    Arrays.setAll(counts, axis -> (int) Math.max(1, Math.round(box.size().get(axis) / step)));
    strides = new int[] {1, counts[0], counts[0] * counts[1]};
    first =
        box.centre().minus(new Vec3(counts[0] - 1, counts[1] - 1, counts[2] - 1).times(step / 2));
    values = new float[strides[2] * counts[2]];
    inRoom = new boolean[values.length];
    sample(space.roomTree(), evaluator, progress);
    for (int at = 0; at < values.length; at++) {
      inRoom[at] = values[at] >= 0;
    }
    sample(FieldTree.of(space.solid(), step, Shaping.FOR_MESH), evaluator, progress);
  }

  int size() {
    return values.length;
  }

  /** Whether a voxel is in the room, and empty. */
  boolean isPore(int at) {
    return inRoom[at] && values[at] < 0;
  }

  int place(int at, int axis) {
    return at / strides[axis] % counts[axis];
  }

  /** The voxel one step, -1 or 1, along an axis; -1 beyond the window. */
  int beside(int at, int axis, int direction) {
    int place = place(at, axis) + direction;
    return place < 0 || place >= counts[axis] ? -1 : at + direction * strides[axis];
  }

  /** How many steps a voxel is from the nearest face of the window. */
  double margin(int at) {
    double least = Double.MAX_VALUE;
    for (int axis = 0; axis < 3; axis++) {
      int place = place(at, axis);
      least = Math.min(least, Math.min(place, counts[axis] - 1 - place) + 0.5);
    }
    return least;
  }

  /** Where material begins on the way from an empty voxel to a full one, from 0 to 1. */
  double crossing(int empty, int full) {
    double share = values[empty] / (values[empty] - values[full]);
    return Float.isFinite(values[empty]) && Float.isFinite(values[full]) ? share : 0.5;
  }

  private void sample(FieldTree tree, FieldEvaluator evaluator, Progress progress) {
    Grid grid = new Grid(first.x(), first.y(), step, counts[0], counts[1]);
    Sampler sampler = ((SamplingEvaluator) evaluator).newSampler();
    try {
      for (int start = 0; start < counts[2]; start += PLANES_A_SLAB) {
        int end = Math.min(counts[2], start + PLANES_A_SLAB);
        Slab slab =
            new Slab(
                tree,
                grid.region(first.z() + start * step, first.z() + (end - 1) * step),
                progress);
        for (int plane = start; plane < end; plane++) {
          progress.checkCancelled();
          sampler.sample(slab, Bands.all(grid), first.z() + plane * step);
          Samples samples = sampler.read();
          for (int at = 0; at < strides[2]; at++) {
            values[plane * strides[2] + at] =
                samples.at(at % counts[0], at / counts[0]) - samples.threshold;
          }
        }
      }
    } finally {
      sampler.release();
    }
  }
}
