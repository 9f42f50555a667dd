package org.strutwork.design.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Gradations;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.Fill;
import org.strutwork.model.FormulaSource;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Knot;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Part;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.SampleSource;
import org.strutwork.model.SheetFill;
import org.strutwork.model.SurfaceSource;
import org.strutwork.model.TetrahedralFill;
import org.strutwork.model.VoronoiFill;
import org.strutwork.model.internal.meta.AllowedRange;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;

/** The rules for fills, skeletons and their gradations. */
final class LatticeRules {
  private LatticeRules() {}

  static void check(EObject element, Findings findings) {
    if (element instanceof Lattice lattice) {
      lattice(lattice, findings);
    } else if (element instanceof Gradation gradation) {
      target(gradation, findings);
      values(gradation, findings);
      knots(gradation, findings);
    } else if (element instanceof FormulaSource formula) {
      formula(formula, findings);
    }
  }

  /** Whether a target density or mass sizes the struts. */
  static boolean followsDensity(Lattice lattice) {
    return lattice instanceof Fill fill && (fill.getDensity() != null || fill.getMass() != null)
        || lattice.getGradations().stream()
            .anyMatch(each -> each.getTarget() == GradedValue.DENSITY);
  }

  /**
   * Segments that were drawn from a lattice's radius keep it as their own, and so may the lattice.
   */
  private static boolean startsFromRadius(Lattice lattice) {
    return lattice.getProfile().getPreset() == ProfilePreset.CUSTOM
        && lattice.getProfile().eIsSet(Literals.PROFILE__RADIUS)
        && lattice.getProfile().getRadius() == lattice.getRadius();
  }

  private static void lattice(Lattice lattice, Findings findings) {
    if (lattice.getProfile() != null && !startsFromRadius(lattice)) {
      DesignRules.unused(lattice, Literals.LATTICE__RADIUS, "there is a profile", findings);
    }
    if (lattice.eContainer() instanceof Design) {
      DesignRules.unused(lattice, Literals.LATTICE__TRIM, "the skeleton is in no part", findings);
    }
    if (lattice instanceof Fill fill && fill.getMass() != null) {
      DesignRules.unused(fill, Literals.FILL__DENSITY, "there is a target mass", findings);
    }
    if (lattice instanceof CellFill fill && fill.getCustomCell() != null) {
      DesignRules.unused(fill, Literals.CELL_FILL__CELL, "there is a customCell", findings);
    }
  }

  private static void target(Gradation gradation, Findings findings) {
    EObject owner = gradation.eContainer();
    if (owner == null) {
      return;
    }
    GradedValue target = gradation.getTarget();
    List<GradedValue> earlier =
        ((List<?>) owner.eGet(gradation.eContainmentFeature()))
            .stream()
                .takeWhile(each -> each != gradation)
                .map(each -> ((Gradation) each).getTarget())
                .toList();
    String fault = "";
    if (earlier.contains(target)) {
      fault =
          "an earlier gradation already sets the "
              + target
              + ". Remove one, or combine them in a formula.";
    } else if (owner instanceof Part != (target == GradedValue.SKIN)) {
      fault =
          "a part grades its skin, and nothing else does. Choose another target, or move the"
              + " gradation.";
    } else if (owner instanceof SheetFill sheet) {
      fault = ofSheet(sheet, target);
    } else if (target == GradedValue.WALL) {
      fault = "only a sheet has a wall. Choose another target.";
    } else if (target == GradedValue.SPACING
        && !(owner instanceof VoronoiFill || owner instanceof TetrahedralFill)) {
      fault = "only a Voronoi fill or a tetrahedral one has a spacing. Choose another target.";
    } else if (target == GradedValue.DENSITY && !(owner instanceof Fill)) {
      fault = "only a fill can meet a density. Grade the radius instead.";
    } else if (target == GradedValue.RADIUS && followsDensity((Lattice) owner)) {
      fault =
          "the radius already follows from a target density or mass. Grade the density instead.";
    } else if (gradation.getSource() instanceof SurfaceSource && Elements.partOf(owner).isEmpty()) {
      fault =
          "there is no surface to measure from. Put the skeleton in a part, or choose another"
              + " source.";
    }
    if (!fault.isEmpty()) {
      findings.error(Code.BAD_GRADATION, gradation, Literals.GRADATION__TARGET, fault);
    }
    if (target != GradedValue.BLEND) {
      DesignRules.unused(
          gradation, Literals.GRADATION__PROFILE, "the target is not a blend", findings);
    } else if (gradation.getProfile() == null) {
      findings.error(
          Code.MISSING_VALUE,
          gradation,
          Literals.GRADATION__PROFILE,
          "a blend needs a profile to blend towards. Choose one.");
    }
  }

  private static String ofSheet(SheetFill sheet, GradedValue target) {
    if (target != GradedValue.WALL) {
      return target == GradedValue.DENSITY
          ? ""
          : "a sheet has no struts. Grade its wall or its density.";
    }
    return sheet.isNetwork() || Sheets.followsDensity(sheet)
        ? "a network or a target density leaves no wall to set. Grade the density instead."
        : "";
  }

  private static void values(Gradation gradation, Findings findings) {
    if ((gradation.getFrom() == null) != (gradation.getTo() == null)) {
      findings.error(
          Code.MISSING_VALUE,
          gradation,
          gradation.getFrom() == null ? Literals.GRADATION__FROM : Literals.GRADATION__TO,
          "it has only one of 'from' and 'to'. Give both, or neither to take the source's own"
              + " values.");
    } else if (Gradations.takesSourceAsValue(gradation)) {
      boolean hasValues =
          gradation.getSource() instanceof FormulaSource
              || gradation.getSource() instanceof SampleSource;
      if (!hasValues
          || !gradation.getKnots().isEmpty()
          || gradation.getSourceFrom() != null
          || gradation.getSourceTo() != null) {
        findings.error(
            Code.MISSING_VALUE,
            gradation,
            Literals.GRADATION__FROM,
            "it needs 'from' and 'to', the values at the ends of the source's range.");
      }
    }
    AllowedRange range = Gradations.rangeOf(gradation.getTarget());
    for (EAttribute end : List.of(Literals.GRADATION__FROM, Literals.GRADATION__TO)) {
      if (gradation.eGet(end) instanceof Double value && !range.contains(value)) {
        findings.error(
            Code.BAD_GRADATION,
            gradation,
            end,
            "'"
                + end.getName()
                + "' is "
                + Values.format(value)
                + ". For the "
                + gradation.getTarget()
                + " it must be "
                + range.describe()
                + ".");
      }
    }
    if (gradation.getSourceFrom() != null
        && gradation.getSourceFrom().equals(gradation.getSourceTo())) {
      findings.error(
          Code.BAD_GRADATION,
          gradation,
          Literals.GRADATION__SOURCE_TO,
          "the source's range starts and ends at the same value. Move one end.");
    }
  }

  private static void knots(Gradation gradation, Findings findings) {
    Set<Double> places = new HashSet<>();
    for (Knot knot : gradation.getKnots()) {
      if (!places.add(knot.getAt())) {
        findings.error(
            Code.BAD_GRADATION,
            knot,
            Literals.KNOT__AT,
            "another knot is also at " + Values.format(knot.getAt()) + ". Move or remove one.");
      }
    }
  }

  private static void formula(FormulaSource source, Findings findings) {
    try {
      ScalarField.formula(source.getExpression());
    } catch (StrutworkException e) {
      findings.error(
          Code.BAD_GRADATION, source, Literals.FORMULA_SOURCE__EXPRESSION, e.getMessage());
    }
  }
}
