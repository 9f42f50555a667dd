package org.strutwork.formats.internal.ply;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.Format;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.internal.output.MeshFileOutput;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.slicer.MeshChunk;

/** Writes meshes as little-endian binary PLY. */
@Component(service = MeshWriter.class)
public final class PlyWriter implements MeshWriter {
  private static final int VERTEX_BYTES = 12;
  private static final int FACE_BYTES = 13;

  @Override
  public Format format() {
    return new Format("ply", "PLY", "ply");
  }

  @Override
  public long estimatedBytes(long triangles) {
    return (FACE_BYTES + VERTEX_BYTES / 2) * triangles;
  }

  @Override
  public Output open(String name, double voxelSize, Path target) {
    return new PlyOutput(name, target);
  }

  private static final class PlyOutput extends MeshFileOutput {
    private final String name;

    PlyOutput(String name, Path target) {
      super(target, Integer.MAX_VALUE);
      this.name = name;
    }

    @Override
    protected void begin() throws IOException {
      file.stream().write(header());
    }

    @Override
    protected Step prepare(MeshChunk chunk) {
      int newVertices = chunk.vertexCount() - chunk.sharedVertices();
      ByteBuffer vertices = records(VERTEX_BYTES, newVertices);
      vertices
          .asFloatBuffer()
          .put(chunk.coordinates(), 3 * chunk.sharedVertices(), 3 * newVertices);
      ByteBuffer faces = records(FACE_BYTES, chunk.triangleCount());
      int[] corners = chunk.corners();
      int first = (int) chunk.firstVertex();
      for (int i = 0; i < 3 * chunk.triangleCount(); i += 3) {
        faces
            .put((byte) 3)
            .putInt(first + corners[i])
            .putInt(first + corners[i + 1])
            .putInt(first + corners[i + 2]);
      }
      return () -> {
        file.stream().write(vertices.array());
        deferred().write(faces.array());
      };
    }

    @Override
    protected void finish() throws IOException {
      appendDeferred();
      file.overwrite(0, header());
    }

    private static ByteBuffer records(long bytesEach, int count) {
      return ByteBuffer.allocate(Limits.BLOCK_BYTES.length(bytesEach * count))
          .order(ByteOrder.LITTLE_ENDIAN);
    }

    /** As long for any counts: blanks after the comment make up for missing digits. */
    private byte[] header() {
      String padding =
          " ".repeat(20 - Long.toString(vertices()).length() - Long.toString(triangles()).length());
      return String.join(
              "\n",
              "ply",
              "format binary_little_endian 1.0",
              // Some readers search the whole header for its last word.
              "comment Strutwork, mm: "
                  + SafeNames.ascii(name, " .-()+", 200).replace("end_header", "end-header")
                  + padding,
              "element vertex " + vertices(),
              "property float x",
              "property float y",
              "property float z",
              "element face " + triangles(),
              "property list uchar int vertex_indices",
              "end_header\n")
          .getBytes(StandardCharsets.US_ASCII);
    }
  }
}
