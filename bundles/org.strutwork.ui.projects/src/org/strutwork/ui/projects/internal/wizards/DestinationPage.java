package org.strutwork.ui.projects.internal.wizards;

import java.nio.file.Files;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.StrutworkException;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.forms.WizardForm;

/** Asks where a new design goes. A project that does not exist yet is made. */
final class DestinationPage extends WizardForm {
  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
  private final Optional<IProject> selected;
  private @Nullable Combo project;
  private @Nullable Text name;
  private String suggested = "";

  DestinationPage(Optional<IProject> selected) {
    super("Name", "Name the design, and choose a project or name a new one.");
    this.selected = selected;
  }

  @Override
  protected void createContent(Composite parent) {
    Widgets.label(parent, "Project");
    Combo projects = new Combo(parent, SWT.DROP_DOWN);
    Widgets.stretch(projects);
    Widgets.label(parent, "");
    Stream.of(root.getProjects())
        .filter(IProject::isOpen)
        .forEach(each -> projects.add(each.getName()));
    projects.setText(selected.map(IProject::getName).orElse("Designs"));
    Text file = text(parent, "Design", "");
    Widgets.label(parent, "." + DesignResources.EXTENSION);
    project = projects;
    name = file;
    projects.addListener(SWT.Modify, event -> validate(this::isFree));
    file.addListener(SWT.Modify, event -> validate(this::isFree));
    setPageComplete(false);
  }

  /** Names the design after its part, unless the user has named it. */
  void suggestFor(StartingPoint origin) {
    Text file = name;
    if (file != null && file.getText().equals(suggested)) {
      String stem =
          origin.file().map(DesignResources::stem).orElse(origin.isFilled() ? "block" : "design");
      suggested = stem;
      for (int number = 2; isProjectNamed() && exists(fileNamed(suggested)); number++) {
        suggested = stem + "-" + number;
      }
      file.setText(suggested);
    }
  }

  IFile file() {
    return fileNamed(Objects.requireNonNull(name).getText().strip());
  }

  private IFile fileNamed(String stem) {
    String ending = "." + DesignResources.EXTENSION;
    return root.getProject(projectName()).getFile(stem.endsWith(ending) ? stem : stem + ending);
  }

  private String projectName() {
    return Objects.requireNonNull(project).getText().strip();
  }

  private boolean isProjectNamed() {
    return root.getWorkspace().validateName(projectName(), IResource.PROJECT).isOK();
  }

  private static boolean exists(IFile file) {
    IPath location =
        file.getProject().exists()
            ? file.getLocation()
            : Platform.getLocation().append(file.getFullPath());
    return file.exists() || Files.exists(location.toPath());
  }

  private boolean isFree() {
    require(projectName(), IResource.PROJECT, "Name the project.");
    require(Objects.requireNonNull(name).getText().strip(), IResource.FILE, "Name the design.");
    if (exists(file())) {
      throw new StrutworkException("The project already has " + file().getName() + ".");
    }
    return true;
  }

  private void require(String text, int type, String whenEmpty) {
    IStatus status = root.getWorkspace().validateName(text, type);
    if (!status.isOK()) {
      throw new StrutworkException(text.isEmpty() ? whenEmpty : status.getMessage());
    }
  }
}
