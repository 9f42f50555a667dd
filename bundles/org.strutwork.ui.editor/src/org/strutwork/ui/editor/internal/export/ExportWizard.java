package org.strutwork.ui.editor.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.strutwork.core.Progress;
import org.strutwork.design.CompiledDesign;
import org.strutwork.ui.internal.ActiveDesign;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.Modal;
import org.strutwork.ui.internal.MonitorProgress;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.internal.forms.WizardForm;

/** Writes the active design as the {@link ExportKind} that its extension names after the class. */
public final class ExportWizard extends Wizard implements IExportWizard, IExecutableExtension {
  private ExportKind kind = ExportKind.SLICES;
  private Optional<ExportPage> page = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    kind = ExportKind.valueOf((String) data);
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export " + kind.title);
    setDefaultPageImageDescriptor(Icons.shared("banner"));
    setNeedsProgressMonitor(true);
    page =
        ActiveDesign.in(Windows.active().getActivePage())
            .map(design -> new ExportPage(kind, design));
    addPage(
        page.isPresent()
            ? page.get()
            : WizardForm.obstacle(kind.title, "Open the design that you want to export."));
  }

  @Override
  public boolean performFinish() {
    Export export = page.orElseThrow().request();
    Function<Progress, CompiledDesign> compiler = page.orElseThrow().design().compiler();
    List<Export.Report> reports = new ArrayList<>();
    Modal.run(
        getContainer(),
        monitor -> {
          Progress progress =
              new MonitorProgress(monitor, "Writing " + export.target().getFileName());
          reports.add(
              Preferences.threads()
                  .call(() -> export.run(compiler.apply(progress.silent()), progress)));
        });
    reports.forEach(this::tell);
    return !reports.isEmpty();
  }

  private void tell(Export.Report report) {
    String text =
        report.summary()
            + report.warnings().stream().map(line -> "\n\n" + line).collect(Collectors.joining());
    Dialogs.open(
        report.warnings().isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING,
        getShell(),
        "Exported",
        text);
  }
}
