package org.strutwork.ui.projects.internal.moving;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;

/** Hands what is moved to {@link Moves}. */
public final class MoveFollower extends MoveParticipant implements ISharableParticipant {
  private final Moves moves = new Moves();

  @Override
  public void addElement(@Nullable Object element, @Nullable RefactoringArguments arguments) {
    if (element instanceof IResource resource
        && arguments instanceof MoveArguments move
        && move.getDestination() instanceof IContainer folder
        && folder.getLocation() != null) {
      moves.add(resource, folder.getLocation().toPath().resolve(resource.getName()));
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
