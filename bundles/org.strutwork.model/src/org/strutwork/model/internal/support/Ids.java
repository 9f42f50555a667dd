package org.strutwork.model.internal.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.model.Graph;
import org.strutwork.model.Identified;
import org.strutwork.model.internal.meta.Meta;

/** Hands out ids that are not yet taken. */
public final class Ids {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  private Ids() {}

  /** Ids that none of these elements has. */
  public static Ids besides(List<? extends Identified> elements) {
    Ids ids = new Ids();
    elements.stream()
        .filter(element -> element.getId() != null)
        .forEach(element -> ids.taken.add(element.getId()));
    return ids;
  }

  /** Whether the text can be an id: it must not hold the dots and spaces that part paths. */
  public static boolean isWellFormed(String id) {
    return !id.isEmpty()
        && id.chars()
            .allMatch(
                letter -> Character.isLetterOrDigit(letter) || letter == '-' || letter == '_');
  }

  /**
   * All whose ids must differ from each other: a graph's nodes and struts, or the rest of a design.
   */
  public static List<Identified> scopeOf(EObject parent, EObject child) {
    List<Identified> scope = new ArrayList<>();
    if (parent instanceof Graph graph && Elements.isNodeOrStrut(child)) {
      scope.addAll(graph.getNodes());
      scope.addAll(graph.getStruts());
    } else {
      scope.addAll(Elements.outline(EcoreUtil.getRootContainer(parent), Identified.class));
    }
    return scope;
  }

  /**
   * Gives free ids to elements, and their contents, that are about to be added to {@code parent}.
   */
  public static void assign(Collection<? extends EObject> added, EObject parent) {
    Map<Boolean, Ids> scopes = new HashMap<>();
    for (EObject element : added) {
      boolean local = Elements.isNodeOrStrut(element);
      Ids ids = scopes.computeIfAbsent(local, any -> besides(scopeOf(parent, element)));
      for (Identified each : Elements.outline(element, Identified.class)) {
        each.setId(ids.take(each));
      }
    }
  }

  /** The element's own id if it is free, else a similar one or one that tells its kind. */
  public String take(Identified element) {
    String own =
        Objects.requireNonNullElse(element.getId(), "")
            .strip()
            .replaceAll("[^\\p{L}\\p{Nd}_-]+", "-");
    boolean local = Elements.isNodeOrStrut(element);
    // Users read these, so "loadCase" becomes "load-case".
    String kind =
        Meta.elementName(element.eClass()).replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT);
    String wish = !own.isEmpty() ? own : local ? kind.charAt(0) + "1" : kind;
    String stem = wish.replaceFirst("\\d+$", "");
    String id = wish;
    while (!taken.add(id)) {
      id = stem + (lastNumber.merge(stem, 1, Integer::sum) + 1);
    }
    return id;
  }
}
