package org.strutwork.core.internal.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Memo;
import org.strutwork.core.lattice.Beam;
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

  private record Tile(List<Beam> beams, Box bounds) {}

  private final double size;
  private final double overhang;
  private final Function<Vec3, List<Beam>> maker;
  private final Memo<Vec3, Tile> tiles;

  /** The maker gets a cube's index, and its beams stay within {@code overhang} of that cube. */
  public Tiles(double size, double overhang, int remembered, Function<Vec3, List<Beam>> maker) {
    this.size = size;
    this.overhang = overhang;
    this.maker = maker;
    tiles = new Memo<>(remembered);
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

  public static Beam upwards(Vec3 a, Vec3 b, Profile profile) {
    return UPWARDS.compare(a, b) < 0 ? new Beam(a, b, profile) : new Beam(b, a, profile);
  }

  public void collect(Box region, Consumer<Beam> sink) {
    forEachIndex(
        region.grown(overhang),
        size,
        index -> {
          Tile tile = tiles.get(index, this::make);
          if (tile.bounds.intersects(region)) {
            for (Beam beam : tile.beams) {
              if (beam.isNear(region, 0)) {
                sink.accept(beam);
              }
            }
          }
        });
  }

  private Tile make(Vec3 index) {
    List<Beam> beams = maker.apply(index);
    Box bounds = Box.EMPTY;
    for (Beam beam : beams) {
      bounds = bounds.union(Box.around(beam.start(), beam.end()));
    }
    return new Tile(beams, bounds);
  }
}
