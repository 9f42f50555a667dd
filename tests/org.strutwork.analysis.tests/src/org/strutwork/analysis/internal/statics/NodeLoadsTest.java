package org.strutwork.analysis.internal.statics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.analysis.internal.Frames.at;
import static org.strutwork.analysis.internal.Frames.clamp;
import static org.strutwork.analysis.internal.Frames.move;
import static org.strutwork.analysis.internal.Frames.planeX;
import static org.strutwork.analysis.internal.Frames.push;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.Frames;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;

class NodeLoadsTest {
  private static final BeamFrame BLOCK = Frames.block(Frames.BCC, 5, 2, 1, 1, 0.3);
  private static final BeamFrame APART = Frames.struts(0.5, 0, 0, 0, 10, 0, 0, 20, 0, 0, 30, 0, 0);
  private static final Vec3 DOWN = new Vec3(0, 0, -1);

  private static void assertRefused(String words, BeamFrame frame, ZoneCondition... conditions) {
    String message =
        assertThrows(StrutworkException.class, () -> Frames.loads(frame, conditions)).getMessage();
    assertTrue(message.startsWith("Load case \"test\": ") && message.contains(words), message);
  }

  @Test
  void namesWhatAnUnsupportedLatticeIsFreeToDo() {
    assertRefused("unsupported. Add a support", BLOCK, push(planeX(10), DOWN));
    assertRefused(
        "free to slide along y and z",
        BLOCK,
        move(planeX(0), 0, Double.NaN, Double.NaN),
        push(planeX(10), DOWN));
    assertRefused(
        "free to turn",
        BLOCK,
        move(at(Vec3.ZERO), 0, 0, 0),
        move(at(new Vec3(10, 5, 5)), 0, 0, 0),
        push(planeX(5), DOWN));
  }

  @Test
  void namesALoadThatIsDisconnectedFromTheSupports() {
    assertRefused(
        "disconnected: no struts lead from \"push\"",
        APART,
        clamp(planeX(0)),
        push(planeX(30), DOWN));
    assertRefused(
        "disconnected: no struts lead from \"move\"",
        APART,
        clamp(planeX(0)),
        move(planeX(30), 1, 0, 0));
  }

  @Test
  void refusesEmptyZonesClashesAndCasesWithoutLoad() {
    assertRefused("\"push\" holds no node", BLOCK, clamp(planeX(0)), push(planeX(11), DOWN));
    assertRefused("by different distances", BLOCK, clamp(planeX(0)), move(planeX(0), 1, 0, 0));
    assertRefused("nothing loads the lattice", BLOCK, clamp(planeX(0)), push(planeX(0), DOWN));
  }

  @Test
  void leavesOutAnUnloadedLoosePieceAndSaysSo() {
    CaseResult result = Frames.solve(APART, clamp(planeX(0)), push(planeX(10), DOWN));
    BeamFrame alone = Frames.strut(new Vec3(10, 0, 0), 0.5);
    assertEquals(
        Frames.solve(alone, Frames.cantilever(alone, DOWN)).compliance(),
        result.compliance(),
        1e-9);
    assertEquals(
        List.of(
            "Load case \"test\": left out 1 of 2 struts as disconnected from the supports, first at"
                + " (25, 0, 0)."),
        result.warnings());
  }

  @Test
  void aLoosePieceAddsNoWeight() {
    Loading weight = new Loading("weight", 1, DOWN, List.of(clamp(planeX(0))));
    BeamFrame alone = Frames.strut(new Vec3(10, 0, 0), 0.5);
    assertEquals(
        Frames.solve(alone, new NodeLoads(alone, weight)).stiffness(),
        Frames.solve(APART, new NodeLoads(APART, weight)).stiffness(),
        1e-6);
  }
}
