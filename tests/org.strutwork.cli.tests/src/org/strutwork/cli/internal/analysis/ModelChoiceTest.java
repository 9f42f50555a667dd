package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.BAR;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.WALL;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.YOUNG;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.analyze;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.caseOf;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.design;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.firstCase;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.loadCase;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.testing.Shared;

/** Which model {@code analyze} takes, and what it refuses. */
class ModelChoiceTest {
  private static final String PRESS =
      "<loadCase><support><side face=\"z-min\"/></support><displacement z=\"-0.01\"><side"
          + " face=\"z-max\"/></displacement></loadCase>";

  private static String tripod(double radius) {
    return "<skeleton radius=\""
        + radius
        + "\">"
        + """
        <node id="a" x="0" y="0" z="0"/><node id="b" x="0" y="12" z="0"/><node id="c" x="0" y="6" z="10"/>
        <node id="tip" x="16" y="6" z="4"/>
        <strut from="a" to="tip"/><strut from="b" to="tip"/><strut from="c" to="tip"/></skeleton>
        """
        + loadCase(WALL, "<force total=\"0 0 -1\"><side face=\"x-max\"/></force>");
  }

  private static String cube(String side, String skin, String fill) {
    return "<part skin=\"" + skin + "\"><box size=\"" + side + "\"/>" + fill + "</part>" + PRESS;
  }

  @Test
  void beamsAreTakenWhereTheyAreWithinATenthOfTheSolid(@TempDir Path folder) throws IOException {
    Path slender = design(folder, tripod(0.4));
    JsonObject taken = analyze(slender, "");
    assertEquals("beam", taken.get("model").getAsString());
    double solid = number(firstCase(slender, "--model solid --voxel 0.16"), "stiffness");
    assertEquals(solid, number(caseOf(taken, 0), "stiffness"), 0.1 * solid);

    Path stubby =
        design(folder, cube("5 5 5", "0", "<fill cell=\"bcc\" cellSize=\"5\" density=\"0.3\"/>"));
    taken = analyze(stubby, "");
    assertEquals("solid", taken.get("model").getAsString());
    assertTrue(taken.get("modelReason").getAsString().contains("stubby"));
    assertTrue(
        number(firstCase(stubby, "--model beam"), "stiffness")
            < 0.9 * number(caseOf(taken, 0), "stiffness"));
  }

  @Test
  void beamsAreOutsideTheirRangeWhereEdgesCutTheLoadedStruts(@TempDir Path folder)
      throws IOException {
    String pressed =
        loadCase(
            "<support><side face=\"z-min\"/></support>",
            "<force total=\"0 0 -1\"><side face=\"z-max\"/></force>");
    Path frame =
        design(
            folder,
            cube("10 10 10", "0", "<fill cell=\"cubic\" cellSize=\"10\" radius=\"0.3\"/>")
                .replace(PRESS, pressed));
    assertTrue(analyze(frame, "--model beam").get("warnings").toString().contains("edges cut"));
  }

  @Test
  void aSkinnedColumnIsALittleStifferThanItsWalls(@TempDir Path folder) throws IOException {
    JsonObject report =
        analyze(
            design(
                folder,
                cube("10 10 20", "1", "<fill cell=\"bcc\" cellSize=\"5\" radius=\"0.4\"/>")),
            "");
    assertEquals("solid", report.get("model").getAsString());
    // The walls alone, and they with the lids and all the fill's 13% pulling straight.
    double stiffness = number(caseOf(report, 0), "stiffness");
    assertTrue(
        stiffness > YOUNG * 36 / 20 && stiffness < YOUNG * (36 + 64 * 0.13) / 18,
        "stiffness " + stiffness);
  }

  @Test
  void aSkinnedBracketAgreesWithAnotherCoarseVoxelModel() {
    JsonObject result =
        firstCase(Shared.file("cases/designs/loaded-bracket.lattice"), "--voxel 0.6");
    assertEquals(178_000, number(result, "stiffness"), 17_800);
    assertEquals(180, number(result, "peakStress"), 18);
  }

  @Test
  void theHomogenisedModelIsWithinATenthOfTheResolvedAtTenCells(@TempDir Path folder)
      throws IOException {
    Path design =
        design(
            folder,
            cube("20 20 20", "0.4", "<fill cell=\"cubic\" cellSize=\"2\" density=\"0.4\"/>"));
    double resolved = number(firstCase(design, "--model solid --voxel 0.34"), "stiffness");
    JsonObject report = analyze(design, "--model homogenised --voxel 0.8");
    assertEquals(resolved, number(caseOf(report, 0), "stiffness"), 0.1 * resolved);
    assertFalse(report.get("warnings").toString().contains("cells across"));
  }

  @Test
  void aHomogenisedFillGivesItsStrutsStressAndBuckling(@TempDir Path folder) throws IOException {
    String rollers = PRESS.replace("<support>", "<support fixX=\"false\" fixY=\"false\">");
    Path design =
        design(
            folder,
            cube("200 200 200", "0", "<fill cell=\"cubic\" cellSize=\"4\" radius=\"0.3\"/>")
                .replace(PRESS, rollers));
    JsonObject report = analyze(design, "--voxel 20");
    assertEquals("homogenised", report.get("model").getAsString());
    JsonObject result = caseOf(report, 0);
    double area = Math.PI * 0.09;
    double force = number(result, "stiffness") * 0.01 / 2500;
    // The joints stiffen each pillar a little, and their fillets raise its stress a little.
    assertEquals(1.08, force / (YOUNG * area * 0.01 / 200), 0.08);
    assertEquals(1.2, number(result, "peakStress") / (force / area), 0.22);
    double euler = Math.PI * Math.PI * YOUNG * area * 0.09 / 4 / 16;
    // The pillars in the faces are halves, which buckle under half the stress.
    assertEquals(euler / force / 2, number(result, "bucklingFactor"), 0.04 * euler / force);
  }

  @Test
  void whereNoModelFitsThereIsARemedyAndNoVerdict(@TempDir Path folder) throws IOException {
    Path foam =
        design(folder, cube("40 40 40", "0.5", "<voronoi spacing=\"10\" radius=\"0.08\"/>"));
    Cli run = Cli.finish(Cli.process("analyze --backend java", foam));
    run.assertFails(1, "No valid model", "leave out the skins", "no cell that repeats", "-Xmx");
    assertEquals("", run.out());
    Cli.run("analyze --voxel 2", foam).assertFails(1, "too large", "Use at most");
    Cli.run("analyze --model homogenised", foam).assertFails(1, "no cell that repeats");
    Cli.run("analyze --model solid --voxel 0.001", foam).assertFails(1, "larger voxel size");
    Cli.run("analyze --model shell", foam).assertFails(2, "none of auto");
    Cli.run("analyze --model beam --voxel 1", foam).assertFails(2, "--voxel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <force total='1 0 0'><side face='x-max'/></force>|is unsupported
          WALL<force total='1 0 0'><sphere radius='1' position='50 0 0'/></force>|holds no material
          WALL<pressure value='1'><sphere radius='1' position='9 2 2'/></pressure>|holds no surface
          WALL|nothing loads
          WALL<displacement x='1'><side face='y-min'/></displacement>|different distances
          <support fixZ='false'><side face='x-min'/></support><force total='0 0 1'><side face='x-max'/></force>|free
          <support fixZ='false'><side face='x-min'/></support><displacement z='1'><side face='x-max'/></displacement>|strains nothing
          """)
  void aLoadCaseThatCannotBeSolvedIsRefusedWithItsCause(
      String conditions, String cause, @TempDir Path folder) throws IOException {
    Cli.run(
            "analyze --backend java --voxel 1",
            design(folder, BAR + loadCase(conditions.replace("WALL", WALL))))
        .assertFails(1, "load case 1", cause);
  }

  @Test
  void aLoosePieceIsLeftOutUnlessItIsLoaded(@TempDir Path folder) throws IOException {
    String parted =
        BAR.replace(
            "</part>",
            "<region keep=\"empty\"><box size=\"3 6 6\" position=\"12 -1 -1\"/></region></part>");
    String weight = "<loadCase acceleration=\"0 0 -1\">" + WALL + "</loadCase>";
    assertTrue(
        analyze(design(folder, parted + weight), "--voxel 1")
            .get("warnings")
            .toString()
            .contains("left out 80 mm³"));
    Cli.run(
            "analyze --voxel 1",
            design(
                folder,
                parted + loadCase(WALL, "<force total=\"1 0 0\"><side face=\"x-max\"/></force>")))
        .assertFails(1, "disconnected");
  }

  @Test
  void aBuildOfSeveralDesignsIsRefused(@TempDir Path folder) throws IOException {
    design(folder, BAR);
    Path build =
        Files.writeString(
            folder.resolve("build.lattice"),
            "<design format=\"2\"><item file=\"solid.lattice\"/></design>");
    Cli.run("analyze", build).assertFails(1, "one by one");
  }

  @Test
  void aRollerThatIsTurnedOffTheAxesIsRefused(@TempDir Path folder) throws IOException {
    String roller =
        loadCase(
            "<support fixY=\"false\"><side face=\"x-min\"/></support>",
            "<force total=\"1 0 0\"><side face=\"x-max\"/></force>");
    Cli.run(
            "analyze --voxel 1",
            design(folder, BAR.replace("<part", "<part rotation=\"0 0 30\"") + roller))
        .assertFails(1, "quarter turns");
  }
}
