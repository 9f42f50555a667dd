package org.strutwork.ui.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.Progress;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.Bindings;

/**
 * The command stack of a design, through which every change passes. It lets one other thread read
 * the model between changes, so that the UI thread never has to copy it.
 */
public final class History extends BasicCommandStack {
  private final ChangeLog log = new ChangeLog();
  private final ReentrantLock access = new ReentrantLock(true);

  private final Runnable modelChanged;
  private volatile boolean writerWaiting;
  private @Nullable OpenGesture gesture;
  private Optional<Design> watched = Optional.empty();

  public History(Runnable modelChanged) {
    this.modelChanged = modelChanged;
  }

  /** Starts to watch a model. This visits all of it, so do it where the model is loaded. */
  public void watch(EObject root) {
    root.eAdapters().add(log);
    watched = root instanceof Design design ? Optional.of(design) : Optional.empty();
  }

  public void edit(String label, Runnable change) {
    Gesture single = begin(label);
    try {
      single.update(change);
    } finally {
      single.commit();
    }
  }

  public Gesture begin(String label) {
    endGesture();
    OpenGesture started = new OpenGesture(label);
    gesture = started;
    return started;
  }

  /**
   * Reads the model on another thread. The reader should often call the check that it is given,
   * which stops it as soon as the UI thread wants to write. It is then run again.
   */
  public <T> T read(Function<Runnable, T> reader, Progress progress) {
    while (true) {
      progress.checkCancelled();
      access.lock();
      try {
        return reader.apply(this::giveWay);
      } catch (CancellationException gaveWay) {
        Thread.yield();
      } finally {
        access.unlock();
      }
    }
  }

  private void giveWay() {
    if (writerWaiting) {
      throw new CancellationException();
    }
  }

  @Override
  @NonNullByDefault({})
  public void execute(Command command) {
    if (command.canExecute()) {
      edit(command.getLabel(), command::execute);
    }
    command.dispose();
  }

  @Override
  public void undo() {
    endGesture();
    write(super::undo);
    modelChanged.run();
    notifyListeners();
  }

  @Override
  public void redo() {
    endGesture();
    write(super::redo);
    modelChanged.run();
    notifyListeners();
  }

  @Override
  public boolean canUndo() {
    return isGestureUnderWay() || super.canUndo();
  }

  @Override
  public boolean isSaveNeeded() {
    return isGestureUnderWay() || super.isSaveNeeded();
  }

  @Override
  public void saveIsDone() {
    endGesture();
    super.saveIsDone();
    notifyListeners();
  }

  private boolean isGestureUnderWay() {
    OpenGesture open = gesture;
    return open != null && !open.steps.isEmpty();
  }

  private void endGesture() {
    OpenGesture open = gesture;
    if (open != null) {
      open.commit();
    }
  }

  /** The numbers that follow parameters change in the same step. */
  private void withBindings(Runnable change) {
    change.run();
    watched.ifPresent(Bindings::update);
  }

  private void push(Command done) {
    super.execute(done);
  }

  private void write(Runnable change) {
    writerWaiting = true;
    access.lock();
    writerWaiting = false;
    try {
      change.run();
    } finally {
      access.unlock();
    }
  }

  private final class OpenGesture implements Gesture {
    private final String label;
    private final List<Step> steps = new ArrayList<>();

    OpenGesture(String label) {
      this.label = label;
    }

    @Override
    public void update(Runnable change) {
      if (gesture == this) {
        int before = steps.size();
        write(() -> log.record(() -> withBindings(change), steps));
        if (steps.size() > before) {
          modelChanged.run();
          notifyListeners();
        }
      }
    }

    @Override
    public boolean isOpen() {
      return gesture == this;
    }

    @Override
    public void commit() {
      if (gesture == this) {
        gesture = null;
        if (!steps.isEmpty()) {
          push(new RecordedCommand(label, steps));
        }
      }
    }

    @Override
    public void cancel() {
      if (gesture == this) {
        gesture = null;
        if (!steps.isEmpty()) {
          write(() -> Step.undoAll(steps));
          modelChanged.run();
          notifyListeners();
        }
      }
    }
  }
}
