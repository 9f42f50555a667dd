package org.strutwork.analysis.internal.printability;

import static org.strutwork.analysis.internal.printability.PrintFinding.Severity.ERROR;
import static org.strutwork.analysis.internal.printability.PrintFinding.Severity.WARNING;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.shape.Shape;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** Finds islands, loose pieces and closed voids, from how material and air connect. */
final class VolumeChecks {
  /**
   * The underside of a flat strut grazes its first layers and breaks up into slivers there. What
   * joins the rest within this many layers is such an edge, and no island.
   */
  static final int GRAZING_LAYERS = 2;

  /** Sampling leaves specks of this many pixels in the sharp corners between struts. */
  private static final int SPECK_PIXELS = 8;

  private final SlicePlan plan;
  private final PrintLimits limits;
  private final WorstFindings findings;
  private final Consumer<Blob> onIsland;
  private final BlobTracker material = new BlobTracker(this::joined, this::pieceComplete);
  private final BlobTracker air = new BlobTracker(blob -> {}, this::airComplete);

  /** The largest piece of each body, by the body's number. */
  private final Map<Integer, Blob> largest = new TreeMap<>();

  private final List<Box> reaches;

  /** {@code onIsland} takes each piece that is reported for starting in mid-air. */
  VolumeChecks(
      SlicePlan plan, PrintLimits limits, WorstFindings findings, Consumer<Blob> onIsland) {
    this.plan = plan;
    this.limits = limits;
    this.findings = findings;
    this.onIsland = onIsland;
    reaches = plan.solid().bodies().stream().map(Body::reach).toList();
  }

  /** One layer's material and air. Where material touches at a corner, no air gets through. */
  record Section(LayerPatches material, LayerPatches air) {
    static Section of(Layer layer, SlicePlan plan) {
      Runs runs = Runs.materialOf(layer, Raster.of(plan));
      return new Section(
          new LayerPatches(runs, true), new LayerPatches(runs.complement(plan.columns()), false));
    }
  }

  void add(Section layer) {
    material.add(layer.material);
    air.add(layer.air);
  }

  List<Blob> pieces() {
    return material.unfinished();
  }

  BlobTracker.Level air() {
    return air.latest();
  }

  void finish() {
    material.unfinished().forEach(this::pieceComplete);
    Optional<Blob> main =
        largest.values().stream().max(Comparator.comparingLong(piece -> piece.pixels));
    for (Blob piece : largest.values()) {
      boolean isMain = piece == main.orElseThrow();
      if (piece.firstLayer > GRAZING_LAYERS && isMain) {
        island(
            piece,
            plan.layerCount() * plan.settings().layerHeight(),
            piece.firstLayer,
            "The largest piece starts in mid-air, "
                + height(piece.firstLayer)
                + " mm above the build plate.");
      } else if (piece.firstLayer > 0 && !isMain) {
        loose(piece);
      }
    }
  }

  private void joined(Blob blob) {
    int layers = blob.lastLayer - blob.firstLayer + 1;
    if (blob.firstLayer > 0 && layers > GRAZING_LAYERS) {
      island(
          blob,
          0,
          layers,
          "Material starts in mid-air, and joins the rest " + height(layers) + " mm higher.");
    }
  }

  private void island(Blob blob, double precedence, int layers, String message) {
    double size = layers * plan.settings().layerHeight();
    findings.add(
        new PrintFinding(
            PrintFinding.Kind.ISLAND, ERROR, blob.origin(plan), blob.firstLayer, size, message),
        precedence + size);
    onIsland.accept(blob);
  }

  private void pieceComplete(Blob piece) {
    if (piece.pixels <= SPECK_PIXELS && !largest.isEmpty()) {
      return;
    }
    largest.merge(
        bodyAt(piece.last.in(plan)),
        piece,
        (old, next) -> {
          loose(old.pixels < next.pixels ? old : next);
          return old.pixels < next.pixels ? next : old;
        });
  }

  /** The first body whose part holds a point, or else the smallest of those that reach it. */
  private int bodyAt(Vec3 point) {
    List<Body> bodies = plan.solid().bodies();
    int found = -1;
    for (int i = 0; i < bodies.size(); i++) {
      Optional<Shape> part = bodies.get(i).part();
      if (reaches.get(i).grown(plan.settings().pixelSize()).contains(point)) {
        if (part.isPresent() && part.get().distance(point) < plan.settings().pixelSize()) {
          return i;
        }
        if (part.isEmpty()
            && (found < 0 || reaches.get(i).volume() < reaches.get(found).volume())) {
          found = i;
        }
      }
    }
    return found;
  }

  private void loose(Blob piece) {
    if (piece.pixels > SPECK_PIXELS) {
      boolean onPlate = piece.firstLayer == 0;
      findings.add(
          PrintFinding.Kind.LOOSE_PIECE,
          onPlate ? WARNING : ERROR,
          piece.origin(plan),
          piece.volume(plan),
          "A piece of "
              + volume(piece)
              + " mm³ is joined to nothing"
              + (onPlate ? " but the build plate." : "."));
      onIsland.accept(piece);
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
          hollow.volume(plan),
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
