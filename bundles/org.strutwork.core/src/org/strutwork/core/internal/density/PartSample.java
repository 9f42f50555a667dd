package org.strutwork.core.internal.density;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.SegmentGrid;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.tree.ShapedStruts;
import org.strutwork.core.shape.Shape;

/**
 * Where a fill's density is measured: all of its part, or blocks of cells spread over a large one.
 * Blocks at the surface count like any other, as cut cells move the mean of a thin part however
 * large it is.
 */
final class PartSample {
  private static final double MOST_STRUTS = 30_000;
  private static final int MOST_BLOCKS = 80;

  /** Enough for about two parts in a thousand. A lattice of few struts needs fewer. */
  private static final int POINTS = 300_000;

  private static final int FEWEST_POINTS = 140_000;
  private static final int POINTS_A_STRUT = 40;

  /** With fewer points in material, the measurement is made again with up to so many times more. */
  private static final int FEWEST_HITS = 30_000;

  private static final double MOST_FACTOR = 16;

  private static final int CELLS_A_SIDE = 3;
  private static final int POINTS_A_BLOCK = 600;

  /** Ends the search for blocks in a part that takes next to nothing of its bounds. */
  private static final int MOST_TRIES = 100_000;

  /** As many as scale a gradation to its mean, so that the two agree. */
  private static final int POINTS_OF_A_MEAN = 8000;

  /** A box, and the volume of the part within it. */
  private record Block(Box box, double volume) {}

  private final Shape part;
  private final Interior interior;
  private final FillPattern pattern;
  private final List<Block> blocks = new ArrayList<>();
  private final boolean whole;
  private double volume;

  PartSample(Shape part, FillPattern pattern, Vec3 cellSize) {
    this.part = part;
    this.pattern = pattern;
    interior = Interior.of(part);
    double share = MOST_STRUTS / pattern.fill().census().count();
    whole = !(share < 1);
    if (whole) {
      add(new Block(part.bounds(), part.volume()));
    } else {
      pick(cellSize.times(CELLS_A_SIDE), share * part.volume());
    }
  }

  private void pick(Vec3 size, double wanted) {
    Box bounds = part.bounds();
    Set<Vec3> seen = new HashSet<>();
    // The last block along an axis is as likely as the others, however little of it is in the part.
    Vec3 counts = each(axis -> Math.ceil(bounds.size().get(axis) / size.get(axis) - 1e-6));
    for (int i = 0; volume < wanted && blocks.size() < MOST_BLOCKS && i < MOST_TRIES; i++) {
      Vec3 place = Survey.spread(new Box(Vec3.ZERO, counts), i);
      Vec3 corner = bounds.min().plus(each(axis -> Math.floor(place.get(axis)) * size.get(axis)));
      if (seen.add(corner)) {
        Box box = new Box(corner, corner.plus(size)).intersection(bounds);
        add(new Block(box, volumeIn(box)));
      }
    }
  }

  private void add(Block block) {
    if (block.volume > 0) {
      blocks.add(block);
      volume += block.volume;
    }
  }

  private double volumeIn(Box box) {
    double distance = part.distance(box.centre());
    if (Math.abs(distance) > box.diagonal() / 2) {
      return distance < 0 ? box.volume() : 0;
    }
    int inside = 0;
    for (int i = 0; i < POINTS_A_BLOCK; i++) {
      inside += interior.contains(Survey.spread(box, blocks.size() * POINTS_A_BLOCK + i)) ? 1 : 0;
    }
    return box.volume() * inside / POINTS_A_BLOCK;
  }

  private static Vec3 each(IntToDoubleFunction coordinate) {
    return new Vec3(
        coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
  }

  /** The mean of a wanted density over the sample. */
  double mean(BoundedField density) {
    if (density.isConstant() || whole || blocks.isEmpty()) {
      return Survey.mean(part, density.isConstant() ? 0 : POINTS_OF_A_MEAN, density);
    }
    double sum = 0;
    for (Block block : blocks) {
      double own = 0;
      int inside = 0;
      for (int i = 0; i < POINTS_A_BLOCK; i++) {
        Vec3 point = Survey.spread(block.box, i);
        if (interior.contains(point)) {
          own += density.at(point);
          inside++;
        }
      }
      sum += block.volume * (inside == 0 ? density.at(block.box.centre()) : own / inside);
    }
    return sum / volume;
  }

  /** The share of the sample that some segments fill; NaN if there is no sample. */
  double density(SegmentSource source, Progress progress) {
    double points = Math.min(POINTS, FEWEST_POINTS + POINTS_A_STRUT * source.estimatedCount());
    int[] firstPoints = new int[blocks.size() + 1];
    for (int i = 0; i < blocks.size(); i++) {
      firstPoints[i + 1] = firstPoints[i] + (int) Math.ceil(points * blocks.get(i).volume / volume);
    }
    double material =
        SolidVolume.sum(
            blocks.size(),
            i ->
                material(
                    source,
                    blocks.get(i).box,
                    firstPoints[i],
                    firstPoints[i + 1] - firstPoints[i],
                    progress));
    return material / volume;
  }

  private double material(
      SegmentSource source, Box box, int firstPoint, int points, Progress progress) {
    progress.checkCancelled();
    List<Segment> segments = new ArrayList<>();
    source.collect(box, segments::add);
    if (segments.isEmpty()) {
      return 0;
    }
    List<Segment> ends = new ArrayList<>();
    if (source instanceof ShapedStruts shaped) {
      shaped.ends().ifPresent(round -> round.collect(box, ends::add));
    }
    SolidVolume solid = solid(segments, ends, box, firstPoint, points);
    double material = solid.measure(whole ? SolidVolume.PARTS : 1, progress);
    if (whole && solid.hits() < FEWEST_HITS) {
      // Struts that are large for their part lie mostly outside it, and so do their points.
      double factor = Math.min(MOST_FACTOR, 2.0 * FEWEST_HITS / Math.max(1, solid.hits()));
      return solid(segments, ends, box, firstPoint, (int) (points * factor))
          .measure(SolidVolume.PARTS, progress);
    }
    return material;
  }

  private SolidVolume solid(
      List<Segment> segments, List<Segment> ends, Box box, int firstPoint, int points) {
    SegmentGrid grid =
        new SegmentGrid(segments, box, points, pattern.threshold(), pattern.nodeBulge());
    if (!ends.isEmpty()) {
      grid.addMaterialOf(new SegmentGrid(ends, box, points, pattern.threshold(), 0));
    }
    return new SolidVolume(segments, grid, box, interior, firstPoint, points);
  }
}
