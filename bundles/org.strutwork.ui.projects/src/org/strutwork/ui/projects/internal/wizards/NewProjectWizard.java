package org.strutwork.ui.projects.internal.wizards;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.Modal;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.projects.internal.Projects;

/** Makes an empty lattice project. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Project");
    setDefaultPageImageDescriptor(Icons.shared("banner"));
    setNeedsProgressMonitor(true);
    page.setTitle("Lattice project");
    page.setDescription("A project is a folder of designs, their parts and their slices.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    Optional<IPath> location =
        page.useDefaults() ? Optional.empty() : Optional.of(page.getLocationPath());
    if (!Modal.run(getContainer(), monitor -> Projects.ensure(project, location))) {
      return false;
    }
    Projects.closeWelcome();
    BasicNewResourceWizard.selectAndReveal(project, Windows.active());
    return true;
  }
}
