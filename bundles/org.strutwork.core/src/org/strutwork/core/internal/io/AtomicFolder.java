package org.strutwork.core.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.function.Predicate;
import org.strutwork.core.StrutworkException;

/**
 * A flat folder that appears whole or not at all, like an {@link AtomicFile}. It only replaces a
 * folder that holds nothing but earlier output of the same kind.
 */
public final class AtomicFolder implements AutoCloseable {
  /** What file managers leave in any folder that they have shown. */
  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

  private final Path name;
  private final Path target;
  private final Path temporary;
  private final FileChannel inUse;
  private final Predicate<String> isOutput;

  private AtomicFolder(Path name, Predicate<String> isOutput) throws IOException {
    this.name = name;
    this.isOutput = isOutput;
    target = Unfinished.resolve(name);
    checkReplaceable();
    Unfinished.sweepBeside(target);
    synchronized (Unfinished.LOCK) {
      temporary = Files.createDirectory(Unfinished.beside(target));
      inUse =
          FileChannel.open(
              temporary.resolve(Leftovers.LOCK_FILE),
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.WRITE);
    }
    Leftovers.hold(inUse);
  }

  /** Starts a folder; {@code isOutput} tells by its name whether a file is earlier output. */
  public static AtomicFolder create(Path target, Predicate<String> isOutput) {
    try {
      return new AtomicFolder(target, isOutput);
    } catch (IOException e) {
      throw IoFailures.writing(target, e);
    }
  }

  public void write(String fileName, byte[] content) {
    synchronized (Unfinished.LOCK) {
      Unfinished.checkRunning();
      try {
        Files.write(temporary.resolve(fileName), content);
      } catch (IOException e) {
        throw IoFailures.writing(name, e);
      }
    }
  }

  /** Puts the folder in the target's place. */
  public void commit() {
    synchronized (Unfinished.LOCK) {
      Unfinished.checkRunning();
      try {
        checkReplaceable();
        inUse.close();
        Files.delete(temporary.resolve(Leftovers.LOCK_FILE));
        if (Files.exists(target)) {
          swap();
        } else {
          Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        }
      } catch (IOException e) {
        throw IoFailures.writing(name, e);
      }
    }
  }

  @Override
  public void close() {
    try {
      inUse.close();
    } catch (IOException e) {
      throw IoFailures.writing(name, e);
    } finally {
      Unfinished.discard(temporary);
    }
  }

  private void swap() throws IOException {
    Path earlier = Unfinished.beside(target);
    Files.move(target, earlier, StandardCopyOption.ATOMIC_MOVE);
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(earlier, target, StandardCopyOption.ATOMIC_MOVE);
      throw e;
    }
    Unfinished.discard(earlier);
  }

  private void checkReplaceable() throws IOException {
    if (!Files.exists(target)) {
      return;
    }
    if (!Files.isDirectory(target)) {
      throw StrutworkException.in(
          name, "This is a file, and the output is a folder. Choose another name.");
    }
    if (Files.isSameFile(target, Path.of("").toAbsolutePath())) {
      throw StrutworkException.in(
          name,
          "The output replaces its folder, so it cannot be the current one. Name a new folder.");
    }
    try (DirectoryStream<Path> children = Files.newDirectoryStream(target)) {
      for (Path child : children) {
        String fileName = child.getFileName().toString();
        if (!Files.isRegularFile(child, LinkOption.NOFOLLOW_LINKS)
            || !isOutput.test(fileName) && !LITTER.contains(fileName)) {
          throw StrutworkException.in(
              name,
              "The folder holds "
                  + fileName
                  + ", which would be lost. Choose a new or empty folder.");
        }
      }
    }
  }
}
