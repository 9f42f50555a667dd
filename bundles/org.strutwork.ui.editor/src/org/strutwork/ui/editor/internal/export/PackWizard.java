package org.strutwork.ui.editor.internal.export;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.pack.Pack;
import org.strutwork.ui.internal.ActiveDesign;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.Modal;
import org.strutwork.ui.internal.MonitorProgress;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.internal.forms.WizardForm;

/** Writes the active design and its inputs as one zip file. */
public final class PackWizard extends Wizard implements IExportWizard {
  private Optional<PackPage> page = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Pack Design");
    setDefaultPageImageDescriptor(Icons.shared("banner"));
    setNeedsProgressMonitor(true);
    page = ActiveDesign.in(Windows.active().getActivePage()).map(PackPage::new);
    addPage(
        page.isPresent()
            ? page.get()
            : WizardForm.obstacle("Pack", "Open the design that you want to pack."));
  }

  @Override
  public boolean performFinish() {
    Path target = page.orElseThrow().target();
    Pack pack = page.orElseThrow().pack();
    boolean written =
        Modal.run(
            getContainer(),
            monitor -> {
              pack.write(target, new MonitorProgress(monitor, "Writing " + target.getFileName()));
              DesignResources.refresh(target);
            });
    if (written) {
      Dialogs.open(
          MessageDialog.INFORMATION,
          getShell(),
          "Packed",
          "Wrote "
              + target.getFileName()
              + ": "
              + Numbers.count(pack.entries().size(), "file")
              + ", "
              + Numbers.bytes(target.toFile().length())
              + ".");
    }
    return written;
  }
}
