package org.strutwork.analysis.internal.printability;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** Follows the rooms in the air within which a ball can move. The build plate is no obstacle. */
final class BallPaths {
  private final SlicePlan plan;
  private final BallSweep sweep;
  private final BlobTracker rooms;
  private final IntConsumer onLayer;

  /** The layer of the slices in which the tracker's first one lies. */
  private final int lowest;

  private int added;

  /**
   * Starts below the solid.
   *
   * @param onComplete takes each room that ends below the top
   * @param onLayer takes each layer of the slices once {@link #at} answers for it
   */
  BallPaths(SlicePlan plan, double diameter, Consumer<Blob> onComplete, IntConsumer onLayer) {
    this.plan = plan;
    this.onLayer = onLayer;
    sweep = new BallSweep(plan, diameter, false);
    rooms = new BlobTracker(blob -> {}, onComplete);
    lowest = -1 - sweep.lag();
    add(sweep.blank());
  }

  /** Works on any thread. What it returns must be run on one thread, in the layers' order. */
  Runnable examine(Layer layer) {
    BallSweep.Cut cut = sweep.cut(layer);
    return () -> add(cut);
  }

  void finish() {
    BallSweep.Cut blank = sweep.blank();
    for (int i = 0; i < sweep.height; i++) {
      add(blank);
    }
  }

  Optional<Blob> at(Vec3 point) {
    return rooms.latest().at(sweep.raster.column(point), sweep.raster.row(point));
  }

  Vec3 position(Blob.Pixel pixel) {
    return sweep.raster.centre(
        pixel.column(), pixel.row(), plan.sampleHeight(lowest + pixel.layer()));
  }

  /** That of the places for the ball's centre, so the air has more. */
  double volume(Blob room) {
    return room.pixels * Math.pow(sweep.raster.pitch(), 2) * plan.settings().layerHeight();
  }

  /** The rooms that begin in the latest layer. */
  List<Blob> begun() {
    return rooms.unfinished().stream().filter(room -> room.firstLayer == added - 1).toList();
  }

  private void add(BallSweep.Cut cut) {
    rooms.add(new LayerPatches(sweep.centres(cut), false));
    int layer = lowest + added++;
    if (layer >= 0 && layer < plan.layerCount()) {
      onLayer.accept(layer);
    }
  }
}
