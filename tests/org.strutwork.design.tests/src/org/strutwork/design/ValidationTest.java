package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.validation.QuickFix;
import org.strutwork.model.Design;
import org.strutwork.model.Graph;

class ValidationTest {
  private static final String NODES =
      "<node id='a' x='0' y='0' z='0'/><node id='b' x='9' y='0' z='0'/><node id='c' x='0' y='9'"
          + " z='0'/><node id='d' x='0' y='0' z='9'/>";
  private static final String CORNERS =
      "<node id='o' x='0' y='0' z='0'/><node id='x' x='1' y='0' z='0'/><node id='y' x='0' y='1'"
          + " z='0'/><node id='z' x='0' y='0' z='1'/>";

  /** Where a faulty design and its sound twin differ: «faulty¦sound». */
  private static final String CHOICE = "«(.*?)¦(.*?)»";

  private static final String RING =
      "<strut from='a' to='b'/><strut from='b' to='c'/><strut from='c' to='a'/>";

  /**
   * Short forms: {…} is a skeleton of a ring and more, […] the segments of one strut, @…@ a box's
   * fill, #…# that fill's gradations.
   */
  private static Design design(String text) {
    return Designs.parse(
        text.replace("~", "")
            .replace("CORNERS", CORNERS)
            .replaceAll("\\{(.*)}", "<skeleton id='frame'>" + NODES + RING + "$1</skeleton>")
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
          «<design/>¦{}»|ERROR|EMPTY|The design: it is empty|false
          {<strut id='s' from='a' to='«a¦d»'/>«¦<strut from='d' to='b'/>»}|WARNING|ZERO_LENGTH_STRUT|Strut 's' of skeleton 'frame': it has zero length|true
          {<node id='e' x='9' y='0' z='«0¦1»'/><strut from='e' to='a'/>«¦<strut from='e' to='c'/>»}|WARNING|DUPLICATE_STRUT|Strut 4 of skeleton 'frame'|true
          {<strut from='a' to='d'/>«¦<strut from='d' to='b'/>»}|WARNING|DANGLING_STRUT|it is dangling|true
          []<skeleton><node id='a' x='0' y='0' z='0'/><node id='b' x='1' y='0' z='0'/><strut from='a'«¦ to='b'»/></skeleton>|ERROR|MISSING_VALUE|'to' is empty|false
          {<node id='e' x='«NaN¦1e9»' y='0' z='0'/>}|ERROR|OUT_OF_RANGE|x is NaN. It must be a finite number|true
          {<node id='«d¦e»' x='1' y='1' z='1'/>}|WARNING|BAD_ID|same id|true
          {<node id='e«.¦-»1' x='1' y='1' z='1'/>}|WARNING|BAD_ID|Use only letters|true
          [<weights share='«0¦2»' support='1'/>]|ERROR|BAD_SHARES|The segment of strut 's' of skeleton 'frame': share is 0|true
          [<weights share='0.33' support='1'/><weights share='«0.3¦0.66»' support='1'/>]|WARNING|BAD_SHARES|add up to 0.63|true
          [<weights support='«-1¦1»'/>]|ERROR|OUT_OF_RANGE|support is -1. It must be above 0|true
          [<weights support='1' ya='«Infinity¦1e6»'/>]|ERROR|OUT_OF_RANGE|ya is Infinity. It must be a finite number|true
          [<weights support='1' theta2='«-90¦-89»'/>]|ERROR|VERTICAL_TANGENT|theta2 is -90°|true
          [<weights support='1' theta1='«-80¦-75»' theta2='«80¦75»'/>]|WARNING|NEGATIVE_CURVE|dips below zero, to -0.418|true
          [<radii start='0.5' end='0.5' startSlope='«-3¦-1»' endSlope='«3¦1»'/>]|ERROR|NEGATIVE_CURVE|falls to -0.25 mm|true
          [<weights support='1' ya='«0.187¦0.2»' yb='«0.187¦0.2»'/>]|WARNING|BELOW_THRESHOLD|never reaches the threshold|false
          [<weights support='1' ya='«0.188¦0.193»' yb='«0.188¦0.193»'/>]|WARNING|TOO_THIN|too thin for the pixel size|false
          <profile id='p' preset='beaded' beads='«40¦2»'/>{<strut from='a' to='d' profile='p'/><strut from='d' to='b'/>}|WARNING|INEXACT_PROFILE|missed by more than 2%|false
          @cellSize='5' radius='«0.09¦0.1»'@|WARNING|TOO_THIN|Fill 'core': its struts have a diameter under two pixels|true
          @cellSize='5' radius='0.2'@<slicing layerHeight='«0.5¦0.4»'/>|WARNING|TOO_THIN|under the layer height|true
          @cellSize='«1¦2»' density='0.1'@|WARNING|TOO_THIN|some of its struts|true
          @cellSize='5' radius='«3¦2.5»'@|WARNING|TOO_THICK|all but solid|false
          @cellSize='5' radius='«500¦0.5»'@|ERROR|CANNOT_BUILD|bury its cells of 5 mm|false
          @cellSize='«20¦10»'@|WARNING|SUSPECT_UNIT|larger than the whole part|false
          @cellSize='5 «0¦5» 5'@|ERROR|OUT_OF_RANGE|cellSize is 5 0 5|true
          @cellSize='5' density='«1¦0.3»'@|ERROR|OUT_OF_RANGE|above 0 and below 1|true
          @cellSize='5' density='«0.99¦0.5»'@|ERROR|CANNOT_BUILD|cannot be reached. This fill gives from|false
          @cellSize='5' mass='«5¦1»'@|ERROR|CANNOT_BUILD|more than the 4.43 g of the solid part|false
          @cellSize='5' cellsAround='8'«¦ map='cylindrical'»@|WARNING|UNUSED_VALUE|the map is not curved|true
          @cellSize='«12¦10»' cell='cubic' trim='whole'@|ERROR|CANNOT_BUILD|no strut is left|false
          <profile id='p' preset='barrel'/>@cellSize='5' profile='p'« radius='1'¦»@|WARNING|UNUSED_VALUE|radius is not used|true
          <profile id='p' preset='beaded' beads='«20¦1»'/>@cellSize='5' profile='p'@|WARNING|INEXACT_PROFILE|struts this short|false
          <profile id='p' preset='«taper¦beaded»' beads='2'/>{}|WARNING|UNUSED_VALUE|the preset is not beaded|true
          <profile id='p' «preset='taper'¦»><radii start='1' end='1'/></profile>{}|WARNING|UNUSED_VALUE|its segments are not used|true
          <profile id='p'«¦ preset='constant'»/>{}|ERROR|MISSING_VALUE|Profile 'p': it has no shape|false
          <cell id='u'>CORNERS<strut from='o' to='x'/><strut from='o' to='y'/><strut from='o' to='z'/>«<node id='p' x='0' y='0.2' z='0.3'/><strut from='p' to='x'/>¦»</cell>{}|ERROR|BAD_CELL|Unit cell 'u'|false
          <cell id='u'>CORNERS<strut from='o' to='x'/><strut from='o' to='y'/>«¦<strut from='o' to='z'/>»</cell>{}|WARNING|BAD_CELL|do not join into one piece|false
          <part solid='true'><mesh file='examples/parts/«Gear.STL¦gear.stl»'/></part>|ERROR|MISSING_FILE|Gear.STL is missing. Restore it, or correct the path, which starts from the design's folder. Did you mean 'gear.stl'?|false
          <part solid='true'><mesh file='examples/«README.md¦parts/gear.stl»'/></part>|ERROR|FLAWED_FILE|README.md|false
          <part>«¦<box size='9'/>»<fill cellSize='5'/></part>|ERROR|MISSING_VALUE|Add one of: mesh, box, cylinder, sphere|false
          <part«¦ skin='1'»><box size='9'/></part>{}|WARNING|EMPTY|Add a fill or a skin|false
          <part solid='true'« skin='1'¦»><box size='9'/></part>|WARNING|UNUSED_VALUE|the part is solid|true
          <part><box size='9' position='«20¦0»'/>{}</part>|WARNING|EMPTY|Skeleton 'frame': it lies outside its part|false
          <part skin='1'><box size='9'/><region keep='empty'><sphere radius='1' position='«11¦9»'/></region></part>|WARNING|EMPTY|it lies outside its part|false
          {}<region keep='«open¦empty»'><sphere radius='1'/></region>|WARNING|EMPTY|it opens a skin, and there is none|false
          ~#<grade target='radius' from='0.3'«¦ to='0.4'»><axis direction='0 0 1'/></grade>#|ERROR|MISSING_VALUE|only one of 'from' and 'to'|false
          ~#<grade target='radius' from='0.3' to='«0¦0.1»'><axis direction='0 0 1'/></grade>#|ERROR|BAD_GRADATION|For the radius it must be above 0|false
          ~#<grade target='radius' from='0.3' to='«0.09¦0.1»'><axis direction='0 0 1'/></grade>#|WARNING|TOO_THIN|some of its struts|true
          ~#<grade target='radius' from='0.3' to='0.4' sourceFrom='«11¦9»'><axis direction='0 0 1'/></grade>#|ERROR|CANNOT_BUILD|its source gives 0 to 10|false
          ~#<grade target='radius' from='0.3' to='0.4' sourceFrom='2' sourceTo='«2¦3»'><surface/></grade>#|ERROR|BAD_GRADATION|at the same value|false
          ~#<grade target='radius' from='0.3' to='0.4'><surface/><knot at='0.5' value='0'/><knot at='«0.5¦0.6»' value='1'/></grade>#|ERROR|BAD_GRADATION|another knot|false
          ~#<grade target='«spacing¦support»' from='1' to='1.2'><surface/></grade>#|ERROR|BAD_GRADATION|only a Voronoi fill|false
          ~#<grade target='«ya¦support»' from='1' to='1.2'><surface/></grade>#|ERROR|CANNOT_BUILD|needs a profile of weight curves|false
          ~#<grade target='blend' from='0' to='1'«¦ profile='p'»><surface/></grade>#<profile id='p' preset='barrel'/>|ERROR|MISSING_VALUE|a profile to blend towards|false
          ~#<grade target='radius' from='0.3' to='0.5'><axis direction='«0¦1»'/></grade>#|ERROR|OUT_OF_RANGE|direction has no length|true
          ~#<grade target='radius'><formula expression='0.3 + «w¦y» / 99'/></grade>#|ERROR|BAD_GRADATION|The source of the gradation of fill 'core'|false
          ~#<grade target='radius'><formula expression='0.5 - z / «10¦30»'/></grade>#|ERROR|CANNOT_BUILD|its source gives -0.5 to 0.5|false
          {<grade target='«density¦radius»' from='0.2' to='0.3'><point/></grade>}|ERROR|BAD_GRADATION|only a fill can meet a density|false
          {<grade target='radius' from='0.2' to='0.3'><«surface¦point»/></grade>}|ERROR|BAD_GRADATION|no surface to measure from|false
          {}<material density='«4430¦4.43»'/>|ERROR|OUT_OF_RANGE|below 25 g/cm³|true
          {}<optimisation minRadius='0.5' maxRadius='«0.5¦0.6»'/>|ERROR|OUT_OF_RANGE|must be above minRadius|true
          {}<loadCase id='l'><force total='1'><side face='x-min'/></force>«¦<support><side face='x-max'/></support>»</loadCase>|WARNING|BAD_LOAD_CASE|Add a support|false
          {}<loadCase id='l'«¦ acceleration='0 0 -1'»><support><side face='x-max'/></support></loadCase>|WARNING|BAD_LOAD_CASE|nothing loads|false
          {}<parameter id='r' targets='«fram¦frame».radius'/>|WARNING|BAD_REFERENCE|Did you mean 'frame'?|false
          """)
  void eachFaultGivesOneFindingAndItsNearTwinNone(
      String text, Finding.Severity severity, Code code, String words, boolean fixable) {
    assertEquals(List.of(), validate(design(text.replaceAll(CHOICE, "$2"))));
    Design design = design(text.replaceAll(CHOICE, "$1"));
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
}
