package org.strutwork.design.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.strutwork.analysis.internal.fractions.SurfacePatches;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.analysis.internal.solid.Surfaces;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/**
 * Finds the surface on which loads act.
 *
 * @param outline what the voxels were sampled from
 */
record ZoneSurfaces(
    Solid solid,
    Outline outline,
    SolidZones zones,
    VoxelBox voxels,
    FieldEvaluator evaluator,
    Progress progress)
    implements Surfaces {
  /**
   * A solid whose surface stands for the design's.
   *
   * @param samples how often it is sampled along a voxel
   * @param cover the share of it that is material at a point: less than all on a homogenised fill
   */
  record Outline(Solid solid, int samples, ToDoubleFunction<Vec3> cover) {}

  @Override
  public Optional<List<SurfacePatches.Patch>> faces(Shape zone) {
    return zones.facesOf(zone).filter(any -> SolidWalls.hasAny(solid)).flatMap(this::onWalls);
  }

  private Optional<List<SurfacePatches.Patch>> onWalls(TriangleMesh faces) {
    Predicate<Vec3> inWall = SolidWalls.containing(solid);
    double depth = 0.1 * voxels.shortestSide() / outline.samples;
    List<SurfacePatches.Patch> patches = SurfacePatches.of(faces, voxels.shortestSide() / 2);
    progress.checkCancelled();
    return Optional.of(patches)
        .filter(
            all ->
                all.parallelStream()
                    .allMatch(
                        patch -> inWall.test(patch.centre().minus(patch.normal().times(depth)))));
  }

  @Override
  public List<SurfacePatches.Patch> sampled(Shape zone) {

    double slack = 0.5 * voxels.shortestSide() / outline.samples;
    Box near = zone.bounds().grown(slack);
    List<SurfacePatches.Patch> found =
        voxels
            .around(near.grown(voxels.size()))
            .map(
                piece ->
                    SurfacePatches.of(
                        outline.solid,
                        piece,
                        outline.samples,
                        point -> near.contains(point) && zone.distance(point) <= slack,
                        evaluator,
                        progress))
            .orElse(List.of());
    return found.parallelStream()
        .filter(patch -> liesIn(patch, zone))
        .map(
            patch ->
                new SurfacePatches.Patch(
                    patch.centre(),
                    patch
                        .area()
                        .times(
                            outline.cover.applyAsDouble(
                                patch.centre().minus(patch.normal().times(slack)))),
                    patch.normal()))
        .toList();
  }

  /**
   * Sampling leaves a patch a little above or below its face, but one beside the zone is not of it.
   */
  private static boolean liesIn(SurfacePatches.Patch patch, Shape zone) {
    double away = zone.distance(patch.centre());
    Vec3 step = patch.normal().times(away);
    return away <= 0
        || Math.min(
                zone.distance(patch.centre().plus(step)), zone.distance(patch.centre().minus(step)))
            < away / 2;
  }
}
