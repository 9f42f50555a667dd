package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Vec3;

class ScalarReadingTest extends FormatTest {
  static final String TABLE =
      """
      Node Number,X Location (mm),Y Location (mm),Z Location (mm),Sxx,Syy,Szz,Sxy,Syz,Szx,Note,Heat (K)
      1,0,0,0,5,0,0,0,0,0,a,300
      2,4,0,0,0,0,0,1,0,0,b,310.5
      3,0,8,0,-3,-3,-3,0,0,0,c,n/a
      4,0,0,12,0,0,2,0,0,0,d,330
      """;

  /** Turned a quarter about z, with its second point marked as lying outside the model. */
  static final String VTI =
      """
      <VTKFile type="ImageData">
      <ImageData WholeExtent="1 2 0 1 0 0" Origin="10 0 0" Spacing="2 3 1" Direction="0 -1 0 1 0 0 0 0 1">
      <Piece Extent="1 2 0 1 0 0"><PointData>
      <DataArray type="Float64" Name="t" format="ascii">1 nan 3 4</DataArray>
      <DataArray type="Int8" Name="vtkValidPointMask" format="ascii">1 0 1 1</DataArray>
      </PointData></Piece></ImageData></VTKFile>
      """;

  static final String GRID =
      """
      # vtk DataFile Version 2.0
      a grid
      ASCII
      DATASET STRUCTURED_POINTS
      DIMENSIONS 3 2 1
      ORIGIN 1 0 0
      SPACING 2 4 1
      POINT_DATA 6
      VECTORS u float
      3 4 0 0 0 1 0 0 2 0 0 3 0 0 4 0 0 6
      CELL_DATA 2
      TENSORS s double
      0 1 0 1 0 0 0 0 0  0 0 0 0 2 0 0 0 0
      """;

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void legacyVtkIsReadInEveryEncoding(boolean binary, boolean offsets) {
    assertElement(scalars(save("a.vtk", Results.legacy(binary, offsets))));
  }

  @ParameterizedTest
  @CsvSource({
    "ascii, false",
    "binary, false",
    "binary, true",
    "raw, false",
    "raw, true",
    "base64, false",
    "base64, true"
  })
  void vtuIsReadInEveryEncoding(String format, boolean packed) {
    assertElement(scalars(save("a.vtu", Results.vtu(format, packed, ByteOrder.LITTLE_ENDIAN))));
    assertElement(scalars(save("b.VTU", Results.vtu(format, packed, ByteOrder.BIG_ENDIAN))));
  }

  @Test
  void piecesAreJoined() {
    String twice = asciiVtu().replaceFirst("(?s)(<Piece.*</Piece>)", "$1$1");
    assertEquals(8, scalars(save("a.vtu", twice)).select("S", "").count());
  }

  @Test
  void anImageIsPlacedAndMasked() {
    assertEquals(
        List.of("10 2 0 = 1", "7 2 0 = 3", "7 4 0 = 4"),
        samples(scalars(save("a.vti", VTI)).select("", "")));
  }

  @Test
  void gridsHaveXRunningFastest() {
    ScalarFile even = scalars(save("a.vtk", GRID));
    assertEquals(
        List.of("1 0 0 = 5", "3 0 0 = 1", "5 0 0 = 2", "1 4 0 = 3"),
        samples(even.select("u", "")).subList(0, 4));
    assertEquals(4, even.select("u", "Y").value(0));
    assertEquals(List.of("2 2 0 = 1.73205", "4 2 0 = 2"), samples(even.select("", "von Mises")));
    String uneven =
        GRID.replace("STRUCTURED_POINTS", "RECTILINEAR_GRID")
            .replace(
                "ORIGIN 1 0 0\nSPACING 2 4 1",
                "X_COORDINATES 3 float\n"
                    + "0 1 5\n"
                    + "Y_COORDINATES 2 float\n"
                    + "0 2\n"
                    + "Z_COORDINATES 1 float\n"
                    + "7");
    assertEquals(
        List.of("0.5 1 7 = 0", "3 1 7 = 2"),
        samples(scalars(save("b.vtk", uneven)).select("s", "yy")));
  }

  @Test
  void theColumnsOfATableAreArraysAndSixOfThemATensor() {
    ScalarFile table = scalars(save("a.csv", TABLE));
    assertEquals(Results.VON_MISES, samples(table.select("", "mises")));
    assertEquals(-3, table.select("syy", "").minimum());
    assertRefused(
        () -> scalars(save("c.csv", TABLE.replace("n/a", "hot"))).select("heat", ""),
        "line 4",
        "\"hot\"");
    assertEquals(
        List.of("1 2 3 = 4.5"), samples(scalars(save("b.txt", "1\t2\t3\t4,5\n")).select("", "")));
    assertEquals(new Vec3(4000, 0, 0), table.select("S", "xy").scaled(1000).point(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"n/a", "", "NaN", "#N/A", "-inf"})
  void rowsWithoutAValueAreLeftOutWithAWarning(String gap) {
    assertEquals(
        List.of("0 0 0 = 300", "4 0 0 = 310.5", "0 0 12 = 330"),
        samples(scalars(save("a.csv", TABLE.replace("n/a", gap))).select("heat", "")));
    assertWarned("a.csv", "1 of 4 rows", "(0, 8, 0)");
  }

  @Test
  void pointsWithoutAValueAreLeftOutUnlessAllAre() {
    ScalarFile file = scalars(save("a.vtu", asciiVtu().replace("5.0", "nan")));
    assertEquals(Results.VON_MISES.subList(1, 4), samples(file.select("S", "")));
    assertWarned("1 of 4 points");
    assertRefused(
        () -> scalars(save("b.csv", "x,y,z,v\n0,0,0,nan\n")).select("", ""), "has no values");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,7,6,6,15",
        "Grand Total:,,,,15",
        ",Mean,1.5,1.5,3.75",
        ",7.00,6.00,6.00,15"
      })
  void aRowOfTotalsIsNoSample(String row) {
    String table = "label,x,y,z,v\na,1,1,1,1\nb,2,1,2,2\nc,2,2,1,4\nd,2,2,2,8\n";
    List<String> plain = samples(scalars(save("a.csv", table)).select("", ""));
    assertNoWarnings();
    assertEquals(plain, samples(scalars(save("b.csv", table + row)).select("", "")));
    assertWarned("b.csv", "left out");
  }

  @Test
  void aCornerThatIsTheSumOfTheOthersIsASample() {
    assertEquals(
        4, scalars(save("a.csv", "0,0,0,0\n1,0,0,1\n0,1,0,1\n1,1,0,2\n")).select("", "").count());
    assertNoWarnings();
  }

  @Test
  void aWrongChoiceIsRefusedWithTheRightOnes() {
    ScalarFile file = scalars(save("a.vtu", asciiVtu()));
    assertRefused(() -> file.select("", ""), "several arrays", "\"S\", \"strain energy\"");
    assertRefused(() -> file.select("T", ""), "no array \"T\"", "\"S\"");
    assertRefused(() -> file.select("S", "6"), "no component \"6\"", "\"mises\", \"xx\"");
    assertRefused(() -> file.select("strain energy", "mises"), "a scalar");
  }

  @Test
  void faultsNameTheirPlace() {
    assertVtuRefused(asciiVtu().replace("5.0", "five"), "S", "line 3", "\"five\"");
    assertVtuRefused(asciiVtu().replace("5.0", ""), "S", "array \"S\"", "23 values", "4 points");
    assertVtuRefused(
        asciiVtu().replace("2.0 3.0", "2.0 9.0"), "strain energy", "cell 0", "no point 9");
    String raw = Results.latin(Results.vtu("raw", true, ByteOrder.LITTLE_ENDIAN));
    assertVtuRefused(raw.substring(0, raw.length() - 40), "S", "array \"offsets\"", "cut off");
    assertVtuRefused(raw.replace("ZLib", "LZ4"), "S", "LZ4", "zlib");
    assertRefused(
        () -> scalars(save("a.vtk", GRID.replace("3 2 1", "3000 2000 1000"))),
        "6,000,000,000 points");
  }

  private static String asciiVtu() {
    return Results.latin(Results.vtu("ascii", false, ByteOrder.LITTLE_ENDIAN));
  }

  private void assertVtuRefused(String text, String array, String... phrases) {
    assertRefused(() -> scalars(save("a.vtu", Results.bytes(text))).select(array, ""), phrases);
  }

  private static void assertElement(ScalarFile file) {
    assertEquals(Results.VON_MISES, samples(file.select("s", "")));
    assertEquals(1, file.select("S", "S12").value(1));
    assertEquals(2, file.select("S", "2").value(3));
    assertEquals(List.of("1 2 3 = 7"), samples(file.select("Strain Energy", "")));
  }
}
