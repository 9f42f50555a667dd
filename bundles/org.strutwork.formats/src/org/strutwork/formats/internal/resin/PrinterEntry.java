package org.strutwork.formats.internal.resin;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.output.SafeNames;

/** One section of a file of printers, over what it is based on. */
final class PrinterEntry {
  private static final Map<String, String> DEFAULTS =
      new TreeMap<>(
          Map.of(
              "format",
              "goo",
              "orientation",
              "landscape",
              "mirror",
              "x",
              "exposure",
              "2.5",
              "first-exposure",
              "30",
              "bottom-layers",
              "4",
              "lifts",
              "7, 5",
              "speeds",
              "80, 100, 150",
              "wait",
              "2.5",
              "tilt-times",
              "5, 8"));
  private static final List<String> OTHER_KEYS =
      List.of("based-on", "name", "display", "resolution", "height");

  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");

  private final Path file;
  private final String id;
  private final int firstLine;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();

  PrinterEntry(Path file, String id, int line) {
    this.file = file;
    this.id = id;
    firstLine = line;
  }

  /** {@code earlier} are the entries that this one may be based on. */
  void set(String key, String value, int line, Map<String, PrinterEntry> earlier) {
    if (lines.put(key, line) != null) {
      throw refusal(key, "The key " + key + " is given twice.");
    }
    if (!DEFAULTS.containsKey(key) && !OTHER_KEYS.contains(key)) {
      throw refusal(
          key,
          "There is no key "
              + Encodings.quote(key)
              + ". Use one of "
              + String.join(", ", OTHER_KEYS)
              + ", "
              + String.join(", ", DEFAULTS.keySet())
              + ".");
    }
    values.put(key, value);
    if (key.equals("based-on")) {
      PrinterEntry base = earlier.get(value.toLowerCase(Locale.ROOT));
      if (base == null) {
        throw refusal(key, "No printer before this one is called " + Encodings.quote(value) + ".");
      }
      base.values.forEach(values::putIfAbsent);
    }
  }

  ResinPrinter printer(boolean own) {
    double[] size = numbers("display", 2, Display.SMALLEST, Display.LARGEST);
    int[] pixels = counts("resolution", 2, Display.MOST_PIXELS);
    double[] lifts = numbers("lifts", 2, 0, 1000);
    double[] speeds = numbers("speeds", 3, 0.001, 100_000);
    double[] tilts = numbers("tilt-times", 2, 0, 1000);
    boolean portrait = choice("orientation", List.of("landscape", "portrait")).equals("portrait");
    return new ResinPrinter(
        id,
        SafeNames.oneLine(values.getOrDefault("name", id)),
        choice("format", List.of("goo", "prz", "sl1", "sl1s", "other")),
        new Display(size[0], size[1], pixels[0], pixels[1], portrait, false, false)
            .mirrored(choice("mirror", Display.MIRRORINGS)),
        numbers("height", 1, Display.SMALLEST, Display.LARGEST)[0],
        numbers("exposure", 1, 0.1, 1000)[0],
        numbers("first-exposure", 1, 0.1, 1000)[0],
        counts("bottom-layers", 1, 1000)[0],
        new ResinPrinter.Motion(
            lifts[0],
            lifts[1],
            speeds[0],
            speeds[1],
            speeds[2],
            numbers("wait", 1, 0, 1000)[0],
            tilts[0],
            tilts[1]),
        own);
  }

  private String text(String key) {
    String value = values.containsKey(key) ? values.get(key) : DEFAULTS.get(key);
    if (value == null) {
      throw refusal(key, "The printer " + id + " needs the key " + key + ", or a based-on.");
    }
    return value;
  }

  private String choice(String key, List<String> choices) {
    String value = text(key).toLowerCase(Locale.ROOT);
    if (!choices.contains(value)) {
      throw wrong(key, "one of " + String.join(", ", choices));
    }
    return value;
  }

  private int[] counts(String key, int count, int most) {
    double[] numbers = numbers(key, count, 1, most);
    if (Arrays.stream(numbers).anyMatch(number -> number % 1 != 0)) {
      throw wrong(key, "whole");
    }
    return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
  }

  private double[] numbers(String key, int count, double least, double most) {
    String[] words = text(key).split(",", -1);
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      String word = words.length == count ? words[i].strip() : "";
      numbers[i] = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
      if (!(numbers[i] >= least && numbers[i] <= most)) {
        throw wrong(
            key,
            (count == 1 ? "a number" : count + " numbers, with commas between,")
                + " from "
                + Numbers.exact(least)
                + " to "
                + Numbers.exact(most));
      }
    }
    return numbers;
  }

  private StrutworkException wrong(String key, String expected) {
    return refusal(
        key, "The " + key + " must be " + expected + ", not " + Encodings.quote(text(key)) + ".");
  }

  private StrutworkException refusal(String key, String cause) {
    return StrutworkException.in(file, "line " + lines.getOrDefault(key, firstLine), cause);
  }
}
