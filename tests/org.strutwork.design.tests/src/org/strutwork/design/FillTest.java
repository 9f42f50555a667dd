package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Strut;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.model.CellType;
import org.strutwork.model.internal.meta.Values;

/** Each way of filling a part, as a file asks for it. */
class FillTest {
  private static final String PAPER = "<profile id='paper'><weights support='1'/></profile>";

  private static List<Strut> struts(String part) {
    return Designs.struts(Designs.compile(part));
  }

  private static Strut nearest(List<Strut> struts, Vec3 point) {
    return Collections.min(
        struts,
        Comparator.comparingDouble(
            strut -> strut.start().towards(strut.end(), 0.5).distanceTo(point)));
  }

  @Test
  void aFileCanNameEveryCell() {
    assertEquals(
        Set.copyOf(UnitCell.names()),
        CellType.VALUES.stream().map(CellType::getLiteral).collect(Collectors.toSet()));
  }

  /** The closed-form counts for 2 x 2 x 2 cells, with shared struts once. */
  @ParameterizedTest
  @CsvSource({"cubic,54", "bcc,64", "bccz,82", "fcc,144", "octet,240", "diamond,128"})
  void aBoxOfCellsHasItsNumberOfStruts(String cell, int count) {
    assertEquals(
        count,
        struts("<part><box size='10'/><fill cellSize='5' cell='" + cell + "'/></part>").size());
  }

  @Test
  void aCellOfTheUsersOwnIsRepeated() {
    String cell =
        "<cell id='c'><node id='o' x='0' y='0' z='0'/><node id='x' x='1' y='0' z='0'/><node id='y'"
            + " x='0' y='1' z='0'/><node id='z' x='0' y='0' z='1'/><strut from='o' to='x'/><strut"
            + " from='o' to='y'/><strut from='o' to='z'/></cell>";
    assertEquals(
        54,
        struts(cell + "<part><box size='10'/><fill cellSize='5' customCell='c'/></part>").size());
  }

  @Test
  void aMapIsMovedAndTurned() {
    List<Strut> struts =
        struts(
            "<part><box size='10'/><fill cell='cubic' cellSize='2 3 4' origin='5' rotation='0 0 90'"
                + " trim='whole'/></part>");
    Set<Long> xs = new TreeSet<>();
    struts.forEach(strut -> xs.add(Math.round(strut.start().x())));
    assertEquals(Set.of(2L, 5L, 8L), xs);
  }

  @ParameterizedTest
  @CsvSource({"cylindrical,0", "spherical,1"})
  void aCurvedMapPutsItsNodesOnRingsAboutThePartsCentre(String map, double zCounts) {
    List<Strut> struts =
        struts(
            "<part><sphere radius='10' position='7 0 0'/><fill cell='cubic' cellSize='3'"
                + " innerRadius='2' trim='whole' radius='0.2' map='"
                + map
                + "'/></part>");
    Set<Double> rings = new TreeSet<>();
    for (Strut strut : struts) {
      Vec3 node = strut.end();
      rings.add(Values.rounded(new Vec3(node.x() - 7, node.y(), zCounts * node.z()).length(), 6));
    }
    assertEquals(Set.of(2.0, 5.0, 8.0), rings);
  }

  @Test
  void trimmingAndTheSurfaceNetChangeTheStrutsAtTheSurface() {
    String ball =
        "<part><sphere radius='8.5'/><fill cellSize='4' origin='0' cell='cubic' radius='0.3'"
            + " %s/></part>";
    List<Strut> whole = struts(ball.formatted("trim='whole'"));
    int cut = struts(ball.formatted("")).size();
    assertTrue(whole.stream().allMatch(strut -> Math.abs(strut.length() - 4) < 1e-9));
    assertTrue(struts(ball.formatted("trim='whole' removeDangling='true'")).size() < whole.size());
    assertTrue(whole.size() < cut && cut < struts(ball.formatted("surfaceNet='true'")).size());
  }

  @Test
  void aFoamFollowsItsSeedAndItsGradedSpacing() {
    String foam =
        "<part><box size='12 12 30'/><voronoi spacing='3' radius='0.2' seed='%s'><grade"
            + " target='spacing' from='2' to='5'><axis direction='0 0"
            + " 1'/></grade></voronoi></part>";
    List<Vec3> starts = struts(foam.formatted(1)).stream().map(Strut::start).toList();
    assertTrue(
        starts.stream().filter(node -> node.z() < 10).count()
            > 3 * starts.stream().filter(node -> node.z() > 20).count());
    assertEquals(starts, struts(foam.formatted(1)).stream().map(Strut::start).toList());
    assertNotEquals(starts, struts(foam.formatted(2)).stream().map(Strut::start).toList());
  }

  /** At its top the graded fill must equal one that has the gradation's last value throughout. */
  @ParameterizedTest
  @CsvSource({"support,1,1.5", "ya,1,3", "yb,1,3", "theta1,0,70", "theta2,0,-70"})
  void eachParameterOfTheWeightCurveCanBeGraded(String target, double from, double to) {
    String part = "<part><box size='5 5 20'/><fill cellSize='5' profile='paper'>%s</fill></part>";
    String grade =
        "<grade target='%s' from='%s' to='%s' sourceFrom='6' sourceTo='14'><axis direction='0 0 1'/></grade>"
            .formatted(target, from, to);
    String last =
        PAPER.replace(
            "support='1'",
            (target.equals("support") ? "" : "support='1' ") + target + "='" + to + "'");
    List<Strut> graded = struts(PAPER + part.formatted(grade));
    Vec3 low = new Vec3(1, 1, 1);
    Vec3 high = new Vec3(1, 1, 19);
    assertEquals(
        nearest(struts(PAPER + part.formatted("")), low).radiusAt(0.5),
        nearest(graded, low).radiusAt(0.5),
        1e-3);
    assertEquals(
        nearest(struts(last + part.formatted("")), high).radiusAt(0.5),
        nearest(graded, high).radiusAt(0.5),
        1e-3);
    assertTrue(nearest(graded, high).radiusAt(0.5) > 1.02 * nearest(graded, low).radiusAt(0.5));
  }

  @Test
  void aBlendRunsFromOneProfileToTheOtherWithDepth() {
    List<Strut> struts =
        struts(
            "<profile id='belly' preset='barrel' radius='0.3' ratio='2'/><part><box"
                + " size='20'/><fill cell='cubic' cellSize='5' radius='0.3'><grade target='blend'"
                + " profile='belly' from='0' to='1' sourceFrom='1'"
                + " sourceTo='4'><surface/></grade></fill></part>");
    assertEquals(0.3, nearest(struts, new Vec3(0, 10, 7.5)).radiusAt(0.5), 0.006);
    assertEquals(0.6, nearest(struts, new Vec3(10, 10, 7.5)).radiusAt(0.5), 0.012);
  }

  @Test
  void aTargetDensityIsMetOnTheSolid() {
    CompiledDesign compiled =
        Designs.compile(
            "<design nodeBulge='0.5'><part><box size='8'/><fill cell='kelvin' cellSize='4'"
                + " density='0.25'/></part></design>");
    assertEquals(0.25, Designs.measure(compiled, 0.08).relativeDensity(), 0.005);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1000})
  void aScaledDesignKeepsItsShape(double scale) {
    assertEquals(1, scaledVolume(scale) / scaledVolume(1), 0.002);
  }

  private static double scaledVolume(double k) {
    String design =
        "<profile id='p' preset='hourglass' radius='%s'/><part skin='%s'><box size='%s'/><fill"
            + " cellSize='%s' profile='p'/></part>";
    return Designs.measure(
                Designs.compile(design.formatted(0.6 * k, 0.35 * k, 8 * k, 4 * k)), 0.125 * k)
            .volume()
        / (k * k * k);
  }
}
