package org.strutwork.formats.internal.obj;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.Format;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.internal.output.MeshFileOutput;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.slicer.MeshChunk;

/** Writes meshes as OBJ, each face after the vertices that it uses. */
@Component(service = MeshWriter.class)
public final class ObjMeshWriter implements MeshWriter {
  private static final int BYTES_PER_TRIANGLE = 40;

  @Override
  public Format format() {
    return new Format("obj", "Wavefront OBJ", "obj");
  }

  @Override
  public long estimatedBytes(long triangles) {
    return BYTES_PER_TRIANGLE * triangles;
  }

  @Override
  public Output open(String name, double voxelSize, Path target) {
    return new MeshFileOutput(target, Long.MAX_VALUE) {
      @Override
      protected void begin() throws IOException {
        file.stream().write(header(name).getBytes(StandardCharsets.UTF_8));
      }

      @Override
      protected Step prepare(MeshChunk chunk) {
        TextBuffer text = text(chunk, decimals(voxelSize));
        return () -> text.drainTo(file.stream());
      }

      @Override
      protected void finish() {
        // Nothing follows the last face.
      }
    };
  }

  /** A backslash would join the next line to the name. */
  static String header(String name) {
    return "# Strutwork, mm\no " + SafeNames.oneLine(name).replace('\\', '_') + "\n";
  }

  private static TextBuffer text(MeshChunk chunk, int decimals) {
    TextBuffer text = new TextBuffer((BYTES_PER_TRIANGLE + 4L) * chunk.triangleCount());
    float[] xyz = chunk.coordinates();
    for (int i = 3 * chunk.sharedVertices(); i < 3 * chunk.vertexCount(); i += 3) {
      text.add("v ")
          .add(xyz[i], decimals)
          .add(' ')
          .add(xyz[i + 1], decimals)
          .add(' ')
          .add(xyz[i + 2], decimals)
          .add('\n');
    }
    int[] corners = chunk.corners();
    long first = chunk.firstVertex() + 1;
    for (int i = 0; i < 3 * chunk.triangleCount(); i += 3) {
      text.add("f ")
          .add(first + corners[i])
          .add(' ')
          .add(first + corners[i + 1])
          .add(' ')
          .add(first + corners[i + 2])
          .add('\n');
    }
    return text;
  }
}
