package org.strutwork.design.internal.shard;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Everything that decides the bytes of a slice file. Equal recipes give equal files.
 *
 * @param design a digest of the design, as overridden, and of the files that it refers to
 * @param format the writer's id
 * @param settings the other settings by name, as text
 */
public record SliceRecipe(String design, String format, Map<String, String> settings) {
  public SliceRecipe {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** How another recipe differs, such as "pixel size 0.1, not 0.05"; empty if it does not. */
  public Optional<String> differenceOf(SliceRecipe other) {
    if (!format.equals(other.format)) {
      return Optional.of("other settings: format " + other.format + ", not " + format);
    }
    Set<String> names = new TreeSet<>(settings.keySet());
    names.addAll(other.settings.keySet());
    for (String name : names) {
      String ours = settings.getOrDefault(name, "unset");
      String theirs = other.settings.getOrDefault(name, "unset");
      if (!ours.equals(theirs)) {
        return Optional.of("other settings: " + name + " " + theirs + ", not " + ours);
      }
    }
    return design.equals(other.design)
        ? Optional.empty()
        : Optional.of("another design, or another version of it or of its input files");
  }

  /** One line that is the same for equal recipes, and for no others. */
  public String key() {
    return design + " " + format + " " + settings;
  }
}
