package org.strutwork.ui.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.design.Finding;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.Elements;

/**
 * Puts messages into the words of the forms. They are written for the command line too, where they
 * must name the file's attributes.
 */
public final class Wording {
  /** What the user typed and paths come first, so that no word within them is taken for ours. */
  private static final Pattern WORD =
      Pattern.compile("\"[^\"]*\"|\\S*[/\\\\]\\S*|'[^'\\s]+'|[\\p{L}\\d_-]+(\\.[\\p{L}\\d_-]+)*");

  /** The attributes whose names are no English words, which any message may mention. */
  private static final Map<String, String> JOINED = joinedNames();

  private Wording() {}

  public static String of(Finding finding) {
    EObject element = finding.element();
    Map<String, String> labels = new HashMap<>(JOINED);
    for (EStructuralFeature feature : Meta.values(element.eClass())) {
      labels.replace(feature.getName(), Meta.label(feature));
      labels.put("'" + feature.getName() + "'", Meta.label(feature));
    }
    for (Identified named :
        Elements.outline(EcoreUtil.getRootContainer(element), Identified.class)) {
      labels.remove(named.getId());
      labels.remove("'" + named.getId() + "'");
    }
    String name = Elements.describe(element) + ": ";
    String message = finding.message();
    int start = message.regionMatches(true, 0, name, 0, name.length()) ? name.length() : 0;
    String text = message.substring(start);
    Optional<EStructuralFeature> subject =
        finding.feature().filter(feature -> text.startsWith(feature.getName() + " "));
    return message.substring(0, start)
        + subject.map(Meta::label).orElse("")
        + replace(
            text.substring(subject.map(feature -> feature.getName().length()).orElse(0)), labels);
  }

  /** For a failure, of which only the text is known. */
  public static String of(String message) {
    return replace(message, JOINED);
  }

  private static String replace(String text, Map<String, String> labels) {
    return WORD.matcher(text)
        .replaceAll(
            found -> {
              String label = labels.get(found.group());
              return Matcher.quoteReplacement(label == null ? found.group() : "“" + label + "”");
            });
  }

  private static Map<String, String> joinedNames() {
    Map<String, String> labels = new HashMap<>();
    for (EClassifier classifier : LatticePackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract()) {
        for (EStructuralFeature feature : Meta.values(type)) {
          if (feature.getName().matches(".*[A-Z].*")) {
            labels.putIfAbsent(feature.getName(), Meta.label(feature));
            labels.put(Meta.elementName(type) + "." + feature.getName(), Meta.label(feature));
          }
        }
      }
    }
    return labels;
  }
}
