package org.strutwork.core.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.strutwork.core.StrutworkException;

/**
 * A file that appears whole or not at all. Bytes go to a hidden file beside the target, which
 * {@link #commit} renames. Closing without it, a failure or Ctrl-C leaves the target as it was.
 */
public final class AtomicFile implements AutoCloseable {
  /** Writes a file's content. It may close the stream, and need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path name;
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final OutputStream stream;

  private AtomicFile(Path name) throws IOException {
    this.name = name;
    target = Unfinished.resolve(name);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw StrutworkException.in(
          name,
          "This is a "
              + (Files.isDirectory(target) ? "folder" : "device")
              + ". Give the name of a file.");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw StrutworkException.in(
          name, "The file is read-only. Choose another name, or allow writing.");
    }
    Unfinished.sweepBeside(target);
    synchronized (Unfinished.LOCK) {
      temporary = Unfinished.beside(target);
      channel =
          FileChannel.open(
              temporary,
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.WRITE,
              StandardOpenOption.READ);
    }
    Leftovers.hold(channel);
    stream = new KeptOpen(channel);
  }

  public static AtomicFile create(Path target) {
    try {
      return new AtomicFile(target);
    } catch (IOException e) {
      throw IoFailures.writing(target, e);
    }
  }

  /** Writes a whole file, and has it on the disk before it replaces an earlier one. */
  public static void write(Path target, Content content) {
    try (AtomicFile file = create(target)) {
      content.writeTo(file.stream);
      file.stream.flush();
      file.channel.force(false);
      file.commit();
    } catch (IOException e) {
      throw IoFailures.writing(target, e);
    }
  }

  /** Writes a whole file as UTF-8. */
  public static void writeText(Path target, String text) {
    write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** A buffered stream at the file's end. Closing it only flushes it. */
  public OutputStream stream() {
    return stream;
  }

  /** The file itself, with all that went to the stream so far. Leave it open. */
  public FileChannel channel() throws IOException {
    stream.flush();
    return channel;
  }

  /** Replaces bytes that were written before, such as a header whose counts are now known. */
  public void overwrite(long position, byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel().write(buffer, position + buffer.position());
    }
  }

  /** A failure of this file's stream or channel, in words. */
  public StrutworkException failure(IOException cause) {
    return IoFailures.writing(name, cause);
  }

  /** Puts the file in the target's place, with the permissions of the file that was there. */
  public void commit() {
    try {
      stream.flush();
      channel.close();
      synchronized (Unfinished.LOCK) {
        Unfinished.checkRunning();
        PosixFileAttributeView earlier =
            Files.exists(target)
                ? Files.getFileAttributeView(target, PosixFileAttributeView.class)
                : null;
        if (earlier != null
            && !earlier
                .readAttributes()
                .permissions()
                .equals(Files.getPosixFilePermissions(temporary))) {
          Files.setPosixFilePermissions(temporary, earlier.readAttributes().permissions());
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    } finally {
      Unfinished.discard(temporary);
    }
  }

  private static final class KeptOpen extends BufferedOutputStream {
    KeptOpen(FileChannel channel) {
      super(Channels.newOutputStream(channel), 1 << 16);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
