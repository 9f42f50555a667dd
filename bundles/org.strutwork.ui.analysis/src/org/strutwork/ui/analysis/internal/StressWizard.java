package org.strutwork.ui.analysis.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.formats.ScalarFile;
import org.strutwork.model.FileUnit;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.SampleSource;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.FileChooser;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.forms.WizardForm;

/** Asks which of another solver's stresses is to grade the density, and within which limits. */
final class StressWizard extends Wizard {
  private final Path designFile;
  private final Consumer<StressGrader.Request> chosen;
  private Optional<StressGrader.Request> request = Optional.empty();

  StressWizard(Path designFile, Consumer<StressGrader.Request> chosen) {
    this.designFile = designFile;
    this.chosen = chosen;
    setWindowTitle("Grade by Stress");
    setHelpAvailable(false);
    addPage(new Page());
  }

  @Override
  public boolean performFinish() {
    request.ifPresent(chosen);
    return true;
  }

  private record Inputs(
      Text file, Combo array, Combo component, Combo unit, Text least, Text most) {}

  private final class Page extends WizardForm {
    private final BackgroundTask reading = BackgroundTask.hidden("Reading the stress field");
    private List<ScalarFile.Array> arrays = List.of();

    Page() {
      super(
          "Stress Field",
          "The fills' density follows the stress, up to the mass in the optimisation settings.");
      setPageComplete(false);
    }

    @Override
    protected void createContent(Composite parent) {
      Text file = text(parent, "File", "");
      Widgets.button(
          parent,
          "Browse…",
          () ->
              FileChooser.open(
                      getShell(),
                      "Stress Field",
                      FileChooser.extensions("samples"),
                      designFile.getParent())
                  .ifPresent(path -> file.setText(DesignFiles.relativePath(designFile, path))));
      Inputs inputs =
          new Inputs(
              file,
              choice(parent, "Array", List.of()),
              choice(parent, "Component", List.of()),
              choice(
                  parent,
                  "Unit of length",
                  FileUnit.VALUES.stream().map(ElementLabels::choice).toList()),
              limit(parent, "Least density"),
              limit(parent, "Greatest density"));
      file.addListener(SWT.Modify, event -> read(inputs));
      inputs.array.addListener(SWT.Selection, event -> listComponents(inputs));
      Stream.of(inputs.component, inputs.unit)
          .forEach(each -> each.addListener(SWT.Selection, event -> collect(inputs)));
      Stream.of(inputs.least, inputs.most)
          .forEach(each -> each.addListener(SWT.Modify, event -> collect(inputs)));
      parent.addListener(SWT.Dispose, event -> reading.cancel());
    }

    private static Text limit(Composite parent, String label) {
      Text box = text(parent, label, "");
      box.setMessage("automatic");
      Widgets.label(parent, "0 to 1");
      return box;
    }

    private void read(Inputs inputs) {
      String path = inputs.file.getText().strip();
      listArrays(inputs, List.of());
      reading.start(
          progress ->
              OsgiServices.formats()
                  .readScalars(DesignFiles.resolve(designFile, path), warning -> {})
                  .arrays(),
          found -> listArrays(inputs, found),
          sentence -> setErrorMessage(path.isEmpty() ? null : sentence));
    }

    /** The array with the most components is most likely the stress. */
    private void listArrays(Inputs inputs, List<ScalarFile.Array> found) {
      arrays = found;
      inputs.array.setItems(found.stream().map(ScalarFile.Array::name).toArray(String[]::new));
      found.stream()
          .max(Comparator.comparingInt(each -> each.components().size()))
          .map(found::indexOf)
          .ifPresent(inputs.array::select);
      listComponents(inputs);
    }

    private void listComponents(Inputs inputs) {
      inputs.component.setItems("Automatic");
      inputs.component.select(0);
      if (!arrays.isEmpty()) {
        arrays.get(inputs.array.getSelectionIndex()).components().forEach(inputs.component::add);
      }
      collect(inputs);
    }

    private void collect(Inputs inputs) {
      validate(
          () -> {
            SampleSource source = LatticeFactory.eINSTANCE.createSampleSource();
            source.setFile(inputs.file.getText().strip());
            source.setArray(inputs.array.getText());
            if (inputs.component.getSelectionIndex() > 0) {
              source.setComponent(inputs.component.getText());
            }
            source.setUnit(FileUnit.VALUES.get(inputs.unit.getSelectionIndex()));
            request =
                Optional.of(
                    new StressGrader.Request(source, density(inputs.least), density(inputs.most)));
            return !arrays.isEmpty();
          });
    }

    private static Optional<Double> density(Text box) {
      return box.getText().isBlank()
          ? Optional.empty()
          : Optional.of((Double) value(LatticePackage.Literals.FILL__DENSITY, box));
    }
  }
}
