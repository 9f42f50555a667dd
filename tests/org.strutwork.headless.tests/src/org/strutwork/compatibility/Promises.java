package org.strutwork.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What users can rely on, as lines under subjects such as a type or a command. A later version may
 * add offers and drop limits, but neither drop an offer nor add a limit to a subject that it had.
 */
final class Promises {
  private static final String LIMIT = "limit: ";
  private static final String INDENT = "  ";

  private final Map<String, Set<String>> subjects = new TreeMap<>();

  static Promises parse(List<String> lines) {
    Promises promises = new Promises();
    String subject = "";
    for (String line : lines) {
      if (line.startsWith(INDENT)) {
        promises.offer(subject, line.strip());
      } else {
        subject = line;
        promises.add(subject);
      }
    }
    return promises;
  }

  void add(String subject) {
    subjects.computeIfAbsent(subject, first -> new TreeSet<>());
  }

  /** Something that users may do. */
  void offer(String subject, String line) {
    add(subject);
    subjects.get(subject).add(line);
  }

  /** Something that users must do, or may not. */
  void limit(String subject, String line) {
    offer(subject, LIMIT + line);
  }

  boolean has(String subject) {
    return subjects.containsKey(subject);
  }

  boolean has(String subject, String line) {
    return subjects.getOrDefault(subject, Set.of()).contains(line);
  }

  Set<String> subjects() {
    return subjects.keySet();
  }

  /** Each way in which a later version fails these promises. */
  List<String> brokenBy(Promises later) {
    List<String> breaks = new ArrayList<>();
    subjects.forEach(
        (subject, lines) -> {
          if (!later.has(subject)) {
            breaks.add(subject + " is gone");
            return;
          }
          lines.stream()
              .filter(line -> !line.startsWith(LIMIT) && !later.has(subject, line))
              .forEach(line -> breaks.add(subject + " has lost: " + line));
          later.subjects.get(subject).stream()
              .filter(line -> line.startsWith(LIMIT) && !lines.contains(line))
              .forEach(line -> breaks.add(subject + " has a new " + line));
        });
    return breaks;
  }

  List<String> lines() {
    List<String> text = new ArrayList<>();
    subjects.forEach(
        (subject, lines) -> {
          text.add(subject);
          lines.forEach(line -> text.add(INDENT + line));
        });
    return text;
  }
}
