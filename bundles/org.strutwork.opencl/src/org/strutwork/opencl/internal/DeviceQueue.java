package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLCommandQueue;
import com.jogamp.opencl.CLDevice;
import com.jogamp.opencl.CLException;
import com.jogamp.opencl.CLKernel;
import com.jogamp.opencl.CLProgram;
import java.util.ArrayList;
import java.util.List;

/** A command queue with the kernels and buffers that were made for it, which it frees together. */
final class DeviceQueue {
  /** The work-items of a group on a GPU, if it allows so many. */
  private static final int GROUP = 64;

  private final CLProgram program;
  private final CLCommandQueue queue;
  private final List<Runnable> releases = new ArrayList<>();
  private final int group;

  /** Whether the kernels are those of the layout for GPUs. */
  final boolean groups;

  DeviceQueue(CLProgram program, boolean groups) {
    this.program = program;
    this.groups = groups;
    CLDevice device = program.getContext().getDevices()[0];
    group = Integer.highestOneBit(Math.min(GROUP, device.getMaxWorkGroupSize()));
    queue = device.createCommandQueue();
  }

  CLKernel kernel(String name) {
    // JOCL keeps a program's kernels in a list that it does not guard.
    synchronized (DeviceQueue.class) {
      CLKernel kernel = program.createCLKernel(name);
      releases.add(kernel::release);
      return kernel;
    }
  }

  DeviceBuffer buffer() {
    DeviceBuffer buffer = new DeviceBuffer(queue);
    releases.add(buffer::release);
    return buffer;
  }

  /** Queues a kernel whose work-items each have much to do. */
  void runEach(CLKernel kernel, long items) {
    queue.put1DRangeKernel(kernel, 0, items, 1);
  }

  /** Queues a kernel with a work-item for each row or each sample of some tiles. */
  void runInGroups(CLKernel kernel, long items) {
    queue.put1DRangeKernel(kernel, 0, items, group);
  }

  /** As {@link #runInGroups}, for a kernel that ignores the work-items past the last. */
  void runPadded(CLKernel kernel, long items) {
    runInGroups(kernel, (items + group - 1) / group * group);
  }

  CLCommandQueue commands() {
    return queue;
  }

  void finish() {
    queue.finish();
  }

  void release() {
    List<Runnable> steps = new ArrayList<>(releases);
    steps.add(queue::release);
    attempt(queue::finish);
    synchronized (DeviceQueue.class) {
      steps.forEach(DeviceQueue::attempt);
    }
  }

  /**
   * A device that has failed fails again here. That error would hide the first, and leak all that
   * was still to be freed. Results never depend on it: reading them has waited for the device.
   */
  static boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (CLException again) {
      return false;
    }
  }
}
