package org.strutwork.model.internal.meta;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.values.Radii;

/**
 * Attribute values as the text of files, forms and overrides. Text that is no value gives a {@link
 * StrutworkException} whose message names no place: the caller knows it.
 */
public final class Values {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h;]+");
  private static final Pattern COMMAS = Pattern.compile("[\\s\\h]*,[\\s\\h]*");
  private static final Pattern THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}");

  private Values() {}

  /** The value for an attribute; null for blank text where the attribute may be empty. */
  public static @Nullable Object parse(EAttribute attribute, String text) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (type == String.class) {
      return text.isEmpty() ? null : text;
    }
    if (text.isBlank() && attribute.getDefaultValue() == null) {
      return null;
    }
    if (type == double.class || type == Double.class) {
      return parseNumber(text);
    }
    if (type == int.class || type == Integer.class) {
      return parseWhole(text);
    }
    if (type == boolean.class) {
      return parseBoolean(text);
    }
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      return parseChoice(choices, text);
    }
    return type == Vec3.class ? parseVector(text) : parseRadii(text);
  }

  /** The text that {@link #parse} turns back into this value. */
  public static String format(@Nullable Object value) {
    if (value instanceof Double || value instanceof Vec3 || value instanceof Radii) {
      StringJoiner text = new StringJoiner(" ");
      for (double number : numbers(value)) {
        text.add(formatNumber(number));
      }
      return text.toString();
    }
    return value == null ? "" : value.toString();
  }

  /** A number to three digits, for messages and labels. */
  public static String brief(double value) {
    return formatNumber(rounded(value, 3));
  }

  /** The nearest number with this many significant digits. */
  public static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** The numbers in a value: none, one, or those of a vector or list. */
  public static double[] numbers(@Nullable Object value) {
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (value instanceof Vec3 vector) {
      return new double[] {vector.x(), vector.y(), vector.z()};
    }
    return value instanceof Radii radii ? radii.toArray() : new double[0];
  }

  /** Reads a number with a decimal point or comma. NaN and infinities are left to validation. */
  public static double parseNumber(String text) {
    if (text.indexOf(',') >= 0 && THOUSANDS.matcher(text.strip()).matches()) {
      throw new StrutworkException(
          "\""
              + text
              + "\" could be "
              + text.replace(",", "")
              + " or "
              + text.replace(',', '.')
              + "; write the one that you mean");
    }
    String number = text.strip().replace(',', '.').replace('−', '-');
    // Java would also take "1d", "2f" and hexadecimal, which here can only be slips.
    boolean javaOnly =
        number.indexOf('x') >= 0
            || number.indexOf('X') >= 0
            || !number.isEmpty() && "dDfF".indexOf(number.charAt(number.length() - 1)) >= 0;
    try {
      if (!javaOnly) {
        return Double.parseDouble(number);
      }
    } catch (NumberFormatException e) {
      throw new StrutworkException(notANumber(text), e);
    }
    throw new StrutworkException(notANumber(text));
  }

  /** Reads "x y z", "x,y,z", or one number for all three. */
  public static Vec3 parseVector(String text) {
    String[] words = words(text);
    if (words.length != 1 && words.length != 3
        || text.indexOf('x') >= 0
        || text.equals("y")
        || text.equals("z")) {
      throw new StrutworkException(
          "\"" + text + "\" is not three numbers, as in \"0 0 1\", or one for all three");
    }
    double[] numbers = parseNumbers(words);
    return new Vec3(numbers[0], numbers[1 % numbers.length], numbers[2 % numbers.length]);
  }

  public static Radii parseRadii(String text) {
    return Radii.of(parseNumbers(words(text)));
  }

  private static String[] words(String text) {
    String list = text.strip();
    // A comma parts numbers only where it cannot be a decimal comma.
    boolean commas =
        list.contains(", ")
            || list.contains(",") && list.contains(".")
            || list.indexOf(',') != list.lastIndexOf(',') && !SPACES.matcher(list).find();
    return (commas ? COMMAS : SPACES).split(list, -1);
  }

  private static double[] parseNumbers(String[] words) {
    return Arrays.stream(words).mapToDouble(Values::parseNumber).toArray();
  }

  private static int parseWhole(String text) {
    double number = parseNumber(text);
    if (number != (int) number) {
      throw new StrutworkException("\"" + text + "\" is not a whole number of up to nine digits");
    }
    return (int) number;
  }

  private static boolean parseBoolean(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new StrutworkException("\"" + text + "\" is neither true nor false");
    };
  }

  private static Object parseChoice(EEnum choices, String text) {
    List<String> names = new ArrayList<>();
    for (EEnumLiteral choice : choices.getELiterals()) {
      if (choice.getLiteral().equalsIgnoreCase(text.strip())) {
        return choice.getInstance();
      }
      names.add(choice.getLiteral());
    }
    throw new StrutworkException("\"" + text + "\" is not one of " + String.join(", ", names));
  }

  private static String notANumber(String text) {
    return "\""
        + text
        + "\" is not a number; write "
        + (text.contains("%") ? "25% as 0.25" : "it without a unit, as in 0.25");
  }

  private static String formatNumber(double number) {
    String text = Double.toString(number);
    if (text.indexOf('E') >= 0 && Math.abs(Math.log10(Math.abs(number))) < 12) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
