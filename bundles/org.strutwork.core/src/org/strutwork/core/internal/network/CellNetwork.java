package org.strutwork.core.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.cell.CellGraph;
import org.strutwork.core.internal.cell.CellLayout;
import org.strutwork.core.internal.cell.Chart;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.member.Curve;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.CellMap;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/** Copies of a unit cell on a map, cell after cell along x, then y, then z. */
public final class CellNetwork implements FillNetwork {
  /** A row of this many cells is made without asking again whether it meets the region. */
  private static final int SHORT_ROW = 4;

  /** Keeps rounding from losing a beam that only touches the region. In cells. */
  private static final double SLACK = 1e-7;

  /** Beyond this many cells from the origin, cell coordinates are no longer exact. */
  private static final double FARTHEST = 1 << 25;

  private static final int SURVEY_POINTS = 400;

  private static final double BOW = 0.15;

  private final UnitCell cell;
  private final Profile profile;
  private final Chart chart;
  private final boolean even;
  private final boolean curved;
  private final CellGraph graph;
  private final Transform placement;
  private final Transform toLocal;

  /** The placement without its signs, which takes a box's half size to that of its image. */
  private final Transform spread;

  private final List<Vec3> nodes = new ArrayList<>();
  private final int[] ends;
  private final Vec3 extent;
  private final Census census;

  public CellNetwork(UnitCell cell, CellLayout layout, Profile profile, Shape part) {
    this.cell = cell;
    this.profile = profile;
    chart = layout.chart();
    curved = layout.curved();
    even = layout.isEven();
    graph = new CellGraph(cell.distinctStruts());
    placement = layout.placement();
    toLocal = placement.inverse();
    spread =
        new Transform(
            unsigned(placement.x()), unsigned(placement.y()), unsigned(placement.z()), Vec3.ZERO);
    ends = new int[2 * cell.distinctStruts().size()];
    Vec3 farthest = Vec3.ZERO;
    for (int i = 0; i < ends.length; i++) {
      UnitCell.Edge edge = cell.distinctStruts().get(i / 2);
      Vec3 node = i % 2 == 0 ? edge.start() : edge.end();
      if (!nodes.contains(node)) {
        nodes.add(node);
      }
      ends[i] = nodes.indexOf(node);
      farthest = farthest.max(node);
    }
    extent = farthest;
    census = survey(part);
  }

  private Census survey(Shape part) {
    Box local = toLocal.apply(part.bounds());
    Vec3 largest = chart.largestIn(local);
    Vec3 typical = Vec3.ZERO;
    for (int corner = 0; corner < 8; corner++) {

      typical =
          typical.plus(
              chart.sizeAt(local.centre().towards(local.corner(corner), 0.5)).times(1.0 / 8));
    }
    double total = 0;
    double longest = 0;
    for (UnitCell.Edge edge : cell.distinctStruts()) {
      Vec3 step = edge.end().minus(edge.start());
      total += stretched(step, typical).length();
      longest = Math.max(longest, stretched(step, largest).length());
    }

    int struts = ends.length / 2;
    Census result =
        new Census(
            struts * part.volume() * cellsPerVolume(part),
            total / struts,

            // On a curved map, the struts that leave the part belong to cells larger than any in
            // it.
            even ? longest : 2 * longest,
            graph.joinsUp() && !graph.hasLooseEnds(),
            longest);
    Box cover = chart.cover(local);
    if (!(cover.max().max(cover.min().times(-1)).length() < FARTHEST)) {
      throw new StrutworkException(
          "The part lies too many cells from the origin of the cell map. Move that origin, or make"
              + " the cells larger.");
    }
    return result;
  }

  private double cellsPerVolume(Shape part) {
    return Survey.mean(
        part,
        even ? 1 : SURVEY_POINTS,
        point -> {
          Vec3 size = cellSizeAt(point);
          return 1 / (size.x() * size.y() * size.z());
        });
  }

  private static Vec3 unsigned(Vec3 v) {
    return v.max(v.times(-1));
  }

  private static Vec3 stretched(Vec3 step, Vec3 size) {
    return new Vec3(step.x() * size.x(), step.y() * size.y(), step.z() * size.z());
  }

  @Override
  public Census census() {
    return census;
  }

  @Override
  public Vec3 cellSizeAt(Vec3 point) {
    return chart.sizeAt(toLocal.apply(point));
  }

  @Override
  public int affordablePlaces() {
    return 48;
  }

  @Override
  public boolean isEven() {
    return even;
  }

  @Override
  public Specimen specimen(Vec3 cellSize) {
    // Off the cell's own faces, so that no strut lies on the border.
    Vec3 corner = cellSize.times(-0.0137);
    Box box = new Box(corner, corner.plus(cellSize));
    return new Specimen(
        new CellNetwork(
            cell,
            CellLayout.of(new CellMap.Cartesian(cellSize, Transform.IDENTITY), false),
            profile,
            Shapes.box(box)),
        box);
  }

  @Override
  public void collect(Box region, Consumer<Member> sink) {
    collect(region, cells -> true, sink);
  }

  @Override
  public void collect(Box region, Predicate<Box> wanted, Consumer<Member> sink) {
    if (region.isEmpty()) {
      return;
    }
    Box cover = chart.cover(toLocal.apply(region.grown(bow()))).grown(SLACK);
    Vec3 low = cover.min().minus(extent).max(chart.cells().min());
    Vec3 high = cover.max().min(chart.cells().max());
    Box block =
        new Box(
            new Vec3(Math.ceil(low.x()), Math.ceil(low.y()), Math.ceil(low.z())),
            new Vec3(Math.floor(high.x()), Math.floor(high.y()), Math.floor(high.z())));
    if (!block.isEmpty()) {
      visit(block, region.grown(SLACK * census.typicalLength()), wanted, sink);
    }
  }

  /** Halves a block along z, then y, then x, so a thin slab costs little however the map lies. */
  private void visit(Box block, Box region, Predicate<Box> wanted, Consumer<Member> sink) {
    Vec3 low = block.min();
    Vec3 high = block.max();
    if (!boundsOf(low, high).intersects(region)) {
      return;
    }
    int axis = high.z() > low.z() ? 2 : high.y() > low.y() ? 1 : 0;
    if (axis == 0 && high.x() - low.x() < SHORT_ROW) {
      for (double x = low.x(); x <= high.x(); x++) {
        // Asked cell by cell, so that the answer does not depend on the region.
        Vec3 corner = new Vec3(x, low.y(), low.z());
        Box bounds = boundsOf(corner, corner);
        if (bounds.intersects(region) && wanted.test(bounds)) {
          make(corner, region, sink);
        }
      }
      return;
    }
    double middle = Math.floor((low.get(axis) + high.get(axis)) / 2);
    visit(new Box(low, high.with(axis, middle)), region, wanted, sink);
    visit(new Box(low.with(axis, middle + 1), high), region, wanted, sink);
  }

  /** A box around the beams of the cells from one corner to another. */
  private Box boundsOf(Vec3 low, Vec3 high) {
    Box local = chart.bounds(new Box(low, high.plus(extent)));
    Vec3 half = local.size().times(0.5);
    Vec3 centre = placement.apply(local.centre());
    Vec3 reach = spread.direction(half);
    return new Box(centre.minus(reach), centre.plus(reach)).grown(bow());
  }

  /** How far the box of a curved strut may reach beyond the map's own. */
  private double bow() {
    return curved ? BOW * census.grain() : 0;
  }

  private void make(Vec3 corner, Box region, Consumer<Member> sink) {
    Vec3[] points = new Vec3[nodes.size()];
    boolean regular = true;
    for (int i = 0; i < points.length; i++) {
      Vec3 node = corner.plus(nodes.get(i));
      points[i] = placement.apply(chart.point(node));
      regular &= chart.holds(node) && !chart.pinches(node);
    }
    for (int i = 0; i < ends.length; i += 2) {
      Member beam = new Member(points[ends[i]], points[ends[i + 1]], profile);
      if (curved ? beam.meets(region, beam.length() / 2) : beam.meets(region, 0)) {
        offer(beam, corner, i, regular, sink);
      }
    }
  }

  private void offer(Member chord, Vec3 corner, int strut, boolean regular, Consumer<Member> sink) {
    if (regular && !curved) {
      sink.accept(chord);
      return;
    }
    Vec3 start = corner.plus(nodes.get(ends[strut]));
    Vec3 end = corner.plus(nodes.get(ends[strut + 1]));
    if (regular || survives(start, end)) {
      sink.accept(
          curved && !chart.pinches(start) && !chart.pinches(end) ? bent(chord, start, end) : chord);
    }
  }

  private Member bent(Member chord, Vec3 start, Vec3 end) {
    return chord.along(
        Curve.through(
            chord.start(),
            placement.apply(chart.point(start.towards(end, 1.0 / 3))),
            placement.apply(chart.point(start.towards(end, 2.0 / 3))),
            chord.end()));
  }

  /**
   * Where the map pinches, struts within the pinch are dropped, and of those that run from one node
   * to the same point of it, only the first is kept.
   */
  private boolean survives(Vec3 start, Vec3 end) {
    if (!chart.holds(start) || !chart.holds(end) || chart.pinches(start) && chart.pinches(end)) {
      return false;
    }
    Vec3 free = chart.pinches(start) ? end : start;
    Vec3 pinched = chart.pinches(start) ? start : end;
    for (Vec3 step : graph.stepsFrom(free)) {
      Vec3 other = free.plus(step);
      if (chart.holds(other)
          && chart.pinches(other)
          && chart.point(other).equals(chart.point(pinched))) {
        return other.equals(pinched);
      }
    }
    return true;
  }
}
