package org.strutwork.ui.internal.forms;

import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Values;

/** Arithmetic and units in a field for a number, such as 20/4 or 0.05 in. */
public final class Quantities {
  private Quantities() {}

  /** The number that some text comes to in a unit, or a refusal in words. */
  public static double number(String text, String unit) {
    return Values.parseNumber(resolve(text, unit));
  }

  /** The plain number that some text comes to in a field's unit. Other text stays as it is. */
  static String resolve(String text, String unit) {
    Expression expression = new Expression(text.strip().replaceFirst("^=", ""));
    if (text.isBlank() || Expression.isPlain(text) || !expression.names().isEmpty()) {
      return text;
    }
    return Values.format(expression.value(unit, name -> Double.NaN));
  }
}
