package org.strutwork.formats.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.MeshWriter;
import org.strutwork.slicer.MeshChunk;

/**
 * A mesh on its way into one file. Formats that list all vertices before any triangle keep the
 * triangles in a second temporary file until the end.
 */
public abstract class MeshFileOutput implements MeshWriter.Output {
  /** Writes one encoded chunk. */
  @FunctionalInterface
  protected interface Step {
    void write() throws IOException;
  }

  protected final AtomicFile file;
  private final Path target;
  private final long mostOfEither;
  private @Nullable AtomicFile later;
  private boolean begun;
  private long vertices;
  private long triangles;

  /** Starts a file of a format that can count up to so many triangles, or vertices. */
  protected MeshFileOutput(Path target, long mostOfEither) {
    this.target = target;
    this.mostOfEither = mostOfEither;
    this.file = AtomicFile.create(target);
  }

  /** The decimals that keep a grid's vertices apart in text. */
  protected static int decimals(double voxelSize) {
    return (int) Math.max(3, Math.min(12, Math.ceil(5 - Math.log10(voxelSize) - 1e-9)));
  }

  /** Writes what comes before the first chunk. */
  protected abstract void begin() throws IOException;

  /** Does a chunk's work that need not wait its turn. */
  protected abstract Step prepare(MeshChunk chunk);

  protected abstract void finish() throws IOException;

  @Override
  public final MeshWriter.Encoded encode(MeshChunk chunk) {
    Step step = prepare(chunk);
    int newVertices = chunk.vertexCount() - chunk.sharedVertices();
    int newTriangles = chunk.triangleCount();
    return () -> {
      vertices += newVertices;
      triangles += newTriangles;
      if (Math.max(vertices, triangles) > mostOfEither) {
        throw StrutworkException.in(
            target,
            "The format holds at most "
                + Numbers.count(mostOfEither)
                + " triangles. Use larger voxels.");
      }
      run(step);
    };
  }

  @Override
  public final long triangles() {
    return triangles;
  }

  @Override
  public final void commit() {
    run(this::finish);
    file.commit();
  }

  @Override
  public final void close() {
    try (file) {
      AtomicFile second = later;
      if (second != null) {
        second.close();
      }
    }
  }

  protected final long vertices() {
    return vertices;
  }

  /** Where bytes wait for {@link #appendDeferred}. */
  protected final OutputStream deferred() {
    return second().stream();
  }

  protected final void appendDeferred() throws IOException {
    FileChannel from = second().channel();
    for (long done = 0, size = from.size(); done < size; ) {
      done += from.transferTo(done, size - done, file.channel());
    }
  }

  private AtomicFile second() {
    AtomicFile second = later;
    if (second == null) {
      second = AtomicFile.create(target);
      later = second;
    }
    return second;
  }

  private void run(Step step) {
    try {
      if (!begun) {
        begun = true;
        begin();
      }
      step.write();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }
}
