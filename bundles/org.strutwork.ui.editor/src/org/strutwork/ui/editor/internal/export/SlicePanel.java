package org.strutwork.ui.editor.internal.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Exports;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.SliceWriter;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.SliceFileViewer;
import org.strutwork.ui.internal.forms.FileChooser;
import org.strutwork.ui.internal.forms.Widgets;

/** Says what the slices will be, writes them with progress and cancel, and says how that went. */
final class SlicePanel {
  private static final int TICKS = 1000;
  private static final int REFRESH_MILLIS = 100;

  private final BackgroundTask planning = BackgroundTask.hidden("Counting the layers");
  private final BackgroundTask slicing = BackgroundTask.shown("Slicing");
  private final AtomicInteger reached = new AtomicInteger();
  private final IWorkbenchPage page;
  private final Label plan;
  private final Text file;
  private final Button start;
  private final ProgressBar bar;
  private final Label outcome;
  private final Link inspect;
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<Path> written = Optional.empty();

  SlicePanel(Composite parent, IWorkbenchPage page) {
    this.page = page;
    Composite root = new Composite(parent, SWT.NONE);
    Widgets.stretch(root);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 8).spacing(6, 6).applyTo(root);
    plan = Widgets.note(root, "");
    Widgets.label(root, "Write to");
    file = Widgets.textBox(root, SWT.NONE);
    Widgets.stretch(file);
    Widgets.button(root, "…", this::browse).setToolTipText("Choose a file");
    start = Widgets.button(root, "", this::startOrCancel);
    start.setImage(Icons.image(start, Icons.shared("export")));
    bar = new ProgressBar(root, SWT.SMOOTH);
    bar.setMaximum(TICKS);
    outcome = Widgets.paragraph(root, "");
    inspect = new Link(root, SWT.NONE);
    inspect.setText("<a>Inspect the file's layers</a>");
    inspect.addListener(SWT.Selection, event -> written.ifPresent(this::inspect));
    Stream.of(plan, start, bar, outcome, inspect).forEach(Widgets::span);
    root.addListener(
        SWT.Dispose, event -> Stream.of(planning, slicing).forEach(BackgroundTask::cancel));
    showState("");
  }

  /** Turns to another design. Slices that are being written carry on. */
  void show(Optional<OpenDesign> next) {
    design = next;
    file.setText("");
    if (!slicing.isRunning()) {
      written = Optional.empty();
      showState("");
    }
    update();
  }

  /** Follows the design's settings. */
  void update() {
    planning.cancel();
    // A refusal was of the settings before.
    if (!slicing.isRunning() && written.isEmpty()) {
      showState("");
    }
    design.ifPresent(
        shown -> {
          try {
            rename();
            Export export = request(shown);
            Function<Progress, CompiledDesign> compiler = shown.compiler();
            planning.start(
                progress -> export.estimate(compiler.apply(progress), progress),
                this::showPlan,
                sentence -> showPlan(shown.failure().orElse(sentence)));
          } catch (StrutworkException refusal) {
            showPlan(FailureMessages.explain(refusal));
          }
        });
  }

  /** Gives the file the extension of the design's format, without waiting for it to compile. */
  void rename() {
    design.ifPresent(
        shown -> {
          try {
            file.setText(
                DesignFiles.relativePath(
                    shown.path(), ExportKind.SLICES.renamed(typedTarget(shown), format(shown))));
          } catch (StrutworkException refusal) {
            showPlan(FailureMessages.explain(refusal));
          }
        });
  }

  private void showPlan(String sentence) {
    Widgets.setText(plan, sentence);
  }

  private static Format format(OpenDesign design) {
    return OsgiServices.formats()
        .byId(SliceWriter.class, Exports.sliceFormat(design.model()))
        .format();
  }

  private Path typedTarget(OpenDesign shown) {
    return file.getText().isBlank()
        ? ExportKind.SLICES.usualTarget(shown.path(), format(shown))
        : DesignFiles.resolve(shown.path(), file.getText().strip());
  }

  private Export request(OpenDesign shown) {
    Format format = format(shown);
    return new Export(
        ExportKind.SLICES,
        format,
        Exports.sliceOptions(shown.model()),
        0,
        0,
        ExportKind.SLICES.renamed(typedTarget(shown), format));
  }

  private void browse() {
    design.ifPresent(
        shown ->
            FileChooser.save(
                    file.getShell(),
                    "Write Slices To",
                    ExportKind.SLICES.usualTarget(shown.path(), format(shown)))
                .ifPresent(chosen -> file.setText(DesignFiles.relativePath(shown.path(), chosen))));
  }

  private void startOrCancel() {
    if (slicing.isRunning()) {
      slicing.cancel();
      showState("Cancelled.");
      return;
    }
    try {
      design.ifPresent(shown -> start(request(shown), shown.compiler()));
    } catch (StrutworkException refusal) {
      showState(FailureMessages.explain(refusal));
    }
  }

  private void start(Export export, Function<Progress, CompiledDesign> compiler) {
    Path target = export.target();
    if (Files.exists(target)
        && !written.equals(Optional.of(target))
        && !Dialogs.ask(file.getShell(), "Export Slices", target + " exists. Replace it?")) {
      return;
    }
    written = Optional.empty();
    reached.set(0);
    slicing.start(
        progress -> export.run(compiler.apply(progress.silent()), watched(progress)),
        report -> {
          written = Optional.of(target);
          showState(report.summary());
        },
        this::showState);
    showState("");
    showProgress();
  }

  private Progress watched(Progress job) {
    return new Progress() {
      @Override
      public void report(long done, long total) {
        reached.set((int) (TICKS * done / Math.max(total, 1)));
        job.report(done, total);
      }

      @Override
      public boolean isCancelled() {
        return job.isCancelled();
      }
    };
  }

  private void showProgress() {
    if (slicing.isRunning()) {
      bar.setSelection(reached.get());
      bar.getDisplay().timerExec(REFRESH_MILLIS, this::showProgress);
    }
  }

  private void showState(String sentence) {
    start.setText(slicing.isRunning() ? "Cancel" : "Export Slices");
    Widgets.setShown(bar, slicing.isRunning());
    Widgets.setText(outcome, sentence);
    Widgets.setShown(outcome, !sentence.isEmpty());
    Widgets.setShown(
        inspect,
        written
            .flatMap(target -> OsgiServices.formats().find(SliceReader.class, target))
            .isPresent());
  }

  private void inspect(Path slices) {
    try {
      ((SliceFileViewer) page.showView(ExtensionIds.LAYER_VIEW)).showSliceFile(slices);
    } catch (PartInitException failure) {
      FailureMessages.show(file.getShell(), "Inspect", failure);
    }
  }
}
