package org.strutwork.formats.internal.table;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.input.Encodings;

/** The rows that a spreadsheet or a solver adds to sum a table up, and that are not data. */
final class SummaryRows {
  private static final Set<String> LABELS =
      Set.of(
          ("total totals subtotal grandtotal sum average avg mean summe gesamt ergebnis"
                  + " gesamtergebnis mittelwert somme moyenne suma promedio totale totaal"
                  + " min max minimum maximum median count std stdev stddev")
              .split(" "));

  private String first = "";
  private long count;

  /** Notes a row if its first word is that of a summary, and tells whether it is. */
  boolean take(String label, String place) {
    String word = label.toLowerCase(Locale.ROOT).replace(" ", "").replace(":", "");
    boolean found = LABELS.contains(word);
    if (found && count++ == 0) {
      first = place + ": The row " + Encodings.quote(label);
    }
    return found;
  }

  void report(Path file, Consumer<String> warnings) {
    if (count > 0) {
      warnings.accept(
          file
              + ", "
              + first
              + " sums up the others, and is left out"
              + (count == 1 ? "" : " with " + Numbers.count(count - 1) + " more like it")
              + ". If it is data, give it another label.");
    }
  }
}
