package org.strutwork.ui.views.internal.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.strutwork.design.internal.cell.ProfileGoal;
import org.strutwork.design.internal.cell.ProfileSearch;
import org.strutwork.design.internal.cell.StrutCell;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.views.internal.selection.Specimens;

/** The controls that search for a fill's best profile, and give it to the fill. */
final class ProfileFinder {
  private static final List<String> LOADS =
      List.of(
          "a pull along x",
          "a pull along y",
          "a pull along z",
          "a shear in yz",
          "a shear in zx",
          "a shear in xy",
          "pressure");

  private final BackgroundTask searching = BackgroundTask.shown("Finding the best profile");
  private final Combo load;
  private final Label status;
  private final List<Button> buttons = new ArrayList<>();
  private final Consumer<Control> said;
  private Optional<Subject> subject = Optional.empty();

  /** A fill of the live model, and the state in which it is studied. */
  record Subject(OpenDesign design, Snapshot snapshot, CellFill fill) {}

  /** {@code said} gets the label whose words have changed, to make room for it and show it. */
  ProfileFinder(Composite parent, Consumer<Control> said) {
    this.said = said;
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.swtDefaults().margins(0, 0).center(true).wrap(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    addButton(row, "Find Stiffest Profile", ProfileGoal.Aim.STIFFNESS);
    addButton(row, "Find Strongest Profile", ProfileGoal.Aim.STRESS);
    new Label(row, SWT.NONE).setText("under");
    load = Widgets.combo(row);
    load.setItems(LOADS.toArray(String[]::new));
    load.select(ProfileGoal.Load.Z.ordinal());
    status = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
    row.addDisposeListener(event -> searching.cancel());
  }

  /** A search goes on through edits that leave its cell as it was, and checks that when it ends. */
  void show(Optional<Subject> next) {
    if (!next.map(Subject::fill).equals(subject.map(Subject::fill))) {
      searching.cancel();
      status.setText("");
    }
    subject = next;
    buttons.forEach(button -> button.setEnabled(next.isPresent()));
  }

  private void addButton(Composite row, String text, ProfileGoal.Aim aim) {
    Button button = new Button(row, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> subject.ifPresent(present -> search(present, aim)));
    buttons.add(button);
  }

  private void search(Subject asked, ProfileGoal.Aim aim) {
    Design design = asked.snapshot.model();
    CellFill specimen = specimen(asked);
    ProfileGoal goal = new ProfileGoal(aim, ProfileGoal.Load.values()[load.getSelectionIndex()], 0);
    say("Searching. This takes a minute or two.");
    searching.start(
        progress ->
            new ProfileSearch(
                    StrutCell.of(specimen, design), goal, Optional.empty(), design, progress)
                .run(),
        outcome -> {
          if (!subject.map(ProfileFinder::key).equals(Optional.of(key(asked)))) {
            say("The cell has changed since the search began. Search again.");
            return;
          }
          asked.design.edit("Optimise Profile", () -> outcome.applyTo(asked.fill));
          say(outcome.gainInWords() + " of the same density.");
        },
        this::say);
  }

  private static CellFill specimen(Subject subject) {
    CellFill copy = (CellFill) subject.snapshot.copyOf(subject.fill).orElseThrow();
    CellFill specimen = Specimens.of(Optional.of(copy));
    specimen.setCell(copy.getCell());
    specimen.setCustomCell(copy.getCustomCell());
    return specimen;
  }

  private static List<Object> key(Subject subject) {
    CellFill specimen = specimen(subject);
    return Specimens.keyOf(UnitCells.of(specimen), specimen, subject.snapshot.model());
  }

  private void say(String text) {
    status.setText(text.replace("&", "&&"));
    said.accept(status);
  }
}
