package org.strutwork.design.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.design.Finding;
import org.strutwork.model.LatticePackage;

/**
 * Applies the rules to each element that the Diagnostician visits. A diagnostic's data are its
 * element and its finding.
 */
@NonNullByDefault({})
public final class DesignValidator implements EValidator {
  private static final String SOURCE = "org.strutwork.design";

  private final Findings findings;
  private final ValueRules values;
  private final ParameterRules parameters;

  private DesignValidator(DiagnosticChain diagnostics) {
    findings =
        new Findings(
            finding ->
                diagnostics.add(
                    new BasicDiagnostic(
                        finding.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
                        SOURCE,
                        finding.code().ordinal(),
                        finding.message(),
                        new Object[] {finding.element(), finding})));
    values = new ValueRules(findings);
    parameters = new ParameterRules(findings);
  }

  /** The findings at and under an element. */
  public static List<Finding> check(EObject root) {
    BasicDiagnostic result = new BasicDiagnostic();
    DesignValidator validator = new DesignValidator(result);
    EValidator.Registry registry = new EValidatorRegistryImpl();
    registry.put(LatticePackage.eINSTANCE, validator);
    new Diagnostician(registry).validate(root, result, new HashMap<>());
    validator.findings.summarise();
    return result.getChildren().stream()
        .map(diagnostic -> (Finding) diagnostic.getData().get(1))
        .toList();
  }

  @Override
  public boolean validate(
      EClass type, EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
    // The other rules would only repeat, in other words, that a value makes no sense.
    if (parameters.check(element) && values.check(element)) {
      ProfileRules.check(element, findings);
      GraphRules.check(element, findings);
      LatticeRules.check(element, findings);
      PlaceRules.check(element, findings);
      SheetRules.check(element, findings);
      BuildRules.check(element, findings);
      DesignRules.check(element, findings);
    }
    return !findings.hasErrors();
  }

  @Override
  public boolean validate(
      EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return validate(element.eClass(), element, diagnostics, context);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return true;
  }
}
