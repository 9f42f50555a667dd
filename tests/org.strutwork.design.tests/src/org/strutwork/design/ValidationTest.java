package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.Finding.Code;
import org.strutwork.model.Design;
import org.strutwork.model.Graph;

class ValidationTest {
  private static final String NODES =
      "<node id='a' x='0' y='0' z='0'/><node id='b' x='9' y='0' z='0'/><node id='c' x='0' y='9'"
          + " z='0'/><node id='d' x='0' y='0' z='9'/>";
  private static final String RING =
      "<strut from='a' to='b'/><strut from='b' to='c'/><strut from='c' to='a'/>";

  /**
   * Short forms: {…} is a skeleton of a ring and more, […] the segments of one strut, (…) a box's
   * fill, #…# that fill's gradations.
   */
  private static Design design(String text) {
    return Designs.parse(
        text.replaceAll("\\{(.*)}", "<skeleton id='frame'>" + NODES + RING + "$1</skeleton>")
            .replaceAll(
                "\\[(.*)]",
                "<skeleton id='frame'>"
                    + NODES
                    + "<strut id='s' from='a' to='b'>$1</strut></skeleton>")
            .replaceAll(
                "#(.*)#", "<part><box size='10'/><fill id='core' cellSize='5'>$1</fill></part>")
            .replaceAll("@(.*)@", "<part><box size='10'/><fill id='core' $1/></part>"));
  }

  private static List<Finding> validate(Design design) {
    return Designs.compiler().validate(design, Designs.FILE, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <design/>|ERROR|EMPTY|The design: it is empty|false
          {<strut id='s' from='a' to='a'/>}|WARNING|ZERO_LENGTH_STRUT|Strut 's' of skeleton 'frame': it has zero length|true
          {<node id='e' x='9' y='0' z='0'/><strut from='e' to='a'/>}|WARNING|DUPLICATE_STRUT|Strut 4 of skeleton 'frame'|true
          {<strut from='a' to='d'/>}|WARNING|DANGLING_STRUT|it is dangling|true
          {<strut from='a'/>}|ERROR|MISSING_VALUE|'to' is empty|false
          {<node id='e' x='NaN' y='0' z='0'/>}|ERROR|OUT_OF_RANGE|x is NaN. It must be a finite number|true
          {<node id='d' x='1' y='1' z='1'/>}|WARNING|BAD_ID|same id|true
          [<weights share='0' support='1'/>]|ERROR|BAD_SHARES|The segment of strut 's' of skeleton 'frame': share is 0|true
          [<weights share='0.3' support='1'/><weights share='0.3' support='1'/>]|WARNING|BAD_SHARES|add up to 0.6|true
          [<weights support='-1'/>]|ERROR|OUT_OF_RANGE|support is -1. It must be above 0|true
          [<weights support='1' theta2='-90'/>]|ERROR|VERTICAL_TANGENT|theta2 is -90°|true
          [<weights support='1' theta1='-80' theta2='80'/>]|WARNING|NEGATIVE_CURVE|dips below zero, to -0.418|true
          [<radii start='0.5' end='0.5' startSlope='-3' endSlope='3'/>]|ERROR|NEGATIVE_CURVE|falls to -0.25 mm|true
          [<weights support='1' ya='0.187' yb='0.187'/>]|WARNING|BELOW_THRESHOLD|never reaches the threshold|false
          [<weights support='1' ya='0.188' yb='0.188'/>]|WARNING|TOO_THIN|too thin for the pixel size|false
          @cellSize='5' radius='0.09'@|WARNING|TOO_THIN|Fill 'core': its struts have a diameter under two pixels|true
          @cellSize='1' density='0.1'@|WARNING|TOO_THIN|some of its struts|true
          @cellSize='5' radius='3'@|WARNING|TOO_THICK|all but solid|false
          @cellSize='5 0 5'@|ERROR|OUT_OF_RANGE|cellSize is 5 0 5|true
          @cellSize='5' density='1'@|ERROR|OUT_OF_RANGE|above 0 and below 1|true
          @cellSize='5' mass='5'@|ERROR|CANNOT_BUILD|more than the 4.43 g of the solid part|false
          @cellSize='5' cellsAround='8'@|WARNING|UNUSED_VALUE|the map is not curved|true
          <profile id='p' preset='barrel'/>@cellSize='5' profile='p' radius='1'@|WARNING|UNUSED_VALUE|radius is not used|true
          <profile id='p'/>{}|ERROR|MISSING_VALUE|Profile 'p': it has no shape|false
          <cell id='u'><node id='a' x='0' y='0.2' z='0'/><node id='b' x='0.5' y='0.5' z='0.5'/><strut from='a' to='b'/></cell>{}|ERROR|BAD_CELL|Unit cell 'u'|false
          <part><mesh file='absent.stl'/><fill cellSize='5'/></part>|ERROR|MISSING_FILE|absent.stl is missing|false
          <part><fill cellSize='5'/></part>|ERROR|MISSING_VALUE|Add one of: mesh, box, cylinder, sphere|false
          ~#<grade target='radius' from='0.3'><axis direction='0 0 1'/></grade>#|ERROR|MISSING_VALUE|only one of 'from' and 'to'|false
          ~#<grade target='radius' from='0.3' to='0'><axis direction='0 0 1'/></grade>#|ERROR|BAD_GRADATION|For the radius it must be above 0|false
          ~#<grade target='spacing' from='3' to='4'><surface/></grade>#|ERROR|BAD_GRADATION|only a Voronoi fill|false
          ~#<grade target='blend' from='0' to='1'><surface/></grade>#|ERROR|MISSING_VALUE|a profile to blend towards|false
          ~#<grade target='radius' from='0.3' to='0.5'><axis direction='0'/></grade>#|ERROR|OUT_OF_RANGE|direction has no length|true
          ~#<grade target='radius'><formula expression='0.3 + w'/></grade>#|ERROR|BAD_GRADATION|The source of the gradation of fill 'core'|false
          ~#<grade target='radius'><formula expression='0.5 - z / 10'/></grade>#|ERROR|CANNOT_BUILD|its source gives -0.5 to 0.5|false
          {}<loadCase id='l'><force total='1'><side face='x-min'/></force></loadCase>|WARNING|BAD_LOAD_CASE|Add a support|false
          {}<parameter id='r' targets='fram.radius'/>|WARNING|BAD_REFERENCE|Did you mean 'frame'?|false
          """)
  void eachFaultGivesOneFindingThatItsQuickFixRemoves(
      String text, Finding.Severity severity, Code code, String words, boolean fixable) {
    Design design = design(text.replace("~", ""));
    List<Finding> findings = validate(design);
    assertEquals(
        List.of(severity + " " + code),
        findings.stream().map(each -> each.severity() + " " + each.code()).toList(),
        findings.toString());
    Finding finding = findings.get(0);
    assertTrue(finding.message().contains(words), finding.message());
    if (fixable) {
      QuickFix.offers(code, finding.element(), finding.feature()).get(0).edit().run();
      assertEquals(List.of(), validate(design));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "[]",
        "[<weights support='1' ya='0.2' yb='0.2'/>]",
        "@cellSize='5' radius='0.1'@",
        "[<radii share='0.33' start='1' end='1'/><radii share='0.66' start='1' end='1'/>]"
      })
  void nearTwinsOfTheFaultsAreSound(String text) {
    assertEquals(List.of(), validate(design(text)));
  }

  @Test
  void aDeletedNodeIsAnErrorOfItsStruts() {
    Design design = design("{}");
    ((Graph) design.getSkeletons().get(0)).getNodes().remove(0);
    assertEquals(
        List.of(Code.BAD_REFERENCE, Code.BAD_REFERENCE),
        validate(design).stream().filter(Finding::isError).map(Finding::code).toList());
  }

  @Test
  void manyAlikeAreSummarised() {
    List<Finding> findings = validate(design("{" + "<strut from='b' to='a'/>".repeat(5003) + "}"));
    assertEquals(4, findings.size());
    assertEquals(
        "Skeleton 'frame': 5,000 more of the same kind (duplicate strut).",
        findings.get(3).message());
  }

  @Test
  void compilingListsEveryErrorWithItsLine() {
    String message =
        assertThrows(
                StrutworkException.class,
                () -> Designs.compile("<design threshold='0'>\n<import file='gone.csv'/></design>"))
            .getMessage();
    assertEquals(
        List.of("test.lattice, line 1", "test.lattice, line 2"),
        message.lines().map(line -> line.split(":")[0]).toList());
  }

  @Test
  void theFaultsOfATableAreCountedAndTheFirstIsNamed(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
        "x1,y1,z1,x2,y2,z2,radius\n"
            + "0,0,0,5,0,0,0.5\n"
            + "5,0,0,0,0,0,0.5\n"
            + "0,0,0,5,0,0,0.5\n"
            + "0,9,0,5,9,0,0.01\n");
    List<String> messages =
        Designs.compile("<import file='t.csv'/>", folder.resolve("t.lattice")).findings().stream()
            .map(Finding::message)
            .toList();
    assertEquals(2, messages.size(), messages.toString());
    assertTrue(
        messages.get(0).contains("strut 2 of t.csv and 1 more have the same ends"),
        messages.get(0));
    assertTrue(
        messages.get(1).contains("strut 4 of t.csv has a diameter under two pixels"),
        messages.get(1));
  }
}
