package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Strut;
import org.strutwork.core.lattice.StrutGraph;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.model.Design;
import org.strutwork.testing.Project;

class CompilationTest {
  private static final Path FROZEN =
      Project.file("tests/org.strutwork.model.tests/fixtures/format-1/everything.lattice");
  private static final String POSTS =
      "<node id='a' x='0' y='0' z='0'/><node id='b' x='0' y='0' z='10'/>";

  private static double volume(String body) {
    return Designs.measure(Designs.compile(body), 0.1).volume();
  }

  @Test
  void aStrutAtNodeBulgeZeroIsACapsule() {
    Figures figures =
        Designs.measure(
            Designs.compile(
                "<design nodeBulge='0'><skeleton radius='1'>"
                    + POSTS
                    + "<strut from='a' to='b'/></skeleton><material density='2'/></design>"),
            0.05);
    double capsule = Math.PI * (10 + 4.0 / 3);
    assertEquals(capsule, figures.volume(), 0.005 * capsule);
    assertEquals(24 * Math.PI, figures.surfaceArea(), 0.5);
    assertEquals(capsule / 48, figures.relativeDensity(), 0.01);
    assertEquals(capsule * 0.002, figures.mass(), 0.001);
    assertEquals(1, figures.struts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          />|0.4|0.4|0.4
          radius='0.7'/>|0.7|0.7|0.7
          radius='0.6 0.3 0.5'/>|0.6|0.3|0.5
          profile='waist'/>|1|0.6|1
          profile='half'/>|0.5|0.8|0.5
          ><radii share='3' start='0.3' end='0.6' startSlope='0.3' endSlope='0.3'/><radii start='0.6' end='0.9'/></strut>|0.3|0.5|0.9
          """)
  void aStrutTakesTheNearestShapeGiven(String strut, double start, double middle, double end) {
    Strut made =
        Designs.struts(
                Designs.compile(
                    "<profile id='waist' preset='hourglass' radius='1'/><profile id='half'"
                        + " symmetric='true'><radii start='0.5' end='0.8'/></profile><skeleton"
                        + " radius='0.4'>"
                        + POSTS
                        + "<strut from='a' to='b' "
                        + strut
                        + "</skeleton>"))
            .get(0);
    assertArrayEquals(
        new double[] {start, middle, end},
        DoubleStream.of(0, 0.5, 1).map(made::radiusAt).toArray(),
        0.005);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from='0.3' to='0.7'><axis direction='0 0 5'/>|0.3|0.5|0.7
          from='0.3' to='0.7' sourceFrom='20' sourceTo='5'><axis direction='0 0 1'/>|0.7|0.7|0.5667
          from='0.3' to='0.7'><axis direction='0 0 1'/><knot at='0.5' value='0.25'/>|0.3|0.4|0.7
          from='0.3' to='0.7'><axis direction='0 0 1'/><knot at='0' value='0' slope='2'/><knot at='1' value='1' slope='0'/>|0.3|0.6|0.7
          from='0.3' to='0.7'><point position='0 0 12'/>|0.7|0.5|0.3
          from='0.3' to='0.7'><line position='0 0 -1' direction='1 0 0'/>|0.3|0.5|0.7
          ><formula expression='0.3 + z^2 / 250'/>|0.3|0.4|0.7
          """)
  void aGradationMapsItsSourceToTheRadius(String grade, double start, double middle, double end) {
    Strut made =
        Designs.struts(
                Designs.compile(
                    "<skeleton><grade target='radius' "
                        + grade
                        + "</grade>"
                        + POSTS
                        + "<strut from='a' to='b'/></skeleton>"))
            .get(0);
    assertArrayEquals(
        new double[] {start, middle, end},
        DoubleStream.of(0, 0.5, 1).map(made::radiusAt).toArray(),
        0.01);
  }

  @Test
  void skinsAndRegionsGiveTheirClosedFormVolumes() {
    String part = "<part skin='1'><box size='6'/>%s</part>";
    String post = "<region keep='%s'><box size='2 2 8' position='2 2 -1'/></region>";
    assertEquals(216 - 64, volume(part.formatted("")), 1);
    assertEquals(216 - 64 - 8, volume(part.formatted(post.formatted("open"))), 1);
    assertEquals(216 - 64 + 16, volume(part.formatted(post.formatted("solid"))), 1.5);
    assertEquals(
        216 - 24, volume("<part solid='true'><box size='6'/></part>" + post.formatted("empty")), 1);
    assertEquals(32, volume(post.formatted("solid")), 0.5);
  }

  @Test
  void aTargetMassIsMetWithAGradedPattern() {
    CompiledDesign compiled =
        Designs.compile(
            "<part><box size='8 8 16'/><fill cellSize='4' mass='1'><grade target='density'"
                + " from='0.1' to='0.2'><axis direction='0 0 1'/></grade></fill></part>");
    Figures figures = Designs.measure(compiled, 0.08);
    assertEquals(1, figures.mass(), 0.025);
    assertTrue(figures.thickestRadius() > 1.3 * figures.thinnestRadius());
  }

  @Test
  void filesAreScaledThenTurnedThenMoved() {
    CompiledDesign compiled =
        Designs.compile(
            "<part solid='true'><mesh file='wedge.stl' unit='cm' scale='0.5' position='1 2 3'"
                + " rotation='0 0 90'/></part><import file='struts.csv' unit='cm' position='0 0 7'"
                + " rotation='0 0 180'/>",
            FROZEN);
    Box bounds = compiled.shapeOf(compiled.design().getParts().get(0).getGeometry()).bounds();
    assertEquals(
        0,
        bounds.min().distanceTo(new Vec3(-9, 2, 3)) + bounds.max().distanceTo(new Vec3(1, 17, 8)),
        1e-9);
    Strut first =
        Designs.struts(compiled).stream()
            .filter(strut -> strut.length() == 40)
            .findFirst()
            .orElseThrow();
    assertEquals(0, first.end().distanceTo(new Vec3(-40, 0, 7)), 1e-9);
    assertEquals(1, first.radiusAt(0.5), 1e-6);
  }

  @Test
  void theFrozenFileCompilesWhole() {
    CompiledDesign compiled =
        Designs.compiler().compile(DesignFiles.load(FROZEN), FROZEN, Progress.NONE);
    assertEquals(
        List.of("cells", "rings", "foam", "frame", "table"),
        compiled.lattices().stream().map(lattice -> lattice.element().getId()).toList());
    for (CompiledLattice lattice : compiled.lattices()) {
      assertFalse(
          StrutGraph.of(List.of(lattice.struts()), Progress.NONE).struts().isEmpty(),
          lattice.element().getId());
    }
    assertEquals(5, compiled.solid().bodies().size());
  }

  @Test
  void onlyWhatChangedIsMadeAgain(@TempDir Path folder) throws IOException {
    Path stl = Files.copy(FROZEN.resolveSibling("wedge.stl"), folder.resolve("wedge.stl"));
    Design design =
        Designs.parse(
            "<profile id='p' preset='barrel'/><part><mesh file='wedge.stl' unit='cm'/><fill"
                + " cellSize='5' profile='p'/></part>");
    DesignCompiler compiler = Designs.compiler();
    Supplier<CompiledLattice> fill =
        () ->
            compiler
                .compile(EcoreUtil.copy(design), folder.resolve("a.lattice"), Progress.NONE)
                .lattices()
                .get(0);
    CompiledLattice first = fill.get();
    design.getSlicing().setLayerHeight(0.05);
    assertSame(first.struts(), fill.get().struts());
    design.getProfiles().get(0).setRadius(0.4);
    assertNotEquals(first.struts(), fill.get().struts());
    assertSame(first.part().orElseThrow(), fill.get().part().orElseThrow());
    Files.writeString(stl, Files.readString(stl).replace("vertex 3", "vertex 6"));
    Files.setLastModifiedTime(stl, FileTime.fromMillis(0));
    assertEquals(2000, fill.get().part().orElseThrow().volume(), 1e-6);
  }
}
