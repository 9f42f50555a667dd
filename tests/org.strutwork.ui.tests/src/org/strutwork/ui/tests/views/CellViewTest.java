package org.strutwork.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.sketch.Symmetry;
import org.strutwork.design.internal.sketch.UnitCube;
import org.strutwork.model.CellFill;
import org.strutwork.model.CustomCell;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;
import org.strutwork.ui.views.internal.cell.CellCanvas;

@ExtendWith(CleanWorkbench.class)
class CellViewTest {
  private static final String SLENDER =
      """
      <design format="1" nodeBulge="0">
        <part id="block">
          <box size="10 10 10"/>
          <fill id="core" radius="0.2" cell="octet" cellSize="10"/>
        </part>
      </design>
      """;
  private static final Vec3 CENTRE = new Vec3(0.5, 0.5, 0.5);

  private EditorPanel editor;
  private OpenDesign design;
  private Panel view;

  @BeforeEach
  void open() {
    editor = Workbench.openDesign("slender", SLENDER);
    design = editor.design();
    view = Workbench.view(ExtensionIds.CELL_VIEW);
  }

  @AfterEach
  void showTheModelAgain() {
    Workbench.view(ExtensionIds.VIEW_3D);
  }

  @Test
  void aDragSnapsAndIsOneStep() {
    startFrom("BCC");
    assertEquals(
        cell(), ((CellFill) design.model().getParts().get(0).getLattices().get(0)).getCustomCell());
    String started = Designs.xml(design);
    Vec3 goal = new Vec3(0.75, 0.5, 0.625);
    int right = at(goal).x - at(CENTRE).x + 2;
    int down = at(goal).y - at(CENTRE).y - 1;
    pointer().hold(at(CENTRE), right, down, 0);
    assertTrue(places().contains(goal), places().toString());
    pointer().key(SWT.ESC);
    assertEquals(started, Designs.xml(design));

    pointer().drag(at(CENTRE), right, down, 0);
    assertEquals("0.75", view.text("x"));
    view.enter("y", "1/4");
    assertTrue(places().contains(goal.with(1, 0.25)));
    view.enter("y", "2");
    view.awaitText("from 0 to 1");
    editor.undo();
    editor.undo();
    Ui.awaitEquals(started, () -> Designs.xml(design));
    editor.undo();
    Ui.awaitEquals(SLENDER, () -> Designs.xml(design));
  }

  @Test
  void clicksAndAMirrorDrawTheCubicCellWithItsStiffnessAndTiling() {
    editor.select("Design");
    editor.contextMenu("Add", "Unit cell");
    view.awaitText("Click two rings");
    pointer().click(at(Vec3.ZERO), 0);
    pointer().click(at(new Vec3(0, 0, 1)), 0);
    // One straight strut a cell carries the load, so E/Es is its share of the cell's face.
    String modulus = Scales.text(Math.PI * 0.2 * 0.2 / 100, 2);
    view.awaitText("0, 0, " + modulus);
    SceneCanvas tiling = view.first(SceneCanvas.class);
    Ui.awaitEquals("The copies do not join into one piece.", tiling::note);

    view.choose("Symmetry", "Cubic");
    view.click("Mirror");
    view.awaitText(String.join(", ", modulus, modulus, modulus));
    Ui.awaitEquals(
        3 * 3 * 4 * 4,
        () ->
            tiling.scene().map(scene -> ((ModelScene) scene).preview().struts().count()).orElse(0));
    view.choose("Symmetry", "None");
    pointer().click(at(Vec3.ZERO), 0);
    pointer().click(at(new Vec3(1, 0.5, 0.5)), 0);
    Ui.await(
        "the missing partner to be named", () -> tiling.note().contains("no strut ends opposite"));
  }

  @Test
  void theTablesAddNoDuplicatesAndGiveACellNoMillimetres() {
    startFrom("BCC");
    editor.showPage("Struts");
    for (int added = 0; added < 4; added++) {
      editor.click("Add strut");
    }
    editor.awaitCompiled();
    assertEquals(List.of(), Ui.get(design::problems));
    assertTrue(cell().getStruts().size() >= 8 + 4);
    for (String page : List.of("Struts", "Nodes")) {
      editor.showPage(page);
      Table table = editor.first(Table.class);
      Ui.await("rows", () -> table.getItemCount() > 0);
      assertEquals(
          List.of(),
          Ui.get(
              () ->
                  Stream.of(table.getColumns())
                      .filter(column -> column.getWidth() > 0)
                      .map(TableColumn::getText)
                      .filter(title -> title.contains("mm"))
                      .toList()));
    }
  }

  @Test
  void randomEditsUndoBackToTheStart() {
    Random random = new Random(17);
    List<String> states = new ArrayList<>(List.of(SLENDER));
    Runnable remember =
        () -> {
          String state = Designs.xml(design);
          if (!state.equals(states.get(states.size() - 1))) {
            states.add(state);
          }
        };
    List<String> starts = List.of("Fluorite", "Kelvin", "BCC");
    for (Symmetry symmetry : Symmetry.values()) {
      startFrom(starts.get(random.nextInt(starts.size())));
      remember.run();
      editAtRandom(random, 4, remember);
      view.choose("Symmetry", symmetry.label());
      if (symmetry != Symmetry.NONE) {
        view.click("Mirror");
        remember.run();
      }
      editAtRandom(random, symmetry == Symmetry.CUBIC ? 2 : 10, remember);
      view.choose("Symmetry", "None");
    }
    assertTrue(states.size() > 60, "Only " + states.size() + " edits changed the cell");
    CommandStack history = design.domain().getCommandStack();
    Ui.run(
        () -> {
          for (int step = states.size() - 2; step >= 0; step--) {
            history.undo();
            assertEquals(states.get(step), Designs.xml(design), "Undoing to step " + step);
          }
          assertFalse(editor.isDirty());
          for (String state : states.subList(1, states.size())) {
            history.redo();
            assertEquals(state, Designs.xml(design));
          }
        });
  }

  /** In one turn of the UI thread, so that the views draw only the last state. */
  private void editAtRandom(Random random, int edits, Runnable afterEach) {
    Ui.run(
        () -> {
          for (int step = 0; step < edits && !cell().getStruts().isEmpty(); step++) {
            editAtRandom(random);
            afterEach.run();
          }
        });
  }

  /** Makes one command at most. */
  private void editAtRandom(Random random) {
    pointer().key(SWT.ESC);
    List<Vec3> places = places();
    Point node = at(places.get(random.nextInt(places.size())));
    switch (random.nextInt(9)) {
      case 0, 1, 2 -> {
        pointer().click(node, 0);
        pointer()
            .click(at(UnitCube.landmarks().get(random.nextInt(UnitCube.landmarks().size()))), 0);
      }
      case 3 -> {
        pointer().click(random.nextInt(4) == 0 ? node : middleOfAStrut(random), 0);
        pointer().key(SWT.DEL);
      }
      case 4, 5 -> pointer().doubleClick(middleOfAStrut(random));
      default ->
          pointer()
              .drag(
                  node,
                  random.nextInt(121) - 60,
                  random.nextInt(121) - 60,
                  random.nextBoolean() ? 0 : SWT.SHIFT);
    }
  }

  private Point middleOfAStrut(Random random) {
    return Ui.get(
        () -> {
          var edge = UnitCube.of(cell().getStruts().get(random.nextInt(cell().getStruts().size())));
          return at(edge.start().towards(edge.end(), 0.5));
        });
  }

  private void startFrom(String name) {
    Menus.context(view.first(Button.class), name);
  }

  private CustomCell cell() {
    return Ui.get(() -> design.model().getCells().get(design.model().getCells().size() - 1));
  }

  private List<Vec3> places() {
    return Ui.get(() -> cell().getNodes().stream().map(Placements::of).toList());
  }

  private Pointer pointer() {
    return new Pointer(view.first(CellCanvas.class));
  }

  private Point at(Vec3 place) {
    CellCanvas canvas = view.first(CellCanvas.class);
    return Ui.get(() -> canvas.positionOf(place));
  }
}
