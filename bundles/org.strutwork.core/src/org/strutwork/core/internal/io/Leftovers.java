package org.strutwork.core.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the temporaries of killed runs from those of live ones, which may be on another host.
 *
 * <p>A temporary's name says which process made it, and that process holds a lock on it. Neither is
 * proof alone: process ids mean nothing on another host, and some network file systems keep locks
 * within one. So a temporary must be unlocked, and also either that of a process known to have
 * ended, or unchanged for a week.
 */
final class Leftovers {
  /** The file in a temporary folder that carries the folder's lock. */
  static final String LOCK_FILE = ".lock";

  private static final String PREFIX = ".strutwork-";
  private static final Duration SURELY_ABANDONED = Duration.ofDays(7);

  /** Far past any content, since Windows keeps even readers out of what is locked. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private static final String MACHINE = Long.toHexString(machine());
  private static final long PROCESS = ProcessHandle.current().pid();

  private Leftovers() {}

  /** A hidden name that no other temporary has. */
  static String newName() {
    return name(PROCESS);
  }

  /** A new name for a temporary of a process on this machine. */
  static String name(long process) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return PREFIX.concat(String.join("-", MACHINE, Long.toString(process), unique)).concat(".tmp");
  }

  /** Marks a file as in use, until its channel is closed or the process ends. */
  static void hold(FileChannel channel) {
    try {
      channel.tryLock(LOCKED_BYTE, 1, false);
    } catch (IOException noLocksHere) {
      // Other hosts then cannot tell either, and leave the file alone.
    }
  }

  /** The temporaries in a folder that no run will come back to. */
  static List<Path> in(Path folder) {
    List<Path> abandoned = new ArrayList<>();
    String[] names = folder.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.startsWith(PREFIX) && isAbandoned(folder.resolve(name))) {
        abandoned.add(folder.resolve(name));
      }
    }
    return abandoned;
  }

  private static boolean isAbandoned(Path path) {
    // Version 0.1 did not name the owner.
    Matcher name =
        Pattern.compile("\\.strutwork-(?:([0-9a-f]{1,16})-(\\d{1,18})-)?[0-9a-f]{1,16}\\.tmp")
            .matcher(path.getFileName().toString());
    if (!name.matches()) {
      return false;
    }
    boolean ended = false;
    if (MACHINE.equals(name.group(1))) {
      long process = Long.parseLong(name.group(2));
      // Merely opening and closing a file of our own would give up its lock.
      if (process == PROCESS) {
        return false;
      }
      ended = ProcessHandle.of(process).isEmpty();
    }
    try {
      return (ended || isLongUnchanged(path)) && !isHeld(path);
    } catch (IOException cannotTell) {
      return ended;
    }
  }

  private static boolean isLongUnchanged(Path path) throws IOException {
    long changed = Files.getLastModifiedTime(path, LinkOption.NOFOLLOW_LINKS).toMillis();
    return System.currentTimeMillis() - changed > SURELY_ABANDONED.toMillis();
  }

  private static boolean isHeld(Path path) throws IOException {
    Path file = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? path.resolve(LOCK_FILE) : path;
    try (FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      return channel.tryLock(LOCKED_BYTE, 1, true) == null;
    } catch (NoSuchFileException neverLocked) {
      return false;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    }
  }

  /** The same only for processes that see each other's ids; where that is unknown, for none. */
  private static long machine() {
    String identity;
    try {
      identity =
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              .concat(Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString());
    } catch (IOException notLinux) {
      identity = System.getenv("COMPUTERNAME");
    }
    if (identity == null) {
      return ThreadLocalRandom.current().nextLong();
    }
    // Other users' processes may be hidden.
    long hash = System.getProperty("user.name", "").hashCode();
    for (int i = 0; i < identity.length(); i++) {
      hash = (hash ^ identity.charAt(i)) * 0x100000001B3L;
    }
    return hash;
  }
}
