package org.strutwork.ui.editor.internal.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.ParameterEdits;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.Slot;

/** Carries elements within and between designs. Other programs get their values as a table. */
final class ElementClipboard {
  private static List<EObject> held = List.of();
  private static List<Parameter> parameters = List.of();

  private ElementClipboard() {}

  static void copy(OpenDesign design) {
    List<EObject> chosen = Siblings.outermost(design.selection());
    held = List.copyOf(EcoreUtil.copyAll(chosen));
    parameters = ParameterEdits.neededBy(design.model(), chosen);
    Clipboard system = new Clipboard(Display.getCurrent());
    system.setContents(new Object[] {asTable(chosen)}, new Transfer[] {TextTransfer.getInstance()});
    system.dispose();
  }

  static void cut(OpenDesign design) {
    copy(design);
    Removal.delete(design, "Cut");
  }

  static boolean canPaste(OpenDesign design) {
    return !held.isEmpty()
        && held.stream()
            .map(EObject::eClass)
            .distinct()
            .allMatch(kind -> Siblings.parentFor(design, kind).isPresent());
  }

  static void paste(OpenDesign design) {
    Map<EClass, EObject> parents = new HashMap<>();
    Copies.insert(
        design,
        "Paste",
        held,
        parameters,
        element ->
            parents.computeIfAbsent(
                element.eClass(), kind -> Siblings.parentFor(design, kind).orElseThrow()));
  }

  private static String asTable(List<EObject> elements) {
    StringBuilder table = new StringBuilder();
    for (EObject element : elements) {
      String separator = "";
      for (EStructuralFeature feature : Meta.values(element.eClass())) {
        table.append(separator).append(new Slot(feature, element).plainText());
        separator = "\t";
      }
      table.append(System.lineSeparator());
    }
    return table.toString();
  }
}
