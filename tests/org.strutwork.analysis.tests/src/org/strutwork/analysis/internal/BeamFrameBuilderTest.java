package org.strutwork.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strutwork.core.geometry.Vec3;

class BeamFrameBuilderTest {
  private static BeamFrame built(BeamFrame loose) {
    BeamFrameBuilder builder = new BeamFrameBuilder();
    for (int i = 0; i < loose.strutCount(); i++) {
      int strut = i;
      builder.add(
          loose.point(strut, 0), loose.point(strut, 1), share -> loose.radius(strut, share), 0);
    }
    return builder.build().frame();
  }

  private static void assertCounts(int nodes, int struts, BeamFrame frame) {
    assertEquals(List.of(nodes, struts), List.of(frame.nodeCount(), frame.strutCount()));
  }

  @Test
  void diagonalsThatCrossMakeTheSameFrameAsStrutsToTheCentre() {
    BeamFrame crossed = built(Frames.block("000-222 200-022 020-202 002-220", 5, 3, 2, 2, 0.3));
    BeamFrame bcc = Frames.block(Frames.BCC, 5, 3, 2, 2, 0.3);
    assertCounts(bcc.nodeCount(), bcc.strutCount(), crossed);
    Vec3 down = new Vec3(0, 0, -1);
    assertEquals(
        1,
        Frames.solve(crossed, Frames.cantilever(crossed, down)).compliance()
            / Frames.solve(bcc, Frames.cantilever(bcc, down)).compliance(),
        1e-6);
  }

  @Test
  void joinsAnEndToTheSideOfAStrutButNotAStrutThatPassesBy() {
    assertCounts(4, 3, built(Frames.struts(0.5, 0, 0, 0, 10, 0, 0, 3, 0.001, 0, 3, 8, 0)));
    assertCounts(4, 2, built(Frames.struts(0.5, 0, 0, 0, 10, 0, 0, 3, -4, 2, 3, 4, 2)));
  }

  @Test
  void mergesRepeatsAndStrutsThatLieWithinANode() {
    assertCounts(
        3,
        2,
        built(
            Frames.struts(
                0.5, 0, 0, 0, 5, 0, 0, 5, 0, 0, 0, 0, 0, 5, 0, 0, 5, 0.03, 0, 5, 0.03, 0, 5, 5,
                0)));
  }

  @Test
  void followsACurvedProfileAndLeavesOutAPinchedOne() {
    BeamFrameBuilder builder = new BeamFrameBuilder();
    builder.add(Vec3.ZERO, new Vec3(10, 0, 0), share -> Math.sqrt(1 - 3 * share * (1 - share)), 4);
    builder.add(Vec3.ZERO, new Vec3(0, 10, 0), share -> Math.abs(share - 0.5), 5);
    BeamFrameBuilder.Built built = builder.build();
    assertEquals(5 * Math.PI, built.frame().volume(), 0.02);
    assertArrayEquals(new int[] {4}, built.groups());
    assertEquals(1, built.pinched());
  }
}
