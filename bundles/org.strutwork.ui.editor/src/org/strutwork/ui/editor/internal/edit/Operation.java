package org.strutwork.ui.editor.internal.edit;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.strutwork.core.StrutworkException;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.OpenDesign;

/** What can be done to the selection. Menus, tool bars and keys all go by this list. */
public enum Operation {
  CUT("Cut", "", IWorkbenchCommandConstants.EDIT_CUT, Removal::applies, ElementClipboard::cut),
  COPY("Copy", "", IWorkbenchCommandConstants.EDIT_COPY, Removal::applies, ElementClipboard::copy),
  PASTE(
      "Paste",
      "",
      IWorkbenchCommandConstants.EDIT_PASTE,
      ElementClipboard::canPaste,
      ElementClipboard::paste),
  DUPLICATE(
      "Duplicate",
      "duplicate",
      "org.strutwork.ui.editor.duplicate",
      Removal::applies,
      Copies::duplicate),
  DELETE(
      "Delete",
      "delete",
      IWorkbenchCommandConstants.EDIT_DELETE,
      Removal::applies,
      design -> Removal.delete(design, "Delete")),
  SPLIT(
      "Split into Segments…",
      "split",
      "org.strutwork.ui.editor.split",
      Splitting::applies,
      Splitting::askAndSplit),
  MOVE_UP(
      "Move Up",
      "",
      "org.strutwork.ui.editor.moveUp",
      design -> canMove(design, -1),
      design -> move(design, -1)),
  MOVE_DOWN(
      "Move Down",
      "",
      "org.strutwork.ui.editor.moveDown",
      design -> canMove(design, 1),
      design -> move(design, 1));

  final String label;
  final Optional<String> icon;
  final String commandId;
  private final Predicate<OpenDesign> applies;
  private final Consumer<OpenDesign> action;

  Operation(
      String label,
      String icon,
      String commandId,
      Predicate<OpenDesign> applies,
      Consumer<OpenDesign> action) {
    this.label = label;
    this.icon = icon.isEmpty() ? Optional.empty() : Optional.of(icon);
    this.commandId = commandId;
    this.applies = applies;
    this.action = action;
  }

  public boolean applies(OpenDesign design) {
    return applies.test(design);
  }

  public void run(OpenDesign design) {
    if (applies(design)) {
      try {
        action.accept(design);
      } catch (StrutworkException refusal) {
        FailureMessages.show(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            label.replace("…", ""),
            refusal);
      }
    }
  }

  private static boolean canMove(OpenDesign design, int step) {
    EObject element = design.selection().get(0);
    if (design.selection().size() > 1 || !Removal.applies(design)) {
      return false;
    }
    int target = Siblings.of(element).indexOf(element) + step;
    return target >= 0 && target < Siblings.of(element).size();
  }

  private static void move(OpenDesign design, int step) {
    EObject element = design.selection().get(0);
    EList<EObject> siblings = Siblings.of(element);
    design.edit("Move", () -> siblings.move(siblings.indexOf(element) + step, element));
  }
}
