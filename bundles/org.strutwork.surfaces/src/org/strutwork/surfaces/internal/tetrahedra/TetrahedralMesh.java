package org.strutwork.surfaces.internal.tetrahedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.member.Curve;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.Tiles;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.surfaces.internal.faces.FacePatch;

/** The tetrahedra that lie in a part, and the struts that can be made of them. */
final class TetrahedralMesh {
  /**
   * A tetrahedron whose centroid is less deep than this many sizes only lies flat on the surface.
   */
  private static final double FLAT = 0.05;

  /**
   * A strut along the surface is bent onto it, unless that is further than this share of its
   * length.
   */
  private static final double MOST_SAG = 0.25;

  private static final double LEAST_SAG = 0.005;

  /** The cosine of the angle from which two faces of the mesh meet in a crease. */
  private static final double CREASE = 0.7;

  private final Transform frame;
  private final FacePatch surface;
  private final Profile profile;
  private final List<Vec3> nodes;
  private final Delaunay all;
  private final BitSet kept = new BitSet();

  /** The mesh is made in the part's own frame, so that it turns with the part. */
  TetrahedralMesh(
      Shape part,
      Transform frame,
      BoundedField size,
      long seed,
      Profile profile,
      Progress progress) {
    this.frame = frame;
    this.profile = profile;
    surface = FacePatch.of(part.surface().transformed(frame.inverse()));
    ScalarField local = point -> size.at(frame.apply(point));
    ToDoubleFunction<Vec3> depth = point -> -part.distance(frame.apply(point));
    double least = size.range().low();
    nodes =
        new NodeScatter(local, least, seed, progress)
            .fill(surface.mesh(), depth).stream()
                .map(NodeScatter.Node::point)
                .sorted(inBlocks(4 * size.range().high()))
                .toList();
    all = new Delaunay(nodes, 1e-4 * least, progress);
    Arrays.stream(all.tetrahedra().toArray())
        .parallel()
        .filter(each -> depth.applyAsDouble(centroid(each)) > FLAT * local.at(centroid(each)))
        .forEachOrdered(kept::set);
  }

  /** An order in which points that follow each other are close. */
  static Comparator<Vec3> inBlocks(double side) {
    return Comparator.comparingDouble((Vec3 point) -> Math.floor(point.z() / side))
        .thenComparingDouble(point -> Math.floor(point.y() / side))
        .thenComparingDouble(point -> Math.floor(point.x() / side));
  }

  List<Member> edges() {
    Map<Long, Boolean> onSurface = new TreeMap<>();
    forEachFace(
        (each, face) -> {
          for (int edge = 0; edge < 3; edge++) {
            onSurface.merge(edgeOf(each, face, edge), isOuter(each, face), Boolean::logicalOr);
          }
        });
    List<Member> members = new ArrayList<>();
    onSurface.forEach((edge, outer) -> members.add(member(start(edge), end(edge), outer)));
    return members;
  }

  /** From centroid to centroid, out to the middle of each outer face, and between those. */
  List<Member> dual() {
    List<Member> members = new ArrayList<>();
    Map<Long, FacePatch.Foot> unmatched = new HashMap<>();
    forEachFace(
        (each, face) -> {
          if (!isOuter(each, face)) {
            if (each < all.neighbour(each, face)) {
              members.add(member(centroid(each), centroid(all.neighbour(each, face)), false));
            }
            return;
          }
          Vec3 middle = centroid(each).towards(nodes.get(all.corner(each, face)), -1.0 / 3);
          FacePatch.Foot foot = surface.nearest(middle);
          members.add(member(centroid(each), foot.point(), false));
          for (int side = 0; side < 3; side++) {
            long edge = edgeOf(each, face, side);
            FacePatch.Foot other = unmatched.remove(edge);
            if (other == null) {
              unmatched.put(edge, foot);
            } else if (other.normal().dot(foot.normal()) > CREASE) {
              members.add(member(other.point(), foot.point(), true));
            } else {
              Vec3 bend = surface.nearest(start(edge).towards(end(edge), 0.5)).point();
              members.addAll(
                  List.of(member(other.point(), bend, true), member(bend, foot.point(), true)));
            }
          }
        });
    members.removeIf(member -> !(member.length() > 0));
    return members;
  }

  private void forEachFace(BiConsumer<Integer, Integer> action) {
    kept.stream().forEach(each -> IntStream.range(0, 4).forEach(face -> action.accept(each, face)));
  }

  private boolean isOuter(int tetrahedron, int face) {
    return all.neighbour(tetrahedron, face) == Delaunay.NONE
        || !kept.get(all.neighbour(tetrahedron, face));
  }

  private long edgeOf(int tetrahedron, int face, int edge) {
    int one = all.corner(tetrahedron, Delaunay.FACES[face][edge]);
    int other = all.corner(tetrahedron, Delaunay.FACES[face][(edge + 1) % 3]);
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }

  private Vec3 start(long edge) {
    return nodes.get((int) (edge >> Integer.SIZE));
  }

  private Vec3 end(long edge) {
    return nodes.get((int) edge);
  }

  private Vec3 centroid(int tetrahedron) {
    return IntStream.range(0, 4)
        .mapToObj(i -> nodes.get(all.corner(tetrahedron, i)))
        .reduce(Vec3.ZERO, Vec3::plus)
        .times(0.25);
  }

  private Member member(Vec3 one, Vec3 other, boolean onSurface) {
    boolean rises = Tiles.UPWARDS.compare(one, other) < 0;
    Vec3 start = rises ? one : other;
    Vec3 end = rises ? other : one;
    Member straight = new Member(frame.apply(start), frame.apply(end), profile);
    double sag = onSurface ? surface.distance(start.towards(end, 0.5)) / straight.length() : 0;
    return sag > LEAST_SAG && sag < MOST_SAG
        ? straight.along(
            Curve.through(
                straight.start(),
                foot(start.towards(end, 1.0 / 3)),
                foot(start.towards(end, 2.0 / 3)),
                straight.end()))
        : straight;
  }

  private Vec3 foot(Vec3 point) {
    return frame.apply(surface.nearest(point).point());
  }
}
