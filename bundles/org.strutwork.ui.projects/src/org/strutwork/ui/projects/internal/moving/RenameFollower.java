package org.strutwork.ui.projects.internal.moving;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;

/** Hands what is renamed to {@link Moves}. */
public final class RenameFollower extends RenameParticipant implements ISharableParticipant {
  private final Moves moves = new Moves();

  @Override
  public void addElement(@Nullable Object element, @Nullable RefactoringArguments arguments) {
    if (element instanceof IResource resource
        && resource.getLocation() != null
        && arguments instanceof RenameArguments rename
        // A project outside the workspace keeps its folder.
        && (!(resource instanceof IProject)
            || resource
                .getWorkspace()
                .getRoot()
                .getLocation()
                .isPrefixOf(resource.getLocation()))) {
      moves.add(resource, resource.getLocation().toPath().resolveSibling(rename.getNewName()));
    }
  }

  @Override
  protected boolean initialize(@Nullable Object element) {
    addElement(element, getArguments());
    return true;
  }

  @Override
  public String getName() {
    return "Paths in designs";
  }

  @Override
  public RefactoringStatus checkConditions(
      @Nullable IProgressMonitor monitor, @Nullable CheckConditionsContext context) {
    return moves.prepare();
  }

  @Override
  public @Nullable Change createPreChange(@Nullable IProgressMonitor monitor) {
    return moves.change();
  }

  @Override
  public @Nullable Change createChange(@Nullable IProgressMonitor monitor) {
    return null;
  }
}
