package org.strutwork.ui.views.internal.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.sketch.CellSketch;
import org.strutwork.design.internal.sketch.Symmetry;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Design;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.Ids;
import org.strutwork.ui.internal.MessageBook;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.views.internal.canvas.Actions;
import org.strutwork.ui.views.internal.canvas.WhenVisible;
import org.strutwork.ui.views.internal.selection.Enclosing;

/** A choice of the design's own cells, the editor of the chosen one, its tiling and its figures. */
final class CellPane {
  private final Combo chooser;
  private final Combo symmetries;
  private final Button mirror;
  private final MessageBook book;
  private final CellCanvas canvas;
  private final NodeFields fields;
  private final Label hint;
  private final CellStudy study;
  private final Action snap = Actions.remembered("Snap to Sixteenths", "snap", true, () -> {});
  private final Action addNode =
      Actions.push("Add Node", "split", () -> edited().ifPresent(EditedCell::addNode));
  private final Action remove =
      Actions.push(
          "Delete Node or Strut", "remove", () -> edited().ifPresent(EditedCell::removeSelected));
  private final WhenVisible studying;
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<CustomCell> current = Optional.empty();

  /** The fill that was last selected, which takes a new cell. */
  private Optional<CellFill> fill = Optional.empty();

  CellPane(Composite parent, IToolBarManager tools) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Composite head = strip(body, 5);
    createStarter(head);
    chooser = Widgets.combo(head);
    Widgets.stretch(chooser);
    chooser.setToolTipText("The cell to edit");
    chooser.addListener(
        SWT.Selection,
        event ->
            design.ifPresent(
                open ->
                    open.select(
                        List.of(open.model().getCells().get(chooser.getSelectionIndex())))));
    Widgets.label(head, "Symmetry");
    symmetries = Widgets.combo(head);
    Stream.of(Symmetry.values()).forEach(each -> symmetries.add(each.label()));
    symmetries.select(0);
    symmetries.setToolTipText("Each edit is repeated by this symmetry");
    symmetries.addListener(SWT.Selection, event -> refresh());
    mirror = Widgets.button(head, "Mirror", () -> edited().ifPresent(EditedCell::mirror));
    mirror.setToolTipText("Add the struts that the cell lacks to have this symmetry");

    book = new MessageBook(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(book.control());
    Composite content = new Composite(book.content(), SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    SashForm sides = new SashForm(content, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sides);
    canvas = new CellCanvas(sides, snap::isChecked, this::showHint);
    Composite foot = strip(content, 2);
    fields = new NodeFields(foot, this::say);
    hint = Widgets.note(foot, "");
    // Room for two lines, so that a longer hint does not move the cell under the pointer.
    ((GridData) hint.getLayoutData()).heightHint =
        new PixelConverter(hint).convertHeightInCharsToPixels(2);
    study = new CellStudy(sides, foot);
    sides.setWeights(3, 2);
    studying = new WhenVisible(canvas, this::study);
    List.of(addNode, remove, snap).forEach(tools::add);
    refresh();
  }

  void show(Optional<OpenDesign> next) {
    design = next;
    current = Optional.empty();
    fill = Optional.empty();
    refresh();
  }

  /** Follows the selection. One that is about no cell leaves the present one on show. */
  void refresh() {
    design.ifPresent(this::follow);
    Optional<EditedCell> edited = edited();
    String[] names =
        design.stream()
            .flatMap(open -> open.model().getCells().stream())
            .map(ElementLabels::name)
            .toArray(String[]::new);
    if (!Arrays.equals(names, chooser.getItems())) {
      chooser.setItems(names);
    }
    edited.ifPresent(own -> chooser.select(own.design().model().getCells().indexOf(own.cell())));
    chooser.setEnabled(edited.isPresent());
    symmetries.setEnabled(edited.isPresent());
    mirror.setEnabled(edited.filter(own -> own.symmetry() != Symmetry.NONE).isPresent());
    addNode.setEnabled(edited.isPresent());
    remove.setEnabled(edited.filter(own -> !own.selection().isEmpty()).isPresent());
    canvas.show(edited);
    fields.show(edited);
    showHint();
    if (edited.isPresent()) {
      book.showContent();
    } else {
      book.showMessage(
          "This design has no cell of its own. Start from a built-in one, and "
              + fill.map(own -> Elements.describe(own) + " takes it.")
                  .orElse("give it to a fill later."));
    }
    if (!canvas.isVisible()) {
      study.stop();
    }
    studying.request();
  }

  private void follow(OpenDesign open) {
    Design model = open.model();
    EObject selected = open.selection().get(0);
    Optional<CellFill> chosen =
        Enclosing.lattice(selected, model)
            .filter(CellFill.class::isInstance)
            .map(CellFill.class::cast);
    fill =
        chosen
            .or(() -> fill.filter(own -> EcoreUtil.isAncestor(model, own)))
            .or(() -> Elements.outline(model, CellFill.class).stream().findFirst());
    current =
        Enclosing.of(selected, CustomCell.class)
            .or(() -> chosen.flatMap(own -> Optional.ofNullable(own.getCustomCell())))
            .or(() -> current)
            .filter(model.getCells()::contains)
            .or(() -> model.getCells().stream().findFirst());
  }

  private Optional<EditedCell> edited() {
    return design.flatMap(
        open ->
            current.map(
                cell ->
                    new EditedCell(open, cell, Symmetry.values()[symmetries.getSelectionIndex()])));
  }

  private void study() {
    edited()
        .ifPresentOrElse(
            own -> study.show(own.cell(), fill.map(Lattice.class::cast), own.design().model()),
            study::stop);
  }

  private void showHint() {
    say(canvas.hint());
  }

  private void say(String sentence) {
    hint.setText(LegacyActionTools.escapeMnemonics(sentence));
  }

  private void createStarter(Composite parent) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText("Start From…");
    button.setToolTipText("Copy a built-in cell, and give the copy to the selected fill");
    Menu menu = new Menu(button);
    for (CellType type : CellType.VALUES) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(ElementLabels.choice(type));
      item.addListener(SWT.Selection, event -> design.ifPresent(open -> startFrom(open, type)));
    }
    button.setMenu(menu);
    button.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(button.toDisplay(0, button.getSize().y));
          menu.setVisible(true);
        });
  }

  /** Takes the present cell if that is still empty, and a new one otherwise. */
  private void startFrom(OpenDesign open, CellType type) {
    CustomCell cell =
        current
            .filter(own -> own.getStruts().isEmpty())
            .orElseGet(LatticeFactory.eINSTANCE::createCustomCell);
    Optional<CellFill> taker = fill;
    open.edit(
        "Start Cell",
        () -> {
          if (cell.eContainer() == null) {
            cell.setId("my-" + type.getLiteral());
            Ids.assign(List.of(cell), open.model());
            open.model().getCells().add(cell);
          }
          new CellSketch(cell, Symmetry.NONE).trace(UnitCell.named(type.getLiteral()));
          taker.ifPresent(
              own -> {
                own.eUnset(Literals.CELL_FILL__CELL);
                own.setCustomCell(cell);
              });
        });
    open.select(List.of(cell));
  }

  private static Composite strip(Composite parent, int columns) {
    Composite strip = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(6, 3).spacing(8, 2).applyTo(strip);
    Widgets.stretch(strip);
    return strip;
  }
}
