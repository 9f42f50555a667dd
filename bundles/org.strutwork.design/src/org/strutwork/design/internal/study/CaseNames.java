package org.strutwork.design.internal.study;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.model.Identified;
import org.strutwork.model.internal.meta.Meta;

/** What results call load cases and their conditions, which need not have ids. */
public final class CaseNames {
  private CaseNames() {}

  /** The id, or else the kind and the number, such as "force 2". */
  public static String of(Identified element) {
    if (element.getId() != null) {
      return element.getId();
    }
    List<EObject> alike =
        element.eContainer().eContents().stream()
            .filter(each -> each.eClass() == element.eClass())
            .toList();
    return Meta.label(element.eClass()).toLowerCase(Locale.ROOT)
        + " "
        + (alike.indexOf(element) + 1);
  }
}
