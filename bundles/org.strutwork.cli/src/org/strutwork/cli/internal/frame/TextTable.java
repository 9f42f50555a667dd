package org.strutwork.cli.internal.frame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;

/** Rows of text, to be shown in columns or written as CSV. */
public final class TextTable {

  private final List<List<String>> rows = new ArrayList<>();

  public void add(List<String> row) {
    rows.add(List.copyOf(row));
  }

  /** How many rows there are, with the heading. */
  public int size() {
    return rows.size();
  }

  /** A row may be shorter than others. Its last cell then runs on, and widens no column. */
  public List<String> lines() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size() - 1; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        line.append(row.get(column))
            .append(" ".repeat(Math.max(0, widths[column] - row.get(column).length()) + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  public void write(Path file) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      for (List<String> row : rows) {
        csv.printRecord(row.stream().map(TextTable::asText).toList());
      }
    } catch (IOException e) {
      throw IoFailures.writing(file, e);
    }
    AtomicFile.writeText(file, text.toString());
  }

  /** A spreadsheet would run a name that starts like a formula; an apostrophe keeps it text. */
  private static String asText(String cell) {
    return cell.matches("(?s)[-=+@\\t\\r].*") && !cell.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")
        ? "'" + cell
        : cell;
  }
}
