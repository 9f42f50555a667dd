package org.strutwork.core.internal.gradation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.ScalarField;

/**
 * Parses a formula in x, y and z by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class FormulaParser {
  // Both limits keep parsing and evaluation well within a thread's stack.
  private static final int DEEPEST = 64;
  private static final int LONGEST = 2000;

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

  private final String text;
  private int position;
  private int depth;

  private FormulaParser(String text) {
    this.text = text;
  }

  public static ScalarField parse(String text) {
    FormulaParser parser = new FormulaParser(text);
    if (text.length() > LONGEST) {
      throw fault(LONGEST, "it is longer than " + LONGEST + " characters");
    }
    ScalarField formula = parser.sum();
    if (parser.position < text.length()) {
      throw parser.expected("an operator (+ - * / ^)");
    }
    return formula;
  }

  private ScalarField sum() {
    ScalarField result = product();
    while (true) {
      ScalarField left = result;
      if (take('+')) {
        ScalarField right = product();
        result = p -> left.at(p) + right.at(p);
      } else if (takeMinus()) {
        ScalarField right = product();
        result = p -> left.at(p) - right.at(p);
      } else {
        return result;
      }
    }
  }

  private ScalarField product() {
    ScalarField result = signed();
    while (true) {
      ScalarField left = result;
      if (take('*')) {
        ScalarField right = signed();
        result = p -> left.at(p) * right.at(p);
      } else if (take('/')) {
        ScalarField right = signed();
        result = p -> left.at(p) / right.at(p);
      } else {
        return result;
      }
    }
  }

  private ScalarField signed() {
    if (++depth > DEEPEST) {
      throw fault(position, "it is nested more than " + DEEPEST + " deep");
    }
    ScalarField result;
    if (takeMinus()) {
      ScalarField operand = signed();
      result = p -> -operand.at(p);
    } else {
      result = take('+') ? signed() : power();
    }
    depth--;
    return result;
  }

  private ScalarField power() {
    ScalarField base = atom();
    if (!take('^')) {
      return base;
    }
    ScalarField exponent = signed();
    return p -> StrictMath.pow(base.at(p), exponent.at(p));
  }

  private ScalarField atom() {
    if (take('(')) {
      ScalarField inner = sum();
      close();
      return inner;
    }
    int start = position;
    String number = take(NUMBER);
    if (!number.isEmpty()) {
      double value = Double.parseDouble(number);
      if (Double.isInfinite(value)) {
        throw fault(start, "the number " + number + " is too large");
      }
      return p -> value;
    }
    String name = take(NAME);
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "" -> throw expected("a number, a name or \"(\"");
      case "x" -> Vec3::x;
      case "y" -> Vec3::y;
      case "z" -> Vec3::z;
      case "pi", "\u03c0" -> p -> Math.PI;
      case "e" -> p -> Math.E;
      default -> call(name, start);
    };
  }

  private ScalarField call(String written, int start) {
    String name = written.toLowerCase(Locale.ROOT);
    if (!FormulaFunctions.names().contains(name)) {
      throw fault(
          start,
          "\""
              + written
              + "\" is unknown. Use x, y, z, pi, e or one of "
              + String.join(", ", FormulaFunctions.names()));
    }
    if (!take('(')) {
      throw expected("\"(\" after " + written);
    }
    List<ScalarField> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (take(','));
    close();
    int wanted = FormulaFunctions.argumentCount(name);
    if (arguments.size() != wanted) {
      throw fault(
          start,
          written + " takes " + Numbers.count(wanted, "argument") + ", not " + arguments.size());
    }
    return FormulaFunctions.call(name, arguments);
  }

  private void close() {
    if (!take(')')) {
      throw expected("an operator or \")\"");
    }
  }

  /** Word processors put a true minus sign into text that is then pasted. */
  private boolean takeMinus() {
    return take('-') || take('\u2212');
  }

  private boolean take(char symbol) {
    while (position < text.length()
        && (Character.isWhitespace(text.charAt(position))
            || Character.isSpaceChar(text.charAt(position)))) {
      position++;
    }
    boolean found = position < text.length() && text.charAt(position) == symbol;
    position += found ? 1 : 0;
    return found;
  }

  private String take(Pattern token) {
    Matcher matcher = token.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    position = matcher.end();
    return matcher.group();
  }

  private StrutworkException expected(String what) {
    if (position == text.length()) {
      return fault(position, "expected " + what + ", but the formula ends");
    }
    String found = Character.toString(text.codePointAt(position));
    return fault(
        position,
        "expected "
            + what
            + ", not \""
            + found
            + "\""
            + (found.equals(",") ? ". Write decimals with a point" : ""));
  }

  private static StrutworkException fault(int index, String cause) {
    return new StrutworkException("In the formula, column " + (index + 1) + ": " + cause + ".");
  }
}
