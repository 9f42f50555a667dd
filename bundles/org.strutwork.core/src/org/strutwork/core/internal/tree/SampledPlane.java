package org.strutwork.core.internal.tree;

import java.util.IdentityHashMap;
import java.util.Map;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.InsideBits;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.PackedSegments;
import org.strutwork.core.internal.tiles.TileData;
import org.strutwork.core.internal.tiles.TileSource;
import org.strutwork.core.shape.Shape;

/** The bands of one plane while their programs are written, with what its nodes share. */
public final class SampledPlane {
  private final Slab slab;
  private final Bands bands;
  private final double z;
  private final TileData data;
  private final Box region;
  private final Map<Shape, Shape.Outline> outlines = new IdentityHashMap<>();
  private final Map<Shape, InsideBits> insides = new IdentityHashMap<>();

  /** Takes a height within the slab. */
  public SampledPlane(Slab slab, Bands bands, double z, TileData data) {
    this.slab = slab;
    this.bands = bands;
    this.z = z;
    this.data = data;
    region = bands.region(z);
  }

  /**
   * What writes a node's programs here. A node that is constant in the whole plane is not asked.
   */
  public TileSource sourceOf(FieldNode node) {
    Interval range = node.over(region);
    return range.isConstant() ? TileSource.constant(range.low()) : node.on(this);
  }

  Bands bands() {
    return bands;
  }

  Grid grid() {
    return bands.grid();
  }

  double z() {
    return z;
  }

  Box region() {
    return region;
  }

  TileData data() {
    return data;
  }

  Box tile(int tileColumn, int band) {
    return grid().tile(tileColumn, band, z);
  }

  PackedSegments segmentsOf(StrutSum struts) {
    return slab.segmentsOf(struts);
  }

  /** In steps from the grid's first sample. */
  Shape.Outline outlineOf(Shape shape) {
    Shape.Outline known = outlines.get(shape);
    if (known == null) {
      Shape.Outline outline = shape.outline(z);
      double[] edges = inSteps(outline.edges());
      known =
          new Shape.Outline(
              edges, outline.exposed() == outline.edges() ? edges : inSteps(outline.exposed()));
      outlines.put(shape, known);
    }
    return known;
  }

  InsideBits insideOf(Shape shape) {
    InsideBits known = insides.get(shape);
    if (known == null) {
      known = new InsideBits(outlineOf(shape).edges(), bands);
      insides.put(shape, known);
    }
    return known;
  }

  private double[] inSteps(double[] points) {
    Grid grid = grid();
    double[] mapped = new double[points.length];
    for (int at = 0; at < points.length; at += 2) {
      mapped[at] = (points[at] - grid.x()) / grid.step();
      mapped[at + 1] = (points[at + 1] - grid.y()) / grid.step();
    }
    return mapped;
  }
}
