package org.strutwork.core.internal.gradation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.strutwork.core.lattice.ScalarField;

/** The functions that a formula can call. StrictMath gives the same bits on every machine. */
final class FormulaFunctions {
  private record Definition(int arguments, Function<ScalarField[], ScalarField> call) {}

  private static final Map<String, Definition> BY_NAME = new TreeMap<>();

  static {
    unary("abs", Math::abs);
    unary("acos", StrictMath::acos);
    unary("asin", StrictMath::asin);
    unary("atan", StrictMath::atan);
    unary("ceil", Math::ceil);
    unary("cos", StrictMath::cos);
    unary("deg", Math::toDegrees);
    unary("exp", StrictMath::exp);
    unary("floor", Math::floor);
    unary("ln", StrictMath::log);
    unary("log", StrictMath::log);
    unary("log10", StrictMath::log10);
    unary("rad", Math::toRadians);
    unary("sin", StrictMath::sin);
    unary("sqrt", Math::sqrt);
    unary("tan", StrictMath::tan);
    unary("tanh", StrictMath::tanh);
    binary("atan2", StrictMath::atan2);
    binary("hypot", StrictMath::hypot);
    binary("max", Math::max);
    binary("min", Math::min);
    binary("mod", (a, b) -> a - b * Math.floor(a / b));
    binary("pow", StrictMath::pow);
    BY_NAME.put(
        "clamp",
        new Definition(3, a -> p -> Math.min(Math.max(a[0].at(p), a[1].at(p)), a[2].at(p))));
    BY_NAME.put(
        "smoothstep", new Definition(3, a -> p -> smoothstep(a[0].at(p), a[1].at(p), a[2].at(p))));
  }

  private FormulaFunctions() {}

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  static int argumentCount(String name) {
    return Objects.requireNonNull(BY_NAME.get(name)).arguments();
  }

  static ScalarField call(String name, List<ScalarField> arguments) {
    return Objects.requireNonNull(BY_NAME.get(name))
        .call()
        .apply(arguments.toArray(new ScalarField[0]));
  }

  private static void unary(String name, DoubleUnaryOperator function) {
    BY_NAME.put(name, new Definition(1, a -> p -> function.applyAsDouble(a[0].at(p))));
  }

  private static void binary(String name, DoubleBinaryOperator function) {
    BY_NAME.put(name, new Definition(2, a -> p -> function.applyAsDouble(a[0].at(p), a[1].at(p))));
  }

  private static double smoothstep(double from, double to, double value) {
    double share = Math.max(0, Math.min(1, (value - from) / (to - from)));
    return share * share * (3 - 2 * share);
  }
}
