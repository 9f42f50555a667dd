package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLBuffer;
import com.jogamp.opencl.CLCommandQueue;
import com.jogamp.opencl.CLDevice;
import com.jogamp.opencl.CLException;
import com.jogamp.opencl.CLKernel;
import com.jogamp.opencl.CLMemory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.field.DeviceFailure;

/**
 * Runs another bundle's kernels, in double precision, on arrays that stay on the device. It is for
 * one thread at a time, and each failure is a {@link DeviceFailure}.
 */
public final class DeviceSession {
  /** Arrays travel in pieces of this many bytes, so that no second copy of them is made. */
  private static final int PIECE = 1 << 22;

  private final DeviceQueue queue;
  private final Map<String, CLKernel> kernels = new HashMap<>();
  private final List<CLBuffer<?>> buffers = new ArrayList<>();
  private final ByteBuffer staged = ByteBuffer.allocateDirect(PIECE).order(ByteOrder.LITTLE_ENDIAN);

  /** An array on the device. */
  public static final class Array {
    private final CLBuffer<?> memory;
    private final int length;

    private Array(CLBuffer<?> memory, int length) {
      this.memory = memory;
      this.length = length;
    }

    public int length() {
      return length;
    }
  }

  private DeviceSession(DeviceQueue queue) {
    this.queue = queue;
  }

  static DeviceSession open(CLDevice device, String source, boolean groups) {
    if (!device.isDoubleFPAvailable()) {
      throw failure("has no double precision, which the solid model needs.", null);
    }
    try {
      return new DeviceSession(new DeviceQueue(Kernels.of(device, source), groups));
    } catch (CLException e) {
      throw failure("cannot build the kernels: " + DriverWords.of(e), e);
    }
  }

  /** Whether the device wants many small work-items, as a GPU does. */
  public boolean wantsGroups() {
    return queue.groups;
  }

  /** An array whose contents are not yet defined. */
  public Array doubles(int length) {
    return allocate(length, Double.BYTES);
  }

  public Array copy(int[] values) {
    Array array = allocate(values.length, Integer.BYTES);
    send(array, Integer.BYTES, (from, count) -> staged.asIntBuffer().put(values, from, count));
    return array;
  }

  public Array copy(float[] values) {
    Array array = allocate(values.length, Float.BYTES);
    send(array, Float.BYTES, (from, count) -> staged.asFloatBuffer().put(values, from, count));
    return array;
  }

  public void write(double[] values, Array array) {
    send(array, Double.BYTES, (from, count) -> staged.asDoubleBuffer().put(values, from, count));
  }

  /** Waits for the kernels that have been queued. */
  public void read(Array array, double[] values) {
    CLCommandQueue commands = queue.commands();
    inPieces(
        array,
        Double.BYTES,
        (from, count) -> {
          CLException.checkForError(
              commands
                  .getContext()
                  .getCL()
                  .clEnqueueReadBuffer(
                      commands.ID,
                      array.memory.ID,
                      1,
                      (long) from * Double.BYTES,
                      (long) count * Double.BYTES,
                      staged,
                      0,
                      null,
                      null),
              "cannot read from the device");
          staged.asDoubleBuffer().get(values, from, count);
        });
  }

  /**
   * Queues a kernel. Its first parameter gets the number of work-items, and it must ignore any
   * more.
   *
   * @param heavy whether each item has much to do
   * @param arguments arrays, integers and doubles
   */
  public void run(String name, int items, boolean heavy, Object... arguments) {
    if (items == 0) {
      return;
    }
    guarded(
        () -> {
          CLKernel kernel = kernels.computeIfAbsent(name, queue::kernel).rewind().putArg(items);
          for (Object argument : arguments) {
            if (argument instanceof Array array) {
              kernel.putArg(array.memory);
            } else if (argument instanceof Integer whole) {
              kernel.putArg(whole.intValue());
            } else {
              kernel.putArg(((Double) argument).doubleValue());
            }
          }
          if (heavy && !queue.groups) {
            queue.runEach(kernel, items);
          } else {
            queue.runPadded(kernel, items);
          }
        });
  }

  public void release() {
    queue.release();
    buffers.forEach(buffer -> DeviceQueue.attempt(buffer::release));
    buffers.clear();
  }

  /** Work on some of an array's items. */
  private interface Piece {
    void move(int from, int count);
  }

  private Array allocate(int length, int itemBytes) {
    CLCommandQueue commands = queue.commands();
    long bytes = (long) Math.max(1, length) * itemBytes;
    long most = Math.min(Integer.MAX_VALUE, commands.getDevice().getMaxMemAllocSize());
    if (bytes > most) {
      throw failure(
          "allows "
              + (most >> 20)
              + " MiB in one piece, and the model needs "
              + (bytes >> 20)
              + " MiB.",
          null);
    }
    guarded(
        () ->
            buffers.add(commands.getContext().createBuffer((int) bytes, CLMemory.Mem.READ_WRITE)));
    return new Array(buffers.get(buffers.size() - 1), length);
  }

  private void send(Array array, int itemBytes, Piece stage) {
    CLCommandQueue commands = queue.commands();
    inPieces(
        array,
        itemBytes,
        (from, count) -> {
          stage.move(from, count);
          CLException.checkForError(
              commands
                  .getContext()
                  .getCL()
                  .clEnqueueWriteBuffer(
                      commands.ID,
                      array.memory.ID,
                      1,
                      (long) from * itemBytes,
                      (long) count * itemBytes,
                      staged,
                      0,
                      null,
                      null),
              "cannot write to the device");
        });
  }

  private static void inPieces(Array array, int itemBytes, Piece piece) {
    guarded(
        () -> {
          for (int from = 0; from < array.length; from += PIECE / itemBytes) {
            piece.move(from, Math.min(PIECE / itemBytes, array.length - from));
          }
        });
  }

  private static void guarded(Runnable step) {
    try {
      step.run();
    } catch (CLException e) {
      throw failure("failed with " + e.getCLErrorString() + ".", e);
    }
  }

  private static StrutworkException failure(String what, @Nullable CLException cause) {
    return DeviceFailure.of("The OpenCL device " + what, "Use the java backend.", cause);
  }
}
