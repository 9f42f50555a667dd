package org.strutwork.design.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.fractions.VolumeFractions;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;

/** A fill's density from place to place, measured in single cells of its real material. */
final class FillDensities {
  private static final int VOXELS_A_CELL = 16;
  private static final int SAMPLES = 4;
  private static final int MOST_PLACES_A_SIDE = 12;

  private final SmearedFill fill;
  private final VoxelBox places;
  private final List<Vec3> centres;
  private final double[] measured;
  private final double[] atPlaces;

  /** {@code isFree} says of a point whether the fill alone is there. */
  FillDensities(SmearedFill fill, Predicate<Vec3> isFree, Progress progress) {
    this.fill = fill;
    Box cell = cellAround(Vec3.ZERO);
    Box bounds = fill.room().bounds();
    Vec3 inset = cell.max().times(1.01).min(bounds.size().times(0.499));
    Box inner = new Box(bounds.min().plus(inset), bounds.max().minus(inset));
    int[] counts =
        IntStream.range(0, 3)
            .map(
                axis ->
                    (int)
                        Math.min(
                            MOST_PLACES_A_SIDE,
                            Math.ceil(inner.size().get(axis) / cell.size().get(axis))))
            .toArray();
    // The places are the corners of these voxels, and so the centres of those half a voxel out.
    Vec3 half = new VoxelBox(inner, counts[0], counts[1], counts[2]).voxel().times(0.5);
    places =
        new VoxelBox(
            new Box(inner.min().minus(half), inner.max().plus(half)),
            counts[0] + 1,
            counts[1] + 1,
            counts[2] + 1);
    List<Vec3> whole =
        IntStream.range(0, places.count())
            .mapToObj(places::centre)
            .filter(centre -> isWhole(centre, isFree))
            .toList();
    if (whole.isEmpty()) {
      throw new StrutworkException(
          "The design cannot be homogenised: "
              + fill.name()
              + " has no whole cell clear of its surface. Use the solid model.");
    }
    centres = fill.gradations().isEmpty() ? List.of(whole.get(whole.size() / 2)) : whole;
    measured = centres.parallelStream().mapToDouble(centre -> measure(centre, progress)).toArray();
    atPlaces =
        IntStream.range(0, places.count())
            .parallel()
            .mapToDouble(place -> measured[nearest(places.centre(place))])
            .toArray();
  }

  double mean() {
    return Arrays.stream(measured).average().orElseThrow();
  }

  /** Beyond the outermost places the slope goes on, for the half cell up to the surface. */
  double at(Vec3 point) {
    if (measured.length == 1) {
      return measured[0];
    }
    Vec3 place = places.place(point).minus(new Vec3(0.5, 0.5, 0.5));
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      int[] index = new int[3];
      double weight = 1;
      for (int axis = 0; axis < 3; axis++) {
        int low = (int) Math.max(0, Math.min(places.count(axis) - 2, place.get(axis)));
        double share = Math.max(-1, Math.min(2, place.get(axis) - low));
        index[axis] = low + (corner >> axis & 1);
        weight *= index[axis] == low ? 1 - share : share;
      }
      sum += weight * atPlaces[places.index(index[0], index[1], index[2])];
    }
    return Math.max(sum, atPlaces[nearestPlace(place)] / 2);
  }

  private int nearestPlace(Vec3 place) {
    int[] index =
        IntStream.range(0, 3)
            .map(
                axis ->
                    (int)
                        Math.max(0, Math.min(places.count(axis) - 1, Math.round(place.get(axis)))))
            .toArray();
    return places.index(index[0], index[1], index[2]);
  }

  private int nearest(Vec3 point) {
    return IntStream.range(0, centres.size())
        .boxed()
        .min(Comparator.comparingDouble(each -> centres.get(each).distanceTo(point)))
        .orElseThrow();
  }

  private Box ownCell() {
    return new Box(fill.cellSize().times(-0.5), fill.cellSize().times(0.5));
  }

  private Box cellAround(Vec3 centre) {
    return fill.turn().then(Transform.translation(centre)).apply(ownCell());
  }

  private boolean isWhole(Vec3 centre, Predicate<Vec3> isFree) {
    Transform turn = fill.turn();
    return isFree.test(centre)
        && IntStream.range(0, 8)
            .allMatch(corner -> isFree.test(centre.plus(turn.apply(ownCell().corner(corner)))));
  }

  /** Any box of a cell's size and direction holds one period, wherever it lies. */
  private double measure(Vec3 centre, Progress progress) {
    Vec3 size = fill.cellSize();
    VoxelBox voxels =
        VoxelBox.filling(
            cellAround(centre), Math.cbrt(size.x() * size.y() * size.z()) / VOXELS_A_CELL);
    float[] fractions =
        VolumeFractions.of(fill.bare(), voxels, SAMPLES, new JavaEvaluator(), progress.silent());
    Transform back = fill.turn().inverse();
    boolean upright = voxels.box().volume() < 1.001 * ownCell().volume();
    double material = 0;
    double all = 0;
    for (int voxel = 0; voxel < fractions.length; voxel++) {
      Vec3 own = back.apply(voxels.centre(voxel).minus(centre));
      double weight = 1;
      for (int axis = 0; axis < 3 && !upright; axis++) {
        weight *=
            Math.max(
                0,
                Math.min(1, 0.5 + (size.get(axis) / 2 - Math.abs(own.get(axis))) / voxels.size()));
      }
      material += weight * fractions[voxel];
      all += weight;
    }
    return material / all;
  }
}
