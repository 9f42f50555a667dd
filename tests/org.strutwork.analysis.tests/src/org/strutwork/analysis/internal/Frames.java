package org.strutwork.analysis.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.analysis.internal.statics.Equilibrium;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.analysis.internal.statics.NodeLoads;
import org.strutwork.analysis.internal.statics.ZoneCondition;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;

/** Frames and load cases for tests. */
public final class Frames {
  public static final BulkMaterial METAL = new BulkMaterial("metal", 100_000, 0.3, 4, 800);

  /** Cells as struts between points whose digits are x, y and z in half cells. */
  public static final String CUBIC =
      "000-200 000-020 000-002 020-220 002-202 022-222 200-220 002-022 202-222 200-202 020-022"
          + " 220-222";

  public static final String BCC =
      "111-000 111-200 111-020 111-220 111-002 111-202 111-022 111-222";
  public static final String OCTET =
      "110-000 110-200 110-020 110-220 112-002 112-202 112-022 112-222 101-000 101-200 101-002"
          + " 101-202 121-020 121-220 121-022 121-222 011-000 011-020 011-002 011-022 211-200"
          + " 211-220 211-202 211-222 110-101 110-121 110-011 110-211 112-101 112-121 112-011"
          + " 112-211 101-011 011-121 121-211 211-101";

  private Frames() {}

  /** A block of cubic cells from the origin. */
  public static BeamFrame block(String cell, double size, int nx, int ny, int nz, double radius) {
    SkeletonBuilder builder = new SkeletonBuilder(Skeleton.Sizing.RADII);
    Set<List<Integer>> seen = new HashSet<>();
    for (int i = 0; i < nx * ny * nz; i++) {
      Vec3 corner = new Vec3(i % nx, i / nx % ny, i / nx / ny);
      for (String strut : cell.split(" ")) {
        int start = builder.nodeAt(point(strut, 0).plus(corner).times(size));
        int end = builder.nodeAt(point(strut, 4).plus(corner).times(size));
        if (seen.add(List.of(Math.min(start, end), Math.max(start, end)))) {
          builder.addStrut(start, end, radius, radius);
        }
      }
    }
    return BeamFrame.of(builder.build());
  }

  private static Vec3 point(String text, int at) {
    return new Vec3(text.charAt(at) - '0', text.charAt(at + 1) - '0', text.charAt(at + 2) - '0')
        .times(0.5);
  }

  /** Struts of one radius, each given by six coordinates. */
  public static BeamFrame struts(double radius, double... ends) {
    SkeletonBuilder builder = new SkeletonBuilder(Skeleton.Sizing.RADII);
    for (int i = 0; i < ends.length; i += 6) {
      builder.addStrut(
          builder.nodeAt(ends[i], ends[i + 1], ends[i + 2]),
          builder.nodeAt(ends[i + 3], ends[i + 4], ends[i + 5]),
          radius,
          radius);
    }
    return BeamFrame.of(builder.build());
  }

  /** One strut from the origin. */
  public static BeamFrame strut(Vec3 end, double... radii) {
    return new BeamFrame(
        new double[] {0, 0, 0, end.x(), end.y(), end.z()},
        new int[] {0, 1},
        new double[][] {radii});
  }

  public static Shape at(Vec3 point) {
    return Shapes.sphere(0.01, point);
  }

  public static Shape planeX(double x) {
    return Shapes.box(new Box(new Vec3(x - 0.01, -1e3, -1e3), new Vec3(x + 0.01, 1e3, 1e3)));
  }

  public static ZoneCondition clamp(Shape zone) {
    return new ZoneCondition.Restraint(
        "clamp", zone, Collections.nCopies(3, OptionalDouble.of(0)), true);
  }

  /** Moves a zone; NaN leaves an axis free. */
  public static ZoneCondition move(Shape zone, double x, double y, double z) {
    return new ZoneCondition.Restraint(
        "move",
        zone,
        DoubleStream.of(x, y, z)
            .mapToObj(
                value -> Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value))
            .toList(),
        false);
  }

  public static ZoneCondition push(Shape zone, Vec3 force) {
    return new ZoneCondition.Force("push", zone, force);
  }

  public static NodeLoads loads(BeamFrame frame, ZoneCondition... conditions) {
    return new NodeLoads(frame, new Loading("test", 1, Vec3.ZERO, List.of(conditions)));
  }

  /** Clamped at x = 0, and pushed at the far end. */
  public static NodeLoads cantilever(BeamFrame frame, Vec3 force) {
    return loads(frame, clamp(planeX(0)), push(planeX(frame.bounds().max().x()), force));
  }

  public static CaseResult solve(BeamFrame frame, NodeLoads loads) {
    return new CaseResult(
        Equilibrium.solve(frame, METAL, List.of(loads), Progress.NONE).get(0), strut -> false);
  }

  public static CaseResult solve(BeamFrame frame, ZoneCondition... conditions) {
    return solve(frame, loads(frame, conditions));
  }
}
