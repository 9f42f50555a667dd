package org.strutwork.ui.views.internal.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell.Edge;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.design.internal.sketch.UnitCube;
import org.strutwork.model.Node;
import org.strutwork.model.Strut;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Viewport;
import org.strutwork.render.internal.annotate.Pen;

/** A cell as it is seen from one side: what to draw, and what is under the pointer. */
record CellPicture(EditedCell edited, Viewport viewport) {
  private static final double NODE_GRIP = 10;
  private static final double STRUT_GRIP = 6;
  private static final double LABEL_GAP = 17;

  /** How far a corner can be in front of the middle of the cube. */
  private static final double DEPTH = Math.sqrt(3) / 2;

  /** The nearest node. Of two in line, it is the one in front. */
  Optional<Node> nodeAt(Point pointer) {
    return nearest(
        edited.cell().getNodes(),
        node -> miss(new Edge(Placements.of(node), Placements.of(node)), pointer),
        NODE_GRIP);
  }

  Optional<Strut> strutAt(Point pointer) {
    return nearest(
        StrutFaults.withLength(edited.cell()),
        strut -> miss(UnitCube.of(strut), pointer),
        STRUT_GRIP);
  }

  /** Where a strut could end: at a node, or else at a landmark of the cube. */
  Optional<Vec3> endAt(Point pointer) {
    return nodeAt(pointer)
        .map(Placements::of)
        .or(
            () ->
                nearest(
                    UnitCube.landmarks(),
                    place -> miss(new Edge(place, place), pointer),
                    NODE_GRIP));
  }

  void paintCube(Pen pen, Palette palette) {
    for (int axis = 0; axis < 3; axis++) {
      if (edited.symmetry().mirrors(axis)) {
        pen.fill(palette.hole(), 0.06, trace(square(axis, 0.5)));
      }
      for (int side = 0; side <= 1; side++) {
        pen.line(Palette.mix(palette.sky(), palette.faint(), 0.5), 1, trace(square(axis, side)));
      }
      // Beside the far end of the axis, on the side that the struts leave free.
      Vec3 end = viewport.project(Vec3.ZERO.with(axis, 1));
      Vec3 out = end.minus(viewport.project(new Vec3(0.5, 0.5, 0.5))).with(2, 0);
      Vec3 label = end.plus(out.times(LABEL_GAP / Math.max(1, out.length())));
      pen.centredText(palette.muted(), "xyz".substring(axis, axis + 1), label.x(), label.y());
    }
  }

  /** From the back to the front, with what is farther away paler. */
  void paintCell(Pen pen, Palette palette, Optional<? extends EObject> hovered) {
    Set<EObject> selected = new HashSet<>(edited.selection());
    List<EObject> elements = new ArrayList<>(StrutFaults.withLength(edited.cell()));
    elements.addAll(edited.cell().getNodes());
    elements.removeIf(element -> !Double.isFinite(depth(element)));
    elements.sort(
        Comparator.comparing((EObject element) -> element instanceof Node)
            .thenComparingDouble(this::depth));
    for (EObject element : elements) {
      double fade = 0.3 * Math.max(0, Math.min(2, 1 - depth(element) / DEPTH));
      int colour =
          selected.contains(element)
              ? palette.accent()
              : Palette.mix(palette.outer(), palette.sky(), fade);
      double grown = hovered.equals(Optional.of(element)) ? 1.5 : 0;
      if (element instanceof Strut strut) {
        Edge edge = UnitCube.of(strut);
        pen.line(colour, 3 + grown, trace(List.of(edge.start(), edge.end())));
      } else {
        Vec3 at = viewport.project(Placements.of((Node) element));
        pen.disc(palette.sky(), at.x(), at.y(), 6.5 + grown);
        pen.disc(colour, at.x(), at.y(), 5.2 + grown);
      }
    }
  }

  void paintLandmarks(Pen pen, Palette palette) {
    for (Vec3 landmark : UnitCube.landmarks()) {
      Vec3 at = viewport.project(landmark);
      pen.disc(palette.faint(), at.x(), at.y(), 3.6);
      pen.disc(palette.sky(), at.x(), at.y(), 2.4);
    }
  }

  /** The lines through a node along which a drag moves it, as far as the cube reaches. */
  void paintWays(Pen pen, Palette palette, Vec3 place, List<Vec3> ways) {
    for (Vec3 way : ways) {
      pen.line(palette.accent(), 1, trace(List.of(wall(place, way), wall(place, way.times(-1)))));
    }
  }

  private static Vec3 wall(Vec3 from, Vec3 way) {
    double reach =
        IntStream.range(0, 3)
            .filter(axis -> Math.abs(way.get(axis)) > 1e-6)
            .mapToDouble(axis -> ((way.get(axis) > 0 ? 1 : 0) - from.get(axis)) / way.get(axis))
            .min()
            .orElse(0);
    return from.plus(way.times(reach));
  }

  private double depth(EObject element) {
    return viewport
        .project(
            element instanceof Strut strut
                ? UnitCube.of(strut).start().towards(UnitCube.of(strut).end(), 0.5)
                : Placements.of((Node) element))
        .z();
  }

  private static List<Vec3> square(int axis, double level) {
    return IntStream.of(0, 1, 3, 2, 0)
        .mapToObj(
            corner ->
                Vec3.ZERO
                    .with(axis, level)
                    .with((axis + 1) % 3, corner & 1)
                    .with((axis + 2) % 3, corner >> 1))
        .toList();
  }

  private double[] trace(List<Vec3> points) {
    return points.stream()
        .map(viewport::project)
        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
        .toArray();
  }

  /** The points between the pointer and a line, less a little for being in front. */
  private double miss(Edge edge, Point pointer) {
    Vec3 start = viewport.project(edge.start());
    Vec3 end = viewport.project(edge.end());
    Vec3 along = end.minus(start).with(2, 0);
    double share =
        new Vec3(pointer.x, pointer.y, 0).minus(start).dot(along)
            / Math.max(1e-9, along.dot(along));
    Vec3 at = start.towards(end, Math.max(0, Math.min(1, share)));
    return Math.hypot(at.x() - pointer.x, at.y() - pointer.y) - at.z() / 2;
  }

  private static <T> Optional<T> nearest(
      List<T> candidates, ToDoubleFunction<T> miss, double grip) {
    return candidates.stream()
        .filter(each -> miss.applyAsDouble(each) <= grip)
        .min(Comparator.comparingDouble(miss));
  }
}
