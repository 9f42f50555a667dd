package org.strutwork.design.internal.validation;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.Finding;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.Finding.Severity;
import org.strutwork.model.internal.support.Elements;

/** Collects findings. Of many alike, it keeps the first few and a count of the rest. */
public final class Findings {
  private static final int MOST_ALIKE = 3;

  private final Consumer<Finding> sink;
  private final Map<Kind, Integer> counts = new LinkedHashMap<>();
  private boolean failed;

  /** Findings are alike if they have the same fault in the same skeleton, cell or other element. */
  private record Kind(Severity severity, Code code, EObject group) {}

  public Findings(Consumer<Finding> sink) {
    this.sink = sink;
  }

  /** Adds an error whose text follows the element's name and a colon. */
  public void error(Code code, EObject element, @Nullable EStructuralFeature feature, String text) {
    failed = true;
    add(Severity.ERROR, code, element, feature, text);
  }

  public void warn(Code code, EObject element, @Nullable EStructuralFeature feature, String text) {
    add(Severity.WARNING, code, element, feature, text);
  }

  /** Takes what a reader says of an element's file. */
  public Consumer<String> warnings(EObject element) {
    return warning -> warn(Code.FLAWED_FILE, element, null, warning);
  }

  /** Runs work for an element, and turns an expected failure into an error of that element. */
  public void attempt(Code code, EObject element, Runnable work) {
    try {
      work.run();
    } catch (StrutworkException e) {
      error(code, element, null, asClause(e.getMessage()));
    }
  }

  /** A sentence as it reads after a colon. A file's name at its start keeps its case. */
  public static String asClause(String sentence) {
    return sentence.matches("(?s)[A-Z][a-z]* [^:]*")
        ? Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1)
        : sentence;
  }

  public boolean hasErrors() {
    return failed;
  }

  /** Adds a line for each kind of which some findings were held back. */
  public void summarise() {
    counts.forEach(
        (kind, count) -> {
          if (count > MOST_ALIKE) {
            String fault = kind.code.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            String text =
                Numbers.count(count - MOST_ALIKE) + " more of the same kind (" + fault + ").";
            sink.accept(finding(kind.severity, kind.code, kind.group, null, text));
          }
        });
    counts.clear();
  }

  private void add(
      Severity severity,
      Code code,
      EObject element,
      @Nullable EStructuralFeature feature,
      String text) {
    EObject group = element;
    for (EObject outer = element; outer != null; outer = outer.eContainer()) {
      group =
          Elements.isNodeOrStrut(outer) && outer.eContainer() != null ? outer.eContainer() : group;
    }
    // Only nodes and struts come in great numbers.
    if (group == element
        || counts.merge(new Kind(severity, code, group), 1, Integer::sum) <= MOST_ALIKE) {
      sink.accept(finding(severity, code, element, feature, text));
    }
  }

  private static Finding finding(
      Severity severity,
      Code code,
      EObject element,
      @Nullable EStructuralFeature feature,
      String text) {
    String name = Elements.describe(element);
    String message = Character.toUpperCase(name.charAt(0)) + name.substring(1) + ": " + text;
    return new Finding(
        severity,
        code,
        message,
        element,
        feature == null ? Optional.empty() : Optional.of(feature));
  }
}
