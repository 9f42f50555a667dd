package org.strutwork.ui.editor.internal.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Exports;
import org.strutwork.design.internal.export.MeshExport;
import org.strutwork.design.internal.export.ProcessOptions;
import org.strutwork.formats.Format;
import org.strutwork.formats.Option;
import org.strutwork.model.Slicing;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.FileChooser;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.forms.WizardForm;

/** Asks for a format, a file, and whatever options that format's writer describes. */
final class ExportPage extends WizardForm {
  private final ExportKind kind;
  private final OpenDesign design;
  private final List<Format> formats;
  private @Nullable Inputs inputs;

  ExportPage(ExportKind kind, OpenDesign design) {
    super(kind.title + " of " + design.path().getFileName(), kind.description);
    this.kind = kind;
    this.design = design;
    formats = kind.formats();
  }

  OpenDesign design() {
    return design;
  }

  Export request() {
    return Objects.requireNonNull(inputs).request();
  }

  @Override
  protected void createContent(Composite parent) {
    inputs = new Inputs(parent);
  }

  private final class Inputs {
    private final Map<Option, Supplier<String>> options = new LinkedHashMap<>();
    private final List<Control> optionControls = new ArrayList<>();
    private final BackgroundTask estimating = BackgroundTask.hidden("Estimating the size");
    private final Composite parent;
    private final Combo format;
    private final Text file;
    private final Optional<Text> resolution;
    private final Optional<Text> tolerance;
    private final Label estimate;

    Inputs(Composite parent) {
      this.parent = parent;
      format = choice(parent, "Format", formats.stream().map(Format::name).toList());
      format.select(
          Math.max(
              0,
              formats.stream().map(Format::id).toList().indexOf(kind.usualFormat(design.model()))));
      file = text(parent, "Write to", kind.usualTarget(design.path(), format()).toString());
      file.setSelection(file.getCharCount());
      Widgets.button(
          parent,
          "B&rowse…",
          () ->
              FileChooser.save(getShell(), "Export", kind.usualTarget(design.path(), format()))
                  .ifPresent(chosen -> file.setText(chosen.toString())));
      resolution = createResolution();
      tolerance = kind == ExportKind.MESH ? Optional.of(createTolerance()) : Optional.empty();
      Widgets.label(parent, "");
      estimate = Widgets.note(parent, "");
      Widgets.label(parent, "");
      format.addListener(SWT.Selection, event -> formatChanged());
      file.addListener(SWT.Modify, event -> estimate());
      parent.addListener(SWT.Dispose, event -> estimating.cancel());
      showOptions();
      estimate();
    }

    Export request() {
      Path target = Path.of(file.getText().strip());
      if (file.getText().isBlank() || target.getFileName() == null) {
        throw new StrutworkException("Name the file to write.");
      }
      Map<String, String> values = new HashMap<>();
      if (kind == ExportKind.SLICES) {
        values.putAll(ProcessOptions.of(design.model()));
      }
      options.forEach((option, value) -> values.put(option.key(), value.get()));
      return new Export(
          kind,
          format(),
          values,
          resolution(),
          tolerance
              .filter(box -> !box.getText().isBlank())
              .map(box -> number("Tolerance", box, true))
              .orElse(0.0),
          ExportKind.withExtension(design.path().resolveSibling(target), format()));
    }

    private Format format() {
      return formats.get(format.getSelectionIndex());
    }

    private double resolution() {
      return resolution.map(box -> number(resolutionLabel(), box, true)).orElse(0.0);
    }

    private String resolutionLabel() {
      return kind == ExportKind.MESH ? "Voxel size" : "Tolerance";
    }

    private Optional<Text> createResolution() {
      if (kind == ExportKind.SLICES) {
        return Optional.empty();
      }
      Slicing slicing = design.model().getSlicing();
      boolean mesh = kind == ExportKind.MESH;
      double usual =
          mesh
              ? Objects.requireNonNullElse(slicing.getVoxelSize(), slicing.getPixelSize())
              : slicing.getPixelSize() / 10;
      Text box = text(parent, resolutionLabel(), Values.format(Values.rounded(usual, 12)));
      box.setToolTipText(
          mesh
              ? "The grid that the surface is found on. It must resolve the thinnest strut."
              : "How far the radius of a tapered beam may stray from the strut's true radius.");
      Widgets.label(parent, "mm");
      box.addListener(SWT.Modify, event -> estimate());
      return Optional.of(box);
    }

    private Text createTolerance() {
      double usual =
          Objects.requireNonNullElse(
              design.model().getSlicing().getMeshTolerance(),
              MeshExport.USUAL_TOLERANCE * resolution());
      Text box = text(parent, "Tolerance", Values.format(Values.rounded(usual, 12)));
      box.setMessage("None: every triangle of the grid");
      box.setToolTipText(
          "How far the mesh may stray from the true surface. Twice as much saves about a third of"
              + " the triangles.");
      Widgets.label(parent, "mm");
      box.addListener(SWT.Modify, event -> estimate());
      return box;
    }

    private void formatChanged() {
      validate(
          () -> {
            file.setText(kind.renamed(Path.of(file.getText().strip()), format()).toString());
            file.setSelection(file.getCharCount());
            return true;
          });
      showOptions();
      estimate();
    }

    private void showOptions() {
      optionControls.forEach(Control::dispose);
      optionControls.clear();
      options.clear();
      int fixed = parent.getChildren().length;
      Map<String, String> saved = Exports.sliceOptions(design.model());
      for (Option option : format().options()) {
        options.put(
            option, createOption(option, saved.getOrDefault(option.key(), option.defaultValue())));
      }
      Stream.of(parent.getChildren()).skip(fixed).forEach(optionControls::add);
      makeRoom(parent);
    }

    private Supplier<String> createOption(Option option, String initial) {
      if (!option.choices().isEmpty()) {
        Combo combo = choice(parent, option.label(), option.choices());
        // The printer is what tells a format from its twin, so it follows a change of format.
        boolean follows =
            option.key().equals("printer")
                && !format().id().equals(kind.usualFormat(design.model()))
                && !(initial.equals(design.model().getPrinter().getMachine())
                    && option.choices().contains(initial));
        combo.select(Math.max(0, combo.indexOf(follows ? option.defaultValue() : initial)));
        combo.addListener(SWT.Selection, event -> estimate());
        return combo::getText;
      }
      Text box = text(parent, option.label(), initial);
      Widgets.label(parent, "");
      box.addListener(SWT.Modify, event -> estimate());
      return () -> box.getText().isBlank() ? "" : Values.format(number(option.label(), box, false));
    }

    private void check() {
      validate(
          () -> {
            Path target = request().target();
            setMessage(
                Files.exists(target)
                    ? target.getFileName() + " exists, and will be replaced."
                    : null,
                WARNING);
            return true;
          });
    }

    private void estimate() {
      check();
      estimating.cancel();
      Widgets.setText(estimate, "");
      if (isPageComplete()) {
        Export export = request();
        Function<Progress, CompiledDesign> compiler = design.compiler();
        estimating.start(
            progress -> export.estimate(compiler.apply(progress), progress),
            text -> {
              Widgets.setText(estimate, text);
              makeRoom(parent);
            },
            sentence -> {
              setErrorMessage(sentence);
              setPageComplete(false);
            });
      }
    }

    private static double number(String label, Text box, boolean positive) {
      try {
        double number = Values.parseNumber(box.getText());
        if (!Double.isFinite(number) || positive && number <= 0) {
          throw new StrutworkException("Must be a finite number" + (positive ? " above 0" : ""));
        }
        return number;
      } catch (StrutworkException refusal) {
        throw new StrutworkException(label + ": " + refusal.getMessage() + ".", refusal);
      }
    }
  }
}
