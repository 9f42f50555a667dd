package org.strutwork.design.internal.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strutwork.analysis.internal.printability.PrintLimits;
import org.strutwork.analysis.internal.printability.UnsupportedPoint;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.model.Printability;
import org.strutwork.model.SupportStyle;
import org.strutwork.model.Supports;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.internal.FieldSlicer;

/**
 * Supports what the printability check finds, and checks again. It always runs in Java, so that a
 * design has the same supports on every backend.
 */
public record SupportSearch(
    Solid solid, List<CompiledLattice> lattices, SliceSettings slices, Progress progress) {
  private static final int MOST_ROUNDS = 4;

  public SupportSet run(Supports settings, Printability printability) {
    if (settings.getStyle() == SupportStyle.NONE) {
      return SupportSet.NONE;
    }
    Workload.INSPECTION.requireSlices(solid, slices, 1);
    PrintLimits limits = PrintCheck.limits(printability);
    SupportSizes sizes = SupportSizes.of(settings, printability.getProcess(), limits, slices);
    double plate = plan(Optional.empty()).bottom() - sizes.lift();
    Obstacles obstacles = new Obstacles(solid, sizes.tip());
    Router router = new Router(obstacles, sizes, plate);
    Scaffold scaffold = new Scaffold(obstacles, sizes, plate);
    Set<Vec3> tried = new HashSet<>();
    Optional<Body> standing = sizes.lift() > 0 ? Optional.of(speck(plate)) : Optional.empty();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Route> routes =
          PrintCheck.unsupported(
                  plan(standing),
                  lattices,
                  limits,
                  new FieldSlicer(),
                  new JavaEvaluator(),
                  progress)
              .stream()
              .filter(UnsupportedPoint::reachable)
              .map(UnsupportedPoint::position)
              .filter(tried::add)
              .flatMap(point -> router.from(point).stream())
              .toList();
      if (routes.isEmpty()) {
        break;
      }
      scaffold.add(routes);
      standing = scaffold.toSet().body(Vec3.ZERO, solid.threshold());
    }
    return scaffold.toSet();
  }

  private SlicePlan plan(Optional<Body> supports) {
    List<Body> bodies = new ArrayList<>(solid.bodies());
    supports.ifPresent(bodies::add);
    return new FieldSlicer()
        .plan(new Solid(bodies, solid.threshold(), solid.nodeBulge()), slices, progress.silent());
  }

  /** Something beside a lifted part that shows where the plate is. */
  private Body speck(double plate) {
    double size = 4 * slices.pixelSize();
    Vec3 corner = solid.reach().min().minus(new Vec3(2 * size, 2 * size, 0)).with(2, plate);
    Box box = new Box(corner, corner.plus(new Vec3(size, size, slices.layerHeight())));
    return new Body(
        List.of(), Optional.empty(), 0, 0, List.of(Shapes.box(box)), List.of(), List.of());
  }
}
