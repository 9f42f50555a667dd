package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLDevice;
import com.jogamp.opencl.CLException;
import com.jogamp.opencl.CLKernel;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.field.DeviceFailure;
import org.strutwork.core.internal.sampling.CellTiles;
import org.strutwork.core.internal.sampling.Crossings;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.Samples;
import org.strutwork.core.internal.sampling.SurfaceCells;
import org.strutwork.core.internal.tiles.Grid;

/**
 * Samples that stay on the device. Each sampler has a queue of its own, so one's transfers overlap
 * another's kernels, and a third thread's work on the host.
 */
final class DeviceSampler extends Sampler {
  private final DeviceQueue queue;
  private final CLKernel fillTiles;
  private final Optional<CLKernel> markInside;
  private final DeviceBuffer input;
  private final DeviceBuffer values;
  private final DeviceBuffer inside;
  private final DeviceCrossingSearch crossingSearch;
  private final DeviceSurfaceSearch surfaceSearch;
  private final Samples samples = new Samples(work.index);

  private DeviceSampler(DeviceQueue queue) {
    this.queue = queue;
    fillTiles = queue.kernel("fill_tiles");
    markInside = queue.groups ? Optional.of(queue.kernel("mark_inside")) : Optional.empty();
    input = queue.buffer();
    values = queue.buffer();
    inside = queue.buffer();
    crossingSearch = new DeviceCrossingSearch(queue, input, values, inside);
    surfaceSearch = new DeviceSurfaceSearch(queue);
  }

  static Sampler create(CLDevice device, boolean groups) {
    try {
      DeviceQueue queue = new DeviceQueue(Kernels.of(device, groups), groups);
      try {
        return new DeviceSampler(queue);
      } catch (CLException e) {
        queue.release();
        throw e;
      }
    } catch (CLException e) {
      throw failure(e);
    }
  }

  @Override
  protected void evaluate() {
    long slots = work.index.slotCount;
    WorklistImage image = new WorklistImage(work);
    try {
      input.write(image.bytes(), image::writeTo);
      values.reserve(slots * Grid.TILE_SAMPLES * Float.BYTES);
      inside.reserve(slots * Grid.TILE * Long.BYTES);
      fillTiles.rewind().putArgs(input.memory(), values.memory());
      if (markInside.isPresent()) {
        queue.runInGroups(fillTiles, slots * Grid.TILE_SAMPLES);
        markInside.get().rewind().putArgs(values.memory(), inside.memory()).putArg(work.threshold);
        queue.runInGroups(markInside.get(), slots * Grid.TILE);
      } else {
        queue.runEach(fillTiles.putArg(inside.memory()).putArg(work.threshold), slots);
      }
    } catch (CLException e) {
      throw failure(e);
    }
  }

  @Override
  public void await() {
    try {
      queue.finish();
    } catch (CLException e) {
      throw failure(e);
    }
  }

  @Override
  public Samples read() {
    samples.prepare(work.threshold);
    int rows = work.index.slotCount * Grid.TILE;
    try {
      values.read(
          (long) rows * Grid.TILE * Float.BYTES,
          bytes -> bytes.asFloatBuffer().get(samples.values, 0, rows * Grid.TILE));
      inside.read(
          (long) rows * Long.BYTES, bytes -> bytes.asLongBuffer().get(samples.inside, 0, rows));
    } catch (CLException e) {
      throw failure(e);
    }
    return samples;
  }

  @Override
  public void findCrossings(Crossings crossings) {
    try {
      crossingSearch.find(work, crossings);
    } catch (CLException e) {
      throw failure(e);
    }
  }

  @Override
  public void findSurface(Sampler below, SurfaceCells cells) {
    DeviceSampler lower = (DeviceSampler) below;
    try {
      surfaceSearch.find(
          new CellTiles(below.index(), index()),
          List.of(lower.inside, inside),
          List.of(lower.values, values),
          cells);
    } catch (CLException e) {
      throw failure(e);
    }
  }

  @Override
  public void release() {
    queue.release();
  }

  private static StrutworkException failure(CLException cause) {
    return DeviceFailure.of(
        "The OpenCL device failed with " + cause.getCLErrorString() + ".",
        "Use a larger pixel size, or the java backend.",
        cause);
  }
}
