package org.strutwork.analysis.internal.printability;

import static org.strutwork.analysis.internal.printability.PrintFinding.Severity.ERROR;
import static org.strutwork.analysis.internal.printability.PrintFinding.Severity.WARNING;

import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** Finds islands, loose pieces and closed voids, from how material and air connect. */
final class VolumeChecks {
  /**
   * The underside of a flat strut grazes its first layers and breaks up into slivers there. What
   * joins the rest within this many layers is such an edge, and no island.
   */
  private static final int GRAZING_LAYERS = 2;

  /** Sampling leaves specks of this many pixels in the sharp corners between struts. */
  private static final int SPECK_PIXELS = 8;

  private final SlicePlan plan;
  private final PrintLimits limits;
  private final WorstFindings findings;
  private final BlobTracker material = new BlobTracker(this::joined, this::pieceComplete);
  private final BlobTracker air = new BlobTracker(blob -> {}, this::airComplete);
  private @Nullable Blob largest;

  VolumeChecks(SlicePlan plan, PrintLimits limits, WorstFindings findings) {
    this.plan = plan;
    this.limits = limits;
    this.findings = findings;
  }

  /** One layer's material and air. Where material touches at a corner, no air gets through. */
  record Section(LayerPatches material, LayerPatches air) {
    static Section of(Layer layer, SlicePlan plan) {
      Runs runs = Runs.materialOf(layer, plan);
      return new Section(
          new LayerPatches(runs, true), new LayerPatches(runs.complement(plan.columns()), false));
    }
  }

  void add(Section layer) {
    material.add(layer.material);
    air.add(layer.air);
  }

  void finish() {
    material.unfinished().forEach(this::pieceComplete);
    Blob main = largest;
    if (main != null && main.firstLayer > GRAZING_LAYERS) {
      findings.add(
          PrintFinding.Kind.ISLAND,
          ERROR,
          main.origin(plan),
          Double.MAX_VALUE,
          "The largest piece starts in mid-air, "
              + height(main.firstLayer)
              + " mm above the build plate.");
    }
  }

  private void joined(Blob blob) {
    int layers = blob.lastLayer - blob.firstLayer + 1;
    if (blob.firstLayer > 0 && layers > GRAZING_LAYERS) {
      findings.add(
          PrintFinding.Kind.ISLAND,
          ERROR,
          blob.origin(plan),
          layers,
          "Material starts in mid-air, and joins the rest " + height(layers) + " mm higher.");
    }
  }

  private void pieceComplete(Blob piece) {
    Blob loose = piece;
    Blob main = largest;
    if (main == null || piece.pixels > main.pixels) {
      largest = piece;
      loose = main;
    }
    if (loose != null && loose.pixels > SPECK_PIXELS) {
      boolean onPlate = loose.firstLayer == 0;
      findings.add(
          PrintFinding.Kind.LOOSE_PIECE,
          onPlate ? WARNING : ERROR,
          loose.origin(plan),
          loose.pixels,
          "A piece of "
              + volume(loose)
              + " mm³ is joined to nothing"
              + (onPlate ? " but the build plate." : "."));
    }
  }

  /** A hollow that opens on to the build plate drains once the part is taken off it. */
  private void airComplete(Blob hollow) {
    if (!hollow.outside
        && hollow.firstLayer > 0
        && hollow.pixels > SPECK_PIXELS
        && hollow.volume(plan) > Math.pow(limits.minDiameter(), 3)) {
      findings.add(
          PrintFinding.Kind.CLOSED_VOID,
          ERROR,
          hollow.origin(plan),
          hollow.pixels,
          "A closed void of " + volume(hollow) + " mm³ traps " + limits.feedstock() + ".");
    }
  }

  private String height(int layers) {
    return Numbers.rounded(layers * plan.settings().layerHeight(), 3);
  }

  private String volume(Blob blob) {
    return Numbers.rounded(blob.volume(plan), 3);
  }
}
