package org.strutwork.formats.internal.slices;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.internal.io.Limits;

/**
 * A temporary file of drawings. Compressed or textual layers cannot be read out of order, and a
 * large build would not fit in memory.
 */
public final class Spool implements AutoCloseable {
  private static final String PREFIX = "strutwork-layers";

  private final Path source;
  private final File temporary;

  /** Not a channel: interrupting one reader would close that for all. */
  private final RandomAccessFile store;

  private final boolean unlinked;
  private long size;
  private long sheets;

  /** Starts a spool for the layers of a file. */
  public Spool(Path source) {
    this.source = source;
    try {
      temporary = Files.createTempFile(PREFIX, ".tmp").toFile();
      store = new RandomAccessFile(temporary, "rw");
    } catch (IOException e) {
      throw failure(e);
    }
    // Where an open file can be deleted, not even a crash leaves it behind.
    unlinked = temporary.delete();
    if (!unlinked) {
      deleteClosedSpools();
    }
  }

  /** Where an open file cannot be deleted, as on Windows, this takes only those of killed runs. */
  private void deleteClosedSpools() {
    File[] spools =
        temporary.getParentFile().listFiles((folder, name) -> name.matches(PREFIX + "\\d+\\.tmp"));
    for (File spool : spools == null ? new File[0] : spools) {
      spool.delete();
    }
  }

  /** Stores a drawing, and clears it for the next layer. */
  public synchronized Sheet keep(Drawing drawing, double top) {
    Limits.SLICES.check(source, ++sheets);
    byte[] bytes = drawing.isEmpty() ? new byte[0] : drawing.toBytes();
    Sheet sheet =
        new Sheet(top, drawing.toLayer(0, top).area(), drawing.bounds(0, 0), size, bytes.length);
    try {
      store.seek(size);
      store.write(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
    size += bytes.length;
    drawing.clear();
    return sheet;
  }

  Path source() {
    return source;
  }

  /** Adds a stored sheet to a drawing. */
  void draw(Sheet sheet, Transform placement, Drawing drawing) {
    if (sheet.size() > 0) {
      drawing.addStored(read(sheet), placement);
    }
  }

  @Override
  public synchronized void close() {
    try {
      store.close();
      if (!unlinked) {
        Files.deleteIfExists(temporary.toPath());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private synchronized byte[] read(Sheet sheet) {
    byte[] bytes = new byte[sheet.size()];
    try {
      store.seek(sheet.offset());
      store.readFully(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
    return bytes;
  }

  private StrutworkException failure(IOException cause) {
    return new StrutworkException(
        source
            + ": Its layers cannot be kept in the folder for temporary files: "
            + cause.getMessage()
            + ".",
        cause);
  }
}
