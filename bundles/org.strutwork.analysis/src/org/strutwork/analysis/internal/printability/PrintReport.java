package org.strutwork.analysis.internal.printability;

import java.util.List;
import java.util.Map;
import org.strutwork.core.internal.io.Numbers;

/**
 * The outcome of a printability check.
 *
 * @param findings by kind, the worst first; at most {@link #LISTED} of a kind
 * @param counts how many there are of each kind in all
 */
public record PrintReport(
    PrintLimits limits,
    List<PrintFinding> findings,
    Map<PrintFinding.Kind, Integer> counts,
    int errors,
    int warnings) {
  /** A fault of a whole lattice shows in every strut; nobody reads more of them than this. */
  public static final int LISTED = 1000;

  public PrintReport {
    findings = List.copyOf(findings);
    counts = Map.copyOf(counts);
  }

  public int count(PrintFinding.Kind kind) {
    return counts.getOrDefault(kind, 0);
  }

  /** Such as "2 errors and 14 warnings". */
  public String summary() {
    return errors + warnings == 0
        ? "nothing found"
        : Numbers.count(errors, "error") + " and " + Numbers.count(warnings, "warning");
  }

  /** The listed findings of one kind. */
  public List<PrintFinding> findings(PrintFinding.Kind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).toList();
  }
}
