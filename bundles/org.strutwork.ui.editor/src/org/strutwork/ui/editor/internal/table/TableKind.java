package org.strutwork.ui.editor.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.Design;
import org.strutwork.model.Graph;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Node;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.forms.ElementLabels;

/** The editor's tables. Each lists the elements of one kind from the whole design. */
public enum TableKind {
  NODES("Nodes", "node", Literals.NODE),
  STRUTS("Struts", "strut", Literals.STRUT),
  SEGMENTS("Segments", "segment", Literals.RADIUS_SEGMENT);

  final String noun;
  final EClass added;
  private final String title;

  TableKind(String title, String noun, EClass added) {
    this.title = title;
    this.noun = noun;
    this.added = added;
  }

  public String title() {
    return title;
  }

  String whenEmpty() {
    return this == SEGMENTS
        ? "No profile or strut has segments of its own. Add one, or split a profile or a strut."
        : "Fills make their struts by rule, so they are not listed here. Add a "
            + noun
            + " to start a skeleton of your own.";
  }

  List<EObject> rows(Design design) {
    List<EObject> rows = new ArrayList<>();
    if (this == SEGMENTS) {
      design.getProfiles().forEach(profile -> rows.addAll(profile.getSegments()));
    }
    for (Graph graph : Elements.outline(design, Graph.class)) {
      switch (this) {
        case NODES -> rows.addAll(graph.getNodes());
        case STRUTS -> rows.addAll(graph.getStruts());
        case SEGMENTS ->
            graph.getStruts().stream()
                .filter(TableKind::hasSegments)
                .forEach(strut -> rows.addAll(strut.getSegments()));
      }
    }
    return rows;
  }

  List<Column> columns() {
    Column id = Column.of(Literals.IDENTIFIED__ID, 5);
    Column owner = Column.derived("In", "", 6, element -> ElementLabels.name(element.eContainer()));
    return switch (this) {
      case NODES ->
          List.of(
              id,
              Column.of(Literals.NODE__X, 9),
              Column.of(Literals.NODE__Y, 9),
              Column.of(Literals.NODE__Z, 9),
              owner);
      case STRUTS ->
          List.of(
              id,
              Column.of(Literals.STRUT__FROM, 5),
              Column.of(Literals.STRUT__TO, 5),
              Column.of(Literals.STRUT__RADIUS, 9),
              Column.of(Literals.STRUT__PROFILE, 6),
              Column.derived("Length", "mm", 7, TableKind::length),
              Column.derived("Segments", "", 4, TableKind::segmentCount),
              owner);
      case SEGMENTS ->
          Stream.concat(
                  Stream.of(owner, Column.of(Literals.PROFILE_SEGMENT__SHARE, 7)),
                  Stream.of(Literals.RADIUS_SEGMENT, Literals.WEIGHT_SEGMENT)
                      .flatMap(kind -> kind.getEAttributes().stream())
                      .map(attribute -> Column.of(attribute, 7)))
              .toList();
    };
  }

  /** Asking for the list would make one in every strut, while another thread may be reading. */
  private static boolean hasSegments(EObject strut) {
    return strut.eIsSet(Literals.STRUT__SEGMENTS);
  }

  private static Object segmentCount(EObject strut) {
    return hasSegments(strut) ? ((Strut) strut).getSegments().size() : "";
  }

  private static Object length(EObject element) {
    Node from = ((Strut) element).getFrom();
    Node to = ((Strut) element).getTo();
    if (from == null || to == null) {
      return "";
    }
    return Placements.of(from).distanceTo(Placements.of(to));
  }
}
