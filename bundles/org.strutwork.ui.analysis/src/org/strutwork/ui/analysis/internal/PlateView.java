package org.strutwork.ui.analysis.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.PlacedDesign;
import org.strutwork.design.internal.plate.Builds;
import org.strutwork.model.Design;
import org.strutwork.model.Item;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.DesignView;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementForm;
import org.strutwork.ui.internal.forms.FileChooser;
import org.strutwork.ui.internal.forms.Widgets;

/** The supports of a design; and for a build, its plate and what stands where on it. */
public final class PlateView extends DesignView {
  static final String ID = "org.strutwork.ui.analysis.plate";

  private @Nullable Parts parts;

  private record Parts(PlatePlan plan, Button add, ElementForm form) {}

  @Override
  protected void createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 8).spacing(0, 4).applyTo(root);
    PlatePlan plan = new PlatePlan(root, this::pick, this::move);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 220).applyTo(plan.control());
    ElementForm form = new ElementForm(root);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(form.control());
    Button add = Widgets.button(root, "", () -> design().ifPresent(this::add));
    GridDataFactory.swtDefaults().indent(10, 0).applyTo(add);
    parts = new Parts(plan, add, form);
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to support it, or to set it on a plate.";
  }

  @Override
  protected void designSwitched() {
    design().ifPresentOrElse(this::show, Objects.requireNonNull(parts).form::clear);
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.MODEL || change == DesignChange.SNAPSHOT) {
      show(changed);
    }
  }

  private void show(OpenDesign design) {
    Parts shown = Objects.requireNonNull(parts);
    Design model = design.model();
    boolean build = !model.getItems().isEmpty();
    shown.form.showEach(
        design,
        build ? List.of(model.getPlate(), model.getSupports()) : List.of(model.getSupports()));
    shown.add.setText(build ? "Add Design…" : "Start a Build with This Design");
    shown.add.requestLayout();
    Widgets.setShown(shown.plan.control(), build);
    design
        .snapshot()
        .ifPresent(
            state ->
                shown.plan.show(state.model().getPlate().getSpace(), state.compiled().placed()));
  }

  private Optional<Item> itemOf(PlacedDesign placed) {
    return design()
        .flatMap(OpenDesign::snapshot)
        .flatMap(state -> placed.item().flatMap(state::live))
        .map(Item.class::cast);
  }

  private void pick(PlacedDesign placed) {
    itemOf(placed).ifPresent(item -> design().orElseThrow().select(List.of(item)));
  }

  private void move(PlacedDesign placed, Vec3 centre) {
    itemOf(placed)
        .ifPresent(
            item ->
                design()
                    .orElseThrow()
                    .edit("Move " + placed.label(), () -> Builds.fix(item, centre)));
  }

  private void add(OpenDesign design) {
    if (design.model().getItems().isEmpty()) {
      startBuild(design);
      return;
    }
    FileChooser.open(
            getSite().getShell(),
            "Add Design",
            FileChooser.extensions("design"),
            design.path().getParent())
        .ifPresent(
            file ->
                design.edit("Add Design", () -> Builds.add(design.model(), design.path(), file)));
  }

  /** A build reads its designs from their files, so this one is saved first. */
  private void startBuild(OpenDesign design) {
    if (design.isDirty()
        && !getSite().getPage().saveEditor(getSite().getPage().getActiveEditor(), true)) {
      return;
    }
    Path file = design.path().resolveSibling("build." + DesignFiles.EXTENSION);
    for (int number = 2; Files.exists(file); number++) {
      file = file.resolveSibling("build-" + number + "." + DesignFiles.EXTENSION);
    }
    try {
      DesignFiles.save(
          Builds.of(file, List.of(design.path()), any -> design.model(), any -> {}), file);
      DesignResources.open(getSite().getPage(), file);
    } catch (StrutworkException failure) {
      FailureMessages.show(getSite().getShell(), "Start a Build", failure);
    }
  }
}
