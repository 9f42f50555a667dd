package org.strutwork.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;

/** A released format of .lattice files is closed: it neither loses a word nor gains one. */
class FileFormatTest {
  private static final String FILE = "lattice-format.txt";
  private static final String FORMAT = "format ";

  @ParameterizedTest
  @MethodSource("org.strutwork.compatibility.Baseline#all")
  void whatAReleaseWroteIsStillReadTheSameWay(Baseline release) throws Exception {
    Promises released = vocabularyOf(release);
    release.assertNone(released.brokenBy(vocabulary(formatOf(released))));
    release.assertNone(
        released.brokenBy(vocabulary(LatticeXml.newestFormat())).stream()
            .filter(each -> !each.startsWith(FORMAT))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("org.strutwork.compatibility.Baseline#all")
  void whatIsSavedInItsFormatTheReleaseCanRead(Baseline release) throws Exception {
    Promises released = vocabularyOf(release);
    int format = formatOf(released);
    List<String> added = new ArrayList<>(vocabulary(format).brokenBy(released));
    added.replaceAll(each -> each.replace(" has lost:", ":").replace(" is gone", ""));
    added.removeIf(each -> each.contains("limit: "));
    assertEquals(
        List.of(),
        added,
        "Release "
            + release
            + " cannot read these. In lattice.ecore, give each new class, feature or literal the"
            + " annotation \"strutwork\" with the detail since = "
            + (format + 1));
  }

  @Test
  void additionsShareTheNextFormat() throws Exception {
    assertTrue(LatticeXml.newestFormat() <= formatOf(vocabularyOf(Baseline.latest())) + 1);
  }

  private static Promises vocabularyOf(Baseline release) throws Exception {
    return release.promises(FILE, () -> vocabulary(LatticeXml.newestFormat()));
  }

  private static int formatOf(Promises vocabulary) {
    return vocabulary.subjects().stream()
        .filter(subject -> subject.startsWith(FORMAT))
        .mapToInt(subject -> Integer.parseInt(subject.substring(FORMAT.length())))
        .max()
        .orElseThrow();
  }

  /** All that a file of a format may say. */
  private static Promises vocabulary(int format) {
    Promises promises = new Promises();
    promises.add(FORMAT + format);
    for (EClassifier classifier : LatticePackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract() && Meta.since(type) <= format) {
        String element = "<" + Meta.elementName(type) + ">";
        promises.add(element);
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
          if (Meta.since(feature) <= format) {
            describe(element, feature, format, promises);
          }
        }
      }
    }
    return promises;
  }

  private static void describe(
      String element, EStructuralFeature feature, int format, Promises promises) {
    String name = feature.getName();
    // A file may leave out the design's settings, which the reader then makes.
    boolean settings =
        feature instanceof EReference
            && feature.getEContainingClass() == LatticePackage.Literals.DESIGN;
    if (feature.isRequired() && !settings) {
      promises.limit(element, "needs " + name);
    }
    if (feature instanceof EReference reference) {
      String verb =
          reference.isContainment()
              ? reference.isMany() ? "holds any number of <" : "holds one <"
              : name + " refers to <";
      Meta.concreteTypes(reference.getEReferenceType()).stream()
          .filter(target -> Meta.since(target) <= format)
          .forEach(target -> promises.offer(element, verb + Meta.elementName(target) + ">"));
      return;
    }
    if (((EAttribute) feature).getEAttributeType() instanceof EEnum choices) {
      choices.getELiterals().stream()
          .filter(choice -> Meta.since(choice) <= format)
          .forEach(choice -> promises.offer(element, name + " may be " + choice.getLiteral()));
    } else {
      String kind = feature.getEType().getInstanceClass().getSimpleName();
      promises.offer(element, (name + " is " + kind + " " + Meta.unit(feature)).strip());
    }
    if (!feature.isRequired() && feature.getDefaultValue() != null) {
      promises.offer(element, name + " defaults to " + Values.format(feature.getDefaultValue()));
    }
  }
}
