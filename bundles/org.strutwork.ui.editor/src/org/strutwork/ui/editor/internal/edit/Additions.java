package org.strutwork.ui.editor.internal.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.sketch.CellSketch;
import org.strutwork.design.internal.sketch.Symmetry;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Graph;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Node;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.Assignments;

/** Adds new elements, in a state that makes sense where they land. */
public final class Additions {
  /** How far a new node is from the last one, so that the two do not coincide. */
  private static final double NODE_STEP = 5;

  private Additions() {}

  /** What can be added at the selection, nearest first, in a group for each level. */
  public static List<List<EClass>> offers(OpenDesign design) {
    List<EObject> parents =
        new ArrayList<>(
            Stream.iterate(design.selection().get(0), Objects::nonNull, EObject::eContainer)
                .toList());
    design.model().getParts().stream().findFirst().ifPresent(parents::add);
    Set<EClass> offered = new HashSet<>();
    List<List<EClass>> groups = new ArrayList<>();
    for (EObject parent : parents) {
      groups.add(
          parent.eClass().getEAllContainments().stream()
              .filter(EReference::isMany)
              .flatMap(holder -> Meta.concreteTypes(holder.getEReferenceType()).stream())
              .filter(offered::add)
              .toList());
    }
    return groups;
  }

  /** Adds an element at the selection and selects it. Nodes get a skeleton if there is none. */
  public static void add(OpenDesign design, EClass kind) {
    List<EObject> added = new ArrayList<>();
    design.edit(
        "Add " + Meta.label(kind),
        () -> {
          EObject parent =
              Siblings.parentFor(design, kind)
                  .orElseGet(
                      () ->
                          create(
                              design.model(),
                              kind == Literals.RADIUS_SEGMENT
                                  ? Literals.PROFILE
                                  : Literals.EXPLICIT_SKELETON));
          if (parent instanceof CustomCell cell) {
            added.addAll(addToCell(cell, kind, design.selection()));
          } else {
            added.add(
                kind == Literals.STRUT
                    ? createStrut((Graph) parent, design.selection())
                    : create(parent, kind));
          }
        });
    design.select(added);
  }

  private static EObject create(EObject parent, EClass kind) {
    EObject element = Elements.create(kind, parent);
    if (element instanceof Node node
        && parent instanceof Graph graph
        && !graph.getNodes().isEmpty()) {
      Node last = graph.getNodes().get(graph.getNodes().size() - 1);
      node.setX(last.getX());
      node.setY(last.getY());
      node.setZ(last.getZ() + NODE_STEP);
    } else if (element instanceof ProfileSegment && parent instanceof Profile profile) {
      Assignments.setPreset(profile, ProfilePreset.CUSTOM);
    }
    EList<EObject> siblings =
        Siblings.under(parent, Siblings.holderFor(parent, kind).orElseThrow());
    if (element instanceof RadiusSegment segment
        && !siblings.isEmpty()
        && siblings.get(siblings.size() - 1) instanceof RadiusSegment last) {
      segment.setStart(last.getEnd());
      segment.setEnd(last.getEnd());
    }
    siblings.add(element);
    return element;
  }

  /** A cell has little room, so its new nodes and struts go where there are none yet. */
  private static List<? extends EObject> addToCell(
      CustomCell cell, EClass kind, List<EObject> selection) {
    CellSketch sketch = new CellSketch(cell, Symmetry.NONE);
    List<Node> chosen = cell.getNodes().stream().filter(selection::contains).toList();
    if (kind == Literals.NODE) {
      return List.of(sketch.addFreeNode());
    }
    return chosen.size() == 2
        ? sketch.join(Placements.of(chosen.get(0)), Placements.of(chosen.get(1)))
        : List.of(sketch.addFreeStrut(chosen.isEmpty() ? cell.getNodes() : chosen));
  }

  /** Joins the two selected nodes, or else the last node and a new one. */
  private static Strut createStrut(Graph graph, List<EObject> selection) {
    List<Node> ends = new ArrayList<>();
    selection.stream()
        .filter(element -> element instanceof Node && element.eContainer() == graph)
        .limit(2)
        .forEach(node -> ends.add((Node) node));
    if (ends.isEmpty() && !graph.getNodes().isEmpty()) {
      ends.add(graph.getNodes().get(graph.getNodes().size() - 1));
    }
    while (ends.size() < 2) {
      ends.add((Node) create(graph, Literals.NODE));
    }
    Strut strut = (Strut) create(graph, Literals.STRUT);
    strut.setFrom(ends.get(0));
    strut.setTo(ends.get(1));
    return strut;
  }
}
