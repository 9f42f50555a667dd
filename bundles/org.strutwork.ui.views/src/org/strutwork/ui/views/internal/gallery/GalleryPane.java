package org.strutwork.ui.views.internal.gallery;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.Lattice;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.MessageBook;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.views.internal.canvas.Screens;
import org.strutwork.ui.views.internal.canvas.WhenVisible;
import org.strutwork.ui.views.internal.selection.Enclosing;

/** The shelves of cells and profiles for one lattice of a design. */
final class GalleryPane {
  private static final int MARGIN = 6;

  private final MessageBook book;
  private final ScrolledComposite scroller;
  private final Composite page;
  private final Shelf cells;
  private final Shelf profiles;
  private final CellExhibits cellExhibits = new CellExhibits();
  private final BackgroundTask making = BackgroundTask.hidden("Filling the gallery");
  private final WhenVisible refreshing;
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<Lattice> target = Optional.empty();

  GalleryPane(Composite parent) {
    book = new MessageBook(parent);
    scroller = new ScrolledComposite(book.content(), SWT.V_SCROLL);
    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(30);
    page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(page);
    scroller.setContent(page);
    cells = new Shelf(page, exhibit -> choose("Change Cell", exhibit, CellFill.class));
    profiles = new Shelf(page, exhibit -> choose("Change Profile", exhibit, Lattice.class));
    scroller.addListener(SWT.Resize, event -> layOut());
    Control all = book.control();
    refreshing = new WhenVisible(all, this::fill);
    Preferences.onChange(all, refreshing::request);
    all.addDisposeListener(event -> making.cancel());
  }

  void show(Optional<OpenDesign> next) {
    design = next;
    target = Optional.empty();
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
    CellExhibits.Look look = new CellExhibits.Look(Screens.palette(page), Screens.zoom(page));
    String cellTitle =
        copy.filter(CellFill.class::isInstance)
                .map(fill -> "Cells for " + Elements.describe(fill) + ", at ")
                .orElse("Cells (select a fill to choose one), at ")
            + CellExhibits.basis(copy)
            + ". Anisotropy 0 is isotropic.";
    String profileTitle =
        copy.map(lattice -> "Profiles for " + Elements.describe(lattice))
            .orElse("Profiles (add a fill or a skeleton to choose one)");
    making.start(
        progress ->
            List.of(
                cellExhibits.of(state, copy, look, false, progress),
                new ProfileExhibits(state, copy).all(progress)),
        pictured -> {
          cells.show(cellTitle, pictured.get(0));
          profiles.show(profileTitle, pictured.get(1));
          book.showContent();
          layOut();
          making.start(
              progress -> cellExhibits.of(state, copy, look, true, progress),
              studied -> cells.show(cellTitle, studied),
              book::showMessage);
        },
        book::showMessage);
  }

  private void choose(String label, Exhibit exhibit, Class<?> takers) {
    if (design.isPresent() && target.filter(takers::isInstance).isPresent()) {
      Lattice lattice = target.get();
      design.get().edit(label, () -> exhibit.choice().accept(lattice));
    }
  }

  private void layOut() {
    int width = Math.max(100, scroller.getClientArea().width);
    cells.fit(width - 2 * MARGIN);
    profiles.fit(width - 2 * MARGIN);
    page.setSize(width, page.computeSize(width, SWT.DEFAULT, true).y);
    page.layout(true, true);
  }
}
