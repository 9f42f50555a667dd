package org.strutwork.design.internal.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.strutwork.core.internal.io.IoFailures;

/**
 * Says where files go in a pack. Those under the design's folder keep their places, and every other
 * folder becomes "inputs", "inputs-2" and so on. No file is renamed or gets a new neighbour: a
 * build labels its items by their names, and a table of edges finds its nodes by them.
 */
final class PackLayout {
  private static final String ELSEWHERE = "inputs";

  private final Path root;

  /** What each path of the pack stands for. Windows and macOS do not tell letter cases apart. */
  private final Map<String, Path> taken = new HashMap<>();

  PackLayout(Path design) {
    root = folderOf(design);
  }

  /** The folder of the pack for files that lie side by side, and must stay so. */
  Path folderFor(List<Path> files) {
    Path source = folderOf(files.get(0));
    if (source.startsWith(root) && take(root.relativize(source), source, files)) {
      return root.relativize(source);
    }
    for (int number = 1; ; number++) {
      Path folder = Path.of(number == 1 ? ELSEWHERE : ELSEWHERE + "-" + number);
      if (!Files.exists(root.resolve(folder)) && take(folder, source, files)) {
        return folder;
      }
    }
  }

  private boolean take(Path folder, Path source, List<Path> files) {
    Map<String, Path> wanted = new HashMap<>(Map.of(key(folder), source));
    for (Path file : files) {
      wanted.put(key(folder.resolve(file.getFileName())), source.resolve(file.getFileName()));
    }
    boolean free =
        wanted.entrySet().stream()
            .allMatch(
                each -> taken.getOrDefault(each.getKey(), each.getValue()).equals(each.getValue()));
    if (free) {
      taken.putAll(wanted);
    }
    return free;
  }

  private static String key(Path path) {
    return path.toString().toLowerCase(Locale.ROOT);
  }

  private static Path folderOf(Path file) {
    try {
      return file.toAbsolutePath().resolveSibling("").toRealPath();
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }
}
