package org.strutwork.core.internal.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Recent results of a pure function, shared between threads. It holds at most twice its capacity,
 * and what it forgets is simply computed again, so it never changes a result.
 */
public final class Memo<K, V> {
  private final int capacity;
  private volatile Map<K, V> recent = new ConcurrentHashMap<>();
  private volatile Map<K, V> earlier = new ConcurrentHashMap<>();

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  /** The remembered result, or else the function's, which may use this memo itself. */
  public V get(K key, Function<K, V> function) {
    @Nullable V known = recent.get(key);
    if (known != null) {
      return known;
    }
    known = earlier.get(key);
    V value = known != null ? known : function.apply(key);
    put(key, value);
    return value;
  }

  public @Nullable V find(K key) {
    @Nullable V known = recent.get(key);
    return known != null ? known : earlier.get(key);
  }

  public void put(K key, V value) {
    Map<K, V> current = recent;
    current.put(key, value);
    if (current.size() >= capacity) {
      retire(current);
    }
  }

  private synchronized void retire(Map<K, V> full) {
    if (recent == full) {
      earlier = full;
      recent = new ConcurrentHashMap<>();
    }
  }
}
