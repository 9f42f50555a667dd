package org.strutwork.ui.internal.forms;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.design.internal.elements.MapSettings;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.design.internal.elements.Skins;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Displacement;
import org.strutwork.model.DrainGeometry;
import org.strutwork.model.Following;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Material;
import org.strutwork.model.Optimisation;
import org.strutwork.model.OptimisationMethod;
import org.strutwork.model.OutputFormat;
import org.strutwork.model.Parameter;
import org.strutwork.model.Part;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.SheetFill;
import org.strutwork.model.Slicing;
import org.strutwork.model.Strut;
import org.strutwork.model.SupportStyle;
import org.strutwork.model.Supports;
import org.strutwork.model.internal.meta.Units;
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
                  Literals.SHEET_FILL__SURFACE,
                  Literals.SHEET_FILL__FORMULA,
                  Literals.SHEET_FILL__NETWORK,
                  Literals.SHEET_FILL__CELL_SIZE,
                  Literals.VORONOI_FILL__SPACING,
                  Literals.VORONOI_FILL__SEED,
                  Literals.TETRAHEDRAL_FILL__SPACING,
                  Literals.TETRAHEDRAL_FILL__DUAL,
                  Literals.TETRAHEDRAL_FILL__SEED,
                  Literals.CONFINABLE__PORE_SIZE)),
          new Group(
              "Thickness",
              List.of(
                  Literals.SHEET_FILL__WALL,
                  Literals.SHEET_FILL__DENSITY,
                  Literals.SHEET_FILL__MASS)),
          new Group(
              "Struts",
              List.of(
                  Literals.LATTICE__RADIUS,
                  Literals.LATTICE__PROFILE,
                  Literals.FILL__DENSITY,
                  Literals.FILL__MASS,
                  Literals.LATTICE__ROUND_ENDS)),
          new Group(
              "Layout",
              List.of(
                  Literals.CELL_FILL__MAP,
                  Literals.CELL_FILL__ORIGIN,
                  Literals.CELL_FILL__ROTATION,
                  Literals.CELL_FILL__INNER_RADIUS,
                  Literals.CELL_FILL__CELLS_AROUND,
                  Literals.CELL_FILL__CURVED,
                  Literals.SHEET_FILL__MAP,
                  Literals.SHEET_FILL__ORIGIN,
                  Literals.SHEET_FILL__ROTATION,
                  Literals.SHEET_FILL__INNER_RADIUS,
                  Literals.SHEET_FILL__CELLS_AROUND,
                  Literals.FOLLOWING__FROM_FACES,
                  Literals.FOLLOWING__TO_FACES,
                  Literals.FOLLOWING__LAYER_DEPTH,
                  Literals.FOLLOWING__ALONG,
                  Literals.FOLLOWING__CELLS_THROUGH)),
          new Group(
              "Where in the part",
              List.of(
                  Literals.CONFINABLE__WITHIN,
                  Literals.CONFINABLE__OUTSIDE,
                  Literals.CONFINABLE__DEPTH_FROM,
                  Literals.CONFINABLE__DEPTH_TO,
                  Literals.CONFINABLE__BLEND)),
          new Group("Placement", List.of(Literals.PART__POSITION, Literals.PART__ROTATION)),
          new Group(
              "Clean-up",
              List.of(
                  Literals.LATTICE__TRIM,
                  Literals.FILL__SURFACE_NET,
                  Literals.FILL__REMOVE_FLOATING,
                  Literals.SKELETON__REMOVE_FLOATING,
                  Literals.LATTICE__REMOVE_DANGLING)));

  /** The design's own values that few need to change. They are shown under its slicing. */
  static final Group ADVANCED =
      new Group(
          "Advanced: how struts blend",
          List.of(Literals.DESIGN__NODE_BULGE, Literals.DESIGN__THRESHOLD));

  /** The values that ask for something only if they are given. */
  private static final Set<EStructuralFeature> OPTIONAL =
      Set.of(
          Literals.FILL__DENSITY,
          Literals.FILL__MASS,
          Literals.SHEET_FILL__DENSITY,
          Literals.SHEET_FILL__MASS,
          Literals.PART__CORE,
          Literals.CONFINABLE__PORE_SIZE,
          Literals.CONFINABLE__DEPTH_TO,
          Literals.FOLLOWING__LAYER_DEPTH,
          Literals.DRAIN_GEOMETRY__AT,
          Literals.HOLE_CHOICE__MIN_DIAMETER,
          Literals.HOLE_CHOICE__MAX_DIAMETER,
          Literals.POINT_CHOICE__NORMAL,
          Literals.POINT_CHOICE__DIAMETER,
          Literals.OPTIMISATION__SAFETY_FACTOR);

  private static final Set<EStructuralFeature> DENSITY_ONLY =
      Set.of(
          Literals.OPTIMISATION__SAFETY_FACTOR,
          Literals.OPTIMISATION__MIN_DENSITY,
          Literals.OPTIMISATION__MAX_DENSITY);

  record Group(String heading, List<EStructuralFeature> features) {}

  private FormRules() {}

  /** Whether the value has any effect, given the element's other values. */
  static boolean applies(EObject owner, EStructuralFeature feature) {
    if (owner instanceof Following fill && !MapSettings.uses(fill, feature.getName())) {
      return false;
    } else if (owner instanceof SheetFill sheet && feature == Literals.SHEET_FILL__WALL) {
      return Sheets.usesWall(sheet);
    } else if (owner instanceof SheetFill sheet && feature == Literals.SHEET_FILL__SURFACE) {
      return !Sheets.hasFormula(sheet);
    } else if (owner instanceof Part part && feature == Literals.PART__SKIN_ON) {
      return Skins.hasSkin(part);
    } else if (owner instanceof DrainGeometry drain && feature == Literals.DRAIN_GEOMETRY__AT) {
      return drain.getOn() == null;
    } else if (owner instanceof Strut && owner.eContainer() instanceof CustomCell) {
      // A fill shapes the struts of its cell.
      return feature == Literals.IDENTIFIED__ID || feature.getEType() == Literals.NODE;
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
    } else if (owner instanceof Slicing slicing
        && (feature == Literals.SLICING__ASCII || feature == Literals.SLICING__SCAN)) {
      return slicing.getFormat() == OutputFormat.CLI;
    } else if (owner instanceof Supports supports && feature != Literals.SUPPORTS__STYLE) {
      return supports.getStyle() != SupportStyle.NONE;
    } else if (owner instanceof Optimisation wanted) {
      return feature == Literals.OPTIMISATION__SHAPE_PROFILES
          ? wanted.getMethod() != OptimisationMethod.DENSITY
          : wanted.getMethod() != OptimisationMethod.STRUTS || !DENSITY_ONLY.contains(feature);
    }
    return true;
  }

  static String unit(EObject owner, EStructuralFeature feature) {
    String unit = Units.of(owner, feature);
    return unit.equals(Units.ANY) ? "" : unit;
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
    if (feature == Literals.PARAMETER__VALUE) {
      return ((Parameter) owner).getTargets() == null ? "" : "as its first target";
    }
    if (feature.isRequired() || feature.getEType().getInstanceClass() == String.class) {
      return "";
    }
    if (OPTIONAL.contains(feature)) {
      return "none";
    }
    return owner instanceof Displacement ? "free" : "auto";
  }
}
