package org.strutwork.formats;

import java.util.List;
import java.util.Map;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;

/**
 * A setting of a writer, described well enough for a command line or a wizard to offer it. Values
 * travel as text in a map by key; one that is absent or blank takes the default.
 *
 * @param key in lower case with hyphens, such as "first-exposure"
 * @param label a few words, with the unit
 * @param choices the values allowed; none for a number
 */
public record Option(String key, String label, String defaultValue, List<String> choices) {
  public Option {
    choices = List.copyOf(choices);
  }

  /** An option that takes a number. */
  public Option(String key, String label, String defaultValue) {
    this(key, label, defaultValue, List.of());
  }

  /** The chosen value, spelt as in {@link #choices}. */
  public String choice(Map<String, String> values) {
    String value = text(values);
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(value)) {
        return choice;
      }
    }
    throw refusal(value, "one of " + String.join(", ", choices));
  }

  /** The value as a number within a range. */
  public double number(Map<String, String> values, double least, double most) {
    String value = text(values);
    double number =
        value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
            ? Double.parseDouble(value)
            : Double.NaN;
    if (!(number >= least && number <= most)) {
      throw refusal(value, "a number from " + Numbers.exact(least) + " to " + Numbers.exact(most));
    }
    return number;
  }

  private String text(Map<String, String> values) {
    String value = values.getOrDefault(key, "").strip();
    return value.isEmpty() ? defaultValue : value;
  }

  private StrutworkException refusal(String value, String expected) {
    return new StrutworkException(
        "The option " + key + " must be " + expected + ", not \"" + value + "\".");
  }
}
