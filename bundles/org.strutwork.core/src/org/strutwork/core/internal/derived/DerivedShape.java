package org.strutwork.core.internal.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.shape.PlaneCuts;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tree.Boxed;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldShape;

/**
 * A shape whose depth is a tree of fields. Its distance may fall short of the true one, and its
 * volume, surface and outlines are sampled when they are first asked for. Slices never use those.
 */
public final class DerivedShape implements FieldShape {
  /** Enough for about two parts in a thousand. */
  private static final int POINTS_INSIDE = 20_000;

  private static final int POINTS_AT_ONCE = 40_000;
  private static final int MOST_POINTS = 800_000;
  private static final int MOST_SAMPLES = 4000;

  private static final int BLOCKS = 32;

  /** A graded wall's depth changes a little faster than distance. */
  private static final double STEEPEST = 1.3;

  private record Census(double volume, List<Vec3> samples) {}

  private final Function<Interval, FieldNode> depths;
  private final Box bounds;
  private final double detail;
  private final Kind kind;
  private final FieldNode exact;

  /** The distances at the centres of blocks. Threads may fill in one twice, which does no harm. */
  private final float[] central = new float[BLOCKS * BLOCKS * BLOCKS];

  private volatile @Nullable Census census;
  private volatile @Nullable TriangleMesh surface;

  /** Takes its depth for each window, and a box that holds it. */
  public DerivedShape(Function<Interval, FieldNode> depths, Box bounds, double detail, Kind kind) {
    this.depths = depths;
    this.bounds = bounds;
    this.detail = detail;
    this.kind = kind;
    exact = depths.apply(Interval.ANY);
    Arrays.fill(central, Float.NaN);
  }

  /** Gives it a surface that says more than a sampled one would. */
  DerivedShape shownAs(TriangleMesh mesh) {
    surface = mesh;
    return this;
  }

  @Override
  public FieldNode depth(Interval window) {
    return new Boxed(depths.apply(window), bounds, window.low());
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public double detail() {
    return detail;
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double distance(Vec3 point) {
    return -exact.at(point);
  }

  /** Most points are settled by the distance at the centre of their block. */
  @Override
  public boolean contains(Vec3 point) {
    if (!bounds.contains(point)) {
      return false;
    }
    Vec3 centre = point;
    int block = 0;
    for (int axis = 0; axis < 3; axis++) {
      double side = bounds.size().get(axis) / BLOCKS;
      int index = Math.min(BLOCKS - 1, (int) ((point.get(axis) - bounds.min().get(axis)) / side));
      centre = centre.with(axis, bounds.min().get(axis) + (index + 0.5) * side);
      block = BLOCKS * block + index;
    }
    float known = central[block];
    if (Float.isNaN(known)) {
      known = (float) distance(centre);
      central[block] = known;
    }
    boolean settled = kind != Kind.SHEET && Math.abs(known) > STEEPEST * centre.distanceTo(point);
    return (settled ? known : distance(point)) <= 0;
  }

  @Override
  public double volume() {
    return census().volume;
  }

  @Override
  public List<Vec3> samples() {
    return census().samples;
  }

  @Override
  public TriangleMesh surface() {
    TriangleMesh known = surface;
    if (known == null) {
      known = LevelSurface.of(this::distance, bounds, detail);
      surface = known;
    }
    return known;
  }

  @Override
  public Outline outline(double z) {
    double[] edges = PlaneCuts.edges(surface(), z);
    return new Outline(edges, edges);
  }

  /** Without a lock, as it waits for other threads. Two that count find the same. */
  private Census census() {
    Census known = census;
    if (known == null) {
      List<Vec3> inside = new ArrayList<>();
      int tried = 0;
      for (;
          !bounds.isEmpty() && inside.size() < POINTS_INSIDE && tried < MOST_POINTS;
          tried += POINTS_AT_ONCE) {
        inside.addAll(
            IntStream.range(tried, tried + POINTS_AT_ONCE)
                .parallel()
                .mapToObj(i -> Survey.spread(bounds, i))
                .filter(this::contains)
                .toList());
      }
      known =
          new Census(
              bounds.volume() * inside.size() / Math.max(1, tried),
              List.copyOf(inside.subList(0, Math.min(MOST_SAMPLES, inside.size()))));
      census = known;
    }
    return known;
  }
}
