package org.strutwork.model.internal.meta;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the word that a slip of the fingers was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** " Did you mean 'slice'?", or nothing if no known word is close. */
  public static String suggestion(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    String suggestion = "";
    int nearest = Math.min(3, word.length() / 2 + 1);
    for (String candidate : known) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      boolean sharesStart =
          Math.min(word.length(), lower.length()) > 3
              && (word.startsWith(lower) || lower.startsWith(word));
      int distance = Math.min(edits(word, lower), sharesStart ? 2 : Integer.MAX_VALUE);
      if (distance < nearest) {
        nearest = distance;
        suggestion = " Did you mean '" + candidate + "'?";
      }
    }
    return suggestion;
  }

  /** The Levenshtein distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[to.length()];
  }
}
