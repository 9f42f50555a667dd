package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLBuffer;
import com.jogamp.opencl.CLCommandQueue;
import com.jogamp.opencl.CLMemory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;

/** Device memory that grows as needed. It is reached by mapping, which on a CPU copies nothing. */
final class DeviceBuffer {
  private static final int LEAST = 4096;

  private final CLCommandQueue queue;
  private CLBuffer<?> memory;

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
        throw new StrutworkException(
            "A layer needs "
                + (bytes >> 20)
                + " MiB in one piece, and the OpenCL device allows "
                + (most >> 20)
                + " MiB. Use a larger pixel size, or the java backend.");
      }
      CLBuffer<?> larger =
          queue.getContext().createBuffer((int) Math.min(most, 2 * bytes), CLMemory.Mem.READ_WRITE);
      memory.release();
      memory = larger;
    }
    return memory;
  }

  void write(long bytes, Consumer<ByteBuffer> writer) {
    reserve(bytes);
    use(CLMemory.Map.WRITE, bytes, writer);
  }

  /** Waits for the kernels that have been queued. */
  void read(long bytes, Consumer<ByteBuffer> reader) {
    use(CLMemory.Map.READ, bytes, reader);
  }

  void release() {
    memory.release();
  }

  private void use(CLMemory.Map direction, long bytes, Consumer<ByteBuffer> user) {
    ByteBuffer mapped = queue.putMapBuffer(memory, direction, 0, bytes, true);
    user.accept(mapped.duplicate().order(ByteOrder.LITTLE_ENDIAN));
    queue.putUnmapMemory(memory, mapped);
  }
}
