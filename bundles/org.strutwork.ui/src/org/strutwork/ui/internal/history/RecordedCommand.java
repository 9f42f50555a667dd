package org.strutwork.ui.internal.history;

import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;

/** A change that has already happened. */
final class RecordedCommand extends AbstractCommand {
  private final List<Step> steps;

  RecordedCommand(String label, List<Step> steps) {
    super(label);
    this.steps = steps;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    // The steps were recorded while they were made.
  }

  @Override
  public void undo() {
    Step.undoAll(steps);
  }

  @Override
  public void redo() {
    steps.forEach(Step::redo);
  }
}
