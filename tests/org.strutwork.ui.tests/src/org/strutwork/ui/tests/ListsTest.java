package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/** The editor's tree and tables. */
@ExtendWith(CleanWorkbench.class)
class ListsTest {
  private static final String NESTED =
      """
      <design format="1">
        <part id="block">
          <box size="6 6 6"/>
          <fill id="fill" cell="bcc" cellSize="6">
            <grade id="ramp" target="radius" from="0.4" to="0.6"><axis direction="1 0 0"/></grade>
          </fill>
          <fill id="second" cell="cubic" cellSize="6">
            <grade id="slope" target="radius" from="0.4" to="0.6"><axis direction="1 0 0"/></grade>
          </fill>
        </part>
        <part id="other">
          <box size="6 6 6"/>
          <fill id="third" cell="cubic" cellSize="6"/>
          <region id="boss" keep="solid"><sphere radius="1"/></region>
        </part>
        <profile id="plain"><radii start="0.5" end="0.3"/></profile>
        <profile id="mixed">
          <radii share="0.5" start="0.5" end="0.3"/>
          <weights share="0.5" support="1" ya="1" yb="0.8"/>
        </profile>
      </design>
      """;

  @Test
  void undoingDeletesBringsBackTheRowsThatWereThere() {
    EditorPanel editor = Workbench.openDesign("nested", NESTED);
    Tree tree = editor.first(Tree.class);
    List<String> before = Ui.get(() -> rows(tree.getItems()).toList());
    // An only child, a row before an open one, and open rows that move others.
    for (String name : List.of("ramp", "fill", "block", "mixed")) {
      editor.select(name);
      editor.contextMenu("Delete");
      Ui.await(name + " to go", () -> rows(tree.getItems()).noneMatch(row -> row.startsWith(name)));
    }
    for (String name : List.of("mixed", "block", "fill", "ramp")) {
      editor.undo();
      Ui.await(
          name + " to return", () -> rows(tree.getItems()).anyMatch(row -> row.startsWith(name)));
      assertFalse(Ui.get(() -> rows(tree.getItems()).anyMatch(String::isBlank)), name);
    }
    assertEquals(before, Ui.get(() -> rows(tree.getItems()).toList()));
  }

  @Test
  void aLargeSelectionIsMarkedWhereverTheTableIsScrolled() {
    int count = 3000;
    EditorPanel editor = Workbench.openDesign("snake", Samples.snake(count));
    editor.showPage("Struts");
    editor.selectRows(0);
    Table table = editor.first(Table.class);
    Ui.await("the focus", () -> table.setFocus() && table.getItemCount() == count);
    Menus.main("Edit", "Select All");
    editor.awaitText("3,000 selected");
    assertTrue(Ui.get(() -> table.isSelected(5) && table.getSelectionCount() < count));
    Ui.run(() -> table.setTopIndex(count - 100));
    Ui.await("the rows in sight to be marked", () -> table.isSelected(count - 95));

    Event click = new Event();
    click.stateMask = SWT.MOD1;
    Ui.run(
        () -> {
          table.deselect(count - 95);
          table.notifyListeners(SWT.Selection, click);
        });
    editor.awaitText("2,999 selected");
    editor.showPage("Design");
    editor.awaitText("2,999 elements");
    editor.showPage("Struts");
    editor.selectRows(count - 90);
    editor.awaitText(", 1 selected");
  }

  @Test
  void theWidestTableNeedNotScrollSideways() {
    EditorPanel editor = Workbench.openDesign("nested", NESTED);
    editor.showPage("Segments");
    editor.awaitText("3 segments");
    Table table = editor.first(Table.class);
    Ui.await(
        "the columns to fit",
        () ->
            Stream.of(table.getColumns()).allMatch(column -> column.getWidth() > 0)
                && Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum()
                    <= table.getSize().x);
  }

  private static Stream<String> rows(TreeItem[] items) {
    return Stream.of(items)
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(item.getText()),
                    item.getExpanded() ? rows(item.getItems()) : Stream.empty()));
  }
}
