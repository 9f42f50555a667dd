package org.strutwork.core.internal.io;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/** The temporary files and folders of this process, which go when it ends, also by Ctrl-C. */
final class Unfinished {
  /** Held while a temporary is made, filled with a file or renamed, so that none escapes. */
  static final Object LOCK = new Object();

  private static final Set<Path> PATHS = new HashSet<>();
  private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();
  private static boolean hooked;
  private static boolean ending;

  private Unfinished() {}

  /** Where a target really is, so that a link keeps pointing at it. */
  static Path resolve(Path target) throws IOException {
    return Files.exists(target) ? target.toRealPath() : target.toAbsolutePath().normalize();
  }

  /** A new hidden name in the target's folder, where a rename cannot cross file systems. */
  static Path beside(Path target) {
    synchronized (LOCK) {
      checkRunning();
      if (!hooked) {
        hook();
      }
      Path path = target.resolveSibling(Leftovers.newName());
      PATHS.add(path);
      return path;
    }
  }

  /** Deletes what killed runs left beside a target. Once a folder is enough for a process. */
  static void sweepBeside(Path target) {
    Path folder = target.getParent();
    if (folder != null && SWEPT.add(folder)) {
      for (Path leftover : Leftovers.in(folder)) {
        delete(leftover);
      }
    }
  }

  static void checkRunning() {
    if (ending) {
      throw new CancellationException();
    }
  }

  /** Deletes a temporary if it is still there. */
  static void discard(Path path) {
    synchronized (LOCK) {
      if (delete(path)) {
        PATHS.remove(path);
      }
    }
  }

  private static void hook() {
    try {
      Runtime.getRuntime().addShutdownHook(new Sweeper());
      hooked = true;
    } catch (IllegalStateException alreadyEnding) {
      throw new CancellationException();
    }
  }

  private static boolean delete(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
          for (Path child : children) {
            delete(child);
          }
        }
      }
      Files.deleteIfExists(path);
      return true;
    } catch (IOException inUse) {
      // It stays listed, for another try when the process ends.
      return false;
    }
  }

  private static final class Sweeper extends Thread {
    @Override
    public void run() {
      synchronized (LOCK) {
        ending = true;
        for (Path path : PATHS) {
          delete(path);
        }
      }
    }
  }
}
