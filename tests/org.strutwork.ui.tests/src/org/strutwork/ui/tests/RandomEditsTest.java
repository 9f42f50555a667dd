package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.editor.internal.edit.Additions;
import org.strutwork.ui.editor.internal.edit.Operation;
import org.strutwork.ui.editor.internal.edit.Splitting;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.internal.forms.Slot;
import org.strutwork.ui.internal.history.Gesture;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.pointing.FaceEdit;
import org.strutwork.ui.views.internal.pointing.Handle;
import org.strutwork.ui.views.internal.pointing.Handles;
import org.strutwork.ui.views.internal.pointing.Spot;

/** Undo must give back the very file, whatever was done, and redo the very result. */
@ExtendWith(CleanWorkbench.class)
class RandomEditsTest {
  private static final int EDITS = 400;
  private static final int EDITS_BETWEEN_PAINTS = 25;

  private static final String LINK =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <design format="2">
        <part id="link" skin="1">
          <mesh file="link.stl"/>
          <fill id="fill" radius="0.6" cell="bcc" cellSize="6 6 6"/>
        </part>
      </design>
      """;

  private final Random random = new Random(5);
  private final Set<EClass> seen = new HashSet<>();
  private final Set<List<EObject>> grown = new HashSet<>();
  private final Set<String> pulled = new TreeSet<>();

  @Test
  void hundredsOfEditsAreUndoneByteForByte() throws IOException {
    EditorPanel editor = Workbench.openDesign("random", Samples.FRAME);
    OpenDesign design = editor.design();
    List<String> states = new ArrayList<>(List.of(Samples.FRAME));
    while (states.size() <= EDITS) {
      Ui.run(
          () -> {
            for (int i = 0; i < EDITS_BETWEEN_PAINTS; i++) {
              step(design, states, () -> edit(design));
            }
          });
    }
    undoAndRedo(editor, states);
  }

  /**
   * Adds each kind of element, pulls each of its handles, and uses each entry of the faces' menu.
   */
  @Test
  void everyElementHandleAndFaceEditIsUndoneByteForByte(@TempDir Path folder) throws IOException {
    Samples.link(folder.resolve("link.stl"));
    EditorPanel editor = Workbench.open(Files.writeString(folder.resolve("link.lattice"), LINK));
    OpenDesign design = editor.design();
    Snapshot first = Ui.find("a snapshot", design::snapshot);
    List<String> states = new ArrayList<>(List.of(LINK));
    for (FaceEdit edit : FaceEdit.values()) {
      for (Vec3 point : List.of(new Vec3(8, 6, 4), new Vec3(18, 0, 4))) {
        List<Spot> spots = List.of(Spot.nearest(first, first.model().getParts().get(0), point));
        step(design, states, () -> edit.run(design, spots));
      }
    }
    editor.awaitCompiled();
    assertEquals(Optional.empty(), Ui.get(design::failure));

    Ui.get(() -> elementsOf(design)).forEach(element -> pullHandles(design, element, states));
    grow(design, design.model(), states);
    assertEquals(
        List.of(),
        LatticePackage.eINSTANCE.getEClassifiers().stream()
            .filter(
                kind -> kind instanceof EClass type && !type.isAbstract() && !seen.contains(type))
            .map(EClassifier::getName)
            .toList());
    assertEquals(
        "Drain, Height, Position, Position X, Position Y, Position Z, Radius, Size X, Size Y, Size"
            + " Z, Thickness, Turn about X, Turn about Y, Turn about Z",
        String.join(", ", pulled));
    undoAndRedo(editor, states);
  }

  /** Gives an element one child of each kind that no such element has had, and edits both. */
  private void grow(OpenDesign design, EObject element, List<String> states) {
    seen.add(element.eClass());
    pullHandles(design, element, states);
    if (element.eClass().getEAllAttributes().stream().anyMatch(Meta::isValue)) {
      step(design, states, () -> drag(design, element));
    }
    for (EReference holder : element.eClass().getEAllContainments()) {
      for (EClass kind : Meta.concreteTypes(holder.getEReferenceType())) {
        if (grown.add(List.of(holder, kind))) {
          EObject child = Ui.get(() -> Elements.create(kind, element));
          step(
              design, states, () -> design.edit("Add", () -> Elements.add(element, holder, child)));
          grow(design, child, states);
        }
      }
    }
  }

  private void pullHandles(OpenDesign design, EObject element, List<String> states) {
    Ui.run(() -> design.select(List.of(element)));
    for (int each = 0; each < Ui.get(() -> Handles.of(design).all().size()); each++) {
      int index = each;
      step(design, states, () -> pulled.add(pull(design, Handles.of(design).all().get(index))));
    }
  }

  private String pull(OpenDesign design, Handle handle) {
    Gesture gesture = design.begin("Pull");
    for (int step = 0; step < 3; step++) {
      double amount = random.nextInt(1, 40) / 4.0;
      gesture.update(
          () -> {
            if (handle instanceof Handle.Dial dial) {
              dial.set().accept(amount);
            } else if (handle instanceof Handle.Pin pin) {
              pin.set().accept(new Vec3(amount, 6, 8));
            }
          });
    }
    gesture.commit();
    return handle.name();
  }

  private static void step(OpenDesign design, List<String> states, Runnable edit) {
    CommandStack stack = design.domain().getCommandStack();
    Ui.run(
        () -> {
          Object before = stack.getUndoCommand();
          try {
            edit.run();
          } catch (StrutworkException refused) {
            // An edit that makes no sense is taken back, which the comparison of states checks.
            design.select(List.of());
          }
          if (stack.getUndoCommand() != before) {
            states.add(xml(design));
          }
        });
  }

  private static List<EObject> elementsOf(OpenDesign design) {
    List<EObject> all = new ArrayList<>(List.of(design.model()));
    design.model().eAllContents().forEachRemaining(all::add);
    return all;
  }

  private static void undoAndRedo(EditorPanel editor, List<String> states) throws IOException {
    OpenDesign design = editor.design();
    CommandStack stack = design.domain().getCommandStack();
    editor.save();
    assertNotEquals(states.get(0), Files.readString(design.path()));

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
    assertEquals(states.get(0), Files.readString(design.path()));
  }

  private void edit(OpenDesign design) {
    EObject element = any(elementsOf(design));
    design.select(List.of(element));
    Operation operation = any(List.of(Operation.values()));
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
  }

  /** Several values in one gesture, which is sometimes abandoned. */
  private void drag(OpenDesign design, EObject element) {
    EAttribute attribute =
        any(element.eClass().getEAllAttributes().stream().filter(Meta::isValue).toList());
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
