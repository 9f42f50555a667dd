package org.strutwork.render.internal.preview;

import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.render.internal.ColouredStruts;
import org.strutwork.render.internal.Legend;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Struts;
import org.strutwork.render.internal.Surface;

/** Colours a preview by a quantity on its struts. The mesh takes the colour of the nearest one. */
final class Colouring {
  /** The mesh strays from a surface by up to this many radii. */
  private static final double SLACK = 0.1;

  private Colouring() {}

  static Preview byRadius(Preview preview, Solid solid, Progress progress) {
    Struts struts = preview.struts();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int strut = 0; strut < struts.count(); strut++) {
      for (int step = 0; step <= 6; step++) {
        range.accept(Math.max(0, struts.radius(strut, step / 6.0)));
      }
    }
    return by(
        preview,
        solid,
        new Legend("Radius, mm", range.getMin(), range.getMax()),
        struts::radius,
        progress);
  }

  /** Colours by each source's gradation from 0 to 1. Sources without one stay grey. */
  static Preview byGradation(
      Preview preview,
      Solid solid,
      Function<SegmentSource, Optional<ScalarField>> gradations,
      Progress progress) {
    Struts struts = preview.struts();
    Map<SegmentSource, Optional<ScalarField>> known = new IdentityHashMap<>();
    return by(
        preview,
        solid,
        new Legend("Gradation", 0, 1),
        (strut, share) -> {
          Optional<ScalarField> gradation =
              known.computeIfAbsent(preview.sources().get(strut), gradations);
          progress.checkCancelled();
          return gradation.isEmpty()
              ? Double.NaN
              : gradation.get().at(struts.start(strut).towards(struts.end(strut), share));
        },
        progress);
  }

  private static Preview by(
      Preview preview,
      Solid solid,
      Legend legend,
      ColouredStruts.Values values,
      Progress progress) {
    if (preview.struts().count() == 0) {
      return preview;
    }
    ColouredStruts coloured = ColouredStruts.of(preview.struts(), legend, values);
    if (preview.mesh().isEmpty()) {
      return preview.withColours(coloured, new float[0]);
    }
    Surface surface = preview.mesh().get().surface();
    List<WallDistances> walls = solid.bodies().stream().map(WallDistances::new).toList();
    StrutGrid grid = new StrutGrid(preview.struts());
    float[] shares = new float[surface.vertexCount()];
    IntStream.range(0, shares.length)
        .parallel()
        .filter(vertex -> !progress.isCancelled())
        .forEach(
            vertex -> {
              Vec3 point = surface.vertex(vertex);
              int strut = grid.nearest(point);
              shares[vertex] =
                  strut < 0 || isOnWall(walls, preview, strut, point)
                      ? ColouredStruts.NO_VALUE
                      : (float)
                          Struts.interpolate(
                              coloured.shares(),
                              Struts.SAMPLES * strut,
                              preview.struts().nearestShare(strut, point));
            });
    progress.checkCancelled();
    return preview.withColours(coloured, shares);
  }

  /**
   * Whether a point of the mesh that is near a strut belongs to a skin or a solid region instead.
   */
  private static boolean isOnWall(
      List<WallDistances> walls, Preview preview, int strut, Vec3 point) {
    Struts struts = preview.struts();
    double share = struts.nearestShare(strut, point);
    double radius = struts.radius(strut, share);
    return struts.start(strut).towards(struts.end(strut), share).distanceTo(point)
            > (1 + SLACK) * radius
        && walls.stream().anyMatch(body -> body.isNear(point, SLACK * radius));
  }
}
