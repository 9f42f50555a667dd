package org.strutwork.design.internal.compile;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CacheTest {
  private final Cache cache = new Cache();

  private Object get(int version, Supplier<Object> work) {
    return cache.get("part", version, Object.class, warning -> {}, said -> work.get());
  }

  @Test
  void workThatWasOvertakenGivesTheResultThatWasKept() {
    Object first = new Object();
    Object overtaken =
        get(
            1,
            () -> {
              get(1, () -> first);
              return new Object();
            });
    assertSame(first, overtaken);
    assertSame(first, get(1, Object::new));
    assertNotSame(first, get(2, Object::new));
  }
}
