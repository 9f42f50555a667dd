package org.strutwork.ui.views.internal.gallery;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.strutwork.core.Progress;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.Lattice;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.MessageBook;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.views.internal.canvas.Screens;
import org.strutwork.ui.views.internal.canvas.WhenVisible;
import org.strutwork.ui.views.internal.selection.Enclosing;
import org.strutwork.ui.views.internal.selection.Specimens;

/** The shelves of cells, profiles and sheets for one lattice and one sheet of a design. */
final class GalleryPane {
  private static final int MARGIN = 6;

  private final MessageBook book;
  private final ScrolledComposite scroller;
  private final Composite page;
  private final Shelf cells;
  private final Shelf profiles;
  private final ProfileFinder finder;
  private final Shelf sheets;
  private final SheetExhibits sheetExhibits = new SheetExhibits();
  private final Studies studies = new Studies();
  private final CellExhibits cellExhibits = new CellExhibits();
  private final BackgroundTask making = BackgroundTask.hidden("Filling the gallery");
  private final WhenVisible refreshing;
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<Lattice> target = Optional.empty();
  private Optional<SheetFill> sheet = Optional.empty();

  /** What the shelves are filled for. The lattice and the sheet are the snapshot's. */
  private record Order(
      Snapshot state,
      Optional<Lattice> lattice,
      Optional<SheetFill> sheet,
      CellExhibits.Look look) {}

  private record Stock(
      List<Exhibit> cells, List<Exhibit> profiles, List<Exhibit> sheets, Studies studies) {}

  GalleryPane(Composite parent) {
    book = new MessageBook(parent);
    scroller = new ScrolledComposite(book.content(), SWT.V_SCROLL);
    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(30);
    page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(page);
    scroller.setContent(page);
    cells =
        new Shelf(
            page,
            exhibit -> choose("Change Cell", exhibit, target.filter(CellFill.class::isInstance)));
    profiles = new Shelf(page, exhibit -> choose("Change Profile", exhibit, target));
    finder =
        new ProfileFinder(
            page,
            words -> {
              layOut();
              scroller.showControl(words);
            });
    sheets = new Shelf(page, exhibit -> choose("Change Surface", exhibit, sheet));
    scroller.addListener(SWT.Resize, event -> layOut());
    Control all = book.control();
    refreshing = new WhenVisible(all, this::fill);
    Preferences.onChange(all, refreshing::request);
    all.addDisposeListener(event -> making.cancel());
  }

  void show(Optional<OpenDesign> next) {
    design = next;
    target = Optional.empty();
    sheet = Optional.empty();
    finder.show(Optional.empty());
    making.cancel();
    book.showMessage("Filling the gallery…");
    refresh();
  }

  /** Follows the selection. One that is about no lattice leaves the target as it is. */
  void refresh() {
    design.ifPresent(
        open -> {
          Design model = open.model();
          target =
              Enclosing.lattice(open.selection().get(0), model)
                  .or(() -> target.filter(lattice -> EcoreUtil.isAncestor(model, lattice)))
                  .or(() -> Elements.outline(model, Lattice.class).stream().findFirst());
          sheet =
              Enclosing.of(open.selection().get(0), SheetFill.class)
                  .or(() -> sheet.filter(own -> EcoreUtil.isAncestor(model, own)))
                  .or(() -> Elements.outline(model, SheetFill.class).stream().findFirst());
          refreshing.request();
        });
  }

  private void fill() {
    Optional<Snapshot> snapshot = design.flatMap(OpenDesign::snapshot);
    if (snapshot.isEmpty()) {
      design
          .flatMap(OpenDesign::failure)
          .ifPresent(cause -> book.showMessage("The gallery needs a valid design. " + cause));
      return;
    }
    Snapshot state = snapshot.get();
    Optional<Lattice> copy = target.flatMap(state::copyOf).map(Lattice.class::cast);
    finder.show(
        target
            .filter(lattice -> lattice instanceof CellFill && copy.isPresent())
            .map(
                lattice ->
                    new ProfileFinder.Subject(design.orElseThrow(), state, (CellFill) lattice)));
    Order order =
        new Order(
            state,
            copy,
            sheet.flatMap(state::copyOf).map(SheetFill.class::cast),
            new CellExhibits.Look(Screens.palette(page), Screens.zoom(page)));
    making.start(
        progress -> stock(order, false, progress),
        stock -> {
          show(order, stock);
          book.showContent();
          layOut();
          complete(order, stock.studies);
        },
        book::showMessage);
  }

  /**
   * Finds the missing figures one cell at a time, and shows each as it comes. It pauses while the
   * gallery is hidden.
   */
  private void complete(Order order, Studies wanted) {
    making.start(
        progress -> {
          if (!wanted.isDone()) {
            wanted.findOne(progress);
          }
          return stock(order, true, progress);
        },
        stock -> {
          show(order, stock);
          if (stock.studies.isDone()) {
            return;
          }
          if (book.control().isVisible()) {
            complete(order, stock.studies);
          } else {
            refreshing.request();
          }
        },
        book::showMessage);
  }

  private Stock stock(Order order, boolean drawSheets, Progress progress) {
    Studies wanted = studies.anew();
    return new Stock(
        cellExhibits.of(order.state, order.lattice, order.look, wanted, progress),
        new ProfileExhibits(order.state, order.lattice).all(progress),
        sheetExhibits.of(
            order.state.model(), order.sheet, order.look, drawSheets, wanted, progress),
        wanted);
  }

  private void show(Order order, Stock stock) {
    Optional<Lattice> copy = order.lattice;
    String cellTitle =
        copy.filter(CellFill.class::isInstance)
                .map(fill -> "Cells for " + Elements.describe(fill) + ", at ")
                .orElse("Cells (select a fill to choose one), at ")
            + Specimens.basis(copy)
            + ". Anisotropy 0 is isotropic.";
    String profileTitle =
        copy.map(lattice -> "Profiles for " + Elements.describe(lattice))
            .orElse("Profiles (add a fill or a skeleton to choose one)");
    String sheetTitle =
        order
                .sheet
                .map(own -> "Sheets and networks for " + Elements.describe(own) + ", at ")
                .orElse("Sheets and networks (add a sheet to choose one), at ")
            + SheetExhibits.basis(order.sheet);
    cells.show(cellTitle, stock.cells);
    profiles.show(profileTitle, stock.profiles);
    sheets.show(sheetTitle, stock.sheets);
  }

  private void choose(String label, Exhibit exhibit, Optional<? extends EObject> taker) {
    if (design.isPresent() && taker.isPresent()) {
      EObject element = taker.get();
      design.get().edit(label, () -> exhibit.choice().accept(element));
    }
  }

  private void layOut() {
    int width = Math.max(100, scroller.getClientArea().width);
    cells.fit(width - 2 * MARGIN);
    profiles.fit(width - 2 * MARGIN);
    sheets.fit(width - 2 * MARGIN);
    page.setSize(width, page.computeSize(width, SWT.DEFAULT, true).y);
    page.layout(true, true);
  }
}
