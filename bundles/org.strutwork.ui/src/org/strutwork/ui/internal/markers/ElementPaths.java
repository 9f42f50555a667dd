package org.strutwork.ui.internal.markers;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.model.Design;

/** Names an element by its place, so that it can be found again after its file is read anew. */
public final class ElementPaths {
  private ElementPaths() {}

  public static String of(EObject element) {
    return EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(element), element);
  }

  public static Optional<EObject> find(Design design, String path) {
    try {
      return path.isEmpty()
          ? Optional.of(design)
          : Optional.ofNullable(EcoreUtil.getEObject(design, path));
    } catch (IllegalArgumentException | IndexOutOfBoundsException placeIsGone) {
      return Optional.empty();
    }
  }
}
