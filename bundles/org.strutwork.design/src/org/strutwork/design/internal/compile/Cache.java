package org.strutwork.design.internal.compile;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Remembers the results of one design's slow work, with their warnings, for as long as memory
 * allows. An edit replaces a result, so a long session holds no more than a short one.
 */
public final class Cache {
  private static final int MOST_SLOTS = 1024;

  private final Map<String, SoftReference<Entry>> entries = new LinkedHashMap<>(16, 0.75f, true);

  private record Entry(Object version, Object value, List<String> warnings) {}

  /**
   * The result of some work. Failures are not kept.
   *
   * @param subject the file or element that it is for
   * @param version all that the work depends on
   */
  <T> T get(
      String subject,
      Object version,
      Class<T> type,
      Consumer<String> warnings,
      Function<Consumer<String>, T> work) {
    String slot = type.getName() + subject;
    Entry entry = find(slot);
    if (entry == null || !entry.version.equals(version)) {
      List<String> said = new ArrayList<>();
      entry = keep(slot, new Entry(version, Objects.requireNonNull(work.apply(said::add)), said));
    }
    entry.warnings.forEach(warnings);
    return type.cast(entry.value);
  }

  private synchronized @Nullable Entry find(String slot) {
    SoftReference<Entry> reference = entries.get(slot);
    return reference == null ? null : reference.get();
  }

  /** Of two threads that did the same work, both get one result, as later work is keyed by it. */
  private synchronized Entry keep(String slot, Entry entry) {
    Entry rival = find(slot);
    if (rival != null && rival.version.equals(entry.version)) {
      return rival;
    }
    entries.put(slot, new SoftReference<>(entry));
    if (entries.size() > MOST_SLOTS) {
      entries.remove(entries.keySet().iterator().next());
    }
    return entry;
  }
}
