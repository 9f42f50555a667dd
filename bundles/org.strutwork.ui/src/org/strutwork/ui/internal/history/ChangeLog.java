package org.strutwork.ui.internal.history;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Records what happens to a model. Unlike EMF's change recorder, it costs time by the size of the
 * change and not of the model, which matters with a hundred thousand struts.
 */
final class ChangeLog extends EContentAdapter {
  private @Nullable List<Step> steps;

  /** Runs a change, and adds its steps to a list. A change that fails is taken back. */
  void record(Runnable change, List<Step> into) {
    List<Step> made = new ArrayList<>();
    steps = made;
    try {
      change.run();
    } catch (RuntimeException failure) {
      steps = null;
      Step.undoAll(made);
      throw failure;
    } finally {
      steps = null;
    }
    into.addAll(made);
  }

  @Override
  @NonNullByDefault({})
  public void notifyChanged(Notification event) {
    super.notifyChanged(event);
    List<Step> open = steps;
    if (open != null
        && !event.isTouch()
        && event.getNotifier() instanceof EObject owner
        && event.getFeature() instanceof EStructuralFeature feature
        && !(feature instanceof EReference reference && reference.isContainer())) {
      describe(event, ((InternalEObject) owner).eSetting(feature), open);
    }
  }

  /** Keeps watching what is removed: a command may change it and put it back. */
  @Override
  @NonNullByDefault({})
  protected void removeAdapter(Notifier removed) {}

  private static void describe(
      Notification event, EStructuralFeature.Setting place, List<Step> into) {
    int position = event.getPosition();
    switch (event.getEventType()) {
      case Notification.SET, Notification.UNSET -> {
        if (!place.getEStructuralFeature().isMany()) {
          into.add(
              new Step.Assign(
                  place, event.wasSet(), event.getOldValue(), place.isSet(), event.getNewValue()));
        } else if (position != Notification.NO_INDEX) {
          into.add(new Step.Splice(place, position, event.getOldValue(), false));
          into.add(new Step.Splice(place, position, event.getNewValue(), true));
        }
      }
      case Notification.ADD ->
          into.add(new Step.Splice(place, position, event.getNewValue(), true));
      case Notification.REMOVE ->
          into.add(new Step.Splice(place, position, event.getOldValue(), false));
      case Notification.ADD_MANY -> {
        for (Object added : (List<?>) event.getNewValue()) {
          into.add(new Step.Splice(place, position++, added, true));
        }
      }
      case Notification.REMOVE_MANY -> {
        // The new value holds the old positions, unless the list was cleared.
        List<?> removed = (List<?>) event.getOldValue();
        for (int i = removed.size() - 1; i >= 0; i--) {
          int from = event.getNewValue() instanceof int[] positions ? positions[i] : i;
          into.add(new Step.Splice(place, from, removed.get(i), false));
        }
      }
      case Notification.MOVE -> {
        into.add(new Step.Splice(place, (Integer) event.getOldValue(), event.getNewValue(), false));
        into.add(new Step.Splice(place, position, event.getNewValue(), true));
      }
      default -> {}
    }
  }
}
