package org.strutwork.model.internal.support;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Graph;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.Node;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Spelling;

/**
 * What a reference may point to, and which of those an id means. An instance indexes a design that
 * does not change.
 */
public final class References {
  /** By the graph that holds the nodes, or else by the kind of element. */
  private final Map<EObject, Map<String, List<Identified>>> indexes = new IdentityHashMap<>();

  /** The nodes of a strut's own skeleton or cell, or all of the wanted kind in the design. */
  public static List<? extends Identified> candidates(EObject from, EReference reference) {
    if (reference.getEType() == LatticePackage.Literals.NODE) {
      return from.eContainer() instanceof Graph graph ? graph.getNodes() : List.<Node>of();
    }
    return Elements.outline(EcoreUtil.getRootContainer(from), Identified.class).stream()
        .filter(reference.getEType()::isInstance)
        .toList();
  }

  /**
   * Whether the target is among the candidates; not so once it is deleted, or after a paste from
   * elsewhere.
   */
  public static boolean canReach(EObject from, EReference reference, EObject target) {
    return reference.getEType() == LatticePackage.Literals.NODE
        ? target.eContainer() == from.eContainer()
        : EcoreUtil.getRootContainer(target) == EcoreUtil.getRootContainer(from);
  }

  /** What a reference points to, in the words of a file: "profile", or "faces or region". */
  public static String kindOf(EReference reference) {
    return Meta.concreteTypes(reference.getEReferenceType()).stream()
        .map(Meta::elementName)
        .collect(Collectors.joining(" or "));
  }

  /** The one candidate with this id; otherwise an error in words. */
  public Identified resolve(EObject from, EReference reference, String id) {
    Map<String, List<Identified>> index =
        indexes.computeIfAbsent(
            reference.getEType() == LatticePackage.Literals.NODE
                ? from.eContainer()
                : reference.getEType(),
            scope -> index(candidates(from, reference)));
    List<Identified> found = index.getOrDefault(id.strip(), List.of());
    if (found.size() == 1) {
      return found.get(0);
    }
    String kind = kindOf(reference);
    throw new StrutworkException(
        found.isEmpty()
            ? "there is no " + kind + " '" + id + "'." + remedy(kind, id, index.keySet())
            : found.size()
                + " "
                + (kind.endsWith("s") || kind.contains(" ") ? "element" : kind)
                + "s have the id '"
                + id
                + "'. Give each its own.");
  }

  private static String remedy(String kind, String id, Set<String> known) {
    String suggestion = Spelling.suggestion(id, known);
    return suggestion.isEmpty()
        ? " Add a <" + kind.replace(" or ", "> or <") + "> with that id, or name another."
        : suggestion;
  }

  private static Map<String, List<Identified>> index(List<? extends Identified> candidates) {
    Map<String, List<Identified>> index = new LinkedHashMap<>();
    for (Identified candidate : candidates) {
      if (candidate.getId() != null) {
        index.computeIfAbsent(candidate.getId().strip(), id -> new ArrayList<>(1)).add(candidate);
      }
    }
    return index;
  }
}
