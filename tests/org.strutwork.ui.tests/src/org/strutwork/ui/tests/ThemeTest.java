package org.strutwork.ui.tests;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/** A change of theme in the running workbench. */
@ExtendWith(CleanWorkbench.class)
class ThemeTest {
  @AfterEach
  void endInTheLight() {
    choose(false);
  }

  private static void choose(boolean dark) {
    Ui.run(() -> Preferences.store().setValue(Preferences.DARK, dark));
  }

  private static boolean isDark(RGB colour) {
    return colour.getHSB()[2] < 0.5;
  }

  /** What the screen shows near the right end of the selected row, or of the list's bottom. */
  private static List<Boolean> darkRowAndPaper(Tree tree) {
    ImageData image = new Panel(tree).pixels();
    Rectangle row = tree.getSelection()[0].getBounds();
    return Stream.of(row.y + row.height / 2, image.height - 30)
        .map(y -> isDark(image.palette.getRGB(image.getPixel(image.width - 20, y))))
        .toList();
  }

  private static double darkShare(ImageData image) {
    return IntStream.range(0, image.width * image.height)
        .map(
            i ->
                isDark(image.palette.getRGB(image.getPixel(i % image.width, i / image.width)))
                    ? 1
                    : 0)
        .average()
        .orElseThrow();
  }

  @Test
  void theSelectionAndTheFormFollowBothWays() {
    EditorPanel editor = Workbench.openDesign("frame", Samples.FRAME);
    editor.select("Design");
    Tree tree = editor.first(Tree.class);
    choose(true);
    Ui.awaitEquals(List.of(true, true), () -> darkRowAndPaper(tree));
    choose(false);
    Ui.awaitEquals(List.of(false, false), () -> darkRowAndPaper(tree));
    Composite form = Ui.get(editor.after("Name", Text.class)::getParent);
    Ui.await(
        "dark words on a light form",
        () -> {
          double share = darkShare(new Panel(form).pixels());
          return share > 0.001 && share < 0.05;
        });
  }
}
