package org.strutwork.core.internal.density;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.trim.Clearance;
import org.strutwork.core.internal.trim.Surroundings;
import org.strutwork.core.lattice.ScalarField;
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

  private static final int CELLS_A_SIDE = 3;
  private static final int POINTS_A_BLOCK = 600;

  /** Ends the search for blocks in a part that takes next to nothing of its bounds. */
  private static final int MOST_TRIES = 100_000;

  /** A box, and the volume of the part within it. */
  private record Block(Box box, double volume) {}

  private final Shape part;
  private final Surroundings surface;
  private final FillPattern pattern;
  private final List<Block> blocks = new ArrayList<>();
  private double volume;

  PartSample(Shape part, FillPattern pattern, Vec3 cellSize) {
    this.part = part;
    this.pattern = pattern;
    surface = new Surroundings(Optional.of(part), 0, List.of(), List.of(), List.of());
    double share = MOST_STRUTS / pattern.fill().census().count();
    if (share < 1) {
      pick(cellSize.times(CELLS_A_SIDE), share * part.volume());
    } else {
      add(new Block(part.bounds(), part.volume()));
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
    Clearance clearance = new Clearance(surface, box, box.diagonal() / 8);
    int inside = 0;
    for (int i = 0; i < POINTS_A_BLOCK; i++) {
      inside += clearance.contains(Survey.spread(box, blocks.size() * POINTS_A_BLOCK + i)) ? 1 : 0;
    }
    return box.volume() * inside / POINTS_A_BLOCK;
  }

  private static Vec3 each(IntToDoubleFunction coordinate) {
    return new Vec3(
        coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
  }

  /** The mean of the density that there is against the one that is wanted; 1 with no sample. */
  double achieved(SegmentSource source, ScalarField density, Progress progress) {
    double points = Math.min(POINTS, FEWEST_POINTS + POINTS_A_STRUT * source.estimatedCount());
    SolidVolume solid = new SolidVolume(pattern.threshold(), pattern.nodeBulge());

    for (Block block : blocks) {
      progress.checkCancelled();
      List<Segment> segments = new ArrayList<>();
      source.collect(block.box, segments::add);
      Clearance clearance = new Clearance(surface, block.box, 2 * source.typicalSupport());
      solid.add(
          segments,
          segments,
          block.box,
          (int) Math.ceil(points * block.volume / volume),
          point -> clearance.contains(point) ? 1 / density.at(point) : 0);
    }
    return blocks.isEmpty() ? 1 : solid.total() / volume;
  }
}
