package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;

class SkeletonWritingTest extends FormatTest {
  @ParameterizedTest
  @ValueSource(strings = {"3mf", "ltcx", "csv"})
  void aRoundTripKeepsEveryBeam(String extension) {
    Skeleton back = skeleton(export(BeamLattice.of(Outputs.tripod()), "a." + extension));
    assertEquals(struts(Outputs.tripod()), struts(back));
    assertEquals(Outputs.tripod().nodeCount(), back.nodeCount());
    assertEquals(List.of(), back.balls());
    assertNoWarnings();
  }

  @Test
  void aStraightStrutStaysOneBeamAndACurvedOneKeepsWithinTheTolerance() {
    Skeleton back = skeleton(export(BeamLattice.of(Outputs.tripod()), "a.3mf"));
    assertEquals(
        List.of("0 0 0 > 10 0 0 r 1 1", "0 0 0 > 0 4 0 r 1 0.25"), struts(back).subList(0, 2));
    assertTrue(back.strutCount() > 5 && back.strutCount() < 20);
    for (int piece = 2; piece < back.strutCount(); piece++) {
      for (double share = 0; share <= 1; share += 0.125) {
        double z = back.start(piece).towards(back.end(piece), share).z();
        double radius = back.startRadius(piece) * (1 - share) + back.endRadius(piece) * share;
        assertEquals(1 - 0.5 * Math.sin(Math.PI * z / 8), radius, 0.01);
      }
      assertEquals(piece == 2, back.roundStart(piece));
    }
  }

  @Test
  void threeMfKeepsClippingBallsAndTriangles() {
    BeamLattice first = lattice(save("a.3mf", Packages.of(BeamReadingTest.CLIPPED)));
    BeamLattice second = lattice(export(first, "b.3mf"));
    assertEquals(struts(first.skeleton()), struts(second.skeleton()));
    assertEquals(first.skeleton().balls(), second.skeleton().balls());
    assertEquals(8000, second.groups().get(0).keepInside().get().signedVolume(), 1e-6);
    assertEquals(8000, second.triangles().get(0).signedVolume(), 1e-6);
    assertNoWarnings();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ltcx", "csv", "obj"})
  void otherFormatsSayWhatTheyLeaveOut(String extension) {
    export(lattice(save("a.3mf", Packages.of(BeamReadingTest.CLIPPED))), "b." + extension);
    assertWarned("clipping surface", "solid bodies", "2 balls", "flat strut ends");
  }

  @Test
  void ltcxRepeatsANodeWhereRadiiDiffer() {
    Skeleton stepped = skeleton(save("a.csv", TableReadingTest.STRUTS));
    assertEquals(struts(stepped), struts(skeleton(export(BeamLattice.of(stepped), "a.ltcx"))));
    assertWarned("1 node where struts differ");
  }

  @Test
  void objKeepsTheCentreLines() {
    Skeleton back = skeleton(export(BeamLattice.of(Outputs.tripod()), "a.obj"));
    assertEquals(
        struts(Outputs.tripod()).stream().map(strut -> strut.replaceFirst(" r .*", "")).toList(),
        struts(back));
    assertWarned("not their radii");
  }

  @Test
  void aShortBeamWithOneFlatEndGainsNoSphere() {
    SkeletonBuilder stub = new SkeletonBuilder(Skeleton.Sizing.RADII);
    stub.addStrut(stub.nodeAt(0, 0, 0), stub.nodeAt(0, 0, 0.5), 1, 1);
    stub.roundEnds(true, false);
    Skeleton back = skeleton(export(BeamLattice.of(stub.build()), "a.3mf"));
    assertEquals(List.of(), back.balls());
    assertEquals(List.of(true, false), List.of(back.roundStart(0), back.roundEnd(0)));
  }
}
