package org.strutwork.core.skeleton;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strutwork.core.geometry.Vec3;

class SkeletonBuilderTest {
  @Test
  void pointsWithinTheToleranceAreOneNode() {
    Random random = new Random(3);
    SkeletonBuilder builder = new SkeletonBuilder(Skeleton.Sizing.NONE);
    for (int i = 0; i < 20_000; i++) {
      Vec3 point = new Vec3(random.nextGaussian(), i % 7, random.nextGaussian()).times(300);
      int node = builder.nodeAt(point);
      assertEquals(node, builder.nodeAt(point.plus(new Vec3(9e-7, -9e-7, 9e-7))));
      assertEquals(node + 1, builder.nodeAt(point.plus(new Vec3(0, 2e-6, 0))));
    }
  }

  @Test
  void aStrutThatPinchesOffLeavesAGap() {
    Tapering tapering = new Tapering(0.01);
    tapering.add(Vec3.ZERO, new Vec3(10, 0, 0), share -> Math.max(0, Math.abs(share - 0.5) - 0.25));
    Skeleton skeleton = tapering.build();
    assertEquals(2, skeleton.strutCount());
    assertEquals(2.5, skeleton.end(0).x(), 0.2);
    assertEquals(7.5, skeleton.start(1).x(), 0.2);
  }
}
