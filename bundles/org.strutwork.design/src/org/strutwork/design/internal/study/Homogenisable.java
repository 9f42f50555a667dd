package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.model.CellFill;
import org.strutwork.model.GradedValue;
import org.strutwork.model.MapKind;
import org.strutwork.model.Trim;
import org.strutwork.model.internal.support.Elements;

/** Tells whether a design's fills can stand as their homogenised materials. */
final class Homogenisable {
  /** With fewer cells across, the cut ones at the surface count for too much. */
  static final double LEAST_CELLS = 10;

  /** Gradations that change a cell's density alone. */
  private static final Set<GradedValue> BY_DENSITY =
      Set.of(GradedValue.RADIUS, GradedValue.DENSITY, GradedValue.WALL);

  private static final int PROBES_A_SIDE = 15;
  private static final int OVERLAP_PROBES = 500;

  private Homogenisable() {}

  /** Why the design has no homogenised model, as a clause. */
  static Optional<String> obstacle(CompiledDesign compiled) {
    for (CompiledLattice lattice : compiled.lattices()) {
      if (!(lattice.element() instanceof CellFill fill)) {
        return Optional.of(Elements.describe(lattice.element()) + " has no cell that repeats");
      }
      if (fill.isSurfaceNet() || fill.getTrim() != Trim.CUT) {
        return Optional.of(Elements.describe(fill) + " has a net or whole struts at its surface");
      }
    }
    List<SmearedFill> fills = SmearedFill.allOf(compiled);
    for (SmearedFill fill : fills) {
      if (fill.map() != MapKind.CARTESIAN) {
        return Optional.of("the cells of " + fill.name() + " are not in straight rows");
      }
      if (!fill.gradations().stream().allMatch(each -> BY_DENSITY.contains(each.getTarget()))) {
        return Optional.of("the profile of " + fill.name() + " changes from place to place");
      }
      for (SmearedFill other : fills.subList(0, fills.indexOf(fill))) {
        if (Survey.mean(fill.room(), OVERLAP_PROBES, point -> other.room().contains(point) ? 1 : 0)
            > 0.01) {
          return Optional.of(other.name() + " and " + fill.name() + " overlap");
        }
      }
    }
    return fills.isEmpty() ? Optional.of("it has no fill") : Optional.empty();
  }

  static void require(CompiledDesign compiled) {
    Optional<String> obstacle = obstacle(compiled);
    if (obstacle.isPresent()) {
      throw new StrutworkException(
          "The design cannot be homogenised: " + obstacle.get() + ". Use the solid model.");
    }
  }

  /** Says, as a clause, if some fill has too few cells for the model to be within 10%. */
  static Optional<String> tooFewCells(CompiledDesign compiled) {
    for (SmearedFill fill : SmearedFill.allOf(compiled)) {
      Vec3 cell = fill.cellSize();
      double across = width(fill.room()) / Math.cbrt(cell.x() * cell.y() * cell.z());
      if (across < 0.97 * LEAST_CELLS) {
        return Optional.of(
            fill.name()
                + " is only "
                + Numbers.rounded(across, 2)
                + " cells across, where it takes "
                + Numbers.exact(LEAST_CELLS));
      }
    }
    return Optional.empty();
  }

  /** The walls, with all that the fills occupy as if it were solid. */
  static Solid envelope(CompiledDesign compiled) {
    List<Body> bodies = new ArrayList<>(SolidWalls.of(compiled.solid()).bodies());
    SmearedFill.allOf(compiled).forEach(fill -> bodies.add(fill.envelope()));
    return new Solid(bodies, compiled.solid().threshold(), 0);
  }

  /**
   * The largest ball within a room, or less if much of the room is thinner: both give a cube's
   * side.
   */
  private static double width(Shape room) {
    VoxelBox probes = new VoxelBox(room.bounds(), PROBES_A_SIDE, PROBES_A_SIDE, PROBES_A_SIDE);
    DoubleSummaryStatistics depths =
        IntStream.range(0, probes.count())
            .mapToDouble(probe -> -room.distance(probes.centre(probe)))
            .filter(depth -> depth > 0)
            .summaryStatistics();
    return depths.getCount() == 0 ? 0 : Math.min(2 * depths.getMax(), 8 * depths.getAverage());
  }
}
