package org.strutwork.core.skeleton;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.TriangleMesh;

/**
 * All that a skeleton file holds: its solid is the union of the clipped groups and the triangles.
 * Most files have one group, no clip and no triangles.
 *
 * @param triangles closed meshes that are material too
 * @param exactUnion whether the format means round-ended beams that do not swell where they meet,
 *     which is a node bulge of 0
 */
public record BeamLattice(List<Group> groups, List<TriangleMesh> triangles, boolean exactUnion) {
  /**
   * Struts that are clipped alike.
   *
   * @param keepInside where given, nothing of the struts remains outside this mesh
   * @param keepOutside where given, nothing of the struts remains inside this mesh
   */
  public record Group(
      Skeleton skeleton, Optional<TriangleMesh> keepInside, Optional<TriangleMesh> keepOutside) {
    /** Struts that are not clipped. */
    public Group(Skeleton skeleton) {
      this(skeleton, Optional.empty(), Optional.empty());
    }
  }

  public BeamLattice {
    groups = List.copyOf(groups);
    triangles = List.copyOf(triangles);
  }

  /** Bare struts. */
  public static BeamLattice of(Skeleton skeleton) {
    return new BeamLattice(List.of(new Group(skeleton)), List.of(), false);
  }

  public long strutCount() {
    long count = 0;
    for (Group group : groups) {
      count += group.skeleton().strutCount();
    }
    return count;
  }

  /** The struts and balls of all groups, unclipped. The groups must be sized in the same way. */
  public Skeleton skeleton() {
    if (groups.size() == 1) {
      return groups.get(0).skeleton();
    }
    SkeletonBuilder all =
        new SkeletonBuilder(
            groups.isEmpty() ? Skeleton.Sizing.RADII : groups.get(0).skeleton().sizing());
    for (Group group : groups) {
      Skeleton skeleton = group.skeleton();
      for (int strut = 0; strut < skeleton.strutCount(); strut++) {
        int start = all.nodeAt(skeleton.start(strut));
        int end = all.nodeAt(skeleton.end(strut));
        switch (skeleton.sizing()) {
          case NONE -> all.addStrut(start, end);
          case RADII ->
              all.addStrut(start, end, skeleton.startRadius(strut), skeleton.endRadius(strut));
          case WEIGHT_CURVES -> all.addStrut(start, end, skeleton.weightCurve(strut));
        }
        all.roundEnds(skeleton.roundStart(strut), skeleton.roundEnd(strut));
      }
      for (Skeleton.Ball ball : skeleton.balls()) {
        all.addBall(all.nodeAt(skeleton.node(ball.node())), ball.radius());
      }
    }
    return all.build();
  }
}
