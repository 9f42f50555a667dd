package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLCommandQueue;
import com.jogamp.opencl.CLDevice;
import com.jogamp.opencl.CLException;
import com.jogamp.opencl.CLKernel;
import com.jogamp.opencl.CLProgram;
import java.util.List;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.field.DeviceFailure;
import org.strutwork.core.internal.sampling.CellTiles;
import org.strutwork.core.internal.sampling.Grid;
import org.strutwork.core.internal.sampling.Plane;
import org.strutwork.core.internal.sampling.Samples;
import org.strutwork.core.internal.sampling.SurfaceCells;

/** A plane whose samples stay on the device until they are read. Each has a queue of its own. */
final class DevicePlane extends Plane {
  /** The work-items of a group in tiles_in_groups.cl, and of the kernels that take a row each. */
  static final int GROUP = 64;

  private final boolean groups;
  private final CLCommandQueue queue;
  private final CLKernel fillTiles;
  private final CLKernel markInside;
  private final DeviceBuffer input;
  private final DeviceBuffer values;
  private final DeviceBuffer inside;
  private final DeviceSurfaceSearch search;
  private final Samples samples;

  private DevicePlane(CLProgram program, boolean groups, Grid grid) {
    super(grid);
    this.groups = groups;
    queue = program.getContext().getDevices()[0].createCommandQueue();
    fillTiles = program.createCLKernel("fill_tiles");
    markInside = program.createCLKernel("mark_inside");
    input = new DeviceBuffer(queue);
    values = new DeviceBuffer(queue);
    inside = new DeviceBuffer(queue);
    search = new DeviceSurfaceSearch(program, queue);
    samples = new Samples(work.index);
  }

  static Plane create(CLDevice device, boolean alwaysGroups, Grid grid) {
    boolean groups = alwaysGroups || !InstalledDevices.isCpu(device);
    try {
      CLProgram program = Kernels.of(device, groups);
      // JOCL keeps a program's kernels in a list that it does not guard.
      synchronized (DevicePlane.class) {
        return new DevicePlane(program, groups, grid);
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
      fillTiles.rewind().putArgs(input.memory(), values.memory()).putArg(work.nodeBulge);
      markInside.rewind().putArgs(values.memory(), inside.memory()).putArg(work.threshold);
      queue.put1DRangeKernel(
          fillTiles, 0, groups ? slots * Grid.TILE_SAMPLES : slots, groups ? GROUP : 1);
      queue.put1DRangeKernel(markInside, 0, slots * Grid.TILE, GROUP).finish();
    } catch (CLException e) {
      throw failure(e);
    }
  }

  @Override
  public Samples read() {
    samples.prepare(work);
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
  public void findSurface(Plane below, SurfaceCells cells) {
    DevicePlane lower = (DevicePlane) below;
    try {
      search.find(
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
    queue.finish();
    List.of(input, values, inside).forEach(DeviceBuffer::release);
    synchronized (DevicePlane.class) {
      search.release();
      fillTiles.release();
      markInside.release();
      queue.release();
    }
  }

  private static StrutworkException failure(CLException cause) {
    return DeviceFailure.of(
        "The OpenCL device failed with " + cause.getCLErrorString() + ".",
        "Use a larger pixel size, or the java backend.",
        cause);
  }
}
