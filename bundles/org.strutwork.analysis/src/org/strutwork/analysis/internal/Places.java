package org.strutwork.analysis.internal;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;

/** Positions as messages and reports give them. */
public final class Places {
  private Places() {}

  /** A point to a hundredth of a millimetre, such as "(2.5, 0, 12.35)". */
  public static String of(Vec3 point) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> Numbers.exact(Math.round(100 * point.get(axis)) / 100.0))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
