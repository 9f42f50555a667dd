package org.strutwork.design.internal.elements;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Frames;
import org.strutwork.model.CopyPattern;
import org.strutwork.model.MirrorPattern;
import org.strutwork.model.Region;
import org.strutwork.model.RingPattern;
import org.strutwork.model.RowPattern;

/** The copies that a region's patterns make. */
public final class Patterns {
  /** More copies of one region than this point to a slip. */
  public static final int MOST_COPIES = 10_000;

  private Patterns() {}

  public static double count(Region region) {
    return region.getPatterns().stream()
        .mapToDouble(
            each ->
                each instanceof RowPattern row
                    ? row.getCount()
                    : each instanceof RingPattern ring ? ring.getCount() : 2)
        .reduce(1, (a, b) -> a * b);
  }

  /**
   * What takes the region to each of its copies, in its own frame. The first leaves it where it is.
   */
  public static List<Transform> of(Region region) {
    List<Transform> all = List.of(Transform.IDENTITY);
    for (CopyPattern pattern : region.getPatterns()) {
      List<Transform> before = all;
      all =
          moves(pattern).stream()
              .flatMap(move -> before.stream().map(earlier -> earlier.then(move)))
              .toList();
    }
    return all;
  }

  private static List<Transform> moves(CopyPattern pattern) {
    if (pattern instanceof RowPattern row) {
      return IntStream.range(0, row.getCount())
          .mapToObj(i -> Transform.translation(row.getStep().times(i)))
          .toList();
    }
    if (pattern instanceof RingPattern ring) {
      double step = Objects.requireNonNullElse(ring.getStep(), 360.0 / ring.getCount());
      Transform axis = Frames.along(ring.getDirection(), ring.getPosition());
      return IntStream.range(0, ring.getCount())
          .mapToObj(
              i ->
                  i == 0
                      ? Transform.IDENTITY
                      : within(axis, Transform.placement(Vec3.ZERO, new Vec3(0, 0, i * step))))
          .toList();
    }
    MirrorPattern mirror = (MirrorPattern) pattern;
    Transform flip =
        new Transform(
            Transform.IDENTITY.x(), Transform.IDENTITY.y(), new Vec3(0, 0, -1), Vec3.ZERO);
    return List.of(
        Transform.IDENTITY, within(Frames.along(mirror.getNormal(), mirror.getPosition()), flip));
  }

  private static Transform within(Transform frame, Transform move) {
    return frame.inverse().then(move).then(frame);
  }
}
