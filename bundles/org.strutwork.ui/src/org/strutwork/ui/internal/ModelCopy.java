package org.strutwork.ui.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.model.Design;

/** A copy of a design that nothing changes, and which of its elements stands for which. */
final class ModelCopy {
  private final Map<EObject, EObject> copies;
  private final Map<EObject, EObject> originals = new IdentityHashMap<>();
  private final Design design;

  /** Copies a design, and calls {@code check} often so that it can give up by throwing. */
  ModelCopy(Design live, Runnable check) {
    EcoreUtil.Copier copier =
        new EcoreUtil.Copier(false) {
          @Override
          @NonNullByDefault({})
          public EObject copy(EObject original) {
            check.run();
            EObject copy = super.copy(original);
            originals.put(copy, original);
            return copy;
          }

          @Override
          @NonNullByDefault({})
          protected void copyReference(EReference reference, EObject original, EObject copy) {
            check.run();
            super.copyReference(reference, original, copy);
          }
        };
    design = (Design) copier.copy(live);
    copier.copyReferences();
    copies = copier;
  }

  Design design() {
    return design;
  }

  Optional<EObject> live(EObject copy) {
    return Optional.ofNullable(originals.get(copy));
  }

  Optional<EObject> copyOf(EObject live) {
    return Optional.ofNullable(copies.get(live));
  }
}
