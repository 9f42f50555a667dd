package org.strutwork.analysis.internal.printability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** Finds, layer after layer, where the centre of a ball can be within material, or within air. */
final class BallSweep {
  /** The ball is up to so many pixels across. Its size is then right to about one of them. */
  private static final int WIDEST = 9;

  /** Contours tell little about anything finer than this share of the slices' pixel. */
  private static final double FINEST = 0.4;

  final Raster raster;

  /** The ball's size in pixels, and in layers. */
  final int width;

  final int height;

  private final boolean inMaterial;

  /** Pixels wider than the slices' are read in parts, so that no foil slips between them. */
  private final int parts;

  /** The ball's distinct sections, and which of them each of its layers has. */
  private final List<List<Integer>> discs = new ArrayList<>();

  private final int[] discOfLayer;
  private final Deque<Cut> window = new ArrayDeque<>();

  /** A layer's room for the ball, and for each disc the centres at which it would not fit. */
  record Cut(Runs room, List<Runs> blocked) {}

  BallSweep(SlicePlan plan, double wanted, boolean inMaterial) {
    this.inMaterial = inMaterial;
    double pixel = plan.settings().pixelSize();
    double layer = plan.settings().layerHeight();
    double diameter =
        Math.min(wanted, 2 * pixel * (plan.columns() + plan.rows()) + layer * plan.layerCount());
    width = Math.max(1, (int) Math.min(WIDEST, diameter / (FINEST * pixel) + 1e-9) - 1 | 1);
    parts = (int) Math.ceil(diameter / width / pixel - 1e-9);
    // Reading in parts adds up to a pixel of material.
    double pitch = diameter / (parts == 1 ? width : inMaterial ? width - 1 : width + 1);
    raster = Raster.of(plan).resampled(pitch, width + 2);
    height = Math.max(1, (int) (diameter / layer + 1e-9));
    discOfLayer = new int[height];
    for (int i = 0; i < height; i++) {
      double rise = (i - (height - 1) / 2.0) * layer / (diameter / 2);
      List<Integer> disc = disc(width / 2.0 * Math.sqrt(1 - rise * rise) - 0.3);
      if (!discs.contains(disc)) {
        discs.add(disc);
      }
      discOfLayer[i] = discs.indexOf(disc);
    }
    window.addAll(Collections.nCopies(height, blank()));
  }

  /** Whether the slices are fine enough to tell anything about a ball. */
  static boolean resolves(SlicePlan plan, double diameter) {
    return diameter >= FINEST * plan.settings().pixelSize();
  }

  /** Safe on any thread. */
  Cut cut(Layer layer) {
    return cut(Morphology.coarsened(Runs.materialOf(layer, raster.refined(parts)), parts));
  }

  /** A layer of air, as below and above the solid. */
  Cut blank() {
    return cut(Runs.empty(raster.rows()));
  }

  /** Takes the next layer, and gives the centres in the one that lies {@link #lag} below it. */
  Runs centres(Cut next) {
    window.removeFirst();
    window.addLast(next);
    Runs free = Runs.empty(raster.rows()).complement(raster.columns());
    int level = 0;
    for (Cut cut : window) {
      free = Morphology.minus(free, cut.blocked.get(discOfLayer[level++]));
    }
    return free;
  }

  int lag() {
    return height / 2;
  }

  private Cut cut(Runs material) {
    Runs air = material.complement(raster.columns());
    Runs obstacle = inMaterial ? air : material;
    return new Cut(
        inMaterial ? material : air,
        discs.stream().map(disc -> Morphology.dilated(obstacle, disc)).toList());
  }

  /** The half widths of a disc's rows, from the middle one outwards. */
  static List<Integer> disc(double radius) {
    List<Integer> halfWidths = new ArrayList<>(List.of(Math.max(0, (int) radius)));
    for (int row = 1; row <= radius; row++) {
      halfWidths.add((int) Math.sqrt(radius * radius - row * row));
    }
    return halfWidths;
  }
}
