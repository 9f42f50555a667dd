package org.strutwork.ui.views.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.design.internal.sketch.CellSketch;
import org.strutwork.design.internal.sketch.NodeMove;
import org.strutwork.design.internal.sketch.Symmetry;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Node;
import org.strutwork.model.Strut;
import org.strutwork.ui.internal.OpenDesign;

/** A cell of an open design, and the commands on it. */
record EditedCell(OpenDesign design, CustomCell cell, Symmetry symmetry) {
  /** The cell's nodes and struts among the selection. */
  List<EObject> selection() {
    return design.selection().stream().filter(element -> element.eContainer() == cell).toList();
  }

  /** The selected element, if it is just one and of this type. */
  <T> Optional<@NonNull T> selected(Class<T> type) {
    List<EObject> selection = selection();
    return selection.size() == 1 && type.isInstance(selection.get(0))
        ? Optional.of(type.cast(selection.get(0)))
        : Optional.empty();
  }

  NodeMove moveOf(Node node) {
    return new NodeMove(cell, node, symmetry);
  }

  void join(Vec3 from, Vec3 to) {
    edit("Join Nodes", sketch -> sketch.join(from, to));
  }

  Optional<Strut> splittable() {
    return selected(Strut.class).filter(StrutFaults.withLength(cell)::contains);
  }

  /** Divides the selected strut, or else adds a node at a free place. */
  void addNode() {
    Optional<Strut> strut = splittable();
    edit(
        "Add Node",
        sketch -> List.of(strut.isPresent() ? sketch.split(strut.get()) : sketch.addFreeNode()));
  }

  void removeSelected() {
    List<EObject> doomed = selection();
    edit(
        "Delete",
        sketch -> {
          sketch.remove(doomed);
          return List.of();
        });
  }

  void mirror() {
    edit(
        "Mirror Cell",
        sketch -> {
          sketch.mirror();
          return List.of();
        });
  }

  /** Selects what a change gives, or else the cell. */
  private void edit(String label, Function<CellSketch, List<? extends EObject>> change) {
    List<EObject> made = new ArrayList<>();
    design.edit(label, () -> made.addAll(change.apply(new CellSketch(cell, symmetry))));
    design.select(made.isEmpty() ? List.of(cell) : made);
  }
}
