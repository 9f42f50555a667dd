package org.strutwork.ui.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.PlacedDesign;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.tests.views.Pointer;

@ExtendWith(CleanWorkbench.class)
class BuildPerspectiveTest {
  private static final String VIEWS = "org.strutwork.ui.analysis.";
  private static final String TABLE =
      """
      <design format="2">
        <region keep="solid"><box size="12 12 1" position="0 0 5"/></region>
        <region keep="solid"><box size="2 2 5.5" position="5 5 0"/></region>
      </design>
      """;

  private static EditorPanel open() {
    EditorPanel editor = Workbench.openDesign("table", TABLE);
    Workbench.perspective("Build");
    return editor;
  }

  private static List<PlacedDesign> placed(OpenDesign design) {
    return design.snapshot().map(state -> state.compiled().placed()).orElse(List.of());
  }

  @Test
  void aRankedDirectionTurnsTheDesignAndStaysListed() {
    EditorPanel editor = open();
    Panel orientation = Workbench.view(VIEWS + "orientation");
    orientation.click("Rank");
    orientation.awaitText("The best is first");
    Table table = orientation.first(Table.class);
    Ui.run(
        () -> {
          Event click = new Event();
          click.item = table.getItem(0);
          table.notifyListeners(SWT.Selection, click);
        });
    Ui.awaitEquals(new Vec3(180, 0, 0), () -> editor.design().model().getOrientation());
    Ui.settle();
    assertTrue(Ui.get(table::getItemCount) > 1);
    editor.undo();
    Ui.awaitEquals(Vec3.ZERO, () -> editor.design().model().getOrientation());
  }

  @Test
  void supportsAreAddedFromTheForm() {
    OpenDesign design = open().design();
    Workbench.view(VIEWS + "plate").choose("Style", "Pins");
    Ui.await(
        "supports", () -> placed(design).stream().anyMatch(each -> each.supports().isPresent()));
  }

  @Test
  void aBuildIsStartedAndOneOfItsCopiesIsDragged() {
    open();
    Panel plate = Workbench.view(VIEWS + "plate");
    plate.click("Start a Build with This Design");
    EditorPanel editor = EditorPanel.of("build.lattice");
    OpenDesign build = editor.design();
    editor.select("table");
    editor.enter("Copies", "3");
    Ui.awaitEquals(3, () -> placed(build).size());

    Canvas plan = plate.first(Canvas.class);
    Point size = Ui.get(plan::getSize);
    int side = Math.min(size.x, size.y) - 12;
    int inset = side * 11 / 250;
    new Pointer(plan)
        .drag(
            new Point((size.x - side) / 2 + inset, (size.y + side) / 2 - inset),
            side / 2,
            -side / 2,
            0);
    Ui.awaitEquals(2, () -> build.model().getItems().size());
    assertEquals(
        0,
        Ui.get(() -> build.model().getItems().get(1).getCentre()).distanceTo(new Vec3(136, 136, 0)),
        3);
    editor.undo();
    Ui.awaitEquals(3, () -> build.model().getItems().get(0).getCopies());
  }
}
