package org.strutwork.core.internal.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.support.Memo;
import org.strutwork.core.lattice.Profile;

/** Beams that are costly to find, made cube by cube and remembered for a while. */
public final class Tiles {
  /**
   * Orders points by z, then y, then x. Struts that have no direction of their own run this way.
   */
  public static final Comparator<Vec3> UPWARDS =
      (a, b) ->
          a.z() != b.z()
              ? Double.compare(a.z(), b.z())
              : a.y() != b.y() ? Double.compare(a.y(), b.y()) : Double.compare(a.x(), b.x());

  /** The heap that each remembered cube must have: five times what that of an even foam takes. */
  private static final double BYTES_A_CUBE = 32_000;

  private final double size;
  private final double overhang;
  private final Function<Vec3, List<Member>> maker;
  private final Profile profile;
  private final Transform placement;
  private final Transform toFrame;
  private final Memo<Vec3, BeamTree> tiles;

  /**
   * The cubes stand in a placed frame. The maker gets a cube's index, and its beams stay within
   * {@code overhang} of that cube. At least some number of cubes are remembered and, as far as the
   * heap allows, all those that a slab through {@code bounds} needs.
   */
  public Tiles(
      double size,
      double overhang,
      Box bounds,
      int remembered,
      Profile profile,
      Transform placement,
      Function<Vec3, List<Member>> maker) {
    this.size = size;
    this.overhang = overhang;
    this.profile = profile;
    this.maker = maker;
    this.placement = placement;
    toFrame = placement.inverse();
    Vec3 cubes = bounds.grown(overhang + size).size().times(1 / size);
    double slab = cubes.x() * cubes.y() * (2 * overhang / size + 2);
    double room = Runtime.getRuntime().maxMemory() / BYTES_A_CUBE;
    tiles = new Memo<>((int) Math.max(remembered, Math.min(slab, room)));
  }

  /** Visits the indices of the cubes of a size that meet a box, along x, then y, then z. */
  static void forEachIndex(Box box, double size, Consumer<Vec3> visitor) {
    for (double k = Math.floor(box.min().z() / size); k * size <= box.max().z(); k++) {
      for (double j = Math.floor(box.min().y() / size); j * size <= box.max().y(); j++) {
        for (double i = Math.floor(box.min().x() / size); i * size <= box.max().x(); i++) {
          visitor.accept(new Vec3(i, j, k));
        }
      }
    }
  }

  public static Member upwards(Vec3 a, Vec3 b, Profile profile) {
    return UPWARDS.compare(a, b) < 0 ? new Member(a, b, profile) : new Member(b, a, profile);
  }

  public void collect(Box region, Consumer<Member> sink) {
    Box near = region.grown(overhang);
    Box inFrame = toFrame.apply(near);
    if (!inFrame.isEmpty()) {
      visit(
          new Box(indexOf(inFrame.min()), indexOf(inFrame.max())),
          near,
          index -> tiles.get(index, this::make).collect(region, profile, sink));
    }
  }

  private Vec3 indexOf(Vec3 point) {
    return new Vec3(
        Math.floor(point.x() / size), Math.floor(point.y() / size), Math.floor(point.z() / size));
  }

  /**
   * Halves a block of cubes along z, then y, then x, so a slab costs little however they are
   * turned.
   */
  private void visit(Box block, Box near, Consumer<Vec3> visitor) {
    Vec3 low = block.min();
    Vec3 high = block.max();
    if (!placement
        .apply(new Box(low.times(size), high.plus(new Vec3(1, 1, 1)).times(size)))
        .intersects(near)) {
      return;
    }
    if (low.equals(high)) {
      visitor.accept(low);
      return;
    }
    int axis = high.z() > low.z() ? 2 : high.y() > low.y() ? 1 : 0;
    double middle = Math.floor((low.get(axis) + high.get(axis)) / 2);
    visit(new Box(low, high.with(axis, middle)), near, visitor);
    visit(new Box(low.with(axis, middle + 1), high), near, visitor);
  }

  private BeamTree make(Vec3 index) {
    return new BeamTree(maker.apply(index));
  }
}
