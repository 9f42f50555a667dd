package org.strutwork.slicer.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * Large working objects that threads pass on to each other, and that are made only when none is
 * free.
 */
final class Pool<T> {
  private final Supplier<T> maker;
  private final List<T> all = new ArrayList<>();
  private final Deque<T> free = new ArrayDeque<>();

  Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  synchronized T take() {
    if (!free.isEmpty()) {
      return free.pop();
    }
    T made = maker.get();
    all.add(made);
    return made;
  }

  synchronized void give(T item) {
    free.push(item);
  }

  synchronized List<T> all() {
    return List.copyOf(all);
  }
}
