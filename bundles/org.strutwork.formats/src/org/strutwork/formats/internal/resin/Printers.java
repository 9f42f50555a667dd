package org.strutwork.formats.internal.resin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.formats.internal.input.InputFiles;

/** The printers that come with Strutwork, and those of the user's own file. */
public final class Printers {
  private static final String FILE_NAME = "printers.ini";
  private static final int LARGEST_FILE = 1_000_000;
  private static final Pattern HEADING = Pattern.compile("\\[\\w[\\w.-]*]");
  private static final Printers BUILT_IN = builtIn();

  private final Map<String, PrinterEntry> entries = new HashMap<>();
  private final Map<String, ResinPrinter> printers = new LinkedHashMap<>();

  private Printers() {}

  /** Where the user's printers are, whether or not there is such a file. */
  public static Path userFile() {
    return namedFile()
        .orElseGet(
            () ->
                variable(
                        System.getProperty("os.name", "").startsWith("Windows")
                            ? "APPDATA"
                            : "XDG_CONFIG_HOME")
                    .orElse(Path.of(System.getProperty("user.home", ""), ".config"))
                    .resolve("strutwork")
                    .resolve(FILE_NAME));
  }

  /** Refuses a user's file that is faulty, or that was named and is not there. */
  public static Printers installed() {
    Path file = userFile();
    return namedFile().isPresent() || Files.exists(file) ? with(file) : BUILT_IN;
  }

  /** For lists of choices: a faulty file must not stop jobs that need no printer. */
  public static Printers usable() {
    try {
      return installed();
    } catch (StrutworkException toldWhenOneIsUsed) {
      return BUILT_IN;
    }
  }

  /** The printers of a file are added, and replace those of the same name. */
  public static Printers with(Path file) {
    Printers all = new Printers();
    all.entries.putAll(BUILT_IN.entries);
    all.printers.putAll(BUILT_IN.printers);
    try (InputStream in =
        Files.size(file) == 0 ? InputStream.nullInputStream() : InputFiles.openText(file)) {
      all.read(file, in, true);
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
    return all;
  }

  public List<ResinPrinter> all() {
    return List.copyOf(printers.values());
  }

  public Optional<ResinPrinter> find(String id) {
    return Optional.ofNullable(printers.get(id.strip().toLowerCase(Locale.ROOT)));
  }

  /** A printer of which nothing is known but its display. */
  static ResinPrinter unnamed(Display display) {
    PrinterEntry entry = new PrinterEntry(Path.of(FILE_NAME), "custom", 0);
    Map.of("name", "custom printer", "display", "1, 1", "resolution", "1, 1", "height", "1000")
        .forEach((key, value) -> entry.set(key, value, 0, Map.of()));
    return entry.printer(false).with(display);
  }

  private static Optional<Path> namedFile() {
    return variable("STRUTWORK_PRINTERS");
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }

  private static Printers builtIn() {
    Printers all = new Printers();
    try (InputStream in = Objects.requireNonNull(Printers.class.getResourceAsStream(FILE_NAME))) {
      all.read(Path.of(FILE_NAME), in, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all;
  }

  private void read(Path file, InputStream in, boolean own) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
    if (bytes.length > LARGEST_FILE) {
      throw StrutworkException.in(file, "The file is over 1 MB, so it is no list of printers.");
    }
    Set<String> seen = new HashSet<>();
    String id = "";
    PrinterEntry entry = null;
    int number = 0;
    for (String whole : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
      number++;
      String line = whole.strip();
      int equals = line.indexOf('=');
      if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
        continue;
      }
      if (line.startsWith("[") && HEADING.matcher(line).matches()) {
        keep(id, entry, own);
        id = line.substring(1, line.length() - 1).toLowerCase(Locale.ROOT);
        if (!seen.add(id) || id.equals("auto")) {
          throw StrutworkException.in(
              file, "line " + number, "The name " + id + " is taken. Choose another.");
        }
        entry = new PrinterEntry(file, id, number);
      } else if (equals > 0 && entry != null) {
        entry.set(
            line.substring(0, equals).strip().toLowerCase(Locale.ROOT),
            line.substring(equals + 1).strip(),
            number,
            entries);
      } else {
        throw StrutworkException.in(
            file,
            "line " + number,
            "Expected a name such as [my-printer], and under it lines such as height = 150.");
      }
    }
    keep(id, entry, own);
  }

  private void keep(String id, @Nullable PrinterEntry entry, boolean own) {
    if (entry != null) {
      printers.put(id, entry.printer(own));
      entries.put(id, entry);
    }
  }
}
