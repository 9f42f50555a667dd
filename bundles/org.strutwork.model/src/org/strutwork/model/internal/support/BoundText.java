package org.strutwork.model.internal.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Values;

/**
 * A bound attribute as text: {@code =wall * 2}, or for a vector or a list {@code =20; wall * 2;
 * 10}. One expression stands for all three numbers of a vector.
 */
public final class BoundText {
  private BoundText() {}

  /** Whether text for a feature is of this kind. */
  public static boolean isMarked(EStructuralFeature feature, String text) {
    return NumberPlace.isNumeric(feature) && text.stripLeading().startsWith("=");
  }

  /** The expression or plain number for each of an attribute's numbers. The = may be left out. */
  public static List<String> terms(EAttribute attribute, String text) {
    List<String> terms =
        Stream.of(text.strip().replaceFirst("^=", "").split(";", -1)).map(String::strip).toList();
    boolean vector = attribute.getEType() == Literals.VECTOR;
    if (terms.contains("")) {
      throw new StrutworkException("\"" + text + "\" lacks an expression, as in =wall * 2");
    }
    if (terms.size() > 1
        && attribute.getEType() != Literals.RADII
        && !(vector && terms.size() == 3)) {
      throw new StrutworkException(
          "\""
              + text
              + "\" is not "
              + (vector
                  ? "three expressions, as in \"=20; wall * 2; 10\", or one for all three"
                  : "one expression"));
    }
    return vector && terms.size() == 1 ? Collections.nCopies(3, terms.get(0)) : terms;
  }

  /** Sets and binds an attribute. Its bound numbers mean nothing until {@link Bindings#update}. */
  public static void set(EObject element, EAttribute attribute, String text) {
    List<String> terms = terms(attribute, text);
    double[] usual = Values.numbers(attribute.getDefaultValue());
    double[] numbers = new double[terms.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] =
          Expression.isPlain(terms.get(i))
              ? Values.parseNumber(terms.get(i))
              : i < usual.length ? usual[i] : 1;
    }
    element.eSet(attribute, NumberPlace.valueOf(attribute, numbers));
    Bindings.unbind(element, attribute);
    for (int i = 0; i < numbers.length; i++) {
      if (!Expression.isPlain(terms.get(i))) {
        Bindings.bind(new NumberPlace(element, attribute, i), terms.get(i));
      }
    }
  }

  /** The text without its =, if any of the feature's numbers is bound. */
  public static Optional<String> of(EObject element, EStructuralFeature feature) {
    if (!Bindings.isBound(element, feature)) {
      return Optional.empty();
    }
    double[] numbers = Values.numbers(element.eGet(feature));
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      terms.add(
          Bindings.expression(new NumberPlace(element, (EAttribute) feature, i))
              .orElse(Values.format(numbers[i])));
    }
    boolean alike = feature.getEType() == Literals.VECTOR && Set.copyOf(terms).size() == 1;
    return Optional.of(alike ? terms.get(0) : String.join("; ", terms));
  }
}
