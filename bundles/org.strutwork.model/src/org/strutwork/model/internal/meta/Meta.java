package org.strutwork.model.internal.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.model.LatticePackage;

/** Reads the annotations from which files, forms and messages take their words and limits. */
public final class Meta {
  private Meta() {}

  /** The name for people, such as "Cell size". */
  public static String label(ENamedElement element) {
    return detail(element, "label").orElseGet(() -> words(element.getName()));
  }

  /** A sentence or two for a tooltip. */
  public static String documentation(EModelElement element) {
    String text = EcoreUtil.getDocumentation(element);
    return text == null ? "" : text;
  }

  /** The unit, such as "mm"; empty for a pure number. */
  public static String unit(EStructuralFeature feature) {
    return detail(feature, "unit").orElse("");
  }

  /** The range of a number, or of each number in a vector or list. */
  public static AllowedRange range(EStructuralFeature feature) {
    return detail(feature, "range").map(AllowedRange::parse).orElse(AllowedRange.ANY);
  }

  /** For an attribute that holds a path, what the file is: "part", "skeleton" or "samples". */
  public static Optional<String> fileKind(EStructuralFeature feature) {
    return detail(feature, "file");
  }

  /** The name of a concrete class's element in a file, such as "fill". */
  public static String elementName(EClass type) {
    return detail(type, "element").orElseThrow();
  }

  /** The first format of files that has a class, a feature or a choice. */
  public static int since(EModelElement element) {
    return detail(element, "since").map(Integer::parseInt).orElse(1);
  }

  /** The classes that can be made where {@code type} is wanted. */
  public static List<EClass> concreteTypes(EClass type) {
    List<EClass> types = new ArrayList<>();
    for (EClassifier classifier : LatticePackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass each && !each.isAbstract() && type.isSuperTypeOf(each)) {
        types.add(each);
      }
    }
    return types;
  }

  /** Whether a feature is an attribute or a reference, as opposed to children or bindings. */
  public static boolean isValue(EStructuralFeature feature) {
    return !feature.isMany()
        && !(feature instanceof EReference reference && reference.isContainment());
  }

  /** A class's attributes and references, in the order of files and forms. */
  public static List<EStructuralFeature> values(EClass type) {
    return type.getEAllStructuralFeatures().stream().filter(Meta::isValue).toList();
  }

  private static Optional<String> detail(EModelElement element, String key) {
    EAnnotation annotation = element.getEAnnotation("strutwork");
    return annotation == null
        ? Optional.empty()
        : Optional.ofNullable(annotation.getDetails().get(key));
  }

  private static String words(String camelCase) {
    StringBuilder words = new StringBuilder().append(Character.toUpperCase(camelCase.charAt(0)));
    for (char letter : camelCase.substring(1).toCharArray()) {
      words.append(Character.isUpperCase(letter) ? " " : "").append(Character.toLowerCase(letter));
    }
    return words.toString();
  }
}
