package org.strutwork.ui.views.internal.curve;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Something to drag: an end of a {@link Spline}, by its number, or that end's tangent. */
public record Handle(int end, boolean tangent) {
  /** All handles from left to right. */
  static List<Handle> of(Spline spline) {
    return IntStream.range(0, spline.pieces().size())
        .boxed()
        .flatMap(
            piece ->
                Stream.of(
                    new Handle(2 * piece, false),
                    new Handle(2 * piece, true),
                    new Handle(2 * piece + 1, true),
                    new Handle(2 * piece + 1, false)))
        .toList();
  }

  /** 1 if this end's piece lies to its right, and -1 if to its left. */
  int inwards() {
    return end % 2 == 0 ? 1 : -1;
  }
}
