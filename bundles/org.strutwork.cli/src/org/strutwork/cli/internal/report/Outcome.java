package org.strutwork.cli.internal.report;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.core.internal.io.Numbers;

/**
 * What became of one design, in all the forms that the reports need.
 *
 * @param design its path from the folder of designs
 * @param details its entry in the JSON report
 * @param cells its cells in the page's table of designs
 * @param section its part of the page
 */
record Outcome(
    String design,
    Status status,
    int printErrors,
    JsonObject details,
    String cells,
    String section) {
  enum Status {
    SLICED,
    UNCHANGED,
    FAILED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    long countIn(List<Outcome> outcomes) {
      return outcomes.stream().filter(outcome -> outcome.status == this).count();
    }
  }

  /** "3 designs: 1 sliced, 2 unchanged". */
  static String tally(List<Outcome> outcomes) {
    return Numbers.count(outcomes.size(), "design")
        + ": "
        + Stream.of(Status.values())
            .filter(status -> status.countIn(outcomes) > 0)
            .map(status -> status.countIn(outcomes) + " " + status.word())
            .collect(Collectors.joining(", "));
  }

  Outcome unchanged() {
    return new Outcome(design, Status.UNCHANGED, printErrors, details, cells, section);
  }

  JsonObject toJson() {
    JsonObject entry = new JsonObject();
    entry.addProperty("design", design);
    entry.addProperty("status", status.word());
    details.asMap().forEach(entry::add);
    return entry;
  }
}
