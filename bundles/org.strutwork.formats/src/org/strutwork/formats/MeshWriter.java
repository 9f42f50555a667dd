package org.strutwork.formats;

import java.nio.file.Path;
import org.strutwork.slicer.MeshChunk;

/**
 * Writes a mesh without holding it, in two steps that match the slicer's {@code prepare} and {@code
 * sink}:
 *
 * <pre>{@code
 * try (MeshWriter.Output output = writer.open(name, voxelSize, target)) {
 *   slicer.mesh(solid, voxelSize, evaluator, output::encode, MeshWriter.Encoded::append, progress);
 *   output.commit();
 * }
 * }</pre>
 */
public interface MeshWriter extends FormatService {
  /** Roughly the size of a file with this many triangles. */
  long estimatedBytes(long triangles);

  /** Starts a file for a design's name, which may be any text, and the grid it is meshed on. */
  Output open(String name, double voxelSize, Path target);

  /** A chunk that is ready for the file. */
  @FunctionalInterface
  interface Encoded {
    /** Adds the chunk to the file: once, and in the order of the chunks. */
    void append();
  }

  /** A file in the making. Closing it before {@link #commit} leaves the target as it was. */
  interface Output extends AutoCloseable {
    /** Safe on many threads at once. */
    Encoded encode(MeshChunk chunk);

    /** How many triangles have been appended. */
    long triangles();

    void commit();

    @Override
    void close();
  }
}
