package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.Skeleton;

class TableReadingTest extends FormatTest {
  static final String STRUTS =
      "x1,y1,z1,x2,y2,z2,radius\n0,0,0,10.5,0,0,0.5\n10.5,0,0,10.5,-2,3,0.25\n";
  static final String GRAPH =
      "id,x,y,z\na,0,0,0\nb,10.5,0,0\nc,10.5,-2,3\n\nfrom,to,diameter\na,b,1\nb,c,0.5\n";
  static final String COUNTED = "3\n2\n0,0,0,0\n10.5,0,0,0\n10.5,-2,3,0\n1,2,1\n2,3,0.5\n";

  private static final List<String> EXPECTED =
      List.of("0 0 0 > 10.5 0 0 r 0.5 0.5", "10.5 0 0 > 10.5 -2 3 r 0.25 0.25");

  static Stream<String> asPeopleSaveIt() {
    return Stream.of(
        STRUTS,
        STRUTS.replace(',', ';').replace('.', ','),
        STRUTS.replace(',', '\t'),
        STRUTS.replace(",", "   "),
        STRUTS.replace(",", " , "),
        STRUTS.replace("\n", "\r\n"),
        STRUTS.replace("\n", "\n,,,,,,\n\n"),
        STRUTS.toUpperCase(Locale.ROOT),
        STRUTS.replaceAll("([^,\n]+)", "\"$1\""),
        STRUTS.replace("\n", ",\"a note, with\na line\"\n"),
        STRUTS.replaceAll("([xyz]\\d)", "$1 (mm)").replace("-", "\u2212"),
        STRUTS.replaceAll("([xyz]\\d)", "\"$1\n(mm)\"").replace(',', ';'),
        STRUTS.replaceFirst("\n", "\n-,-,-,mm,mm,mm,mm\n# 1,2,3,4,5,6,7\n"),
        "\ufeff" + STRUTS,
        "Bracket, version 2\n\n" + STRUTS,
        "sep=,\n" + STRUTS.strip(),
        "r,z2,y2,x2,z1,y1,x1\n0.5,0,0,10.5,0,0,0\n0.25,3,-2,10.5,0,0,10.5",
        GRAPH,
        COUNTED);
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void aTableIsReadHoweverItIsSaved(String text) {
    Skeleton skeleton = skeleton(save("Struts.CSV", text));
    assertEquals(EXPECTED, struts(skeleton));
    assertEquals(3, skeleton.nodeCount());
    assertNoWarnings();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void aTableIsReadInAnyUsualEncoding(String encoding) {
    byte[] bytes = ("Tr\u00e4ger\n" + STRUTS).getBytes(Charset.forName(encoding));
    assertEquals(EXPECTED, struts(skeleton(save("a.txt", bytes))));
  }

  @Test
  void nodesAndEdgesMayStandInTwoFiles() {
    Path nodes = save("a-nodes.csv", "x,y,z\n0,0,0\n10.5,0,0\n10.5,-2,3\n");
    Path edges = save("a-edges.csv", "n1,n2,r\n1,2,0.5\n2,3,0.25\n");
    assertEquals(EXPECTED, struts(skeleton(nodes)));
    assertEquals(EXPECTED, struts(skeleton(edges)));
    assertEquals(List.of(nodes), FORMATS.forFile(SkeletonReader.class, edges).companions(edges));
  }

  @Test
  void aUnitInTheHeaderIsAppliedAndTold() {
    Path file = save("a.csv", "x1 [in],y1,z1,x2 [in],y2,z2\n1,0,0,2,0,0\n");
    assertEquals(List.of("25.4 0 0 > 50.8 0 0"), struts(skeleton(file)));
    assertWarned("converted from in", "no unit for \"y1\", \"z1\", \"y2\", \"z2\"");
  }

  @Test
  void anUnknownUnitInTheHeaderIsTold() {
    assertEquals(
        EXPECTED, struts(skeleton(save("a.csv", STRUTS.replace("radius", "radius [mil]")))));
    assertWarned("\"mil\" were not converted");
  }

  @Test
  void weightCurvesKeepTheirValues() {
    Path file =
        save(
            "a.csv",
            "x1,y1,z1,x2,y2,z2,support,ya,yb,theta1,theta2\n0,0,0,1,0,0,2,0.5,0.7,10,-20\n");
    assertEquals(new Skeleton.WeightCurve(2, 0.5, 0.7, 10, -20), skeleton(file).weightCurve(0));
  }

  @Test
  void whatIsAmbiguousOrWrongIsRefusedWithItsCause() {
    assertTableRefused(STRUTS.replace('.', ','), "line 2", "semicolons");
    assertTableRefused(STRUTS.replace(',', ';').replace("0.25", "1,250"), "line 3", "ambiguous");
    assertTableRefused(STRUTS.replace("-2", "NaN"), "line 3, column \"y2\"", "finite");
    assertTableRefused(STRUTS.replace("\n0,", "\n#DIV/0!,"), "line 2", "#DIV/0!");
    assertTableRefused(STRUTS + "\"" + "0,0,0,1,1,1,1\n".repeat(300_000), "line 4", "never closed");
    assertTableRefused(STRUTS.replace("0.25", "0"), "line 3", "greater than 0");
    assertTableRefused(STRUTS.replace(",3,0.25\n", ""), "line 3", "cut off");
    assertTableRefused(STRUTS.replace("radius", "r1"), "\"r1\"", "companions");
    assertTableRefused(GRAPH.replace("b,c", "b,d"), "line 8", "no node \"d\"");
    assertTableRefused("x,y,z\n0,0,0\n1,0,0\n2,0,0\nn1,n2\n1,2\n", "from 0 or from 1");
    assertTableRefused("PK\3\4", "Save the table as CSV");
  }

  @Test
  void pointsNeedNoHeader() {
    assertEquals(
        List.of(new Vec3(1.5, 2, 3), new Vec3(4, 5, 6)),
        PointTable.read(save("a.csv", "1,5;2;3\n4;5;6\n"), warnings::add));
  }

  private void assertTableRefused(String text, String... phrases) {
    assertRefused(() -> skeleton(save("bad.csv", text)), phrases);
  }
}
