package org.strutwork.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.TileSource;

/**
 * The largest of some nodes and a floor. A tile asks only the nodes whose bounds it meets, so a
 * thousand small ones cost little.
 */
public final class Union implements FieldNode {
  private final List<FieldNode> nodes;
  private final double floor;
  private final Box[] bounds;

  private Union(List<FieldNode> nodes, double floor) {
    this.nodes = List.copyOf(nodes);
    this.floor = floor;
    bounds = new Box[nodes.size()];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = nodes.get(i).bounds(floor);
    }
  }

  public static FieldNode ofDepths(List<FieldNode> depths) {
    return of(depths, Double.NEGATIVE_INFINITY);
  }

  /** Where none of the fields reaches, the value is zero. */
  public static FieldNode ofFields(List<FieldNode> fields) {
    return of(fields, 0);
  }

  private static FieldNode of(List<FieldNode> nodes, double floor) {
    return nodes.isEmpty()
        ? new Constant(floor)
        : nodes.size() == 1 ? nodes.get(0) : new Union(nodes, floor);
  }

  @Override
  public double at(Vec3 point) {
    return atLeast(point, floor);
  }

  @Override
  public double atLeast(Vec3 point, double least) {
    double value = Math.max(floor, least);
    for (int i = 0; i < bounds.length; i++) {
      if (bounds[i].contains(point)) {
        value = nodes.get(i).atLeast(point, value);
      }
    }
    return value;
  }

  @Override
  public Interval over(Box box) {
    Interval range = Interval.of(floor);
    for (int i = 0; i < bounds.length; i++) {
      if (bounds[i].intersects(box)) {
        range = range.max(nodes.get(i).over(box));
      }
    }
    return range;
  }

  @Override
  public Box bounds(double level) {
    Box all = level < floor ? EVERYWHERE : Box.EMPTY;
    for (FieldNode node : nodes) {
      all = all.union(node.bounds(level));
    }
    return all;
  }

  @Override
  public TileSource on(SampledPlane plane) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < bounds.length; i++) {
      if (bounds[i].intersects(plane.region())) {
        members.add(new Member(plane.sourceOf(nodes.get(i)), bounds[i]));
      }
    }
    return new Members(members, plane);
  }

  @Override
  public LocalField within(Slab slab) {
    return new Neighbours(slab);
  }

  /** Asks the nodes that come near the last few points. */
  private final class Neighbours implements LocalField {
    private static final int BOXES_ACROSS = 32;

    private final List<LocalField> fields = new ArrayList<>();
    private final IntList near = new IntList();
    private final double[] own = new double[3];
    private final double reach;
    private Box inHand = Box.EMPTY;

    Neighbours(Slab slab) {
      nodes.forEach(node -> fields.add(node.within(slab)));
      reach = slab.region().diagonal() / (2 * BOXES_ACROSS);
    }

    @Override
    public double at(double x, double y, double z, double[] gradient) {
      Vec3 point = new Vec3(x, y, z);
      if (!inHand.contains(point)) {
        moveTo(point);
      }
      double value = floor;
      LocalField.put(gradient, 0, 0, 0);
      for (int i = 0; i < near.size(); i++) {
        double rival =
            bounds[near.get(i)].contains(point) ? fields.get(near.get(i)).at(x, y, z, own) : floor;
        if (rival > value) {
          value = rival;
          LocalField.put(gradient, own[0], own[1], own[2]);
        }
      }
      return value;
    }

    private void moveTo(Vec3 point) {
      inHand = new Box(point, point).grown(reach);
      near.clear();
      for (int i = 0; i < bounds.length; i++) {
        if (bounds[i].intersects(inHand)) {
          near.add(i);
        }
      }
    }
  }

  private record Member(TileSource source, Box bounds) {}

  private final class Members implements TileSource {
    private final List<Member> all;
    private final SampledPlane plane;
    private final List<Member> inBand = new ArrayList<>();
    private int bandInHand = -1;

    Members(List<Member> all, SampledPlane plane) {
      this.all = all;
      this.plane = plane;
    }

    @Override
    public void push(int tileColumn, int band, TileProgram program) {
      if (band != bandInHand) {
        moveTo(band);
      }
      Box tile = plane.tile(tileColumn, band);
      boolean first = true;
      for (Member member : inBand) {
        if (member.bounds.intersects(tile)) {
          member.source.push(tileColumn, band, program);
          if (!first) {
            program.max();
          }
          first = false;
          if (program.range().low() == Double.POSITIVE_INFINITY) {
            return;
          }
        }
      }
      if (first) {
        program.constant(floor);
      }
    }

    private void moveTo(int band) {
      bandInHand = band;
      Box region = new Bands(plane.grid(), band, band + 1).region(plane.z());
      inBand.clear();
      for (Member member : all) {
        if (member.bounds.intersects(region)) {
          inBand.add(member);
        }
      }
    }
  }
}
