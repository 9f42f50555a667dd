package org.strutwork.analysis.internal.printability;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.SlicePlan;

/** A connected volume of material or of air, as far as the layers so far have shown it. */
final class Blob {
  final int firstLayer;

  /** A pixel of the first layer, in the middle of the longest run there. */
  private double column;

  private int row;

  long pixels;
  int lastLayer;

  /** Whether it reaches the edge of the grid. */
  boolean outside;

  Blob(int firstLayer) {
    this.firstLayer = firstLayer;
  }

  /** A blob begins as a single patch. */
  void add(int layer, LayerPatches patches, int patch) {
    if (layer == firstLayer) {
      int run = patches.longestRun[patch];
      column = (patches.runs.from(run) + patches.runs.to(run)) / 2.0;
      row = patches.longestRow[patch];
    }
    pixels += patches.pixels[patch];
    lastLayer = layer;
    outside |= patches.outside[patch];
  }

  void absorb(Blob other) {
    pixels += other.pixels;
    outside |= other.outside;
  }

  /** Where it starts, in the design's coordinates. */
  Vec3 origin(SlicePlan plan) {
    double pixel = plan.settings().pixelSize();
    return new Vec3(
        plan.originX() + column * pixel,
        plan.originY() + (row + 0.5) * pixel,
        plan.sampleHeight(firstLayer));
  }

  double volume(SlicePlan plan) {
    return pixels * Math.pow(plan.settings().pixelSize(), 2) * plan.settings().layerHeight();
  }
}
