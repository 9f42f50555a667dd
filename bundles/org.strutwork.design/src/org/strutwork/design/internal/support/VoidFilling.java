package org.strutwork.design.internal.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.printability.Inspection;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintLimits;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.LocalField;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Slicer;
import org.strutwork.slicer.internal.FieldSlicer;

/**
 * Plugs the small closed voids that the check finds. A plug is the void's pixels and one more all
 * round, so it ends inside the material that encloses it.
 */
public final class VoidFilling {
  private static final int MOST_PIXELS = 2_000_000;

  /** The struts are gathered for cubes of this many pixels a side, a power of two. */
  private static final int BLOCK = 32;

  private final Solid solid;
  private final SliceSettings slices;
  private final Progress progress;
  private final FieldTree tree;
  private final Set<Cell> plugs = new LinkedHashSet<>();
  private Vec3 anchor = Vec3.ZERO;

  private record Cell(int x, int y, int z) {
    Cell moved(int axis, int by) {
      return new Cell(x + (axis == 0 ? by : 0), y + (axis == 1 ? by : 0), z + (axis == 2 ? by : 0));
    }
  }

  public VoidFilling(Solid solid, SliceSettings slices, Progress progress) {
    this.solid = solid;
    this.slices = slices;
    this.progress = progress;
    tree = FieldTree.of(solid, slices.pixelSize(), Shaping.FOR_MESH);
  }

  /** The plugs of all voids up to a volume, as a body in each part. */
  public List<Body> run(double largest) {
    Workload.INSPECTION.requireSlices(solid, slices, 1);
    Slicer slicer = new FieldSlicer();
    PrintReport report =
        new Inspection(
                slicer.plan(solid, slices, progress.silent()),
                new PrintLimits(0, 0, 1, 0, 0, 0, ""))
            .run(slicer, new JavaEvaluator(), progress);
    if (report.count(PrintFinding.Kind.CLOSED_VOID) > PrintReport.LISTED) {
      throw tooMuch();
    }
    for (PrintFinding hollow : report.findings(PrintFinding.Kind.CLOSED_VOID)) {
      if (hollow.size() <= largest) {
        anchor = plugs.isEmpty() ? hollow.position() : anchor;
        plug(hollow);
      }
    }
    if (plugs.isEmpty()) {
      return List.of();
    }
    for (int axis = 0; axis < 3; axis++) {
      for (Cell cell : List.copyOf(plugs)) {
        plugs.add(cell.moved(axis, -1));
        plugs.add(cell.moved(axis, 1));
      }
    }
    Shape shape = Shapes.mesh(surface(), touchingCorners -> {});
    return solid.bodies().stream()
        .map(Body::part)
        .distinct()
        .map(part -> new Body(List.of(), part, 0, 0, List.of(shape), List.of(), List.of()))
        .toList();
  }

  /** A void that leaks between the pixels of the check is left for the check to report. */
  private void plug(PrintFinding hollow) {
    Vec3 from = hollow.position().minus(anchor);
    double pixel = slices.pixelSize();
    double most = 1.5 * hollow.size() / (pixel * pixel * slices.layerHeight()) + 100;
    if (plugs.size() + most > MOST_PIXELS) {
      throw tooMuch();
    }
    List<Cell> queue = new ArrayList<>();
    queue.add(
        new Cell(
            (int) Math.round(from.x() / pixel),
            (int) Math.round(from.y() / pixel),
            (int) Math.round(from.z() / slices.layerHeight())));
    Set<Cell> seen = new LinkedHashSet<>(queue);
    Map<Cell, LocalField> fields = new HashMap<>();
    double[] gradient = new double[3];
    for (int next = 0; next < queue.size() && queue.size() <= most; next++) {
      for (int side = 0; side < 6; side++) {
        Cell cell = queue.get(next).moved(side / 2, 2 * (side % 2) - 1);
        Vec3 at = point(cell, 0);
        if (seen.add(cell)
            && fields
                    .computeIfAbsent(blockOf(cell), this::fieldIn)
                    .at(at.x(), at.y(), at.z(), gradient)
                < solid.threshold()) {
          queue.add(cell);
        }
      }
    }
    progress.checkCancelled();
    if (queue.size() <= most) {
      plugs.addAll(queue);
    }
  }

  private static Cell blockOf(Cell cell) {
    return new Cell(cell.x & -BLOCK, cell.y & -BLOCK, cell.z & -BLOCK);
  }

  private LocalField fieldIn(Cell block) {
    return tree.root()
        .within(new Slab(tree, new Box(point(block, -1), point(block, BLOCK)), Progress.NONE));
  }

  private TriangleMesh surface() {
    DoubleStream.Builder coordinates = DoubleStream.builder();
    for (Cell cell : plugs) {
      for (int side = 0; side < 6; side++) {
        int axis = side / 2;
        int far = side % 2;
        if (!plugs.contains(cell.moved(axis, 2 * far - 1))) {
          Cell first = cell.moved(axis, far);
          Cell across = first.moved((axis + 2 - far) % 3, 1);
          Cell along = first.moved((axis + 1 + far) % 3, 1);
          Cell opposite = across.moved((axis + 1 + far) % 3, 1);
          for (Cell corner : List.of(first, across, opposite, first, opposite, along)) {
            Vec3 at = point(corner, -0.5);
            coordinates.add(at.x()).add(at.y()).add(at.z());
          }
        }
      }
    }
    double[] all = coordinates.build().toArray();
    return new TriangleMesh(all, IntStream.range(0, all.length / 3).toArray());
  }

  private Vec3 point(Cell cell, double offset) {
    return anchor.plus(
        new Vec3(
            (cell.x + offset) * slices.pixelSize(),
            (cell.y + offset) * slices.pixelSize(),
            (cell.z + offset) * slices.layerHeight()));
  }

  private static StrutworkException tooMuch() {
    return new StrutworkException(
        "it has too many closed voids to fill. Use thinner struts, drain the skin, or make the part"
            + " solid.");
  }
}
