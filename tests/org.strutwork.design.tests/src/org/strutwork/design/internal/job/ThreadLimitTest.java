package org.strutwork.design.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.StrutworkException;

class ThreadLimitTest {
  private final ThreadLimit one = new ThreadLimit(OptionalInt.of(1));

  @Test
  void boundsParallelStreams() {
    long threads =
        one.call(
            () ->
                IntStream.range(0, 64)
                    .parallel()
                    .mapToObj(
                        item -> {
                          // Lets any other thread that may join in do so.
                          LockSupport.parkNanos(1_000_000);
                          return Thread.currentThread();
                        })
                    .distinct()
                    .count());
    assertEquals(1, threads);
  }

  @Test
  void handsBackTheVeryFailure() {
    StrutworkException failure = new StrutworkException("No.");
    assertSame(
        failure,
        assertThrows(
            StrutworkException.class,
            () ->
                one.call(
                    () -> {
                      throw failure;
                    })));
  }
}
