package org.strutwork.design.internal.optimise;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.Range;

/** The errors of printability in an optimised design, and what a fill can do about each. */
record PrintFaults(PrintReport report) {

  /** The factor on the density where powder is trapped, and the least where material is lacking. */
  private static final double THINNER = 0.65;

  private static final Range THICKER = new Range(1.15, 2.5);

  private static final double MARGIN = 1.05;

  int count() {
    return report.errors();
  }

  /** Hands over the place of each error, and the factor on the density there that may mend it. */
  void forEachMend(ObjDoubleConsumer<Vec3> sink) {
    errors().forEach(error -> sink.accept(error.position(), factorFor(error)));
  }

  Optional<String> warning() {
    return errors()
        .findFirst()
        .map(
            first ->
                "The result has "
                    + Numbers.count(count(), "error")
                    + " of printability. One is at "
                    + Places.of(first.position())
                    + ": "
                    + first.message());
  }

  private double factorFor(PrintFinding error) {
    return switch (error.kind()) {
      case CLOSED_VOID, NARROW_OPENING, NARROW_GAP, RESIN_CUP -> THINNER;
      case THIN_STRUT, THIN_WALL -> {
        double least =
            error.kind() == PrintFinding.Kind.THIN_WALL
                ? report.limits().minWall()
                : report.limits().minDiameter();
        yield THICKER.clamp(MARGIN * Math.pow(least / error.size(), 2));
      }
      case OVERHANG, ISLAND, LOOSE_PIECE -> THICKER.clamp(1 / THINNER);
    };
  }

  private Stream<PrintFinding> errors() {
    return report.findings().stream()
        .filter(finding -> finding.severity() == PrintFinding.Severity.ERROR);
  }
}
