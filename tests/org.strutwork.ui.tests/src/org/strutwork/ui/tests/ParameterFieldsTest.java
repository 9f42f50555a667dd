package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.model.internal.support.Parameters;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.ProblemsPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

@ExtendWith(CleanWorkbench.class)
class ParameterFieldsTest {
  private static final String BOUND =
      Samples.BLOCK
          .replace("format=\"1\">", "format=\"2\"><parameter id=\"wall\" value=\"1.2\"/>")
          .replace("radius=\"0.6\"", "radius=\"=wall / 2\"");

  @Test
  void aParameterIsMadeInOneFieldAndFollowedByAnother() throws IOException {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    editor.select("fill");
    for (String typed : List.of("w", "wall", "wall =", "wall = 0", "wall = 0.")) {
      editor.type("Strut radius", typed);
    }
    editor.enter("Strut radius", "wall = 0.5");
    editor.enter("Cell size", "wall * 8");
    editor.select("wall");
    editor.awaitText("Strut radius of the fill");
    editor.enter("Value", "0,75");
    assertEquals(List.of("0.75", "6 5 5"), values(editor));
    editor.undo();
    assertEquals(List.of("0.5", "4 5 5"), values(editor));
    editor.redo();

    editor.type("Id", "fill");
    editor.awaitText("That is the name of the fill");
    editor.enter("Id", "rod");
    editor.select("fill");
    editor.awaitText("rod = 0.75");
    editor.save();
    String saved = Files.readString(editor.design().path());
    assertTrue(
        saved.contains("<parameter id=\"rod\" value=\"0.75\"/>")
            && saved.contains("radius=\"=rod\"")
            && saved.contains("\"=rod * 8; 5; 5\"")
            && !saved.contains("wall"),
        saved);
  }

  @Test
  void aPlainNumberUnbindsUntilItIsUndone() {
    EditorPanel editor = Workbench.openDesign("block", BOUND);
    editor.select("fill");
    editor.awaitText("wall / 2 = 0.6");
    editor.enter("Strut radius", "0.6");
    editor.select("wall");
    editor.awaitText("No field uses it");
    editor.undo();
    editor.awaitText("Used by");
    editor.enter("Value", "1");
    assertEquals("0.5", values(editor).get(0));
  }

  @Test
  void aPastedPartBringsItsParameterAndOutlivesIt() {
    EditorPanel source = Workbench.openDesign("block", BOUND);
    source.select("block");
    source.contextMenu("Copy");
    EditorPanel editor = Workbench.openDesign("frame", Samples.FRAME);
    editor.select("Design");
    editor.contextMenu("Paste");
    editor.select("wall");
    editor.enter("Value", "1");
    editor.contextMenu("Delete");
    editor.select("fill");
    Ui.awaitEquals("0.5", () -> editor.text("Strut radius"));
    editor.awaitCompiled();
    assertEquals(Optional.empty(), editor.design().failure());
  }

  @Test
  void aMessageMovesNoField() {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    editor.select("fill");
    editor.after("Strut radius", Text.class);
    Ui.settle();
    List<Point> before = places(editor);
    editor.type("Cell size", "pitch");
    editor.awaitText("To make one, type pitch = and its value");
    assertEquals(before, places(editor));
  }

  @Test
  void aProblemIsToldInTheWordsOfTheFormAndLeadsToItsField() {
    EditorPanel editor =
        Workbench.openDesign(
            "block",
            Samples.BLOCK
                .replace("format=\"1\"", "format=\"1\" nodeBulge=\"7\"")
                .replace("\"5 5 5\"", "\"-5\""));
    assertFalse(editor.texts().contains("Threshold"));
    ProblemsPanel problems = new ProblemsPanel();
    problems.awaitProblem("The fill: Cell size is -5");
    problems.doubleClick("Node bulge is 7");
    Ui.awaitEquals("7", () -> editor.text("Node bulge"));
  }

  private static List<Point> places(EditorPanel editor) {
    return Ui.get(() -> editor.all(Text.class).stream().map(box -> box.toDisplay(0, 0)).toList());
  }

  private static List<String> values(EditorPanel editor) {
    return Ui.get(
        () ->
            Stream.of("fill.radius", "fill.cellSize")
                .map(path -> Parameters.get(editor.design().model(), path))
                .toList());
  }
}
