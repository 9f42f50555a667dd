package org.strutwork.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Makes and opens 3MF files with the JDK's own ZIP code. */
final class Packages {
  static final String ROOT = "3D/root.model";

  private static final String SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing/";

  private Packages() {}

  /** A model part, with prefixes that differ from the usual ones. */
  static String model(String attributes, String resources, String items) {
    return "<model xmlns='"
        + SCHEMAS
        + "core/2015/02' xmlns:pr='"
        + SCHEMAS
        + "production/2015/06' xmlns:bl='"
        + SCHEMAS
        + "beamlattice/2017/02' xmlns:ba='"
        + SCHEMAS
        + "beamlattice/balls/2020/07' xmlns:sl='"
        + SCHEMAS
        + "slice/2015/07' "
        + attributes
        + ">\n<resources>\n"
        + resources
        + "</resources>\n<build>\n"
        + items
        + "</build></model>";
  }

  /** An object that is the tetrahedron, with anything more in its mesh. */
  static String tetrahedron(int id, String attributes, String more) {
    return "<object id='"
        + id
        + "' "
        + attributes
        + "><mesh>"
        + Meshes.xml(1)
        + more
        + "</mesh></object>\n";
  }

  static String assembly(int id, String components) {
    return "<object id='" + id + "'><components>" + components + "</components></object>\n";
  }

  /** A package of a root model and further parts, each given as its name and its text. */
  static byte[] of(String root, String... namesAndTexts) {
    List<String> parts = new ArrayList<>(List.of(ROOT, root, "_rels/.rels"));
    parts.add(
        "<Relationships><Relationship Id='a' Target='/"
            + ROOT
            + "' Type='"
            + SCHEMAS
            + "2013/01/3dmodel'/></Relationships>");
    parts.addAll(List.of(namesAndTexts));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < parts.size(); i += 2) {
        ZipEntry entry = new ZipEntry(parts.get(i));
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(parts.get(i + 1).getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The entries of an archive, read from its local headers, whose checksums the JDK verifies. */
  static Map<String, byte[]> entries(Path file) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }

  static String text(Path file, String entry) throws IOException {
    return new String(entries(file).get(entry), StandardCharsets.UTF_8);
  }
}
