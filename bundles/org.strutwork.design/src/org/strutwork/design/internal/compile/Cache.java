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

/** Remembers the latest results of slow work, with their warnings, for as long as memory allows. */
public final class Cache {
  private static final int MOST_ENTRIES = 64;

  private final Map<Object, SoftReference<Entry>> entries = new LinkedHashMap<>(16, 0.75f, true);

  private record Entry(Object value, List<String> warnings) {}

  /** The result for a key, which must cover all that the work depends on. Failures are not kept. */
  <T> T get(
      Object key, Class<T> type, Consumer<String> warnings, Function<Consumer<String>, T> work) {
    Object typedKey = List.of(type, key);
    Entry entry = find(typedKey);
    if (entry == null) {
      List<String> said = new ArrayList<>();
      entry = new Entry(Objects.requireNonNull(work.apply(said::add)), said);
      keep(typedKey, entry);
    }
    entry.warnings.forEach(warnings);
    return type.cast(entry.value);
  }

  private synchronized @Nullable Entry find(Object key) {
    SoftReference<Entry> reference = entries.get(key);
    return reference == null ? null : reference.get();
  }

  private synchronized void keep(Object key, Entry entry) {
    entries.put(key, new SoftReference<>(entry));
    if (entries.size() > MOST_ENTRIES) {
      entries.remove(entries.keySet().iterator().next());
    }
  }
}
