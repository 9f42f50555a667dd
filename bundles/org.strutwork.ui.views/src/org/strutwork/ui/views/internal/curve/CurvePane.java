package org.strutwork.ui.views.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.MessageBook;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.views.internal.canvas.Actions;

/** A choice of the design's curves, the editor of the chosen one, and a profile's silhouette. */
final class CurvePane {
  private static final String HINT = "Drag a point or a tangent.";

  private static final int CHOOSER_WIDTH = 280;

  private final Combo chooser;
  private final Label readOut;
  private final MessageBook book;
  private final SashForm sides;
  private final CurveCanvas canvas;
  private final SilhouetteCanvas silhouette;
  private final Action split;
  private final Action remove;
  private final Action mirror;
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<Curve> current = Optional.empty();
  private List<Curve> choices = List.of();

  CurvePane(Composite parent, IToolBarManager tools) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Composite head = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).spacing(10, 0).applyTo(head);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    chooser = Widgets.combo(head);
    GridDataFactory.swtDefaults().hint(CHOOSER_WIDTH, SWT.DEFAULT).applyTo(chooser);
    chooser.setToolTipText("The curve to edit");
    chooser.addListener(SWT.Selection, event -> choose(choices.get(chooser.getSelectionIndex())));
    readOut = new Label(head, SWT.NONE);
    readOut.setToolTipText(
        "A double click adds or removes a point. Shift moves one side of a joint alone.");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(readOut);
    book = new MessageBook(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(book.control());
    sides = new SashForm(book.content(), SWT.HORIZONTAL);
    canvas = new CurveCanvas(sides, this::updateTools);
    silhouette = new SilhouetteCanvas(sides);
    sides.setWeights(3, 2);
    split = Actions.push("Add Point", "split", canvas::splitSelected);
    remove = Actions.push("Remove Point", "remove", canvas::removeSelected);
    mirror = Actions.toggle("Symmetric", "mirror", this::toggleMirror);
    List.of(split, remove, mirror).forEach(tools::add);
    updateTools();
  }

  void show(Optional<OpenDesign> next) {
    design = next;
    switchTo(Optional.empty());
    choices = List.of();
    refresh();
  }

  /** Follows the selection. One that has no curve leaves the present curve on show. */
  void refresh() {
    if (design.isPresent()) {
      Design model = design.get().model();
      List<Curve> curves = Curves.in(model);
      switchTo(
          Curves.of(design.get().selection().get(0), model)
              .or(() -> current.filter(curve -> EcoreUtil.isAncestor(model, curve.owner())))
              .or(() -> curves.stream().findFirst()));
      current.filter(curve -> !curves.contains(curve)).ifPresent(curves::add);
      list(curves);
      draw(design.get());
    }
    updateTools();
  }

  private void draw(OpenDesign open) {
    if (current.isEmpty()) {
      book.showMessage("Add a fill, a skeleton or a profile, and shape its struts here.");
      return;
    }
    try {
      canvas.show(open, current.get());
      if (current.get() instanceof ProfileCurve profile) {
        silhouette.show(profile, open.model());
      }
      sides.setMaximizedControl(current.get() instanceof ProfileCurve ? null : canvas);
      book.showContent();
    } catch (StrutworkException invalid) {
      canvas.clear();
      book.showMessage(String.valueOf(invalid.getMessage()));
    }
  }

  private void list(List<Curve> curves) {
    choices = curves;
    String[] titles =
        curves.stream()
            .map(curve -> ElementLabels.capitalised(curve.title()))
            .toArray(String[]::new);
    if (!Arrays.equals(titles, chooser.getItems())) {
      chooser.setItems(titles);
    }
    chooser.setEnabled(!curves.isEmpty());
    current
        .map(curves::indexOf)
        .filter(index -> index != chooser.getSelectionIndex())
        .ifPresent(chooser::select);
  }

  private void switchTo(Optional<Curve> next) {
    if (!next.equals(current)) {
      current = next;
      canvas.clear();
    }
  }

  private void choose(Curve curve) {
    design.ifPresent(open -> open.select(List.of(curve.owner())));
  }

  private void toggleMirror() {
    if (design.isPresent()
        && current.isPresent()
        && current.get() instanceof ProfileCurve profile) {
      design.get().edit("Change Symmetry", profile::toggleMirror);
    }
  }

  private void updateTools() {
    Optional<Curve> edited = current.filter(curve -> canvas.spline().isPresent());
    split.setEnabled(edited.isPresent());
    remove.setEnabled(canvas.canRemove());
    mirror.setEnabled(
        edited
            .filter(curve -> curve instanceof ProfileCurve profile && profile.canMirror())
            .isPresent());
    mirror.setChecked(edited.filter(Curve::isMirrored).isPresent());
    readOut.setText(edited.isEmpty() ? "" : canvas.readOut().orElse(HINT));
  }
}
