package org.strutwork.formats.internal.threemf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.internal.output.Deflated;
import org.strutwork.formats.internal.output.DeflatedText;
import org.strutwork.formats.internal.output.MeshFileOutput;
import org.strutwork.formats.internal.output.ZipOutput;
import org.strutwork.slicer.MeshChunk;

/** Writes meshes as 3MF. Each chunk is compressed on the thread that made it. */
@Component(service = MeshWriter.class)
public final class ThreeMfMeshWriter implements MeshWriter {
  private static final int PACKED_BYTES_PER_TRIANGLE = 12;
  private static final int TEXT_BYTES_PER_ELEMENT = 56;

  @Override
  public Format format() {
    return new Format("3mf", "3MF", "3mf");
  }

  @Override
  public long estimatedBytes(long triangles) {
    return PACKED_BYTES_PER_TRIANGLE * triangles;
  }

  @Override
  public Output open(String name, double voxelSize, Path target) {
    return new MeshOutput(name, voxelSize, target);
  }

  private static final class MeshOutput extends MeshFileOutput {
    private final String name;
    private final int decimals;
    private final ZipOutput zip = new ZipOutput(file);
    private Deflated.Checksum deferredTriangles = Deflated.Checksum.EMPTY;

    MeshOutput(String name, double voxelSize, Path target) {
      super(target, Integer.MAX_VALUE);
      this.name = name;
      decimals = decimals(voxelSize);
    }

    @Override
    protected void begin() throws IOException {
      Markup.startPackage(zip);
      zip.begin(Markup.ROOT_PART);
      zip.append(Deflated.of(Markup.modelStart(name, Map.of()) + Markup.objectStart(1, name, "")));
    }

    @Override
    protected Step prepare(MeshChunk chunk) {
      DeflatedText text = new DeflatedText((long) TEXT_BYTES_PER_ELEMENT * chunk.triangleCount());
      float[] xyz = chunk.coordinates();
      for (int i = 3 * chunk.sharedVertices(); i < 3 * chunk.vertexCount(); i += 3) {
        Markup.vertex(text.next(), xyz[i], xyz[i + 1], xyz[i + 2], decimals);
      }
      Deflated vertices = text.take();
      int[] corners = chunk.corners();
      long first = chunk.firstVertex();
      for (int i = 0; i < 3 * chunk.triangleCount(); i += 3) {
        Markup.triangle(
            text.next(), first + corners[i], first + corners[i + 1], first + corners[i + 2]);
      }
      Deflated triangles = text.take();
      return () -> {
        zip.append(vertices);
        triangles.writeTo(deferred());
        deferredTriangles = deferredTriangles.then(triangles.checksum());
      };
    }

    @Override
    protected void finish() throws IOException {
      zip.append(Deflated.of("</vertices>\n<triangles>\n"));
      appendDeferred();
      zip.appended(deferredTriangles);
      zip.append(Deflated.of("</triangles>\n</mesh>\n</object>\n" + Markup.modelEnd(List.of(1))));
      zip.end();
      zip.finish();
    }
  }
}
