package org.strutwork.render.preview;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.render.Preview;
import org.strutwork.render.Struts;
import org.strutwork.render.Surface;

/** Gathers a solid's struts as rods of their true radius. */
final class Draft {
  /** Blocks along the longest side of a lattice that is too large to show whole. */
  private static final int BLOCKS = 40;

  private final Struts.Builder struts = new Struts.Builder();
  private final List<SegmentSource> sources = new ArrayList<>();
  private final double threshold;
  private final Progress progress;
  private boolean complete = true;

  private Draft(double threshold, Progress progress) {
    this.threshold = threshold;
    this.progress = progress;
  }

  static Preview of(Solid solid, long strutBudget, Progress progress) {
    Draft draft = new Draft(solid.threshold(), progress);
    double total =
        solid.bodies().stream()
            .flatMap(body -> body.struts().stream())
            .mapToLong(SegmentSource::estimatedCount)
            .sum();
    List<Shape> parts = new ArrayList<>();
    for (Body body : solid.bodies()) {
      body.part().filter(part -> !parts.contains(part)).ifPresent(parts::add);
      for (SegmentSource source : body.struts()) {
        draft.add(
            body,
            source,
            total > strutBudget
                ? (long) (strutBudget * (source.estimatedCount() / total))
                : Long.MAX_VALUE);
      }
    }
    Struts struts = draft.struts.build();
    Surface walls = Walls.of(solid, progress);
    Box bounds = struts.bounds();
    for (Surface.Block block : walls.blocks()) {
      bounds = bounds.union(block.bounds());
    }
    for (Shape part : parts) {
      bounds = bounds.union(part.bounds());
    }
    return new Preview(struts, draft.sources, walls, parts, bounds, draft.complete);
  }

  private void add(Body body, SegmentSource source, long budget) {
    Box region = body.reach().intersection(source.reach());
    if (region.isEmpty()) {
      return;
    }
    Collection<Segment> segments =
        budget == Long.MAX_VALUE ? all(source, region) : outermost(body, source, region, budget);
    Trimmer trimmer = new Trimmer(body);
    List<List<Segment>> trimmed =
        segments.parallelStream()
            .map(segment -> progress.isCancelled() ? List.<Segment>of() : trimmer.trim(segment))
            .toList();
    progress.checkCancelled();
    for (List<Segment> pieces : trimmed) {
      for (Segment piece : pieces) {
        struts.add(piece.start(), piece.end(), share -> radius(piece, share));
        sources.add(source);
      }
    }
  }

  private List<Segment> all(SegmentSource source, Box region) {
    List<Segment> segments = new ArrayList<>();
    source.collect(
        region,
        segment -> {
          progress.checkCancelled();
          if (segment.reach().intersects(region)) {
            segments.add(segment);
          }
        });
    return segments;
  }

  /** The struts nearest the surface, which hide the others anyway. */
  private Set<Segment> outermost(Body body, SegmentSource source, Box region, long budget) {
    record Block(Box box, double depth) {}
    Shape hull = body.part().orElseGet(() -> Shapes.box(region));
    Vec3 size = region.size();
    double side = Math.max(size.x(), Math.max(size.y(), size.z())) / BLOCKS;
    List<Block> blocks = new ArrayList<>();
    for (double z = 0; z < size.z(); z += side) {
      progress.checkCancelled();
      for (double y = 0; y < size.y(); y += side) {
        for (double x = 0; x < size.x(); x += side) {
          Vec3 low = region.min().plus(new Vec3(x, y, z));
          Box box = new Box(low, low.plus(new Vec3(side, side, side)));
          double depth = -hull.distance(box.centre());
          if (depth > -side) {
            blocks.add(new Block(box, depth));
          }
        }
      }
    }
    blocks.sort(Comparator.comparingDouble(Block::depth));
    Set<Segment> segments = new LinkedHashSet<>();
    for (Block block : blocks) {
      if (segments.size() > budget) {
        complete = false;
        break;
      }
      segments.addAll(all(source, block.box()));
    }
    return segments;
  }

  /** Solves 16/15 q^(5/2) (c0 + c2 q / 7) / r⁴ = threshold, the field away from the ends. */
  private double radius(Segment segment, double share) {
    double square = segment.support() * segment.support();
    Cubic weight = segment.weight();
    double bend =
        (weight.k2() + 3 * weight.k3() * share)
            / Math.max(segment.length() * segment.length(), Double.MIN_NORMAL);
    double q = 0;
    for (int step = 0; step < (bend == 0 ? 1 : 3); step++) {
      double height = weight.at(share) + bend * q / 7;
      q =
          height > 0
              ? Math.min(square, Math.pow(15 * threshold * square * square / (16 * height), 0.4))
              : square;
    }
    return Math.sqrt(square - q);
  }
}
