package org.strutwork.design.internal.optimise;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.core.internal.io.Numbers;

/** The errors of printability that optimising has brought into a design. */
record PrintFaults(List<PrintFinding> errors) {

  /**
   * A fault this near one of the same kind in the original is taken for the same, in millimetres.
   */
  private static final double SAME_PLACE = 2;

  /** The original is checked only if there are errors. */
  static PrintFaults added(PrintReport report, Supplier<PrintReport> original) {
    List<PrintFinding> errors = errorsOf(report);
    List<PrintFinding> known = errors.isEmpty() ? List.of() : errorsOf(original.get());
    return new PrintFaults(
        errors.stream()
            .filter(
                error ->
                    known.stream()
                        .noneMatch(
                            old ->
                                old.kind() == error.kind()
                                    && old.position().distanceTo(error.position()) < SAME_PLACE))
            .toList());
  }

  Optional<String> warning() {
    return errors.stream()
        .findFirst()
        .map(
            first ->
                "The result has "
                    + Numbers.count(errors.size(), "error")
                    + " of printability that the design had not. The first is at "
                    + Places.of(first.position())
                    + ": "
                    + first.message());
  }

  private static List<PrintFinding> errorsOf(PrintReport report) {
    return report.findings().stream()
        .filter(finding -> finding.severity() == PrintFinding.Severity.ERROR)
        .toList();
  }
}
