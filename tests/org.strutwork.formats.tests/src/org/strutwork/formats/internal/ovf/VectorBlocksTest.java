package org.strutwork.formats.internal.ovf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.strutwork.scan.internal.paths.PathTotals;
import org.strutwork.scan.internal.paths.VectorKind;

class VectorBlocksTest {
  private final VectorBlocks plane = new VectorBlocks(10, 0, new ArrayList<>());

  private boolean add(byte[] message) {
    return plane.add(new Fields(ByteBuffer.wrap(message)));
  }

  @Test
  void readsADownSkinHatchOnAMovedPlane() {
    assertTrue(
        add(HexFormat.of().parseHex("12120A1000000000000000000000803F00000000900301AA06021001")));
    assertEquals(VectorKind.DOWN_FILL, plane.blocks().get(0).kind());
    assertArrayEquals(new float[] {10, 0, 11, 0}, plane.blocks().get(0).points());
  }

  @Test
  void aPositiveArcRunsClockwiseAndAnEllipseIsLeftOut() {
    Message arc = new Message().real(1, 90).single(2, 2).floats(4, new float[] {0, 5});
    assertTrue(add(new Message().nested(4, arc).toArray()));
    float[] points = plane.blocks().get(0).points();
    assertArrayEquals(
        new float[] {10, 3}, Arrays.copyOfRange(points, points.length - 2, points.length), 1e-5f);
    assertEquals(Math.PI, PathTotals.of(plane.blocks()).length(), 0.002);
    assertFalse(add(new Message().nested(5, arc).toArray()));
  }
}
