package org.strutwork.ui.analysis.internal.overview;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.variants.Comparison;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Units;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Slot;

/** A design's values in the words of its forms, to show in what two designs differ. */
final class Settings {
  /** A build or a gallery has more elements than anyone compares. */
  private static final int MOST_ELEMENTS = 200;

  private Settings() {}

  /** By their names. */
  static Map<String, String> of(Design design) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (EObject element : elementsOf(design)) {
      for (EStructuralFeature feature : Meta.values(element.eClass())) {
        boolean naming =
            feature == Literals.IDENTIFIED__ID
                || feature == Literals.DESIGN__NAME
                || feature == Literals.DESIGN__DESCRIPTION;
        if (!naming && element.eGet(feature) != null && new Slot(feature, element).applies()) {
          settings.put(label(element, feature), text(element, feature));
        }
      }
    }
    return settings;
  }

  static List<EObject> elementsOf(Design design) {
    return Elements.outline(design, EObject.class).stream().limit(MOST_ELEMENTS).toList();
  }

  /** Such as "Strut radius of the fill, mm". */
  static String label(EObject element, EStructuralFeature feature) {
    if (feature == Literals.PARAMETER__VALUE) {
      return ElementLabels.name(element);
    }
    String unit = Units.of(element, feature);
    return Meta.label(feature)
        + (element instanceof Design ? "" : " of " + Elements.describe(element))
        + (unit.isEmpty() ? "" : ", " + unit);
  }

  /** The rows of the values that designs do not share. Those that all have come first. */
  static List<Comparison.Row> differences(List<Map<String, String>> designs) {
    return designs.stream()
        .flatMap(each -> each.keySet().stream())
        .distinct()
        .map(
            name ->
                new Comparison.Row(
                    "  " + name,
                    Comparison.Better.NEITHER,
                    designs.stream()
                        .map(each -> Comparison.Cell.of(each.getOrDefault(name, "")))
                        .toList()))
        .filter(row -> Set.copyOf(row.cells()).size() > 1)
        .sorted(Comparator.comparing(row -> row.cells().contains(Comparison.Cell.NONE)))
        .toList();
  }

  private static String text(EObject element, EStructuralFeature feature) {
    Object value = element.eGet(feature);
    if (value instanceof Enumerator choice) {
      return ElementLabels.choice(choice);
    }
    if (value instanceof Vec3) {
      return Values.format(value).replace(" ", ", ");
    }
    return value instanceof Boolean on ? on ? "yes" : "no" : new Slot(feature, element).plainText();
  }
}
