package org.strutwork.ui.views.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.sketch.NodeMove;
import org.strutwork.model.Node;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.forms.Quantities;
import org.strutwork.ui.internal.forms.Widgets;

/** The selected node's coordinates. A typed one moves its partners too, as a drag does. */
final class NodeFields {
  private static final double TYPED_STEP = 1e-6;

  private final List<Text> boxes = new ArrayList<>();
  private final Consumer<String> refused;
  private Optional<EditedCell> edited = Optional.empty();
  private Optional<Node> node = Optional.empty();

  NodeFields(Composite parent, Consumer<String> refused) {
    this.refused = refused;
    Composite row = Widgets.row(parent, 6);
    int width = new PixelConverter(row).convertWidthInCharsToPixels(7);
    for (int i = 0; i < 3; i++) {
      int axis = i;
      Widgets.label(row, "xyz".substring(axis, axis + 1));
      Text box = new Text(row, SWT.BORDER);
      GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(box);
      box.setToolTipText("The selected node's place, as a share of the cell from 0 to 1");
      box.addListener(SWT.FocusIn, event -> box.selectAll());
      box.addListener(SWT.FocusOut, event -> take(axis));
      box.addListener(SWT.DefaultSelection, event -> take(axis));
      boxes.add(box);
    }
  }

  void show(Optional<EditedCell> next) {
    edited = next;
    node = next.flatMap(own -> own.selected(Node.class));
    List<Vec3> ways = node.map(own -> next.get().moveOf(own).freedoms()).orElse(List.of());
    for (int i = 0; i < 3; i++) {
      int axis = i;
      if (!boxes.get(axis).getText().equals(text(axis))) {
        boxes.get(axis).setText(text(axis));
      }
      boxes.get(axis).setEnabled(ways.stream().anyMatch(way -> way.get(axis) != 0));
    }
  }

  private String text(int axis) {
    return node.map(own -> Values.format(Placements.of(own).get(axis))).orElse("");
  }

  private void take(int axis) {
    String typed = boxes.get(axis).getText();
    if (edited.isEmpty() || node.isEmpty() || typed.equals(text(axis))) {
      return;
    }
    try {
      double value = Quantities.number(typed, "");
      if (!(value >= 0 && value <= 1)) {
        throw new StrutworkException("A coordinate in a cell is from 0 to 1");
      }
      NodeMove move = edited.get().moveOf(node.get());
      // On a diagonal mirror, the other coordinates follow the typed one.
      Vec3 way =
          move.freedoms().stream().filter(each -> each.get(axis) != 0).findFirst().orElseThrow();
      Vec3 place =
          move.nearest(
              move.start().plus(way.times((value - move.start().get(axis)) / way.get(axis))),
              TYPED_STEP);
      if (!move.isFree(place)) {
        throw new StrutworkException("Another node is there already");
      }
      edited.get().design().edit("Move Node", () -> move.moveTo(place));
      boxes.get(axis).setText(text(axis));
    } catch (StrutworkException refusal) {
      boxes.get(axis).setText(text(axis));
      refused.accept(refusal.getMessage() + ".");
    }
  }
}
