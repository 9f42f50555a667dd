package org.strutwork.ui.projects.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.SkeletonReader;
import org.strutwork.model.FileUnit;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.FileChooser;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.forms.WizardForm;

/** Asks for a part, a skeleton or a box, and shows its size so that a wrong unit is noticed. */
final class OriginPage extends WizardForm {
  private final BackgroundTask reading = BackgroundTask.hidden("Reading the file");
  private final Optional<Path> suggestion;
  private final List<StartingPoint.Kind> kinds;
  private final FillPage fill;
  private final Consumer<StartingPoint> found;
  private Optional<StartingPoint> origin = Optional.empty();
  private boolean copies = true;

  OriginPage(
      Optional<Path> suggestion,
      List<StartingPoint.Kind> kinds,
      FillPage fill,
      Consumer<StartingPoint> found) {
    super("Part or skeleton", "Choose what the lattice is made from.");
    this.suggestion = suggestion;
    this.kinds = kinds;
    this.fill = fill;
    this.found = found;
  }

  StartingPoint origin() {
    return origin.orElseThrow();
  }

  /** Whether what is chosen takes no fill. */
  boolean skipsFill() {
    return origin.filter(read -> !read.isFilled()).isPresent();
  }

  /** Whether the file is to be copied beside the design. */
  boolean copies() {
    return copies;
  }

  @Override
  protected void createContent(Composite parent) {
    Inputs inputs = new Inputs(parent);
    fill.addPreview(parent);
    suggestion.ifPresent(inputs::setFile);
    inputs.changed();
    parent.addListener(SWT.Dispose, event -> reading.cancel());
  }

  private final class Inputs {
    private final Combo kind;
    private final Text file;

    private final Combo unit;
    private final Button copy;
    private final Text box;
    private final Label size;

    Inputs(Composite parent) {
      kind = choice(parent, "Start from", kinds.stream().map(each -> each.label).toList());
      file = text(parent, "File", "");
      Widgets.button(parent, "B&rowse…", this::browse);
      unit = choice(parent, "Unit", FileUnit.VALUES.stream().map(ElementLabels::choice).toList());
      copy = check(parent, "Copy the file into the project");
      box = text(parent, "Box size", "20 20 20");
      Widgets.label(parent, "mm");
      Widgets.label(parent, "Size");
      size = Widgets.paragraph(parent, "");
      Widgets.label(parent, "");
      kind.addListener(SWT.Selection, event -> changed());
      unit.addListener(SWT.Selection, event -> changed());
      file.addListener(SWT.Modify, event -> changed());
      box.addListener(SWT.Modify, event -> changed());
      copy.addListener(SWT.Selection, event -> copies = copy.getSelection());
    }

    void setFile(Path path) {
      boolean part = OsgiServices.formats().find(PartReader.class, path).isPresent();
      if (!part && OsgiServices.formats().find(SkeletonReader.class, path).isPresent()) {
        kind.select(kinds.indexOf(StartingPoint.Kind.SKELETON));
      }
      file.setText(path.toString());
    }

    void changed() {
      StartingPoint.Kind chosen = kinds.get(kind.getSelectionIndex());
      Stream.of(file, unit, copy, size)
          .forEach(
              input ->
                  showRow(
                      input,
                      chosen == StartingPoint.Kind.PART || chosen == StartingPoint.Kind.SKELETON));
      showRow(box, chosen == StartingPoint.Kind.BOX);
      reading.cancel();
      origin = Optional.empty();
      fill.suggestFor(origin);
      Widgets.setText(size, "–");
      setMessage(null);
      validate(
          () -> {
            if (chosen == StartingPoint.Kind.BOX) {
              accept(StartingPoint.ofBox((Vec3) value(Literals.BOX_GEOMETRY__SIZE, box)));
            } else if (chosen == StartingPoint.Kind.EMPTY) {
              accept(StartingPoint.ofNothing());
            } else if (!file.getText().isBlank()) {
              Path path = Path.of(file.getText().strip()).toAbsolutePath();
              FileUnit lengths = FileUnit.VALUES.get(unit.getSelectionIndex());
              Widgets.setText(size, "Reading…");
              reading.start(
                  progress -> StartingPoint.read(chosen, path, lengths),
                  this::accept,
                  this::refuse);
            }
            return origin.isPresent();
          });
    }

    private void accept(StartingPoint read) {
      origin = Optional.of(read);
      Widgets.setText(size, ElementLabels.size(read.size()));
      setMessage(read.remark().isEmpty() ? null : read.remark(), WARNING);
      fill.suggestFor(origin);
      found.accept(read);
      setPageComplete(true);
    }

    private void refuse(String sentence) {
      Widgets.setText(size, "–");
      setErrorMessage(sentence);
    }

    private void browse() {
      String wanted =
          kinds.get(kind.getSelectionIndex()) == StartingPoint.Kind.PART ? "part" : "skeleton";
      FileChooser.open(getShell(), "Choose a File", FileChooser.extensions(wanted), null)
          .ifPresent(this::setFile);
    }
  }
}
