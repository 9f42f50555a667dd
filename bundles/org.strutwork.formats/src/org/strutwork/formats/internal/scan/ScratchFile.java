package org.strutwork.formats.internal.scan;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.strutwork.core.StrutworkException;

/** A temporary file of byte arrays, which can be read back in any order and from any thread. */
public final class ScratchFile implements AutoCloseable {
  /** Where an array lies. */
  public record Place(long offset, int size) {}

  private final Path subject;
  private final File temporary;

  /** Not a channel: interrupting one reader would close that for all. */
  private final RandomAccessFile store;

  private long size;

  /** Starts one for the layers of a file. */
  public ScratchFile(Path subject) {
    this.subject = subject;
    try {
      temporary = Files.createTempFile("strutwork-layers", ".tmp").toFile();
      store = new RandomAccessFile(temporary, "rw");
    } catch (IOException e) {
      throw failure(e);
    }
    // Where an open file can be deleted, not even a crash leaves it behind.
    temporary.delete();
  }

  public synchronized Place keep(byte[] bytes, int from, int count) {
    try {
      store.seek(size);
      store.write(bytes, from, count);
    } catch (IOException e) {
      throw failure(e);
    }
    size += count;
    return new Place(size - count, count);
  }

  public synchronized ByteBuffer read(Place place) {
    byte[] bytes = new byte[place.size];
    try {
      store.seek(place.offset);
      store.readFully(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
    return ByteBuffer.wrap(bytes);
  }

  @Override
  public synchronized void close() {
    try {
      store.close();
      Files.deleteIfExists(temporary.toPath());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private StrutworkException failure(IOException cause) {
    return new StrutworkException(
        subject
            + ": Its layers cannot be kept in the folder for temporary files: "
            + cause.getMessage()
            + ".",
        cause);
  }
}
