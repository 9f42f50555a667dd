package org.strutwork.ui.help.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.TextLayout;
import org.strutwork.ui.help.internal.pages.Phrase;

/** Breaks a table's cells into lines of text with tabs, since a text widget has no tables. */
final class TableLines {
  private static final int GAP = 18;

  private final TextLayout layout;
  private final Looks looks;
  private final int[] widths;

  TableLines(List<List<Phrase>> rows, int width, TextLayout layout, Looks looks) {
    this.layout = layout;
    this.looks = looks;
    int[] natural = new int[rows.get(0).size()];
    for (List<Phrase> row : rows) {
      for (int column = 0; column < natural.length; column++) {
        lay(row.get(column), -1);
        natural[column] = Math.max(natural[column], layout.getBounds().width + 2);
      }
    }
    widths = fitted(natural, width - GAP * (natural.length - 1));
  }

  /** Where the columns begin. */
  int[] tabStops(int left) {
    int[] stops = new int[widths.length];
    stops[0] = left;
    for (int column = 1; column < stops.length; column++) {
      stops[column] = stops[column - 1] + widths[column - 1] + GAP;
    }
    return stops;
  }

  /** Each has a tab before each column. */
  List<Phrase> linesOf(List<Phrase> row) {
    List<int[]> breaks = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      lay(row.get(column), widths[column]);
      breaks.add(layout.getLineOffsets());
    }
    int count = breaks.stream().mapToInt(offsets -> offsets.length - 1).max().orElse(0);
    List<Phrase> lines = new ArrayList<>();
    for (int line = 0; line < count; line++) {
      List<Phrase.Run> runs = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        int[] offsets = breaks.get(column);
        runs.add(Phrase.Run.plain("\t"));
        if (line + 1 < offsets.length) {
          runs.addAll(row.get(column).between(offsets[line], offsets[line + 1]).runs());
        }
      }
      lines.add(new Phrase(runs));
    }
    return lines;
  }

  /** Narrow columns keep their width, and the wide ones share the rest. */
  private static int[] fitted(int[] natural, int room) {
    int[] sorted = IntStream.of(natural).sorted().toArray();
    int left = room;
    for (int i = 0; i < sorted.length; i++) {
      int share = Math.max(GAP, left / (sorted.length - i));
      if (sorted[i] > share) {
        return IntStream.of(natural).map(width -> Math.min(width, share)).toArray();
      }
      left -= sorted[i];
    }
    return natural;
  }

  private void lay(Phrase cell, int width) {
    // A layout keeps its styles unless the text changes.
    layout.setText("");
    layout.setText(cell.text());
    layout.setWidth(width);
    int start = 0;
    for (Phrase.Run run : cell.runs()) {
      layout.setStyle(looks.styleOf(run, 0), start, start + run.text().length() - 1);
      start += run.text().length();
    }
  }
}
