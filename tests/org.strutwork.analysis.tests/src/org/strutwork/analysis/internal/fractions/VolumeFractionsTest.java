package org.strutwork.analysis.internal.fractions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

class VolumeFractionsTest {
  private static final Box ROOM = new Box(Vec3.ZERO, new Vec3(10, 9, 8));

  private static Solid filled(Shape shape, double skin) {
    return new Solid(
        List.of(new Body(List.of(), Optional.of(shape), skin, 0, List.of(), List.of(), List.of())),
        0.5,
        0);
  }

  private static double volume(Solid solid, VoxelBox voxels) {
    float[] fractions = VolumeFractions.of(solid, voxels, 3, new JavaEvaluator(), Progress.NONE);
    return IntStream.range(0, fractions.length).mapToDouble(i -> fractions[i]).sum()
        * voxels.voxelVolume();
  }

  @Test
  void aFlatWallIsExactWhereverItLies() {
    Shape slab = Shapes.box(new Box(new Vec3(-5, 2.37, -5), new Vec3(15, 4.11, 15)));
    VoxelBox voxels = new VoxelBox(ROOM, 10, 9, 8);
    float[] fractions =
        VolumeFractions.of(
            filled(slab, Double.POSITIVE_INFINITY), voxels, 3, new JavaEvaluator(), Progress.NONE);
    double[] across =
        IntStream.range(1, 6).mapToDouble(j -> fractions[voxels.index(9, j, 0)]).toArray();
    assertArrayEquals(new double[] {0, 0.63, 1, 0.11, 0}, across, 1e-4);
  }

  @Test
  void aBoxFillsVoxelsThatItsRowsOfSamplesDoNotFit() {
    // Its faces are exact, but the samples along its edges round them a little.
    Box bar = new Box(Vec3.ZERO, new Vec3(10, 2, 2));
    for (double size : new double[] {0.35, 0.27, 0.6}) {
      assertEquals(
          40,
          volume(filled(Shapes.box(bar), Double.POSITIVE_INFINITY), VoxelBox.filling(bar, size)),
          0.2);
    }
  }

  @Test
  void aHollowBallHasItsVolumeInVoxelsOfAnyProportions() {
    Solid ball = filled(Shapes.sphere(3.5, new Vec3(5, 4.4, 4.1)), 1);
    double exact = 4 * Math.PI / 3 * (Math.pow(3.5, 3) - Math.pow(2.5, 3));
    assertEquals(exact, volume(ball, new VoxelBox(ROOM, 25, 23, 20)), 0.005 * exact);
    assertEquals(exact, volume(ball, new VoxelBox(ROOM, 31, 13, 40)), 0.005 * exact);
  }

  @Test
  void thePatchesOfAHalfBallAddUpToItsDisc() {
    Solid ball = filled(Shapes.sphere(3.5, new Vec3(5, 4.5, 4)), Double.POSITIVE_INFINITY);
    List<SurfacePatches.Patch> patches =
        SurfacePatches.of(
            ball,
            VoxelBox.filling(ROOM, 0.25),
            3,
            point -> point.z() > 4,
            new JavaEvaluator(),
            Progress.NONE);
    Vec3 area = patches.stream().map(SurfacePatches.Patch::area).reduce(Vec3.ZERO, Vec3::plus);
    assertEquals(0, area.distanceTo(new Vec3(0, 0, Math.PI * 3.5 * 3.5)), 0.2);
    assertEquals(
        2 * Math.PI * 3.5 * 3.5,
        patches.stream().mapToDouble(SurfacePatches.Patch::trueArea).sum(),
        0.8);
    patches.forEach(
        patch -> assertEquals(3.5, patch.centre().distanceTo(new Vec3(5, 4.5, 4)), 0.005));
  }
}
