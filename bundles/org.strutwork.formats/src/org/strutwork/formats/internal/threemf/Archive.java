package org.strutwork.formats.internal.threemf;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.InputFiles;
import org.strutwork.formats.internal.input.Xml;
import org.strutwork.formats.internal.output.SafeNames;

/** The ZIP archive of a 3MF file. Its parts are found in any letter case and any escaping. */
final class Archive implements AutoCloseable {
  private static final String RELATIONSHIPS = "_rels/.rels";

  private final Path file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private double unpacked;

  Archive(Path file) {
    this.file = file;
    InputFiles.checkedSize(file);
    try {
      zip = open(file);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw StrutworkException.in(
          file, "The file is cut off, or is no ZIP archive as 3MF is. Copy or export it again.");
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
    zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  /** One spelling for all the ways to write a part's name. */
  static String key(String part) {
    String name = part.replace('\\', '/').replaceFirst("^\\.?/", "");
    return Encodings.unescape(name).toLowerCase(Locale.ROOT);
  }

  Path file() {
    return file;
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  /** The name of the part that holds the root model. */
  String rootPart() {
    List<String> targets = new ArrayList<>();
    read(
        RELATIONSHIPS,
        xml -> {
          for (String name : xml.children()) {
            if (name.equals("Relationship")
                && xml.text("Type").equals(Namespaces.MODEL_RELATIONSHIP)
                && targets.isEmpty()) {
              targets.add(xml.text("Target"));
            }
          }
        });
    if (targets.isEmpty()) {
      throw StrutworkException.in(
          file, RELATIONSHIPS, "No relationship names a 3D model part. Export the file again.");
    }
    return targets.get(0);
  }

  /** Hands a part's root element to a reader, and then checks that the part is whole. */
  void read(String part, Consumer<Xml> reader) {
    ZipEntry entry = entries.get(key(part));
    if (entry == null) {
      throw StrutworkException.in(
          file, "The archive lacks the part " + Encodings.quote(part) + ". Export it again.");
    }
    unpacked += entry.getSize();
    Limits.UNPACKED_BYTES.check(file, unpacked);
    try (InputStream in = InputFiles.asText(file, new Verified(entry))) {
      Xml xml = new Xml(file, SafeNames.oneLine(entry.getName()), in);
      reader.accept(xml);
      xml.finish();
    } catch (IOException e) {
      throw damaged(entry);
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException perhapsNotUtf8) {
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  private StrutworkException damaged(ZipEntry entry) {
    return StrutworkException.in(
        file,
        SafeNames.oneLine(entry.getName()),
        "The part is damaged, and cannot be unpacked. Copy or export the file again.");
  }

  /** The JDK checks neither the size that an entry claims nor its checksum. */
  @NonNullByDefault({})
  private final class Verified extends CheckedInputStream {
    private final @NonNull ZipEntry entry;
    private long size;

    Verified(@NonNull ZipEntry entry) throws IOException {
      super(zip.getInputStream(entry), new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      try {
        int count = super.read(buffer, offset, length);
        size += Math.max(0, count);
        if (size > entry.getSize() || count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw damaged(entry);
        }
        return count;
      } catch (IOException e) {
        throw damaged(entry);
      }
    }
  }
}
