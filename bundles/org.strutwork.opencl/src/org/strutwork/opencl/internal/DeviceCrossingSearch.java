package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLKernel;
import org.strutwork.core.internal.sampling.Crossings;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Worklist;

/** Finds and links a sampler's crossings on the device. They are all that comes back. */
final class DeviceCrossingSearch {
  private static final int POINT_BYTES = Crossings.WORDS * Integer.BYTES;

  private final DeviceQueue queue;
  private final CLKernel count;
  private final CLKernel total;
  private final CLKernel link;
  private final DeviceBuffer input;
  private final DeviceBuffer values;
  private final DeviceBuffer inside;
  private final DeviceBuffer rowStarts;
  private final DeviceBuffer tileStarts;
  private final DeviceBuffer points;

  DeviceCrossingSearch(
      DeviceQueue queue, DeviceBuffer input, DeviceBuffer values, DeviceBuffer inside) {
    this.queue = queue;
    this.input = input;
    this.values = values;
    this.inside = inside;
    count = queue.kernel("count_crossings");
    total = queue.kernel("total_crossings");
    link = queue.kernel("link_crossings");
    rowStarts = queue.buffer();
    tileStarts = queue.buffer();
    points = queue.buffer();
  }

  void find(Worklist work, Crossings crossings) {
    int tiles = work.index.across * work.index.bands;
    long startBytes = (tiles + 1L) * Integer.BYTES;
    rowStarts.reserve((long) tiles * Grid.TILE * Integer.BYTES);
    tileStarts.reserve(startBytes);
    count
        .rewind()
        .putArgs(input.memory(), inside.memory(), rowStarts.memory(), tileStarts.memory());
    queue.runEach(count, tiles);
    queue.runEach(total.rewind().putArg(tileStarts.memory()).putArg(tiles), 1);
    // The last layer's room nearly always does, so the host need not wait for the count first.
    int capacity = link(work, crossings, tiles);

    crossings.reserveTiles(tiles);
    tileStarts.read(
        startBytes, bytes -> bytes.asIntBuffer().get(crossings.tileStarts, 0, tiles + 1));
    int found = crossings.tileStarts[tiles];
    if (found > capacity) {
      points.reserve((long) found * POINT_BYTES);
      link(work, crossings, tiles);
    }
    if (found > 0) {
      crossings.reservePoints(found);
      points.read(
          (long) found * POINT_BYTES,
          bytes -> bytes.asIntBuffer().get(crossings.words, 0, Crossings.WORDS * found));
    }
  }

  /** Returns how many points there was room for. */
  private int link(Worklist work, Crossings crossings, int tiles) {
    int capacity = (int) (points.memory().getCLSize() / POINT_BYTES);
    link.rewind()
        .putArgs(
            input.memory(),
            values.memory(),
            inside.memory(),
            rowStarts.memory(),
            tileStarts.memory(),
            points.memory())
        .putArg(capacity)
        .putArg(work.threshold)
        .putArg((float) work.bands.grid().step())
        .putArg(crossings.clearance)
        .putArg(0.5f - crossings.crowding);
    if (queue.groups) {
      queue.runInGroups(link, (long) tiles * Grid.TILE);
    } else {
      queue.runEach(link, tiles);
    }
    return capacity;
  }
}
