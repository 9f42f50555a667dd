package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLBuffer;
import com.jogamp.opencl.CLCommandQueue;
import com.jogamp.opencl.CLException;
import com.jogamp.opencl.CLMemory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.strutwork.core.internal.field.DeviceFailure;

/** Device memory that grows as needed. */
final class DeviceBuffer {
  private static final int LEAST = 4096;

  private final CLCommandQueue queue;
  private CLBuffer<?> memory;

  /** What is on its way to the device. */
  private ByteBuffer staged = ByteBuffer.allocateDirect(0);

  DeviceBuffer(CLCommandQueue queue) {
    this.queue = queue;
    memory = queue.getContext().createBuffer(LEAST, CLMemory.Mem.READ_WRITE);
  }

  CLBuffer<?> memory() {
    return memory;
  }

  /** Makes room for some bytes; if it has to grow, the contents are lost. */
  CLBuffer<?> reserve(long bytes) {
    if (bytes > memory.getCLSize()) {
      long most = Math.min(Integer.MAX_VALUE, queue.getDevice().getMaxMemAllocSize());
      if (bytes > most) {
        throw DeviceFailure.of(
            "A layer needs "
                + (bytes >> 20)
                + " MiB in one piece, and the OpenCL device allows "
                + (most >> 20)
                + " MiB.",
            "Use a larger pixel size, or the java backend.",
            null);
      }
      CLBuffer<?> larger =
          queue
              .getContext()
              .createBuffer((int) Math.min(most, bytes + bytes / 2), CLMemory.Mem.READ_WRITE);
      memory.release();
      memory = larger;
    }
    return memory;
  }

  /**
   * Queues new contents and does not wait. Unlike mapping, that never fetches the old ones. The
   * queue must have finished the last write before the next.
   */
  void write(long bytes, Consumer<ByteBuffer> writer) {
    reserve(bytes);
    if (staged.capacity() < bytes) {
      staged = ByteBuffer.allocateDirect((int) memory.getCLSize());
    }
    writer.accept(staged.duplicate().order(ByteOrder.LITTLE_ENDIAN));
    int error =
        queue
            .getContext()
            .getCL()
            .clEnqueueWriteBuffer(queue.ID, memory.ID, 0, 0, bytes, staged, 0, null, null);
    CLException.checkForError(error, "cannot write to the device");
  }

  /** Waits for the kernels that have been queued. Mapping copies nothing on a CPU. */
  void read(long bytes, Consumer<ByteBuffer> reader) {
    ByteBuffer mapped = queue.putMapBuffer(memory, CLMemory.Map.READ, 0, bytes, true);
    reader.accept(mapped.duplicate().order(ByteOrder.LITTLE_ENDIAN));
    queue.putUnmapMemory(memory, mapped);
  }

  void release() {
    memory.release();
  }
}
