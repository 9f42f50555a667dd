package org.strutwork.design.internal.study;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.analysis.internal.solid.VoxelPart;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.FaceSet;
import org.strutwork.model.PlaceZone;
import org.strutwork.model.Side;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** Where supports and loads act on a solid model. */
final class SolidZones {
  /** The share of a voxel that a face's zone reaches to either side, against rounding. */
  private static final double MARGIN = 1e-3;

  /** A lattice with more struts is taken to fill its part. */
  private static final long MOST_STRUTS = 200_000;

  private final CompiledDesign compiled;
  private final VoxelBox voxels;
  private final Box sides;
  private final Map<Shape, TriangleMesh> faces = new IdentityHashMap<>();

  SolidZones(CompiledDesign compiled, VoxelPart part, Progress progress) {
    this.compiled = compiled;
    voxels = part.voxels();
    sides = sides(compiled, part, progress);
  }

  /** A side takes in all that lies beyond it, such as the round ends of struts. */
  Shape of(org.strutwork.model.Condition condition) {
    Shape zone = Zones.shapeOf(condition, compiled, sides, MARGIN * voxels.size());
    if (condition.getZone() instanceof PlaceZone named && named.getPlace() instanceof FaceSet) {
      faces.put(zone, compiled.placeOf(named.getPlace()).surface());
    }
    if (!(condition.getZone() instanceof Side side)) {
      return zone;
    }
    Transform frame = Placements.frameOf(condition);
    Box plane = Placements.boundsIn(frame, zone);
    Box all = frame.inverse().apply(voxels.box()).grown(2 * voxels.size());
    int axis = side.getFace().ordinal() / 2;
    Box beyond =
        side.getFace().ordinal() % 2 == 0
            ? new Box(all.min(), all.max().with(axis, plane.max().get(axis)))
            : new Box(all.min().with(axis, plane.min().get(axis)), all.max());
    Shape whole = Shapes.box(beyond.size(), Transform.translation(beyond.min()).then(frame));
    if (side.getDepth() == null && compiled.solid().bodies().size() == 1) {
      compiled
          .solid()
          .bodies()
          .get(0)
          .part()
          .map(part -> within(part.surface(), zone))
          .filter(flat -> flat.triangleCount() > 0)
          .ifPresent(flat -> faces.put(whole, flat));
    }
    return whole;
  }

  private static TriangleMesh within(TriangleMesh mesh, Shape zone) {
    double[] coordinates =
        IntStream.range(0, mesh.triangleCount())
            .filter(
                triangle ->
                    IntStream.range(0, 3)
                        .allMatch(corner -> zone.contains(mesh.point(triangle, corner))))
            .flatMap(triangle -> IntStream.range(9 * triangle, 9 * triangle + 9))
            .mapToDouble(i -> mesh.point(i / 9, i / 3 % 3).get(i % 3))
            .toArray();
    return new TriangleMesh(coordinates, IntStream.range(0, coordinates.length / 3).toArray());
  }

  /** The triangles of a zone that {@link #of} has made from named faces or a flat side. */
  Optional<TriangleMesh> facesOf(Shape zone) {
    return Optional.ofNullable(faces.get(zone));
  }

  /**
   * The box around the walls, the sheets and the struts' axes, so that a side is the same as for
   * beams.
   */
  private static Box sides(CompiledDesign compiled, VoxelPart part, Progress progress) {
    Box[] box = {Box.EMPTY};
    for (Body body : compiled.solid().bodies()) {
      if (BodyRule.of(body).hasWalls()) {
        box[0] = box[0].union(BodyRule.of(body).walls(BodyRule.Leaves.EXACT).bounds(0));
      }
    }
    Box material = occupied(part);
    for (CompiledLattice lattice : compiled.lattices()) {
      if (lattice.part().isPresent() && lattice.struts().estimatedCount() > MOST_STRUTS) {
        box[0] = box[0].union(lattice.part().get().bounds());
      } else {
        lattice
            .struts()
            .forEachStrut(
                strut -> {
                  Box ends = Box.around(strut.start(), strut.end());
                  synchronized (box) {
                    box[0] = box[0].union(ends);
                  }
                },
                progress.silent());
      }
    }
    return box[0].intersects(material) ? box[0].intersection(material) : material;
  }

  /** The box around the voxels. An empty region may have cut much off the part. */
  private static Box occupied(VoxelPart part) {
    VoxelMesh mesh = part.mesh();
    VoxelBox voxels = part.voxels();
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double[] high = new double[3];
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      for (int axis = 0; axis < 3; axis++) {
        int place = mesh.voxelPlace(voxel, axis);
        boolean outermost = place == 0 || place == voxels.count(axis) - 1;
        double depth =
            outermost
                ? 1
                : Math.max(part.solid()[mesh.cell(voxel)], part.solid() == part.amount() ? 0 : 1);
        low[axis] = Math.min(low[axis], place + 1 - depth);
        high[axis] = Math.max(high[axis], place + depth);
      }
    }
    return Box.around(
        voxels.point(low[0], low[1], low[2]), voxels.point(high[0], high[1], high[2]));
  }
}
