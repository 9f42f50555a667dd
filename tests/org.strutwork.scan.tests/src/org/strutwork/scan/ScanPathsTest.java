package org.strutwork.scan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.scan.Figures2d.box;
import static org.strutwork.scan.Figures2d.disc;
import static org.strutwork.scan.Figures2d.length;
import static org.strutwork.scan.Figures2d.vectors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.strutwork.core.StrutworkException;
import org.strutwork.scan.internal.ScanStream;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.IslandCounts;
import org.strutwork.scan.internal.paths.PathTotals;
import org.strutwork.scan.internal.paths.ScanLayer;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.slicer.Layer;

/** Shapes whose scan paths are known. */
class ScanPathsTest {
  private static List<ScanLayer> stack(String options, Geometry... areas) {
    return Figures2d.scan(
        IntStream.range(0, areas.length).mapToObj(i -> Figures2d.layerOf(i, areas[i])).toList(),
        0.05,
        options);
  }

  private static ScanLayer alone(String options, Geometry area) {
    return stack(options + " skin-layers=0", area).get(0);
  }

  @Test
  void thinnerStrutsLoseTheirFillThenTheirBorderThenTheirLength() {
    assertEquals(new IslandCounts(1, 0, 0, 0), alone("", disc(0, 0, 0.3)).islands());
    ScanLayer border = alone("", disc(0, 0, 0.09));
    assertEquals(new IslandCounts(0, 1, 0, 0), border.islands());
    assertEquals(2 * Math.PI * 0.04, length(border), 0.002);
    ScanLayer line = alone("", box(0, 0, 2, 0.06));
    assertEquals(new IslandCounts(0, 0, 1, 0), line.islands());
    assertEquals(1, vectors(line).size());
    assertEquals(1.94, length(line), 0.04);
    assertEquals(0.03, vectors(line).get(0).getCentroid().getY(), 1e-6);
    ScanLayer point = alone("", disc(1, 2, 0.045));
    assertEquals(new IslandCounts(0, 0, 0, 1), point.islands());
    assertArrayEquals(new float[] {1, 2}, point.blocks().get(0).points(), 1e-5f);
  }

  @Test
  void aThinRingIsOneLoopAndAThinNeckStaysExposed() {
    ScanLayer ring = alone("", disc(0, 0, 1.03).difference(disc(0, 0, 0.97)));
    assertEquals(1, ring.blocks().size());
    assertTrue(ring.blocks().get(0).isLoop());
    assertEquals(2 * Math.PI, length(ring, VectorKind.CENTRE_LINE), 0.02);
    ScanLayer bridge =
        alone("", box(0, 0, 1, 1).union(box(3, 0, 4, 1)).union(box(0.5, 0.47, 3.5, 0.53)));
    assertEquals(new IslandCounts(1, 0, 0, 0), bridge.islands());
    assertEquals(2, length(bridge, VectorKind.CENTRE_LINE), 0.05);
  }

  @Test
  void aRingThatIsASpotGetsItsPointInTheMaterial() {
    Geometry ring = disc(0, 0, 0.06).difference(disc(0, 0, 0.03));
    assertTrue(ring.contains(vectors(alone("", ring), VectorKind.POINT).get(0)));
  }

  @Test
  void bordersAreClosedLoopsAtTheirDepths() {
    ScanLayer paths = alone("borders=2", box(0, 0, 4, 4).difference(box(1, 1, 2, 2)));
    assertEquals(4, paths.blocks().stream().filter(Block::isLoop).count());
    assertEquals(4 * 3.9 + 4 + 2 * Math.PI * 0.05, length(paths, VectorKind.BORDER), 0.005);
    assertEquals(4 * 3.74 + 4 + 2 * Math.PI * 0.13, length(paths, VectorKind.INNER_BORDER), 0.01);
    assertEquals(16, length(alone("beam-offset=0", box(0, 0, 4, 4)), VectorKind.BORDER), 1e-5);
  }

  @Test
  void aMeanderTurnsWithEachLayerAndOnlyStepsToTheNextLine() {
    Geometry disc = disc(0, 0, 5);
    List<ScanLayer> layers =
        stack("hatch-pattern=meander hatch-angle=10 skin-layers=0", disc, disc, disc);
    for (int layer = 0; layer < 3; layer++) {
      for (Geometry hatch : vectors(layers.get(layer), VectorKind.FILL)) {
        assertEquals(10 + 67 * layer, direction(hatch), 0.01);
      }
    }
    PathTotals square =
        PathTotals.of(alone("hatch-pattern=meander", box(0, 0, 10, 10)).blocks().subList(0, 1));
    assertEquals(98, square.vectors());
    assertEquals(97 * 0.1, square.jumpLength(), 1e-4);
  }

  @Test
  void patchesBoundTheLinesAndNeighbouringSquaresCross() {
    for (Geometry hatch :
        vectors(alone("patch-size=2 patch-overlap=0.1", box(-0.1, 0, 6.1, 3)), VectorKind.FILL)) {
      assertEquals(
          Math.abs(hatch.getCentroid().getX() - 3) < 1 ? 2.1 : 2.05, hatch.getLength(), 1e-5);
    }
    for (Geometry hatch :
        vectors(
            alone("patch-size=2 hatch-pattern=islands", box(-4.1, -4.1, 4.1, 4.1)),
            VectorKind.FILL)) {
      int square =
          (int)
              (Math.floor(hatch.getCentroid().getX() / 2)
                  + Math.floor(hatch.getCentroid().getY() / 2));
      assertEquals(square % 2 == 0 ? 0 : 90, direction(hatch), 0.01);
      assertEquals(2, hatch.getLength(), 1e-5);
    }
  }

  @Test
  void skinsAreWhatTheLayersBelowAndAboveDoNotReach() {
    String options = "skin-angle=45 hatch-turn=0";
    List<ScanLayer> layers = stack(options, box(0, 0, 4, 2), box(0, 0, 6, 2), box(1, 0, 6, 2));
    assertEquals(
        0, length(layers.get(0), VectorKind.DOWN_FILL, VectorKind.DOWN_BORDER, VectorKind.UP_FILL));
    assertEquals(18 * (5.9 - 4.05), length(layers.get(1), VectorKind.DOWN_FILL), 1e-3);
    assertEquals(18 * (0.95 - 0.1), length(layers.get(1), VectorKind.UP_FILL), 1e-3);
    assertEquals(1.9 + 2 * 1.95, length(layers.get(1), VectorKind.DOWN_BORDER), 0.21);
    assertEquals(1.9 + 2 * 0.95, length(layers.get(1), VectorKind.UP_BORDER), 0.21);
    assertEquals(
        length(layers.get(2)), length(layers.get(2), VectorKind.UP_FILL, VectorKind.UP_BORDER));
    ScanLayer steep = stack(options, disc(0, 0, 1), disc(0.04, 0, 1), disc(0.08, 0, 1)).get(1);
    assertEquals(length(steep), length(steep, VectorKind.FILL, VectorKind.BORDER));
    ScanLayer flat = stack(options, disc(0, 0, 1), disc(0.1, 0, 1), disc(0.2, 0, 1)).get(1);
    assertEquals(2 * Math.PI * 0.95 / 3, length(flat, VectorKind.DOWN_BORDER), 0.25);
    ScanLayer second =
        stack(options + " skin-layers=2", box(0, 0, 4, 2), box(0, 0, 6, 2), box(0, 0, 6, 2)).get(2);
    assertEquals(18 * (5.9 - 4.1), length(second, VectorKind.DOWN_FILL), 1e-3);
  }

  @Test
  void shuffledIslandsAreVisitedByShortJumps() {
    List<Geometry> discs = new ArrayList<>();
    IntStream.range(0, 400).forEach(i -> discs.add(disc(i % 20, i / 20, 0.03)));
    Collections.shuffle(discs, new Random(1));
    // The shortest tour has 399 mm, and the given order over 4,000.
    assertTrue(
        PathTotals.of(alone("", Figures2d.JTS.buildGeometry(discs)).blocks()).jumpLength()
            < 1.3 * 399);
  }

  @Test
  void layersMayArriveInAnyOrderAndARunMayStartAnywhere() {
    List<Layer> layers =
        IntStream.range(0, 12).mapToObj(i -> Figures2d.layerOf(i, disc(0.2 * i, 0, 1))).toList();
    List<ScanLayer> whole = Figures2d.scan(layers, 0.05, "skin-layers=2");
    ScanStream<ScanLayer> stream = Figures2d.stream(12, 3, 11, 0.05, "skin-layers=2");
    List<Layer> needed = new ArrayList<>(layers.subList(stream.firstNeeded(), stream.endNeeded()));
    Collections.shuffle(needed, new Random(2));
    needed.forEach(stream::offer);
    List<ScanLayer> run = new ArrayList<>();
    IntStream.range(stream.firstNeeded(), stream.endNeeded())
        .forEach(index -> stream.drain(index, run::add));
    assertEquals(
        whole.subList(3, 11).stream().map(Figures2d::vectors).toList(),
        run.stream().map(Figures2d::vectors).toList());
  }

  @Test
  void theTimeAddsUpLinesPointsJumpsAndRecoating() {
    ScanProcess process =
        Figures2d.process(
            "fill-speed=100 point-time=500 jump-speed=1000 jump-delay=2000 recoat-time=7");
    PathTotals totals =
        PathTotals.of(
            List.of(
                new Block(
                    0, VectorKind.FILL, Block.Form.HATCHES, new float[] {0, 0, 10, 0, 10, 3, 0, 3}),
                new Block(0, VectorKind.POINT, Block.Form.POINTS, new float[] {4, 6})));
    assertEquals(0.2005, process.exposureTime(totals), 1e-12);
    assertEquals(0.008 + 0.004, process.jumpTime(totals), 1e-12);
    assertEquals(7, process.recoatTime(totals));
  }

  @Test
  void aProcessOutOfRangeIsRefused() {
    for (String options :
        List.of(
            "hatch-spacing=0",
            "borders=1.5",
            "fill-power=much",
            "hatch-pattern=spiral",
            "patch-overlap=3")) {
      assertThrows(StrutworkException.class, () -> Figures2d.process(options), options);
    }
  }

  private static double direction(Geometry hatch) {
    Coordinate[] ends = hatch.getCoordinates();
    return (Math.toDegrees(Math.atan2(ends[1].y - ends[0].y, ends[1].x - ends[0].x)) + 360.001)
        % 180;
  }
}
