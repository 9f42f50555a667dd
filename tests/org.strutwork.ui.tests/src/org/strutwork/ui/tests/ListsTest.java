package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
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

  private static Stream<String> rows(TreeItem[] items) {
    return Stream.of(items)
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(item.getText()),
                    item.getExpanded() ? rows(item.getItems()) : Stream.empty()));
  }
}
