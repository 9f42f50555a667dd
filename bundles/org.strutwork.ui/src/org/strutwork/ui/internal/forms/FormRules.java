package org.strutwork.ui.internal.forms;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.model.CellFill;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Displacement;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.MapKind;
import org.strutwork.model.Material;
import org.strutwork.model.Node;
import org.strutwork.model.OutputFormat;
import org.strutwork.model.Part;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.Slicing;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.model.internal.support.RadiusSource;

/** What the metamodel cannot say of a field: its group, and what depends on other values. */
final class FormRules {
  /** Features with a heading, in the order shown. The rest come first, as they are declared. */
  static final List<Group> GROUPS =
      List.of(
          new Group(
              "Cells",
              List.of(
                  Literals.CELL_FILL__CELL,
                  Literals.CELL_FILL__CUSTOM_CELL,
                  Literals.CELL_FILL__CELL_SIZE,
                  Literals.VORONOI_FILL__SPACING,
                  Literals.VORONOI_FILL__SEED)),
          new Group(
              "Struts",
              List.of(
                  Literals.LATTICE__RADIUS,
                  Literals.LATTICE__PROFILE,
                  Literals.FILL__DENSITY,
                  Literals.FILL__MASS)),
          new Group(
              "Layout",
              List.of(
                  Literals.CELL_FILL__MAP,
                  Literals.CELL_FILL__ORIGIN,
                  Literals.CELL_FILL__ROTATION,
                  Literals.CELL_FILL__INNER_RADIUS,
                  Literals.CELL_FILL__CELLS_AROUND)),
          new Group(
              "Clean-up",
              List.of(
                  Literals.LATTICE__TRIM,
                  Literals.FILL__SURFACE_NET,
                  Literals.FILL__REMOVE_FLOATING,
                  Literals.SKELETON__REMOVE_FLOATING,
                  Literals.LATTICE__REMOVE_DANGLING)),
          new Group("Field", List.of(Literals.DESIGN__THRESHOLD, Literals.DESIGN__NODE_BULGE)));

  record Group(String heading, List<EStructuralFeature> features) {}

  private FormRules() {}

  /** Whether the value has any effect, given the element's other values. */
  static boolean applies(EObject owner, EStructuralFeature feature) {
    if (owner instanceof CellFill fill
        && (feature == Literals.CELL_FILL__INNER_RADIUS
            || feature == Literals.CELL_FILL__CELLS_AROUND)) {
      return fill.getMap() != MapKind.CARTESIAN;
    } else if (feature == Literals.CELL_FILL__CELL) {
      return !owner.eIsSet(Literals.CELL_FILL__CUSTOM_CELL);
    } else if (feature == Literals.LATTICE__RADIUS) {
      return !owner.eIsSet(Literals.LATTICE__PROFILE)
          && RadiusSource.insteadOfRadius((Lattice) owner).isEmpty();
    } else if (feature == Literals.LATTICE__TRIM) {
      return owner.eContainer() instanceof Part;
    } else if (owner instanceof Profile profile && feature == Literals.PROFILE__BEADS) {
      return profile.getPreset() == ProfilePreset.BEADED;
    } else if (owner instanceof Profile profile && feature == Literals.PROFILE__SYMMETRIC) {
      return profile.getPreset() == ProfilePreset.CUSTOM
          || profile.getPreset() == ProfilePreset.TAPER;
    } else if (owner instanceof Profile profile
        && (feature == Literals.PROFILE__RADIUS || feature == Literals.PROFILE__RATIO)) {
      return profile.getPreset() != ProfilePreset.CUSTOM;
    } else if (owner instanceof Gradation gradation && feature == Literals.GRADATION__PROFILE) {
      return gradation.getTarget() == GradedValue.BLEND;
    } else if (owner instanceof Slicing slicing && feature == Literals.SLICING__ASCII) {
      return slicing.getFormat() == OutputFormat.CLI;
    }
    return true;
  }

  static String unit(EObject owner, EStructuralFeature feature) {
    if (owner instanceof Gradation gradation
        && (feature == Literals.GRADATION__FROM || feature == Literals.GRADATION__TO)) {
      return switch (gradation.getTarget()) {
        case RADIUS, SUPPORT, SPACING -> "mm";
        case THETA1, THETA2 -> "°";
        case DENSITY, BLEND, YA, YB -> "";
      };
    }
    return owner instanceof Node && owner.eContainer() instanceof CustomCell
        ? ""
        : Meta.unit(feature);
  }

  /** What an empty field means. */
  static String whenEmpty(EObject owner, EStructuralFeature feature) {
    if (owner instanceof Material material) {
      MaterialProperties preset = MaterialProperties.of(material.getPreset());
      Map<EStructuralFeature, Object> figures =
          Map.of(
              Literals.MATERIAL__DENSITY, preset.density(),
              Literals.MATERIAL__YOUNGS_MODULUS, preset.youngsModulus(),
              Literals.MATERIAL__POISSONS_RATIO, preset.poissonsRatio(),
              Literals.MATERIAL__YIELD_STRENGTH, preset.yieldStrength());
      return Values.format(figures.getOrDefault(feature, preset.name()));
    }
    if (feature.isRequired() || feature.getEType().getInstanceClass() == String.class) {
      return "";
    }
    if (feature == Literals.FILL__DENSITY || feature == Literals.FILL__MASS) {
      return "none";
    }
    return owner instanceof Displacement ? "free" : "auto";
  }
}
