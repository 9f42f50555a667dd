package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.skeleton.ScalarSamples;
import org.strutwork.testing.Programs;

class FrdReadingTest extends FormatTest {
  /** Two nodes with a stress, the second with the long exponents of builds for Windows. */
  static final String SMALL =
      """
          1C
          2C                             2                                     1
       -1        70 1.00000E+00-2.00000E+00 3.00000E+00
       -1         5-4.00000E+0005.00000E+0006.00000E+000
       -3
          1PSTEP                         1           1           1
        100CL  101 1.000000000           2                     0    1           1
       -4  STRESS      6    1
       -5  SXX         1    4    1    1
       -5  SYY         1    4    2    2
       -5  SZZ         1    4    3    3
       -5  SXY         1    4    1    2
       -5  SYZ         1    4    2    3
       -5  SZX         1    4    3    1
       -1         5-7.00000E+0000.00000E+0000.00000E+0000.00000E+0000.00000E+0000.00000E+000
       -1        70 0.00000E+00 0.00000E+00 0.00000E+00 0.00000E+00 0.00000E+00 1.00000E+00
       -3
       9999
      """;

  /** A bar of 10 x 2 x 2 mm with E = 1000 MPa, held at x = 0. Its nodes are numbered with gaps. */
  private static final String BAR =
      """
      *NODE
      80,0,2,2
      10,0,0,0
      20,10,0,0
      30,10,2,0
      40,0,2,0
      50,0,0,2
      60,10,0,2
      70,10,2,2
      *NSET,NSET=HELD
      10,40,50,80
      *NSET,NSET=TIP
      20,30,60,70
      *ELEMENT,TYPE=C3D8,ELSET=E
      1,10,20,30,40,50,60,70,80
      *MATERIAL,NAME=M
      *ELASTIC
      1000,0
      *DENSITY
      1e-9
      *SOLID SECTION,ELSET=E,MATERIAL=M
      *BOUNDARY
      HELD,1,3
      """;

  private static String step(String procedure, double force) {
    return "*STEP\n"
        + procedure
        + "\n*CLOAD\nTIP,1,"
        + force / 4
        + "\n*NODE FILE\nU\n*EL FILE\nS,E\n*END STEP\n";
  }

  private ScalarFile solved(String deck, boolean binary) {
    save(
        "bar.inp",
        binary
            ? deck.replace("NODE FILE", "NODE OUTPUT").replace("EL FILE", "ELEMENT OUTPUT")
            : deck);
    Programs.run(Programs.command("ccx", "bar").directory(folder.toFile())).assertSuccess();
    return scalars(folder.resolve("bar.frd"));
  }

  private static void assertEverywhere(double expected, ScalarSamples samples) {
    assertEquals(expected, samples.minimum(), 1e-3 * Math.abs(expected));
    assertEquals(expected, samples.maximum(), 1e-3 * Math.abs(expected));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBarThatCalculixSolvedHasHookesStressAndStretch(boolean binary) {
    ScalarFile file = solved(BAR + step("*STATIC", -40), binary);
    assertEverywhere(10, file.select("", ""));
    assertEverywhere(10, file.select("", "mises"));
    assertEverywhere(-10, file.select("stress", "sxx"));
    ScalarSamples moved = file.select("DISP", "D1");
    assertEquals(8, moved.count());
    for (int i = 0; i < moved.count(); i++) {
      assertEquals(-0.01 * moved.point(i).x(), moved.value(i), 1e-6);
    }
    assertEquals("STRESS", file.arrays().get(0).name());
    assertNoWarnings();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePlainNameIsTheLastLoadAndNeverAMode(boolean binary) {
    String increments = step("*STATIC,DIRECT\n0.25,1", 0.4).replace("*STEP", "*STEP,NLGEOM");
    String modes = "*STEP\n*FREQUENCY\n2\n*NODE FILE\nU\n*END STEP\n";
    ScalarFile file = solved(BAR + increments + step("*STATIC", 0.8) + modes, binary);
    assertEverywhere(0.2, file.select("", ""));
    assertEverywhere(0.1, file.select("STRESS step 1", ""));
    assertTrue(file.select("DISP step 3 mode 2", "").maximum() > 1);
  }

  @Test
  void aBucklingStepHasItsLoadAndItsModes() {
    ScalarFile file = solved(BAR + step("*BUCKLE\n2", -40), false);
    assertEverywhere(10, file.select("", ""));
    assertEquals(8, file.select("DISP step 1 mode 2", "").count());
  }

  @Test
  void aResultMayCoverOnlySomeNodes() {
    String deck = BAR + step("*STATIC", 40).replace("*NODE FILE", "*NODE FILE,NSET=TIP");
    assertEverywhere(0.1, solved(deck, true).select("DISP", ""));
  }

  @Test
  void numbersThatTouchAreToldApart() {
    assertEquals(
        List.of("-4 5 6 = 7", "1 -2 3 = 1.73205"),
        samples(scalars(save("a.frd", SMALL.replace("\n", "\r\n"))).select("", "")));
    assertNoWarnings();
  }

  @Test
  void anUnfinishedRunAndAGapAreWarnedOf() {
    String text = SMALL.replace(" 9999\n", "").replace("E+00 1.00000E+00", "E+00         NAN");
    assertEquals(1, scalars(save("a.frd", text)).select("", "").count());
    assertWarned("stopped early", "1 of 2 nodes");
  }

  @Test
  void faultsNameTheirPlace() {
    assertFrdRefused(SMALL.substring(0, SMALL.lastIndexOf(" -3")), "cut off");
    assertFrdRefused(SMALL.replace("3.00000E+00", "three"), "line 3", "\"three\"");
    assertFrdRefused(SMALL.replace(" 3.00000E+00", ""), "line 4", "3 values");
    assertFrdRefused(SMALL.replace("70 0.0", "71 0.0"), "node 71");
    assertFrdRefused(SMALL.substring(0, SMALL.indexOf("    1PSTEP")), "no results", "*EL FILE");
    assertFrdRefused("20 -3.5 10\n", "not a result file");
  }

  private void assertFrdRefused(String text, String... phrases) {
    Path file = save("a.frd", text);
    assertRefused(() -> scalars(file).select("", ""), phrases);
  }
}
