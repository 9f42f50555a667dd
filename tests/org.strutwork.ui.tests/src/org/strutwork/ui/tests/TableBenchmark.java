package org.strutwork.ui.tests;

import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/**
 * Prints how long each action on a skeleton of 100,000 struts holds the UI thread at a stretch. It
 * counts that thread's processor time, so other load on the machine matters little.
 */
@ExtendWith(CleanWorkbench.class)
class TableBenchmark {
  private static final int STRUTS = 100_000;

  @Test
  void measure() {
    Ui.run(() -> Ui.page().hideView(Ui.page().findView(ExtensionIds.VIEW_3D)));
    Workbench.openDesign("warm-up", Samples.FRAME).showPage("Struts");
    Ui.run(() -> Ui.page().closeAllEditors(false));
    UiHolds.time("open", () -> Workbench.openDesign("snake", Samples.snake(STRUTS)));
    EditorPanel editor = EditorPanel.of("snake.lattice");
    UiHolds.time(
        "show the table",
        () -> {
          editor.showPage("Struts");
          editor.selectRows(STRUTS - 1);
        });
    UiHolds.time("edit one row", () -> editor.enter("Radius", "0.7"));
    UiHolds.time("undo", editor::undo);
    UiHolds.time(
        "sort",
        () -> {
          editor.sortBy("Id");
          editor.sortBy("Id");
          Ui.awaitEquals("s99999", () -> editor.cell(0, 0));
        });
    UiHolds.time(
        "delete one row",
        () -> {
          editor.selectRows(500);
          editor.contextMenu("Delete");
        });
    UiHolds.time("save", editor::save);
    selectAll(editor);
    UiHolds.time("select one row", () -> editor.selectRows(5));
    selectAll(editor);
    UiHolds.time("edit all rows", () -> editor.enter("Radius", "0.6"));
    UiHolds.time("undo", editor::undo);
  }

  private static void selectAll(EditorPanel editor) {
    Ui.run(editor.first(Table.class)::setFocus);
    UiHolds.time(
        "select all",
        () -> {
          Menus.main("Edit", "Select All");
          editor.awaitText("99,999 selected");
        });
  }
}
