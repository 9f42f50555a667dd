package org.strutwork.formats.internal.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.Format;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.internal.output.MeshFileOutput;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.slicer.MeshChunk;

/** Writes binary STL. */
@Component(service = MeshWriter.class)
public final class StlWriter implements MeshWriter {
  @Override
  public Format format() {
    return new Format("stl", "STL", "stl");
  }

  @Override
  public long estimatedBytes(long triangles) {
    return StlReader.HEADER_BYTES + StlReader.TRIANGLE_BYTES * triangles;
  }

  @Override
  public Output open(String name, double voxelSize, Path target) {
    return new StlOutput(name, target);
  }

  private static final class StlOutput extends MeshFileOutput {
    /** Direct buffers reach the file without a copy, but are dear to make, so they are reused. */
    private final Queue<ByteBuffer> spare = new ConcurrentLinkedQueue<>();

    private final String name;

    StlOutput(String name, Path target) {
      super(target, 0xFFFFFFFFL);
      this.name = name;
    }

    @Override
    protected void begin() throws IOException {
      file.stream().write(header());
    }

    @Override
    protected Step prepare(MeshChunk chunk) {
      ByteBuffer records =
          borrow(
              Limits.BLOCK_BYTES.length((long) StlReader.TRIANGLE_BYTES * chunk.triangleCount()));
      float[] xyz = chunk.coordinates();
      int[] corners = chunk.corners();
      for (int triangle = 0; triangle < chunk.triangleCount(); triangle++) {
        put(
            records,
            StlReader.TRIANGLE_BYTES * triangle,
            xyz,
            3 * corners[3 * triangle],
            3 * corners[3 * triangle + 1],
            3 * corners[3 * triangle + 2]);
      }
      return () -> {
        FileChannel channel = file.channel();
        while (records.hasRemaining()) {
          channel.write(records);
        }
        spare.add(records);
      };
    }

    @Override
    protected void finish() throws IOException {
      file.overwrite(0, header());
    }

    private byte[] header() {
      // A header must not start with "solid", whatever the design is called.
      byte[] title =
          ("Strutwork, mm: " + SafeNames.ascii(name, " .-()+", 64))
              .getBytes(StandardCharsets.US_ASCII);
      ByteBuffer header =
          ByteBuffer.allocate(StlReader.HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      return header
          .put(title)
          .putInt(StlReader.HEADER_BYTES - Integer.BYTES, (int) triangles())
          .array();
    }

    private ByteBuffer borrow(int size) {
      ByteBuffer buffer = spare.poll();
      if (buffer == null || buffer.capacity() < size) {
        buffer =
            ByteBuffer.allocateDirect(Math.max(size, size + size / 2))
                .order(ByteOrder.LITTLE_ENDIAN);
      }
      return buffer.clear().limit(size);
    }

    /** Fills a record but for its last two bytes, which stay zero from the buffer's making. */
    private static void put(ByteBuffer out, int at, float[] xyz, int a, int b, int c) {
      double ux = xyz[b] - xyz[a];
      double uy = xyz[b + 1] - xyz[a + 1];
      double uz = xyz[b + 2] - xyz[a + 2];
      double vx = xyz[c] - xyz[a];
      double vy = xyz[c + 1] - xyz[a + 1];
      double vz = xyz[c + 2] - xyz[a + 2];
      double nx = uy * vz - uz * vy;
      double ny = uz * vx - ux * vz;
      double nz = ux * vy - uy * vx;
      double squared = nx * nx + ny * ny + nz * nz;
      double scale = squared > 0 ? 1 / Math.sqrt(squared) : 0;
      out.putLong(at, pair((float) (nx * scale), (float) (ny * scale)));
      out.putLong(at + 8, pair((float) (nz * scale), xyz[a]));
      out.putLong(at + 16, pair(xyz[a + 1], xyz[a + 2]));
      out.putLong(at + 24, pair(xyz[b], xyz[b + 1]));
      out.putLong(at + 32, pair(xyz[b + 2], xyz[c]));
      out.putLong(at + 40, pair(xyz[c + 1], xyz[c + 2]));
    }

    private static long pair(float first, float second) {
      return (long) Float.floatToRawIntBits(second) << 32
          | Float.floatToRawIntBits(first) & 0xFFFFFFFFL;
    }
  }
}
