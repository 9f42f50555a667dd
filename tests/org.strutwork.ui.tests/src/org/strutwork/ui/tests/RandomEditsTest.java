package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.ui.editor.internal.edit.Additions;
import org.strutwork.ui.editor.internal.edit.Operation;
import org.strutwork.ui.editor.internal.edit.Splitting;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.Slot;
import org.strutwork.ui.internal.history.Gesture;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/** Undo must give back the very file, whatever was done, and redo the very result. */
@ExtendWith(CleanWorkbench.class)
class RandomEditsTest {
  private static final int EDITS = 400;
  private static final int EDITS_BETWEEN_PAINTS = 25;

  private final Random random = new Random(5);

  @Test
  void hundredsOfEditsAreUndoneByteForByte() throws IOException {
    EditorPanel editor = Workbench.openDesign("random", Samples.FRAME);
    OpenDesign design = editor.design();
    CommandStack stack = design.domain().getCommandStack();
    List<String> states = new ArrayList<>(List.of(Samples.FRAME));
    while (states.size() <= EDITS) {
      Ui.run(
          () -> {
            for (int i = 0; i < EDITS_BETWEEN_PAINTS; i++) {
              Object before = stack.getUndoCommand();
              edit(design);
              if (stack.getUndoCommand() != before) {
                states.add(xml(design));
              }
            }
          });
    }
    editor.save();
    assertNotEquals(Samples.FRAME, Files.readString(design.path()));

    Ui.run(
        () -> {
          states.subList(0, states.size() - 1).forEach(state -> stack.undo());
          for (String state : states.subList(1, states.size())) {
            stack.redo();
            assertEquals(state, xml(design));
          }
          for (int i = states.size() - 2; i >= 0; i--) {
            stack.undo();
            assertEquals(states.get(i), xml(design));
          }
          assertFalse(stack.canUndo());
        });
    editor.save();
    assertEquals(Samples.FRAME, Files.readString(design.path()));
  }

  private void edit(OpenDesign design) {
    List<EObject> all = new ArrayList<>(List.of(design.model()));
    design.model().eAllContents().forEachRemaining(all::add);
    EObject element = any(all);
    design.select(List.of(element));
    Operation operation = any(List.of(Operation.values()));
    try {
      switch (random.nextInt(4)) {
        case 0 ->
            Additions.add(
                design, any(Additions.offers(design).stream().flatMap(List::stream).toList()));
        case 1 -> drag(design, element);
        default -> {
          if (operation != Operation.SPLIT) {
            operation.run(design);
          } else if (operation.applies(design)) {
            Splitting.splitSelection(design, 2);
          }
        }
      }
    } catch (StrutworkException refused) {
      // An edit that makes no sense is taken back, which the comparison of states checks.
      design.select(List.of());
    }
  }

  /** Several values in one gesture, which is sometimes abandoned. */
  private void drag(OpenDesign design, EObject element) {
    EAttribute attribute = any(element.eClass().getEAllAttributes());
    Gesture gesture = design.begin("Drag");
    try {
      for (int step = 0; step < 3; step++) {
        Object value = Slot.parse(attribute, textFor(attribute));
        gesture.update(() -> element.eSet(attribute, value));
      }
    } finally {
      if (random.nextInt(5) == 0) {
        gesture.cancel();
      }
      gesture.commit();
    }
  }

  private String textFor(EAttribute attribute) {
    if (attribute.getEType() instanceof EEnum choices) {
      return any(choices.getELiterals()).getLiteral();
    }
    return attribute.getEType().getInstanceClass() == boolean.class
        ? String.valueOf(random.nextBoolean())
        : any(List.of("0,8", "1", "2.5", "4", ""));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String xml(OpenDesign design) {
    return new String(LatticeXml.toBytes(design.model()), StandardCharsets.UTF_8);
  }
}
