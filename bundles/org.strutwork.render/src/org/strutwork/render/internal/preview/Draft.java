package org.strutwork.render.internal.preview;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Struts;
import org.strutwork.render.internal.Surface;

/** Gathers a solid's struts as rods of their true radius. */
final class Draft {
  /** Blocks along the longest side of a lattice that is too large to show whole. */
  private static final int BLOCKS = 40;

  /** Smaller blocks would make each strut over and over. */
  private static final double STRUTS_A_BLOCK = 8;

  private static final int TOP_FRONT_RIGHT = 0b101;

  private final Struts.Builder struts = new Struts.Builder();
  private final List<SegmentSource> sources = new ArrayList<>();
  private final Function<SegmentSource, Optional<Lattice>> lattices;
  private final double threshold;
  private final Progress progress;
  private boolean complete = true;

  private Draft(
      Function<SegmentSource, Optional<Lattice>> lattices, double threshold, Progress progress) {
    this.lattices = lattices;
    this.threshold = threshold;
    this.progress = progress;
  }

  static Preview of(
      Solid solid,
      Function<SegmentSource, Optional<Lattice>> lattices,
      long strutBudget,
      Progress progress) {
    Draft draft = new Draft(lattices, solid.threshold(), progress);
    double total =
        solid.bodies().stream()
            .flatMap(body -> body.struts().stream())
            .mapToLong(draft::count)
            .sum();
    List<Shape> parts = new ArrayList<>();
    for (Body body : solid.bodies()) {
      body.part().filter(part -> !parts.contains(part)).ifPresent(parts::add);
      for (SegmentSource source : body.struts()) {
        draft.add(
            body,
            source,
            total > strutBudget
                ? (long) (strutBudget * (draft.count(source) / total))
                : Long.MAX_VALUE);
      }
    }
    Struts struts = draft.struts.build();
    Surface walls = Walls.of(solid, progress);
    // Round ends reach past the part that trims their struts.
    Box bounds = struts.bounds().intersection(solid.reach());
    for (Surface.Block block : walls.blocks()) {
      bounds = bounds.union(block.bounds());
    }
    for (Shape part : parts) {
      bounds = bounds.union(part.bounds());
    }
    return new Preview(struts, draft.sources, walls, parts, bounds, draft.complete);
  }

  private long count(SegmentSource source) {
    return lattices.apply(source).map(Lattice::estimatedCount).orElseGet(source::estimatedCount);
  }

  private void add(Body body, SegmentSource source, long budget) {
    Box region = body.reach().intersection(source.reach());
    if (region.isEmpty()) {
      return;
    }
    Collection<Rod> rods =
        budget == Long.MAX_VALUE ? all(source, region) : outermost(body, source, region, budget);
    Trimmer trimmer = new Trimmer(body, lattices.apply(source).isPresent());
    List<List<Rod>> trimmed =
        rods.parallelStream()
            .map(rod -> progress.isCancelled() ? List.<Rod>of() : trimmer.trim(rod))
            .toList();
    progress.checkCancelled();
    for (List<Rod> pieces : trimmed) {
      for (Rod piece : pieces) {
        struts.add(piece.start(), piece.end(), piece::radiusAt);
        sources.add(source);
      }
    }
  }

  private List<Rod> all(SegmentSource source, Box region) {
    List<Rod> rods = new ArrayList<>();
    Consumer<Rod> keep =
        rod -> {
          progress.checkCancelled();
          if (rod.bounds().intersects(region)) {
            rods.add(rod);
          }
        };
    lattices
        .apply(source)
        .ifPresentOrElse(
            lattice -> lattice.collect(region, strut -> Rod.along(strut, keep)),
            () -> source.collect(region, segment -> keep.accept(Rod.of(segment, threshold))));
    return rods;
  }

  /**
   * The struts nearest the surface, which hide the others; or a corner, if even those are too many.
   */
  private Set<Rod> outermost(Body body, SegmentSource source, Box region, long budget) {
    record Block(Box box, double depth) {}
    Shape hull = body.part().orElseGet(() -> Shapes.box(region));
    Vec3 size = region.size();
    double side =
        Math.max(size.x(), Math.max(size.y(), size.z()))
            / Math.min(BLOCKS, Math.ceil(Math.cbrt(count(source) / STRUTS_A_BLOCK)));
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
    long outer = blocks.stream().filter(block -> block.depth < side).count();
    if ((double) count(source) * outer / blocks.size() <= budget) {
      blocks.sort(Comparator.comparingDouble(Block::depth));
    } else {
      Vec3 corner = region.corner(TOP_FRONT_RIGHT);
      blocks.sort(Comparator.comparingDouble(block -> block.box.centre().distanceTo(corner)));
    }
    Set<Rod> rods = new LinkedHashSet<>();
    for (Block block : blocks) {
      if (rods.size() > budget) {
        complete = false;
        break;
      }
      rods.addAll(all(source, block.box()));
    }
    return rods;
  }
}
