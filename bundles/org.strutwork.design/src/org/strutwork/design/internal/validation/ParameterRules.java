package org.strutwork.design.internal.validation;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.Finding.Code;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.support.Bindings;
import org.strutwork.model.internal.support.NumberPlace;
import org.strutwork.model.internal.support.ParameterValues;
import org.strutwork.model.internal.support.Parameters;

/** The rules for parameters, and for the expressions that use them. */
final class ParameterRules {
  private final Findings findings;
  private Optional<ParameterValues> values = Optional.empty();

  ParameterRules(Findings findings) {
    this.findings = findings;
  }

  /** Whether the element's bound numbers could be worked out. If not, they mean nothing. */
  boolean check(EObject element) {
    Map<NumberPlace, String> bound = Bindings.of(element);
    if (bound.isEmpty() && !(element instanceof Parameter)
        || !(EcoreUtil.getRootContainer(element) instanceof Design design)) {
      return true;
    }
    if (element instanceof Parameter parameter) {
      parameter(design, parameter);
    }
    ParameterValues known = values.orElseGet(() -> new ParameterValues(design));
    values = Optional.of(known);
    Set<EAttribute> told = new HashSet<>();
    for (NumberPlace place : bound.keySet()) {
      known
          .fault(place)
          .filter(any -> told.add(place.attribute()))
          .ifPresent(
              fault ->
                  findings.error(
                      Code.BAD_REFERENCE,
                      element,
                      place.attribute(),
                      place.attribute().getName()
                          + " is "
                          + bound.get(place)
                          + ", but "
                          + fault
                          + (fault.endsWith("?") || fault.endsWith(".") ? "" : ".")));
    }
    return bound.keySet().stream().allMatch(place -> known.ifSound(place).isPresent());
  }

  private void parameter(Design design, Parameter parameter) {
    boolean hasTargets = parameter.getTargets() != null && !parameter.getTargets().isBlank();
    if (hasTargets == (parameter.getValue() != null)) {
      findings.error(
          hasTargets ? Code.UNUSED_VALUE : Code.MISSING_VALUE,
          parameter,
          Literals.PARAMETER__VALUE,
          hasTargets
              ? "it has both a value and targets. Remove one."
              : "it has no value. Give it one, or targets.");
    } else if (!hasTargets
        && !Expression.isName(Objects.requireNonNullElse(parameter.getId(), ""))) {
      findings.warn(
          Code.BAD_REFERENCE,
          parameter,
          Literals.IDENTIFIED__ID,
          "no expression can use it. Give it a name that starts with a letter, and has only"
              + " letters, digits and underscores.");
    } else if (hasTargets && parameter.getId() != null) {
      try {
        Parameters.get(design, parameter.getId());
      } catch (StrutworkException e) {
        findings.warn(Code.BAD_REFERENCE, parameter, Literals.PARAMETER__TARGETS, e.getMessage());
      }
    }
  }
}
