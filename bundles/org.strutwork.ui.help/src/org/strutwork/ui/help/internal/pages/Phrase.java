package org.strutwork.ui.help.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Running text, as runs that each have one look. */
public record Phrase(List<Run> runs) {
  /** The link is as the page has it. */
  public record Run(
      String text, boolean bold, boolean italic, boolean code, Optional<String> link) {
    public static Run plain(String text) {
      return new Run(text, false, false, false, Optional.empty());
    }

    public Run with(String other) {
      return new Run(other, bold, italic, code, link);
    }
  }

  public String text() {
    return runs.stream().map(Run::text).collect(Collectors.joining());
  }

  public Phrase bold() {
    return new Phrase(
        runs.stream().map(run -> new Run(run.text, true, run.italic, run.code, run.link)).toList());
  }

  /** The characters from one offset up to another. */
  public Phrase between(int from, int to) {
    List<Run> kept = new ArrayList<>();
    int start = 0;
    for (Run run : runs) {
      int first = Math.max(0, from - start);
      int end = Math.min(run.text.length(), to - start);
      if (first < end) {
        kept.add(run.with(run.text.substring(first, end)));
      }
      start += run.text.length();
    }
    return new Phrase(kept);
  }
}
