package org.strutwork.analysis.internal.pores;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;

/** The largest ball that is centred in each voxel of a window. Radii count in steps. */
final class Balls {

  /** As far as material allows; 0 for a voxel that is no pore. */
  final float[] radii;

  /** How far each voxel is from the open air around the room, and from the window's faces. */
  final float[] depths;

  /** The voxels whose balls no neighbour's ball holds. */
  final int[] medial;

  Balls(PoreWindow window, Progress progress) {
    Clearances material =
        new Clearances(window, at -> window.values[at] < 0, window::crossing, progress);
    radii = new float[window.size()];
    medial =
        IntStream.range(0, radii.length)
            .parallel()
            .filter(at -> window.isPore(at) && material.isMedial(at))
            .toArray();
    for (int at = 0; at < radii.length; at++) {
      radii[at] = window.isPore(at) ? (float) material.at(at) : 0;
    }
    progress.checkCancelled();
    Arrays.stream(medial).parallel().forEach(at -> radii[at] = (float) material.greatestIn(at));
    Clearances air =
        new Clearances(
            window,
            at -> window.inRoom[at] || window.values[at] >= 0,
            (free, blocked) -> 0.5,
            progress);
    depths = new float[radii.length];
    for (int at = 0; at < radii.length; at++) {
      depths[at] = (float) Math.min(air.at(at), window.margin(at)) + 0.5f;
    }
  }

  /** Some voxels, by falling value. Values are not negative. */
  static int[] descending(IntStream voxels, IntToDoubleFunction value) {
    long[] keys =
        voxels
            .mapToLong(
                at -> -((long) Float.floatToIntBits((float) value.applyAsDouble(at)) << 32 | at))
            .toArray();
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) -key).toArray();
  }
}
