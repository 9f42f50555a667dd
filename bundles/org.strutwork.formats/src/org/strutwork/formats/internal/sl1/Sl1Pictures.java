package org.strutwork.formats.internal.sl1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.InputFiles;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.pictures.Pictures;
import org.strutwork.formats.internal.png.PngDecoder;
import org.strutwork.formats.internal.png.RunSink;
import org.strutwork.formats.internal.resin.Display;

/** The layers of an open SL1 archive: its pictures in the order of their names. */
final class Sl1Pictures implements Pictures {
  private static final String SETTINGS = "prusaslicer.ini";
  private static final int LARGEST_SETTINGS = 1_000_000;

  private final Path file;
  private final ZipFile zip;
  private final Map<String, String> values = new HashMap<>();
  private List<? extends ZipEntry> layers = List.of();
  private int columns;
  private int rows;

  Sl1Pictures(Path file) {
    this.file = file;
    InputFiles.checkedSize(file);
    try {
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw StrutworkException.in(
          file, "The file is cut off, or is no ZIP archive as SL1 is. Copy or export it again.");
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  @Override
  public Contents index() {
    readSettings(SETTINGS);
    readSettings("config.ini");
    Display display =
        new Display(
            number("display_width"),
            number("display_height"),
            (int) number("display_pixels_x"),
            (int) number("display_pixels_y"),
            values.getOrDefault("display_orientation", "portrait").equals("portrait"),
            values.getOrDefault("display_mirror_x", "1").equals("1"),
            values.getOrDefault("display_mirror_y", "0").equals("1"));
    columns = display.columns();
    rows = display.rows();
    layers =
        zip.stream()
            .filter(entry -> isLayer(entry.getName().toLowerCase(Locale.ROOT)))
            .sorted(Comparator.comparing(ZipEntry::getName))
            .toList();
    Limits.LAYERS.check(file, layers.size());
    double stated =
        values.containsKey("numFast") && values.containsKey("numSlow")
            ? number("numFast") + number("numSlow")
            : layers.size();
    if (stated != layers.size()) {
      throw StrutworkException.in(
          file,
          "config.ini",
          "It counts "
              + Numbers.count((long) stated, "layer")
              + ", but there are pictures of "
              + Numbers.count(layers.size())
              + ". Export the file again.");
    }
    double height = number(values.containsKey("layerHeight") ? "layerHeight" : "layer_height");
    double first =
        values.containsKey("initial_layer_height") ? number("initial_layer_height") : height;
    return new Contents(
        "Prusa SL1",
        display,
        IntStream.range(0, layers.size()).mapToDouble(layer -> first + layer * height).toArray());
  }

  @Override
  public void decode(int layer, RunSink sink) {
    ZipEntry entry = layers.get(layer);
    // No sound picture is much larger than its pixels.
    byte[] png =
        read(
            entry,
            (int) Math.min(Limits.BLOCK_BYTES.most(), 5L * columns * rows + LARGEST_SETTINGS));
    try {
      PngDecoder.decode(png, columns, rows, sink);
    } catch (DataFormatException e) {
      throw StrutworkException.in(
          file, SafeNames.oneLine(entry.getName()), e.getMessage() + " Export the file again.");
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

  private static boolean isLayer(String name) {
    return name.matches("[^/]*\\d{5}\\.png") && !name.startsWith("thumbnail");
  }

  private void readSettings(String name) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw StrutworkException.in(file, "The archive lacks " + name + ". Export it again.");
    }
    new String(read(entry, LARGEST_SETTINGS), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> values.put(pair[0].strip(), pair[1].strip()));
  }

  private double number(String key) {
    String text = values.getOrDefault(key, "");
    if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw StrutworkException.in(
          file,
          "The settings must give " + key + " as a number, not " + Encodings.quote(text) + ".");
    }
    return Double.parseDouble(text);
  }

  private byte[] read(ZipEntry entry, int most) {
    String name = SafeNames.oneLine(entry.getName());
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(most);
      if (in.read() >= 0) {
        throw StrutworkException.in(
            file,
            name,
            "It unpacks to over "
                + Numbers.bytes(most)
                + ", which cannot be right. Export the file again.");
      }
      return bytes;
    } catch (IOException e) {
      throw StrutworkException.in(
          file, name, "It is damaged, and cannot be unpacked. Copy or export the file again.");
    }
  }
}
