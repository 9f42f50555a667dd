package org.strutwork.ui.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.swt.IFocusService;
import org.strutwork.model.Analysis;
import org.strutwork.model.Condition;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Material;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignView;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementForm;
import org.strutwork.ui.internal.forms.ElementLabels;

/** The material and the load cases, with a form for the one that is selected. */
public final class LoadsView extends DesignView {
  static final String ID = "org.strutwork.ui.analysis.loads";

  /** The editor's Delete, Cut, Copy and Paste act in the controls that are known by this id. */
  private static final String ELEMENT_LIST = "org.strutwork.ui.editor.elements";

  private @Nullable Parts parts;

  private record Parts(LoadTree tree, ElementForm form, ToolItem remove, Coalesced refresh) {}

  @Override
  protected void createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    ToolBar tools = new ToolBar(root, SWT.FLAT);
    for (EClass kind :
        List.of(
            Literals.LOAD_CASE,
            Literals.SUPPORT,
            Literals.FORCE,
            Literals.PRESSURE,
            Literals.DISPLACEMENT)) {
      tool(tools, "Add " + Meta.label(kind), ElementLabels.icon(kind), design -> add(design, kind));
    }
    ToolItem remove = tool(tools, "Delete", Icons.shared("delete"), LoadsView::remove);
    SashForm split = new SashForm(root, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(split);
    LoadTree tree = new LoadTree(split, rows -> design().ifPresent(design -> design.select(rows)));
    parts = new Parts(tree, new ElementForm(split), remove, new Coalesced(root, this::refresh));
    split.setWeights(1, 2);
    Objects.requireNonNull(getSite().getService(IFocusService.class))
        .addFocusTracker(tree.control(), ELEMENT_LIST);
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to set its loads.";
  }

  @Override
  protected void designSwitched() {
    refresh();
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.MODEL || change == DesignChange.SELECTION) {
      Objects.requireNonNull(parts).refresh.request();
    }
  }

  private void refresh() {
    Parts shown = Objects.requireNonNull(parts);
    if (design().isEmpty()) {
      shown.tree.clear();
      shown.form.clear();
      return;
    }
    OpenDesign design = design().get();
    List<EObject> rows = selectedRows(design);
    shown.tree.show(design.model(), rows);
    shown.form.show(design, rows.isEmpty() ? List.of(design.model().getMaterial()) : rows);
    shown.remove.setEnabled(!removable(design).isEmpty());
  }

  private ToolItem tool(
      ToolBar bar, String name, ImageDescriptor icon, Consumer<OpenDesign> action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setToolTipText(name);
    item.setImage(Icons.image(bar, icon));
    item.addListener(SWT.Selection, event -> design().ifPresent(action));
    return item;
  }

  private static List<EObject> selectedRows(OpenDesign design) {
    return design.selection().stream()
        .map(ElementForm::hostOf)
        .filter(
            each ->
                each instanceof Material
                    || each instanceof Analysis
                    || each instanceof LoadCase
                    || each instanceof Condition)
        .toList();
  }

  private static List<EObject> removable(OpenDesign design) {
    return selectedRows(design).stream()
        .filter(each -> !(each instanceof Material || each instanceof Analysis))
        .toList();
  }

  private static void remove(OpenDesign design) {
    List<EObject> doomed = removable(design);
    design.edit("Delete", () -> doomed.forEach(EcoreUtil::remove));
  }

  private static void add(OpenDesign design, EClass kind) {
    Optional<LoadCase> current = LoadDisplay.currentCase(design);
    List<EObject> added = new ArrayList<>();
    design.edit(
        "Add " + Meta.label(kind),
        () -> {
          if (kind == Literals.LOAD_CASE) {
            // Held below and pressed from above: something to solve at once, and then to change.
            LoadCase loadCase = addCase(design.model());
            addCondition(loadCase, Literals.SUPPORT);
            addCondition(loadCase, Literals.FORCE);
            added.add(loadCase);
          } else {
            added.add(addCondition(current.orElseGet(() -> addCase(design.model())), kind));
          }
        });
    design.select(added);
  }

  private static LoadCase addCase(Design model) {
    LoadCase loadCase = (LoadCase) Elements.create(Literals.LOAD_CASE, model);
    model.getLoadCases().add(loadCase);
    return loadCase;
  }

  private static Condition addCondition(LoadCase loadCase, EClass kind) {
    Condition condition = (Condition) Elements.create(kind, loadCase);
    loadCase.getConditions().add(condition);
    return condition;
  }
}
