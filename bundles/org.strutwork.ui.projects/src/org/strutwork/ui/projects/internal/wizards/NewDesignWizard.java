package org.strutwork.ui.projects.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.NewDesign;
import org.strutwork.formats.PartReader;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.Modal;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.projects.internal.Projects;

/** Makes a design from a part, a skeleton, a box or nothing, and opens it. */
public final class NewDesignWizard extends Wizard implements INewWizard {
  private final FillPage fill = new FillPage();
  private DestinationPage destination = new DestinationPage(Optional.empty());
  private OriginPage origin = originPage(Optional.empty());

  /** Opens the wizard, with a file already chosen if one is given. */
  public static void open(IWorkbenchWindow window, Optional<Path> file) {
    NewDesignWizard wizard = new NewDesignWizard();
    Optional<IResource> known =
        file.flatMap(
            path ->
                Stream.<IResource>of(
                        ResourcesPlugin.getWorkspace()
                            .getRoot()
                            .findFilesForLocationURI(path.toUri()))
                    .findFirst());
    wizard.start(known.map(IResource::getProject), file);
    new WizardDialog(window.getShell(), wizard).open();
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    Optional<IResource> selected =
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class));
    Optional<Path> file =
        selected
            .filter(IFile.class::isInstance)
            .map(resource -> resource.getLocation().toPath())
            .filter(path -> OsgiServices.formats().find(PartReader.class, path).isPresent());
    start(selected.map(IResource::getProject), file);
  }

  private void start(Optional<IProject> project, Optional<Path> file) {
    setWindowTitle("New Design");
    setDefaultPageImageDescriptor(Icons.shared("banner"));
    setNeedsProgressMonitor(true);
    origin = originPage(file);
    destination = new DestinationPage(project);
    addPage(origin);
    addPage(fill);
    addPage(destination);
  }

  private OriginPage originPage(Optional<Path> file) {
    return new OriginPage(
        file, List.of(StartingPoint.Kind.values()), fill, read -> destination.suggestFor(read));
  }

  @Override
  @NonNullByDefault({})
  public IWizardPage getNextPage(IWizardPage page) {
    return page == origin && origin.skipsFill() ? destination : super.getNextPage(page);
  }

  @Override
  public boolean performFinish() {
    StartingPoint from = origin.origin();
    UnaryOperator<NewDesign> choices = fill.choices();
    boolean copies = origin.copies();
    IFile file = destination.file();
    boolean made =
        Modal.run(
            getContainer(),
            monitor -> {
              Projects.ensure(file.getProject(), Optional.empty());
              Path path = file.getLocation().toPath();
              Optional<Path> folder = copies ? Optional.of(path.getParent()) : Optional.empty();
              DesignFiles.save(from.create(choices, path, folder, OsgiServices.compiler()), path);
              file.getParent().refreshLocal(IResource.DEPTH_ONE, null);
            });
    if (made) {
      Projects.edit(Windows.active(), file);
    }
    return made;
  }
}
