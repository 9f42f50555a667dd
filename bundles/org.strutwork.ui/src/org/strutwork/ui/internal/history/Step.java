package org.strutwork.ui.internal.history;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;

/** One change to one feature of one object. */
sealed interface Step {
  void undo();

  void redo();

  static void undoAll(List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.get(i).undo();
    }
  }

  /** A single value. Whether it was set matters, because the file leaves out what is not. */
  record Assign(
      Setting place, boolean wasSet, @Nullable Object before, boolean isSet, @Nullable Object after)
      implements Step {
    @Override
    public void undo() {
      put(wasSet, before);
    }

    @Override
    public void redo() {
      put(isSet, after);
    }

    private void put(boolean set, @Nullable Object value) {
      if (set) {
        place.set(value);
      } else {
        place.unset();
      }
    }
  }

  /** An element put into a list, or taken out. */
  record Splice(Setting place, int position, @Nullable Object element, boolean inserted)
      implements Step {
    @Override
    public void undo() {
      apply(!inserted);
    }

    @Override
    public void redo() {
      apply(inserted);
    }

    @SuppressWarnings("unchecked")
    private void apply(boolean insert) {
      InternalEList<@Nullable Object> list = (InternalEList<@Nullable Object>) place.get(false);
      if (insert) {
        list.addUnique(position, element);
      } else {
        list.remove(position);
      }
    }
  }
}
