package org.strutwork.slicer.internal.outline;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.shape.RoundedBox;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.core.shape.Shape;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.internal.surface.TrueSurface;

/** Puts the outlines of a solid's shapes into its layers. It belongs to one thread. */
public final class Outliner {
  /** A cell's side in samples, or more if a layer would have too many cells. */
  private static final int CELL = 8;

  private static final double MOST_CELLS = 1 << 20;

  /**
   * In pixels: with no tolerance, a guide still loses the points that lie on its straight edges.
   */
  private static final double STRAIGHT = 1e-3;

  private final Grid grid;
  private final double pixel;
  private final double tolerance;
  private final Map<Shape, Boolean> shapes = new LinkedHashMap<>();
  private final SegmentCells cells;
  private final GuideFeet feet;
  private @Nullable Slab slabInHand;
  private @Nullable TrueSurface surfaceInHand;

  public Outliner(SlicePlan plan, Grid grid) {
    this.grid = grid;
    pixel = grid.step();
    tolerance = Math.max(STRAIGHT, plan.settings().tolerance() / 2) * pixel;
    for (Body body : plan.solid().bodies()) {
      body.part().ifPresent(part -> shapes.put(part, false));
      body.solid().forEach(region -> shapes.put(region, false));
      body.empty().forEach(region -> shapes.put(region, true));
      // A drain hole has no corners of its own, and there may be thousands.
      body.open().stream()
          .filter(region -> !isRound(region))
          .forEach(region -> shapes.put(region, true));
    }
    // These have no exact outline, and their fields no corners to speak of.
    shapes.keySet().removeIf(FieldShape.class::isInstance);
    cells =
        new SegmentCells(
            grid,
            Math.max(CELL, (int) Math.sqrt((double) grid.columns() * grid.rows() / MOST_CELLS)));
    feet = new GuideFeet(cells, GuideFollower.NEAR * pixel);
  }

  /** Takes a layer that was traced at a height within a slab. */
  public Layer outlined(Layer layer, Slab slab, double z) {
    List<Guide> guides = new ArrayList<>();
    shapes.forEach(
        (shape, removes) -> {
          if (shape.bounds().min().z() <= z && z <= shape.bounds().max().z()) {
            guides.addAll(Guide.of(shape.outline(z).exposed(), removes, tolerance));
          }
        });
    if (guides.isEmpty()) {
      return layer;
    }
    feet.begin(guides);
    GuideFollower follower = new GuideFollower(layer, feet, surfaceOf(slab), grid, z);
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      if (feet.find(layer, contour)) {
        follower.follow(contour);
      }
    }
    List<Splice> splices = SpliceCheck.sound(layer, follower.splices(), cells, pixel);

    return splices.isEmpty() ? layer : spliced(layer, splices);
  }

  private TrueSurface surfaceOf(Slab slab) {
    TrueSurface surface = surfaceInHand;
    if (surface == null || slab != slabInHand) {
      surface = TrueSurface.inLayers(slab, pixel);
      surfaceInHand = surface;
      slabInHand = slab;
    }
    return surface;
  }

  /** Takes splices in the order of their contours, and in turn round each. */
  private static Layer spliced(Layer layer, List<Splice> splices) {
    int growth = 0;
    for (Splice splice : splices) {
      growth += splice.path().size() - splice.skipped();
    }
    FloatBuffer points = FloatBuffer.allocate(2 * (layer.pointCount() + growth));
    IntList starts = new IntList();
    starts.add(0);
    for (int contour = 0, next = 0; contour < layer.contourCount(); contour++) {
      int first = next;
      while (next < splices.size() && splices.get(next).contour() == contour) {
        next++;
      }
      if (first == next) {
        layer.copy(contour, points);
      }
      for (int i = first; i < next; i++) {
        put(layer, splices.get(i), splices.get(i + 1 < next ? i + 1 : first), points);
      }
      if (points.position() / 2 > starts.get(starts.size() - 1)) {
        starts.add(points.position() / 2);
      }
    }
    return new Layer(layer.index(), layer.top(), points.array(), starts.toArray());
  }

  /** Adds a splice's points, and those that stay between it and the next. */
  private static void put(Layer layer, Splice splice, Splice next, FloatBuffer points) {
    for (Vec3 point : splice.path()) {
      points.put((float) point.x()).put((float) point.y());
    }
    for (int offset = splice.skipped() + 1, point = -1;
        !splice.isWhole(layer) && point != next.point(layer, 0);
        offset++) {
      point = splice.point(layer, offset);
      points.put(layer.x(point)).put(layer.y(point));
    }
  }

  private static boolean isRound(Shape shape) {
    return shape instanceof RoundedBox.Primitive primitive
        && primitive.asRoundedBox().radius() + primitive.asRoundedBox().sideRadius() > 0;
  }
}
