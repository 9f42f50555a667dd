package org.strutwork.core.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.support.Memo;

/**
 * The centres of a foam's cells, anywhere in space. Each block of twice the widest spacing has its
 * own random numbers, and is divided into eighths until fewer than eight centres are due in each.
 */
final class Seeds {
  /** A cube with its centres, or with its eighths. */
  private record Cube(Box box, List<Vec3> seeds, List<Cube> eighths) {}

  private final long seed;
  private final BoundedField spacing;
  private final double size;
  private final Memo<Vec3, Cube> cubes;

  Seeds(long seed, BoundedField spacing, double size, int rememberedBlocks) {
    this.seed = seed;
    this.spacing = spacing;
    this.size = size;
    cubes = new Memo<>(rememberedBlocks);
  }

  /** The centres in the block with this index. Each of its eighths has at least one. */
  List<Vec3> inBlock(Vec3 index) {
    Cube cube = cubes.get(index, this::make);
    List<Vec3> found = new ArrayList<>();
    gather(cube, cube.box, found::add);
    return found;
  }

  /** The centres in a box, and some near it, as x, y, z, x, y, z and so on. */
  double[] around(Box box) {
    DoubleList found = new DoubleList();
    Consumer<Vec3> sink = centre -> found.add(centre.x(), centre.y(), centre.z());
    Tiles.forEachIndex(box, size, index -> gather(cubes.get(index, this::make), box, sink));
    return found.toArray();
  }

  /** Whether all cubes within a distance of a point are smaller than a side. Each has a centre. */
  boolean areDenseAround(Vec3 point, double distance, double side) {
    if (2 * side > size) {
      return true;
    }
    Box box = new Box(point, point).grown(distance);
    List<Cube> blocks = new ArrayList<>();
    Tiles.forEachIndex(box, size, index -> blocks.add(cubes.get(index, this::make)));
    return areDense(blocks, box, side);
  }

  private static boolean areDense(List<Cube> some, Box box, double side) {
    for (Cube cube : some) {
      if (cube.box.size().x() >= side
          && cube.box.intersects(box)
          && (cube.eighths.isEmpty() || !areDense(cube.eighths, box, side))) {
        return false;
      }
    }
    return true;
  }

  private static void gather(Cube cube, Box box, Consumer<Vec3> found) {
    cube.seeds.forEach(found);
    for (Cube eighth : cube.eighths) {
      if (eighth.box.intersects(box)) {
        gather(eighth, box, found);
      }
    }
  }

  private Cube make(Vec3 index) {
    long mixed = new SplittableRandom(seed).nextLong();
    for (int axis = 0; axis < 3; axis++) {
      mixed = new SplittableRandom(mixed + (long) index.get(axis)).nextLong();
    }
    return fill(index.times(size), size, new SplittableRandom(mixed));
  }

  private Cube fill(Vec3 corner, double side, SplittableRandom random) {
    Box box = new Box(corner, corner.plus(new Vec3(side, side, side)));
    double across = side / spacing.at(box.centre());
    double due = across * across * across;
    Box starts = new Box(corner, box.centre());
    if (due >= 8) {
      List<Cube> eighths = new ArrayList<>();
      for (int eighth = 0; eighth < 8; eighth++) {
        eighths.add(fill(starts.corner(eighth), side / 2, random));
      }
      return new Cube(box, List.of(), eighths);
    }
    // Each centre takes an eighth of its own, which spreads them more evenly than chance would.
    int count = Math.max(1, (int) (due + share(random)));
    List<Vec3> seeds = new ArrayList<>(count);
    for (int eighth = 0; eighth < 8; eighth++) {
      if (share(random) * (8 - eighth) < count - seeds.size()) {
        seeds.add(
            starts
                .corner(eighth)
                .plus(new Vec3(share(random), share(random), share(random)).times(side / 2)));
      }
    }
    return new Cube(box, seeds, List.of());
  }

  private static double share(SplittableRandom random) {
    return (random.nextLong() >>> 11) * 0x1p-53;
  }
}
