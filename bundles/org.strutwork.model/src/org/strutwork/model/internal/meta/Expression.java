package org.strutwork.model.internal.meta;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.ScalarField;

/**
 * Arithmetic on numbers, units and parameters, such as {@code wall * 2 + 1/64 in}. Operators and
 * functions are those of formulas. A refusal names no place: the caller knows it.
 */
public final class Expression {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
  private static final Pattern UNIT = Pattern.compile("[°\"]|" + NAME);
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]+([eE][-+]?\\d+)?");

  /** Between a function's brackets, a comma parts the arguments. */
  private static final Pattern ARGUMENT = Pattern.compile("[\\d.]+([eE][-+]?\\d+)?");

  private static final Pattern CALL = Pattern.compile(NAME + "[\\s\\h]*\\(");
  private static final Pattern SYMBOL = Pattern.compile(".", Pattern.DOTALL);
  private static final Set<String> CONSTANTS = Set.of("pi", "π");

  /** Enough for any input, and few enough that 0.05 in is 1.27. */
  private static final int DIGITS = 14;

  private final String text;
  private final List<Token> tokens = new ArrayList<>();

  private enum Kind {
    NUMBER,
    PARAMETER,
    UNIT,
    OTHER
  }

  private record Token(Kind kind, String text, int start) {
    boolean endsOperand() {
      return kind == Kind.NUMBER
          || kind == Kind.PARAMETER
          || text.equals(")")
          || CONSTANTS.contains(text);
    }
  }

  /** Takes any text. What is wrong with it shows when its value is asked for. */
  public Expression(String text) {
    this.text = text;
    Deque<Boolean> inCall = new ArrayDeque<>();
    int position = 0;
    while (position < text.length()) {
      Token token = next(position, inCall.contains(true));
      position += token.text.length();
      if (token.text.endsWith("(")) {
        inCall.push(token.text.length() > 1);
      } else if (token.text.equals(")")) {
        inCall.poll();
      }
      if (!token.text.matches("[\\s\\h]")) {
        tokens.add(token);
      }
    }
  }

  /** Whether an expression can call a parameter by this id. */
  public static boolean isName(String id) {
    return NAME.matcher(id).matches() && !CONSTANTS.contains(id);
  }

  /** Whether the text is one number, with no arithmetic and no unit. */
  public static boolean isPlain(String text) {
    return NUMBER.matcher(text.strip().replaceFirst("^[-+−]", "")).matches();
  }

  /** The parameters that it uses, in order. */
  public List<String> names() {
    return tokens.stream()
        .filter(token -> token.kind == Kind.PARAMETER)
        .map(Token::text)
        .distinct()
        .toList();
  }

  /** The text, with other text in place of some parameters. */
  public String replacing(Map<String, String> names) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Token token : tokens) {
      if (token.kind == Kind.PARAMETER && names.containsKey(token.text)) {
        result.append(text, done, token.start).append(names.get(token.text));
        done = token.start + token.text.length();
      }
    }
    return result.append(text.substring(done)).toString();
  }

  /** What it comes to in a unit. A number without a unit is in that one. */
  public double value(String unit, ToDoubleFunction<String> parameters) {
    List<String> terms = new ArrayList<>();
    for (Token token : tokens) {
      int last = terms.size() - 1;
      terms.add(
          switch (token.kind) {
            case NUMBER -> Double.toString(Values.parseNumber(token.text));
            case PARAMETER -> "(" + parameters.applyAsDouble(token.text) + ")";
            case UNIT -> "*" + Units.factor(token.text, unit);
            case OTHER -> token.text;
          });
      // 1/8 in is an eighth of an inch, but length / 1 in counts inches.
      if (token.kind == Kind.UNIT && dividesAQuantity(last)) {
        terms.set(last, "(" + terms.get(last));
        terms.set(last + 1, terms.get(last + 1) + ")");
      }
    }
    double value = terms.contains("Infinity") ? Double.NaN : calculate(String.join(" ", terms));
    if (!Double.isFinite(value)) {
      throw new StrutworkException("\"" + text + "\" comes to no number");
    }
    return Values.rounded(value, DIGITS);
  }

  private double calculate(String formula) {
    try {
      return ScalarField.formula(formula).at(Vec3.ZERO);
    } catch (StrutworkException e) {
      // The column and the variables are those of the formula, which nobody typed.
      String cause =
          String.valueOf(e.getMessage())
              .replaceFirst("^[^:]*: (.*)\\.$", "$1")
              .replace("x, y, z, pi, e or ", "")
              .replace("the formula", "it");
      throw new StrutworkException("\"" + text + "\" cannot be worked out: " + cause, e);
    }
  }

  /** Whether a token is the divisor of something that may have a unit already. */
  private boolean dividesAQuantity(int divisor) {
    if (divisor < 2
        || !tokens.get(divisor - 1).text.equals("/")
        || tokens.get(divisor).text.equals(")")) {
      return false;
    }
    int index = divisor - 2;
    int depth = 0;
    do {
      Token token = tokens.get(index--);
      if (token.kind == Kind.PARAMETER || token.kind == Kind.UNIT) {
        return true;
      }
      depth += token.text.equals(")") ? 1 : token.text.endsWith("(") ? -1 : 0;
    } while (depth > 0 && index >= 0);
    return false;
  }

  private Token next(int position, boolean inCall) {
    boolean afterOperand = !tokens.isEmpty() && tokens.get(tokens.size() - 1).endsOperand();
    return match(inCall ? ARGUMENT : NUMBER, Kind.NUMBER, position)
        .or(() -> match(CALL, Kind.OTHER, position))
        .or(() -> match(UNIT, Kind.UNIT, position).filter(any -> afterOperand))
        .or(() -> match(NAME, Kind.PARAMETER, position).filter(name -> isName(name.text)))
        .or(() -> match(NAME, Kind.OTHER, position))
        .or(() -> match(SYMBOL, Kind.OTHER, position))
        .orElseThrow();
  }

  private Optional<Token> match(Pattern pattern, Kind kind, int position) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.lookingAt()
        ? Optional.of(new Token(kind, matcher.group(), position))
        : Optional.empty();
  }
}
