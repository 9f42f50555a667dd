package org.strutwork.ui.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

@ExtendWith(CleanWorkbench.class)
class OverviewTest {
  /** A steel rod 20 mm long, pulled along its axis. */
  static final String ROD =
      """
      <design format="2">
        <!-- Comments and loads do not change slices. -->
        <parameter id="r" value="1"/>
        <skeleton id="rod" radius="=r">
          <node id="a" x="0" y="0" z="0"/>
          <node id="b" x="0" y="0" z="20"/>
          <strut from="a" to="b"/>
        </skeleton>
        <material youngsModulus="200000" density="8"/>
        <loadCase id="pull">
          <support><side face="z-min"/></support>
          <force total="0 0 10"><side face="z-max"/></force>
        </loadCase>
        <slicing layerHeight="0.25" pixelSize="0.2"/>
      </design>
      """;

  /** All skin, so it weighs 8 g/cm³ times its box. Its voxels are too many to solve unasked. */
  private static final String BRICK =
      """
      <design format="2">
        <part skin="3"><box size="10 10 5"/><fill cellSize="5"/></part>
        <material density="8"/>
        <loadCase id="pull">
          <support><side face="z-min"/></support>
          <force total="0 0 10"><side face="z-max"/></force>
        </loadCase>
        <analysis model="solid" voxelSize="0.11"/>
        <slicing layerHeight="0.25" pixelSize="0.2"/>
      </design>
      """;

  @Test
  void designsAreSummedUpComparedAndFollowed() throws IOException {
    EditorPanel editor = Workbench.openDesign("thin", ROD);
    Path thin = editor.design().path();
    Files.writeString(
        thin.resolveSibling("thick.lattice"), ROD.replace("value=\"1\"", "value=\"2\""));
    Files.writeString(thin.resolveSibling("brick.lattice"), BRICK);
    Files.writeString(thin.resolveSibling("torn.lattice"), "<design");
    Files.setLastModifiedTime(
        Files.writeString(thin.resolveSibling("brick.cli"), ""), FileTime.fromMillis(1000));
    editor.command("File", "Export", "Slices");
    DialogPanel.titled("Export Slices").click("Finish");
    DialogPanel.titled("Exported").closeWith("OK");

    Panel view = overview("4 designs, as saved");
    Table designs = view.first(Table.class);
    assertEquals(List.of("brick", "thick", "thin", "torn"), column(designs, "Design"));
    assertEquals(List.of("Out of date", "None", "Current", "–"), column(designs, "Slices"));
    assertEquals(4, number(designs, "Mass, g", 0), 0.04);
    assertEquals(1, number(designs, "Density", 0), 0.01);
    assertStiffness(2, number(designs, "Stiffness, N/mm", 1));
    assertStiffness(1, number(designs, "Stiffness, N/mm", 2));
    assertEquals("1 error", column(designs, "Findings").get(3));
    assertTrue(
        Ui.get(
            () ->
                !Arrays.equals(
                    designs.getItem(0).getImage().getImageData().data,
                    designs.getItem(1).getImage().getImageData().data)));

    assertEquals("on request", column(designs, "Stiffness, N/mm").get(0));
    select(designs, 0);
    view.click("Examine");
    Ui.awaitEquals("Solving…", () -> column(designs, "Findings").get(0));
    view.click("Stop");
    view.awaitText("3 of 4 designs examined");
    Ui.settle();
    view.click("Refresh");
    view.awaitText("4 designs, as saved");

    select(designs, 1, 2);
    showTab(view, "Compare");
    Table compared = lowerTable(view);
    Ui.awaitEquals(List.of("2", "1"), () -> row(compared, "r"));
    assertTrue(row(compared, "Stiffness, N/mm").get(1).endsWith("(−75%)"));
    Panel.send(Ui.get(() -> designs.getColumn(1)), SWT.Selection);
    assertEquals(List.of("thin", "thick", "brick", "torn"), column(designs, "Design"));
    assertArrayEquals(new int[] {0, 1}, Ui.get(designs::getSelectionIndices));
    select(designs, 3);
    showTab(view, "Findings");
    view.awaitText("Error: Line 1");

    rewrite(view, thin, ROD.replace("0 0 10", "0 0 20").replace("Comments", "Notes"));
    assertEquals("Current", column(designs, "Slices").get(0));
    rewrite(view, thin, ROD.replace("value=\"1\"", "value=\"0.8\""));
    assertEquals("Out of date", column(designs, "Slices").get(0));
    assertStiffness(0.8, number(designs, "Stiffness, N/mm", 0));
    select(designs, 1);
    Panel.send(designs, SWT.DefaultSelection);
    EditorPanel.of("thick.lattice");
    Ui.awaitEquals("Design", () -> Ui.page().getPerspective().getLabel());
  }

  @Test
  void aSweepIsPlottedAndOneOfItsRunsIsKept() throws IOException {
    Path rod = Workbench.openDesign("rod", ROD).design().path();
    Panel view = overview("1 design, as saved");
    select(view.first(Table.class), 0);
    showTab(view, "Sweep");
    view.awaitText("Run makes 5 variants of rod");
    view.type("over", "1,2,3");
    view.awaitText("Put ; between values");
    assertFalse(view.canClick("Run"));
    view.type("over", "1:2:0.001");
    view.awaitText("1,001 runs");
    view.type("over", "1:2:0.01");
    view.awaitText("101 variants");
    view.click("Run");
    view.click("Cancel");
    view.awaitText("Cancelled.");

    view.type("over", "-1; 0,8; 0.15 cm");
    view.click("Run");
    view.awaitText("3 of 3 runs of rod done");
    Table runs = lowerTable(view);
    assertEquals(List.of("-1", "0.8", "1.5"), column(runs, "r"));
    assertEquals("1 error", column(runs, "Findings").get(0));
    assertStiffness(0.8, number(runs, "Stiffness, N/mm", 1));
    assertStiffness(1.5, number(runs, "Stiffness, N/mm", 2));

    clickHighestPoint(view.first(Canvas.class));
    Ui.awaitEquals(2, runs::getSelectionIndex);
    // What is kept is what was swept, whatever has become of the file since.
    Files.writeString(rod, ROD.replace("z=\"20\"", "z=\"30\""));
    view.click("Keep as Design…");
    DialogPanel dialog = DialogPanel.titled("Keep as Design");
    Text name = dialog.first(Text.class);
    String suggestion = Ui.get(name::getText);
    Ui.run(() -> name.setText("rod"));
    assertFalse(dialog.canClick("OK"));
    Ui.run(() -> name.setText(suggestion));
    dialog.closeWith("OK");
    view.awaitText("2 designs, as saved");
    view.awaitText("The design has changed since");
    assertTrue(Files.readString(rod.resolveSibling("rod_r-1.5.lattice")).contains("radius=\"=r\""));
    assertStiffness(1.5, number(view.first(Table.class), "Stiffness, N/mm", 1));
  }

  /** A bar's stiffness is E A / L. The table has three digits. */
  private static void assertStiffness(double radius, double shown) {
    double expected = 200_000 * Math.PI * radius * radius / 20;
    assertEquals(expected, shown, 0.01 * expected);
  }

  static Panel overview(String status) {
    Workbench.perspective("Project");
    Panel view = Workbench.view("org.strutwork.ui.analysis.overview");
    view.awaitText(status);
    return view;
  }

  private static void rewrite(Panel view, Path file, String text) throws IOException {
    Files.writeString(file, text);
    view.click("Refresh");
    Ui.settle();
    view.awaitText("as saved");
  }

  private static void clickHighestPoint(Canvas plot) {
    ImageData image = new Panel(plot).pixels();
    int first =
        IntStream.range(0, image.width * image.height)
            .filter(
                at ->
                    image
                        .palette
                        .getRGB(image.getPixel(at % image.width, at / image.width))
                        .equals(new RGB(0x3b, 0x8e, 0xea)))
            .findFirst()
            .orElseThrow();
    Event click = new Event();
    click.x = first % image.width;
    click.y = first / image.width;
    Ui.run(() -> plot.notifyListeners(SWT.MouseDown, click));
  }

  static void showTab(Panel view, String title) {
    CTabFolder tabs = view.first(CTabFolder.class);
    Ui.run(
        () ->
            tabs.setSelection(
                Stream.of(tabs.getItems())
                    .filter(tab -> tab.getText().equals(title))
                    .findFirst()
                    .orElseThrow()));
    Panel.send(tabs, SWT.Selection);
  }

  private static Table lowerTable(Panel view) {
    return new Panel(view.first(CTabFolder.class)).first(Table.class);
  }

  static void select(Table table, int... rows) {
    Ui.run(() -> table.setSelection(rows));
    Panel.send(table, SWT.Selection);
  }

  private static List<String> column(Table table, String heading) {
    return Ui.get(
        () -> {
          int index =
              Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf(heading);
          return Stream.of(table.getItems()).map(item -> item.getText(index)).toList();
        });
  }

  private static List<String> row(Table table, String label) {
    return Ui.get(
        () ->
            Stream.of(table.getItems())
                .filter(item -> item.getText().strip().equals(label))
                .flatMap(item -> IntStream.range(1, table.getColumnCount()).mapToObj(item::getText))
                .toList());
  }

  private static double number(Table table, String heading, int row) {
    return Double.parseDouble(column(table, heading).get(row));
  }
}
