package org.strutwork.analysis.internal.printability;

import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.SlicePlan;

/** A connected volume of material or of air, as far as the layers so far have shown it. */
final class Blob {
  final int firstLayer;
  long pixels;
  int lastLayer;

  /** Whether it reaches the edge of the grid. */
  boolean outside;

  /** The middle of the longest run in the first layer, in the latest, and in all. */
  final Pixel first;

  Pixel last;
  Pixel widest;

  private @Nullable Blob absorbedBy;

  /** The middle of a run. */
  record Pixel(int column, int row, int layer, int length) {
    static Pixel of(int layer, LayerPatches patches, int patch) {
      int run = patches.longestRun[patch];
      return new Pixel(
          (patches.runs.from(run) + patches.runs.to(run)) / 2,
          patches.longestRow[patch],
          layer,
          patches.runs.length(run));
    }

    /** In the design's coordinates, for a blob on the slices' own pixels. */
    Vec3 in(SlicePlan plan) {
      return Raster.of(plan).centre(column, row, plan.sampleHeight(layer));
    }
  }

  /** A blob begins as a single patch, which must then be added like any other. */
  Blob(int layer, LayerPatches patches, int patch) {
    firstLayer = layer;
    first = Pixel.of(layer, patches, patch);
    last = first;
    widest = first;
  }

  void add(int layer, LayerPatches patches, int patch) {
    last = Pixel.of(layer, patches, patch);
    widest = last.length > widest.length ? last : widest;
    pixels += patches.pixels[patch];
    lastLayer = layer;
    outside |= patches.outside[patch];
  }

  void absorb(Blob other) {
    pixels += other.pixels;
    outside |= other.outside;
    other.absorbedBy = this;
  }

  /** The blob that this one is now part of. */
  Blob whole() {
    Blob whole = this;
    for (Blob next = absorbedBy; next != null; next = next.absorbedBy) {
      whole = next;
    }
    return whole;
  }

  /** Where it starts, in the design's coordinates. */
  Vec3 origin(SlicePlan plan) {
    return first.in(plan);
  }

  double volume(SlicePlan plan) {
    return pixels * Math.pow(plan.settings().pixelSize(), 2) * plan.settings().layerHeight();
  }
}
