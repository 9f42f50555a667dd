package org.strutwork.ui.projects.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.ui.internal.ExtensionIds;

/** Marks a project whose designs are validated. */
public final class LatticeNature implements IProjectNature {
  static final String ID = "org.strutwork.ui.projects.nature";
  private static final String BUILDER = "org.strutwork.ui.projects.builder";

  private @Nullable IProject project;

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    getProject().deleteMarkers(ExtensionIds.PROBLEM_MARKER, false, IResource.DEPTH_INFINITE);
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(@Nullable IProject owner) {
    project = owner;
  }

  private void setBuilder(boolean wanted) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
    builders.removeIf(builder -> builder.getBuilderName().equals(BUILDER));
    if (wanted) {
      ICommand builder = description.newCommand();
      builder.setBuilderName(BUILDER);
      builders.add(builder);
    }
    description.setBuildSpec(builders.toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }
}
