package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.model.DrainGeometry;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Node;
import org.strutwork.model.Part;
import org.strutwork.model.Printer;
import org.strutwork.model.PrinterPreset;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

@ExtendWith(CleanWorkbench.class)
class EditorTest {
  @Test
  void aFieldRefusesInWordsAndKeepsItsValue() {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    editor.select("fill");
    editor.type("Strut radius", "-1");
    editor.awaitText("Must be");
    editor.type("Strut radius", "thick");
    editor.awaitText("thick\"");
    assertFalse(editor.isDirty());
  }

  @Test
  void aFieldTakesArithmeticAndUnits() {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    editor.select("fill");
    editor.enter("Strut radius", "(1,5 + 1) / 4");
    Ui.awaitEquals("0.625", () -> editor.text("Strut radius"));
    editor.enter("Strut radius", "1/50 in");
    Ui.awaitEquals("0.508", () -> editor.text("Strut radius"));
    editor.type("Strut radius", "2 kg");
    editor.awaitText("cannot be turned into mm");
  }

  @Test
  void typingANumberIsOneStep() {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    editor.select("fill");
    editor.type("Strut radius", "0,7");
    editor.enter("Strut radius", "0,75");
    assertEquals(0.75, editor.design().model().getParts().get(0).getLattices().get(0).getRadius());
    editor.command("Edit", "Undo Set Strut radius");
    Ui.awaitEquals("0.6", () -> editor.text("Strut radius"));
    assertFalse(editor.isDirty());
  }

  @Test
  void aLongTableIsSortedAndEditedAtItsEnd() {
    EditorPanel editor = Workbench.openDesign("snake", Samples.snake(12_000));
    editor.showPage("Nodes");
    editor.selectRows(12_000);
    editor.enter("Z", "-1");
    editor.sortBy("Z");
    Ui.awaitEquals("n12000", () -> editor.cell(0, 0));
  }

  @Test
  void aColumnIsWideEnoughForItsIds() {
    EditorPanel editor =
        Workbench.openDesign("frame", Samples.FRAME.replace("\"ab\"", "\"lower-left-diagonal\""));
    editor.showPage("Struts");
    Table table = editor.first(Table.class);
    Ui.await(
        "a wider column for ids than for nodes",
        () -> table.getColumn(0).getWidth() > 2 * table.getColumn(1).getWidth());
  }

  @Test
  void severalRowsAreEditedAsOne() {
    EditorPanel editor = Workbench.openDesign("frame", Samples.FRAME);
    editor.showPage("Nodes");
    editor.selectRows(0, 2);
    editor.enter("Z", "2,5");
    assertEquals(
        List.of(2.5, 0.0, 2.5), frame(editor).getNodes().stream().map(Node::getZ).toList());
    Ui.awaitEquals("2.5", () -> editor.cell(2, 3));
    editor.undo();
    assertFalse(editor.isDirty());
  }

  @Test
  void aNodeTakesItsStrutsWithIt() {
    EditorPanel editor = Workbench.openDesign("frame", Samples.FRAME);
    editor.showPage("Nodes");
    editor.selectRows(0);
    editor.contextMenu("Delete");
    assertEquals(List.of("bc"), frame(editor).getStruts().stream().map(Strut::getId).toList());
  }

  @Test
  void aPastedSkeletonBringsItsProfile() {
    EditorPanel source = Workbench.openDesign("frame", Samples.FRAME);
    source.select("frame");
    source.contextMenu("Copy");
    EditorPanel target = Workbench.openDesign("block", Samples.BLOCK);
    target.select("Design");
    target.contextMenu("Paste");
    assertSame(
        target.design().model().getProfiles().get(0),
        frame(target).getStruts().get(0).getProfile());
    target.awaitCompiled();
    assertEquals(Optional.empty(), target.design().failure());
  }

  @Test
  void aPastedRegionBringsItsFacesIntoThePart() {
    EditorPanel source =
        Workbench.openDesign(
            "drained",
            """
            <design format="2">
              <part id="cube">
                <box size="6 6 6"/>
                <faces id="bores"><holes/></faces>
                <region id="outlet" keep="empty"><drain diameter="1" on="bores"/></region>
              </part>
            </design>
            """);
    source.select("outlet");
    source.contextMenu("Copy");
    EditorPanel target = Workbench.openDesign("block", Samples.BLOCK);
    Part part = target.design().model().getParts().get(0);
    target.select(part.getId());
    target.contextMenu("Paste");
    DrainGeometry drain =
        Ui.find(
            "the drain", () -> Elements.outline(part, DrainGeometry.class).stream().findFirst());
    assertSame(part, drain.getOn().eContainer());
  }

  /** The hourglass is the parabola r = 0.5 + 2 (s - 0.5)². */
  @Test
  void aSplitStrutKeepsItsShape() {
    EditorPanel editor = Workbench.openDesign("frame", Samples.FRAME);
    editor.showPage("Struts");
    editor.selectRows(0);
    editor.contextMenu("Split");
    DialogPanel.titled("Split into Segments").closeWith("OK");
    List<ProfileSegment> segments = frame(editor).getStruts().get(0).getSegments();
    Ui.awaitEquals(4, segments::size);
    for (int i = 0; i < 4; i++) {
      RadiusSegment segment = (RadiusSegment) segments.get(i);
      assertEquals(0.5 + 2 * Math.pow(i / 4.0 - 0.5, 2), segment.getStart(), 1e-9);
      assertEquals((i + 1) / 4.0 - 0.5, segment.getEndSlope(), 1e-9);
    }
    editor.showPage("Segments");
    editor.awaitText("4 segments");
    Table table = editor.first(Table.class);
    Ui.awaitEquals(
        List.of(
            "In",
            "Share",
            "Start radius (mm)",
            "End radius (mm)",
            "Start slope (mm)",
            "End slope (mm)"),
        () ->
            Stream.of(table.getColumns())
                .filter(column -> column.getWidth() > 0)
                .map(TableColumn::getText)
                .toList());
  }

  @Test
  void outlineAndPropertiesFollowTheEditor() {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    editor.select("fill");
    Tree outline = Workbench.view(IPageLayout.ID_OUTLINE).first(Tree.class);
    Ui.await(
        "the outline to follow",
        () ->
            outline.getSelectionCount() == 1
                && outline.getSelection()[0].getText().startsWith("fill"));
    Workbench.view(IPageLayout.ID_PROP_SHEET).enter("Strut radius", "0.9");
    Ui.awaitEquals("0.9", () -> editor.text("Strut radius"));
    Menus.main("File", "Save");
    Ui.await("the design to be saved", () -> !editor.isDirty());
  }

  @Test
  void everyKindOfElementCanBeAddedAndHasAForm() {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    for (String kind :
        List.of(
            "Gradation",
            "Knot",
            "Region",
            "Voronoi fill",
            "Imported skeleton",
            "Skeleton",
            "Strut",
            "Unit cell",
            "Parameter",
            "Load case",
            "Support",
            "Force",
            "Displacement")) {
      if (kind.equals("Gradation")) {
        editor.select("fill");
      }
      editor.command("Edit", "Add", kind);
      Ui.await("the form of a " + kind, () -> editor.texts().contains(kind));
    }
  }

  @Test
  void oneListHasEveryMachine() {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    Printer printer = editor.design().model().getPrinter();
    editor.select("Printer");
    editor.choose("Machine", "Elegoo Saturn 3");
    Ui.awaitEquals("saturn-3", printer::getMachine);
    editor.choose("Machine", "SL1S");
    Ui.awaitEquals(PrinterPreset.SL1S, printer::getPreset);
    assertNull(Ui.get(() -> Optional.ofNullable(printer.getMachine())).orElse(null));
  }

  @Test
  void aCellThatIsOpenedAndLeftChangesNothing() {
    EditorPanel editor =
        Workbench.openDesign("frame", Samples.FRAME.replace("id=\"ab\"", "id=\"ab\" radius=\"2\""));
    editor.showPage("Struts");
    editor.selectRows(0);
    Table table = editor.first(Table.class);
    Ui.awaitEquals("2", () -> editor.cell(0, 3));
    Ui.run(
        () -> {
          Rectangle radius = table.getItem(0).getBounds(3);
          Event click = new Event();
          click.x = radius.x + radius.width / 2;
          click.y = radius.y + radius.height / 2;
          table.notifyListeners(SWT.MouseDoubleClick, click);
          table.getChildren()[0].notifyListeners(SWT.FocusOut, new Event());
        });
    assertFalse(editor.isDirty());
  }

  @Test
  void aTaperCanBeMadeSymmetric() {
    EditorPanel editor = Workbench.openDesign("frame", Samples.FRAME.replace("hourglass", "taper"));
    editor.select("waisted");
    editor.click("Symmetric");
    Ui.await(
        "the profile to be mirrored", editor.design().model().getProfiles().get(0)::isSymmetric);
  }

  private static ExplicitSkeleton frame(EditorPanel editor) {
    return (ExplicitSkeleton) editor.design().model().getSkeletons().get(0);
  }
}
