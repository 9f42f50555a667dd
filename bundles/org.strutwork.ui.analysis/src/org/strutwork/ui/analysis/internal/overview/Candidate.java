package org.strutwork.ui.analysis.internal.overview;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.variants.Summary;
import org.strutwork.ui.internal.Wording;
import org.strutwork.ui.internal.forms.ElementLabels;

/**
 * A design or a run of a sweep, as the tables show it.
 *
 * @param id stays the same while its figures arrive
 * @param labels what names it: the design, or each swept value
 * @param settled whether its figures are all in
 * @param pending the word for findings that are still to come; empty if none are
 */
record Candidate(
    String id,
    List<String> labels,
    Path file,
    Summary summary,
    boolean settled,
    String pending,
    Map<String, String> settings) {
  String name() {
    return String.join(", ", labels);
  }

  /** Such as "2 errors, 1 warning". */
  String findings() {
    int errors = summary.errorCount();
    int warnings = summary.findingCount() - errors;
    if (!pending.isEmpty() && errors == 0) {
      return pending;
    }
    return errors + warnings == 0
        ? summary.isChecked() ? "None" : "None so far"
        : Stream.of(
                errors > 0 ? Numbers.count(errors, "error") : "",
                warnings > 0 ? Numbers.count(warnings, "warning") : "")
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining(", "));
  }

  /** A sentence for each note, and for each kind of finding of the print check. */
  List<String> sentences() {
    return Stream.concat(
            summary.notes().stream()
                .map(note -> (note.error() ? "Error: " : "Warning: ") + inWords(note.text())),
            summary.faults().stream()
                .map(
                    each ->
                        each.kind().title()
                            + ": "
                            + Numbers.count(each.count())
                            + ". "
                            + each.kind().remedy()))
        .toList();
  }

  /** The row already names the file. */
  private String inWords(String message) {
    return ElementLabels.capitalised(
        Wording.of(message.replaceFirst("^" + Pattern.quote(file.toString()) + "[:,] ", "")));
  }
}
