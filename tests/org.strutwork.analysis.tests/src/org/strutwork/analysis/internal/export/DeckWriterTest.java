package org.strutwork.analysis.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.analysis.internal.Frames.METAL;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.Calculix;
import org.strutwork.analysis.internal.Frames;
import org.strutwork.analysis.internal.statics.NodeLoads;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SkeletonWriter;

class DeckWriterTest {
  private static final Vec3 DOWN = new Vec3(0, 0, -1);

  private static List<Map<Integer, Vec3>> calculix(BeamFrame frame, Path folder, NodeLoads... cases)
      throws IOException {
    Path deck = folder.resolve("model.inp");
    new CalculixWriter().write(frame, METAL, List.of(cases), "Näme\n*STEP", deck);
    return Calculix.solve(deck);
  }

  static Stream<BeamFrame> frames() {
    BeamFrame cubic = Frames.block(Frames.CUBIC, 10, 2, 1, 1, 1);
    return Stream.of(
        Frames.strut(new Vec3(20, 0, 0), 0.8, 0.4),
        Frames.block(Frames.OCTET, 10, 2, 1, 1, 0.15),
        Frames.block(Frames.BCC, 10, 2, 2, 2, 0.15),
        cubic.withRadii(
            Collections.nCopies(cubic.strutCount(), new double[] {0.3, 0.15, 0.25})
                .toArray(double[][]::new)));
  }

  @ParameterizedTest
  @MethodSource("frames")
  void calculixAgreesOnSlenderFrames(BeamFrame frame, @TempDir Path folder) throws IOException {
    NodeLoads loads = Frames.cantilever(frame, DOWN);
    assertEquals(
        1,
        Calculix.compliance(frame, loads, calculix(frame, folder, loads).get(0))
            / Frames.solve(frame, loads).compliance(),
        0.03);
  }

  @Test
  void eachCaseIsAStepOfItsOwnAndLoosePiecesStayOut(@TempDir Path folder) throws IOException {
    BeamFrame frame = Frames.struts(0.2, 0, 0, 0, 10, 0, 0, 10, 0, 0, 20, 0, 5, 3, 9, 9, 6, 9, 9);
    NodeLoads[] cases = {
      Frames.cantilever(frame, DOWN),
      Frames.loads(
          frame,
          Frames.clamp(Frames.planeX(0)),
          Frames.move(Frames.planeX(10), Double.NaN, 0.1, Double.NaN)),
      Frames.cantilever(frame, new Vec3(0, 1, 0))
    };
    List<Map<Integer, Vec3>> steps = calculix(frame, folder, cases);
    for (int step = 0; step < cases.length; step++) {
      Vec3 expected = Frames.solve(frame, cases[step]).state().displacement(2);
      assertEquals(Set.of(0, 1, 2), steps.get(step).keySet());
      assertEquals(
          0,
          expected.distanceTo(steps.get(step).getOrDefault(2, Vec3.ZERO)),
          0.04 * expected.length(),
          "step " + step);
    }
  }

  @Test
  void abaqusGetsRadiiAndNamesStayComments(@TempDir Path folder) throws IOException {
    SkeletonBuilder struts = new SkeletonBuilder(Skeleton.Sizing.RADII);
    struts.addStrut(struts.nodeAt(-1.0 / 3e7, 0, 0), struts.nodeAt(0, 0, 10), 0.25, 0.25);
    Path deck = folder.resolve("model.inp");
    Formats.onClassPath()
        .byId(SkeletonWriter.class, "inp-abaqus")
        .write(BeamLattice.of(struts.build()), "Näme\n*STEP", deck, warning -> {});
    String text = Files.readString(deck, StandardCharsets.US_ASCII);
    assertTrue(text.startsWith("** N?me?*STEP"), text);
    assertTrue(
        text.contains("\n1,-3.333333333E-8,0.,0.\n")
            && text.contains("TYPE=B32,")
            && text.contains("SECTION=CIRC\n0.25\n1.,0.,0.\n"),
        text);
  }

  @Test
  void strutsWithoutRadiiAreRefused(@TempDir Path folder) {
    SkeletonBuilder lines = new SkeletonBuilder(Skeleton.Sizing.NONE);
    lines.addStrut(lines.nodeAt(0, 0, 0), lines.nodeAt(0, 0, 10));
    BeamLattice lattice = BeamLattice.of(lines.build());
    assertThrows(
        StrutworkException.class,
        () -> new CalculixWriter().write(lattice, "lines", folder.resolve("a.inp"), warning -> {}));
  }
}
