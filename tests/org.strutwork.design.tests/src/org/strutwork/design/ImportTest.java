package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Strut;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.export.SkeletonExport;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SkeletonWriter;

/** Designs that take struts or samples from files. */
class ImportTest {
  private static final String WEIGHTS = "x1,y1,z1,x2,y2,z2,support,ya,yb,theta1,theta2\n";

  @TempDir Path folder;

  private CompiledDesign compile(String table, String design) throws IOException {
    Files.writeString(folder.resolve("t.csv"), table);
    return Designs.compile(design, folder.resolve("t.lattice"));
  }

  private static List<Code> codes(CompiledDesign compiled) {
    return compiled.findings().stream().map(Finding::code).toList();
  }

  @Test
  void theFaultsOfATableAreCountedAndTheFirstIsNamed() throws IOException {
    String table =
        """
        x1,y1,z1,x2,y2,z2,radius
        0,0,0,5,0,0,0.5
        5,0,0,0,0,0,0.5
        0,0,0,5,0,0,0.5
        1,1,1,1,1,1,0.5
        0,9,0,5,9,0,0.01
        """;
    CompiledDesign compiled = compile(table, "<import file='t.csv'/>");
    String said = compiled.findings().toString();
    assertEquals(
        List.of(Code.ZERO_LENGTH_STRUT, Code.DUPLICATE_STRUT, Code.TOO_THIN), codes(compiled));
    assertTrue(said.contains("strut 2 of t.csv and 1 more have the same ends"), said);
    assertTrue(said.contains("strut 5 of t.csv has a diameter under two pixels"), said);
    assertEquals(4, Designs.struts(compiled).size());
  }

  @Test
  void aFlatEndStaysFlatOnExport() throws IOException {
    SkeletonBuilder rod = new SkeletonBuilder(Skeleton.Sizing.RADII);
    rod.addStrut(rod.nodeAt(Vec3.ZERO), rod.nodeAt(new Vec3(5, 0, 0)), 1, 1);
    rod.roundEnds(false, true);
    Path file = folder.resolve("rod.3mf");
    Formats.onClassPath()
        .forFile(SkeletonWriter.class, file)
        .write(BeamLattice.of(rod.build()), "rod", file, Assertions::fail);
    CompiledDesign compiled =
        Designs.compile("<import file='rod.3mf'/>", folder.resolve("t.lattice"));
    Skeleton exported =
        SkeletonExport.beams(compiled, 0.01, Assertions::fail, Progress.NONE).skeleton();
    assertEquals(List.of(false, true), List.of(exported.roundStart(0), exported.roundEnd(0)));
  }

  /** A table takes a short cut past most of its rows, which a listed strut does not. */
  @Test
  void aRowOfWeightsHasTheFaultOfTheSameStrutListed() throws IOException {
    Random random = new Random(3);
    Set<List<Code>> seen = new HashSet<>();
    for (int i = 0; i < 60; i++) {
      Object[] row = {
        0.2 + 3 * random.nextDouble(),
        0.1 + random.nextDouble(),
        0.7 * random.nextDouble(),
        0.7 * random.nextDouble(),
        150 * random.nextDouble() - 75,
        150 * random.nextDouble() - 75
      };
      String design = "<design nodeBulge='" + i % 3 / 2.0 + "'>%s</design>";
      String strut =
          "<skeleton><node id='a' x='0' y='0' z='0'/><node id='b' x='%s' y='0' z='0'/><strut"
              + " from='a' to='b'><weights support='%s' ya='%s' yb='%s' theta1='%s'"
              + " theta2='%s'/></strut></skeleton>";
      List<Code> listed = codes(Designs.compile(design.formatted(strut.formatted(row))));
      List<Code> read =
          codes(
              compile(
                  WEIGHTS + "0,0,0,%s,0,0,%s,%s,%s,%s,%s\n".formatted(row),
                  design.formatted("<import file='t.csv'/>")));
      // A table names only the last, and gravest, fault of a strut.
      assertEquals(
          listed.subList(Math.max(0, listed.size() - 1), listed.size()),
          read,
          Arrays.toString(row));
      seen.add(read);
    }
    assertEquals(4, seen.size(), seen.toString());
  }

  @Test
  void aScaledTableOfWeightsKeepsItsShape() throws IOException {
    String table = WEIGHTS + "0,0,0,6,0,0,1,0.9,0.6,-40,20\n";
    Strut plain = Designs.struts(compile(table, "<import file='t.csv'/>")).get(0);
    Strut scaled = Designs.struts(compile(table, "<import file='t.csv' scale='7'/>")).get(0);
    for (double share : new double[] {0.1, 0.5, 0.8}) {
      assertEquals(7 * plain.radiusAt(share), scaled.radiusAt(share), 1e-3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x1,y1,z1,x2,y2,z2~0,0,0,9,0,0|radius='0.7'|0.7|0.7",
        "x1,y1,z1,x2,y2,z2,r1,r2~0,0,0,9,0,0,0.3,0.6|scale='2'|0.6|1.2",
        "x1,y1,z1,x2,y2,z2,radius~0,0,0,9,0,0,0.3|fileRadii='false' radius='0.7'|0.7|0.7"
      })
  void aFileSizesItsStrutsUnlessItIsOverruled(
      String table, String attributes, double start, double end) throws IOException {
    Strut strut =
        Designs.struts(
                compile(table.replace('~', '\n'), "<import file='t.csv' " + attributes + "/>"))
            .get(0);
    assertEquals(start, strut.radiusAt(0), 1e-6);
    assertEquals(end, strut.radiusAt(1), 1e-6);
  }

  private CompiledDesign graded(String placement) throws IOException {
    return compile(
        "x,y,z,load,heat\n0,0,0,5,1\n1,0,0,15,1\n",
        "<skeleton><grade target='radius' from='0.3' to='0.6'><samples file='t.csv' array='load' "
            + placement
            + "/></grade><node id='a' x='0' y='20' z='0'/><node id='b' x='0' y='30' z='0'/><strut"
            + " from='a' to='b'/></skeleton>");
  }

  @Test
  void samplesArePlacedLikeAPart() throws IOException {
    CompiledDesign compiled = graded("unit='cm' position='0 30 0' rotation='0 0 -90'");
    Strut strut = Designs.struts(compiled).get(0);
    assertEquals(0.6, strut.radiusAt(0), 0.005);
    assertEquals(0.3, strut.radiusAt(1), 0.005);
    assertEquals(List.of(), codes(compiled));
  }

  /** Pure shear of 10 has a von Mises stress of 17.3, and so the upper node has the greater. */
  @ParameterizedTest
  @CsvSource({"mises,0.3,0.6", "0,0.6,0.3"})
  void aSolversTensorDrivesAGradation(String component, double low, double high)
      throws IOException {
    Files.writeString(
        folder.resolve("s.vtk"),
        """
        # vtk DataFile Version 3.0
        stress
        ASCII
        DATASET POLYDATA
        POINTS 2 float
        0 0 0  0 0 0.01
        POINT_DATA 2
        TENSORS S float
        15 0 0  0 0 0  0 0 0
        0 10 0  10 0 0  0 0 0
        """);
    Strut strut =
        Designs.struts(
                compile(
                    "",
                    "<skeleton><grade target='radius' from='0.3' to='0.6'><samples file='s.vtk'"
                        + " array='S' unit='m' component='"
                        + component
                        + "'/></grade><node id='a' x='0' y='0' z='0'/><node id='b' x='0' y='0'"
                        + " z='10'/><strut from='a' to='b'/></skeleton>"))
            .get(0);
    assertEquals(low, strut.radiusAt(0), 0.005);
    assertEquals(high, strut.radiusAt(1), 0.005);
  }

  @Test
  void samplesThatMissTheLatticeAreWarnedOf() throws IOException {
    assertEquals(List.of(Code.SUSPECT_UNIT), codes(graded("position='0 20 0'")));
    assertEquals(List.of(Code.BAD_GRADATION), codes(graded("unit='cm'")));
  }

  @Test
  void dependenciesAreListedEvenIfTheyAreMissing() {
    assertEquals(
        List.of(folder.resolve("gone/edges.csv")),
        Designs.compiler()
            .dependencies(
                Designs.parse("<import file='gone/edges.csv'/>"), folder.resolve("t.lattice")));
  }
}
