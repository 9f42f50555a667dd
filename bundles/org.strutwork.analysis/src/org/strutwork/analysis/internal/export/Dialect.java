package org.strutwork.analysis.internal.export;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where CalculiX and Abaqus need different decks for the same beams. */
enum Dialect {
  /**
   * It takes round sections only on three-node beams, sizes them by two diameters, and expands them
   * into bricks. Wherever directions or sections differ, it ties the bricks to a rigid knot, which
   * stiffens the whole element next to it. So a strut ends in very short elements, and tapers by
   * nodal thickness: with two plain elements a strut it would be 30% too stiff in bending.
   */
  CALCULIX("CalculiX", "B32R", 4, 0.01, true),
  ABAQUS("Abaqus", "B32", 2, 0, false);

  private static final int MOST_PIECES = 16;

  final String program;
  final String element;
  final boolean tapers;
  private final int leastPieces;
  private final double endShare;

  Dialect(String program, String element, int leastPieces, double endShare, boolean tapers) {
    this.program = program;
    this.element = element;
    this.leastPieces = leastPieces;
    this.endShare = endShare;
    this.tapers = tapers;
  }

  Object[] circle(double radius) {
    return this == CALCULIX ? new Object[] {2 * radius, 2 * radius} : new Object[] {radius};
  }

  /** The shares of a strut's length at which its elements meet, with 0 and 1. */
  double[] cuts(double[] radii) {
    double change =
        IntStream.range(1, radii.length)
            .mapToDouble(i -> Math.abs(Math.log(radii[i] / radii[i - 1])))
            .sum();
    // An even number puts a node at the waist.
    int wanted = 2 * (int) Math.ceil(change / (tapers ? 0.3 : 0.1));
    int pieces = Math.max(leastPieces, Math.min(MOST_PIECES, wanted));
    DoubleStream inner =
        IntStream.rangeClosed(0, pieces)
            .mapToDouble(i -> endShare + (1 - 2 * endShare) * i / pieces);
    return DoubleStream.concat(DoubleStream.of(0, 1), inner).sorted().distinct().toArray();
  }
}
