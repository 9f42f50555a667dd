package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.BAR;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.WALL;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.YOUNG;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.analyze;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.caseOf;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.design;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.firstCase;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.loadCase;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.reaction;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Vec3;

/** The solid model against closed forms. */
class SolidTheoryTest {
  private static final String TIP_FORCE = "<force total=\"0 0 -10\"><side face=\"x-max\"/></force>";

  @Test
  void aCantileverIsWithinItsStatedErrorOfTimoshenko(@TempDir Path folder) throws IOException {
    JsonObject result = firstCase(design(folder, BAR + loadCase(WALL, TIP_FORCE)), "--voxel 0.5");
    double stiffness = 1 / (8000 / (3 * YOUNG * 256 / 12) + 1.2 * 20 / (YOUNG / 2 * 16));
    double stated = number(result.get("discretisationError"), "stiffness");
    assertTrue(stated < 0.02, "stated " + stated);
    assertEquals(stiffness, number(result, "stiffness"), stated * stiffness);
    // That of the outer fibre, which the outermost voxels' centres fall an eighth short of.
    assertEquals(200 * 6 / 64.0, number(result, "peakStress"), 0.6);
    assertEquals(10, reaction(result, 2), 0.01);
  }

  /** A quarter of a strip five holes wide, for which Howland found 3.14 times the far stress. */
  @ParameterizedTest
  @ValueSource(strings = {"0.25", "0.37"})
  void aPlateWithAHoleHasItsKnownPeak(String voxel, @TempDir Path folder) throws IOException {
    Path plate =
        design(
            folder,
            """
            <part solid="true">
              <box size="40 20 0.75"/>
              <region keep="empty"><cylinder radius="4" height="3" position="0 0 -1"/></region>
            </part>
            <loadCase>
              <support fixY="false" fixZ="false"><side face="x-min"/></support>
              <support fixX="false" fixZ="false"><side face="y-min"/></support>
              <support fixX="false" fixY="false"><side face="z-min"/></support>
              <pressure value="-100"><side face="x-max"/></pressure>
            </loadCase>
            """);
    assertEquals(314, number(firstCase(plate, "--voxel " + voxel), "peakStress"), 31);
  }

  @Test
  void aPressureInABoreStrainsATubeAsLameSays(@TempDir Path folder) throws IOException {
    Path tube =
        design(
            folder,
            """
            <part solid="true">
              <cylinder radius="10" height="1"/>
              <region keep="empty"><cylinder radius="5" height="3" position="0 0 -1"/></region>
            </part>
            <material preset="ti-6al-4v" poissonsRatio="0"/>
            <loadCase>
              <support fixX="false" fixY="false"><side face="z-min"/></support>
              <pressure value="30"><cylinder radius="5" height="3" position="0 0 -1"/></pressure>
            </loadCase>
            """);
    JsonObject result = firstCase(tube, "--voxel 0.3");
    double hoop = 30 * 125 / 75.0;
    assertEquals(5 * hoop / YOUNG, number(result, "maxDisplacement"), 0.05 * 5 * hoop / YOUNG);
    assertEquals(
        30 * Math.PI * 10 * 5 * hoop / YOUNG,
        number(result, "compliance"),
        0.02 * 30 * Math.PI * 50 * hoop / YOUNG);
    assertEquals(70, number(result, "peakStress"), 7);
  }

  @Test
  void aHangingBarStretchesUnderItsWeight(@TempDir Path folder) throws IOException {
    String hanging =
        BAR.replace("poissonsRatio", "density=\"5\" poissonsRatio")
            + "<loadCase acceleration=\"1000 0 0\">"
            + WALL
            + "</loadCase>";
    JsonObject result = firstCase(design(folder, hanging), "--voxel 1");
    double weight = 320 * 5e-3 * 9.80665;
    assertEquals(-weight, reaction(result, 0), 1e-3 * weight);
    assertEquals(weight * 20 / (2 * YOUNG * 16), number(result, "maxDisplacement"), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0 0", "0 0 90", "20 0 35"})
  void loadsOnFacesTurnWithThePart(String rotation, @TempDir Path folder) throws IOException {
    String faces =
        """
        <faces id="root"><facing direction="-1 0 0"/></faces>
        <faces id="tip"><facing direction="1 0 0"/></faces></part>
        """;
    String part =
        BAR.replace("<part", "<part rotation=\"" + rotation + "\"").replace("</part>", faces);
    String held = "<support><on place=\"root\"/></support>";
    JsonObject report =
        analyze(
            design(
                folder,
                part
                    + loadCase(held, "<force total=\"160 0 0\"><on place=\"tip\"/></force>")
                    + loadCase(held, "<pressure value=\"-10\"><on place=\"tip\"/></pressure>")),
            "--voxel 0.35");
    for (int index = 0; index < 2; index++) {
      JsonObject result = caseOf(report, index);
      assertEquals(YOUNG * 16 / 20, number(result, "stiffness"), 0.01 * YOUNG * 16 / 20);
      assertEquals(10, number(result, "peakStress"), 1.5);
      assertEquals(
          160,
          new Vec3(reaction(result, 0), reaction(result, 1), reaction(result, 2)).length(),
          0.1);
    }
  }

  @Test
  void aResolvedStrutBucklesAtEulersLoad(@TempDir Path folder) throws IOException {
    Path post =
        design(
            folder,
            """
            <skeleton radius="0.5">
              <node id="a" x="0" y="0" z="0"/><node id="b" x="20" y="0" z="0"/><strut from="a" to="b"/>
            </skeleton>
            """
                + loadCase(WALL, "<force total=\"-10 0 0\"><side face=\"x-max\"/></force>"));
    double euler = Math.pow(Math.PI, 3) * YOUNG * 0.0625 / 4 / (40 * 40);
    assertEquals(
        euler / 10, number(firstCase(post, "--voxel 0.2"), "bucklingFactor"), 0.003 * euler);
  }
}
