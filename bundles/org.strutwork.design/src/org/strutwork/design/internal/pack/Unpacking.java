package org.strutwork.design.internal.pack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.DesignFiles;

/** Takes a {@link Pack} out of its zip file. */
public final class Unpacking {
  private static final int BUFFER_BYTES = 1 << 16;

  private Unpacking() {}

  /** The name of the design in a file, without its extension; none if the file is no pack. */
  public static Optional<String> nameIn(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return nameIn(zip);
    } catch (IOException | IllegalArgumentException noZip) {
      return Optional.empty();
    }
  }

  /** Fills a folder that is not there yet, and gives the design in it. A failure leaves nothing. */
  public static Path into(Path folder, Path file, Progress progress) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      String name =
          nameIn(zip)
              .orElseThrow(() -> StrutworkException.in(file, "This is not a packed design."));
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(name + "/"))
              .toList();
      long total = entries.stream().mapToLong(ZipEntry::getSize).sum();
      Files.createDirectory(folder);
      boolean whole = false;
      try {
        if (total > Files.getFileStore(folder).getUsableSpace()) {
          throw StrutworkException.in(
              file, "The disk has no room for its " + Numbers.bytes(total) + ".");
        }
        long done = 0;
        for (ZipEntry entry : entries) {
          copy(
              zip,
              entry,
              within(folder, entry.getName().substring(name.length() + 1), file),
              progress);
          done += entry.getSize();
          progress.report(done, total);
        }
        whole = true;
      } finally {
        if (!whole) {
          delete(folder);
        }
      }
      return folder.resolve(name + "." + DesignFiles.EXTENSION);
    } catch (IOException | InvalidPathException e) {
      throw new StrutworkException(
          file + " could not be unpacked into " + folder + ": " + e.getMessage(), e);
    }
  }

  private static Optional<String> nameIn(ZipFile zip) {
    return zip.stream()
        .map(entry -> entry.getName().split("/"))
        .filter(
            steps -> steps.length == 2 && steps[1].equals(steps[0] + "." + DesignFiles.EXTENSION))
        .map(steps -> steps[0])
        .findFirst();
  }

  private static Path within(Path folder, String path, Path file) {
    Path target = folder.resolve(path).normalize();
    if (!target.startsWith(folder.normalize())) {
      throw StrutworkException.in(
          file, "The path " + path + " leads out of the pack, so nothing was unpacked.");
    }
    return target;
  }

  /** Java checks neither the size nor the checksum that a zip file states. */
  private static void copy(ZipFile zip, ZipEntry entry, Path target, Progress progress)
      throws IOException {
    Files.createDirectories(target.getParent());
    CRC32 checksum = new CRC32();
    long size = 0;
    try (InputStream in = zip.getInputStream(entry);
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int count = in.read(buffer);
          count >= 0 && size <= entry.getSize();
          count = in.read(buffer)) {
        progress.checkCancelled();
        checksum.update(buffer, 0, count);
        out.write(buffer, 0, count);
        size += count;
      }
    }
    if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
      throw new IOException(entry.getName() + " is damaged. Ask for the pack again.");
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
