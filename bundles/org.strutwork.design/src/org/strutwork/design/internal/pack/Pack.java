package org.strutwork.design.internal.pack;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;

/**
 * What goes into a pack: a zip file of one folder, which has the name of the design in it.
 *
 * @param entries the design first
 * @param warnings what the receiver needs that a pack cannot bring
 */
public record Pack(String name, List<Entry> entries, List<String> warnings) {
  public static final String EXTENSION = "zip";

  private static final int BUFFER_BYTES = 1 << 16;

  /**
   * One file.
   *
   * @param path within the pack's folder, with forward slashes
   * @param rewritten for a design, what is packed in place of the source's bytes
   */
  public record Entry(String path, Path source, Optional<byte[]> rewritten) {
    public long size() {
      return rewritten.isPresent() ? rewritten.get().length : source.toFile().length();
    }

    private InputStream open() throws IOException {
      return rewritten.isPresent()
          ? new ByteArrayInputStream(rewritten.get())
          : Files.newInputStream(source);
    }
  }

  /**
   * Gathers a design's inputs, and changes its paths to their places in the pack. The design may
   * have errors, but no file may be missing.
   */
  public static Pack of(Design design, Path file, Formats formats) {
    return new Packer(file, formats).pack(design);
  }

  public static boolean isNamedAsOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
  }

  /** Before compression. */
  public long size() {
    return entries.stream().mapToLong(Entry::size).sum();
  }

  /** A failure or a cancellation leaves the target as it was. */
  public void write(Path target, Progress progress) {
    Targets.requireApart(target, entries.stream().map(Entry::source).toList());
    AtomicFile.write(
        target,
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long total = size();
            long done = 0;
            for (Entry entry : entries) {
              ZipEntry header = new ZipEntry(name + "/" + entry.path());
              header.setTime(entry.source().toFile().lastModified());
              zip.putNextEntry(header);
              try (InputStream in = open(entry)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                  progress.checkCancelled();
                  zip.write(buffer, 0, count);
                  done += count;
                  progress.report(done, total);
                }
              }
            }
          }
        });
  }

  private static InputStream open(Entry entry) {
    try {
      return entry.open();
    } catch (IOException e) {
      throw IoFailures.reading(entry.source(), e);
    }
  }
}
