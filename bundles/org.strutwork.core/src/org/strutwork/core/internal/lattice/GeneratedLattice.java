package org.strutwork.core.internal.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.density.FillDensity;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.Network;
import org.strutwork.core.internal.sizing.SizedStrut;
import org.strutwork.core.internal.sizing.Sizing;
import org.strutwork.core.internal.tree.ShapedStruts;
import org.strutwork.core.internal.trim.RemovalSurvey;
import org.strutwork.core.internal.trim.Removals;
import org.strutwork.core.internal.trim.Trimming;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.Strut;
import org.strutwork.core.shape.Shape;

/** A lattice that trims and sizes its network's beams whenever a region is asked for. */
public final class GeneratedLattice implements Lattice {
  private static final int BEAMS_BETWEEN_REPORTS = 4096;

  /**
   * Beams and how to treat them.
   *
   * @param trimming empty where the beams stay as they are
   */
  public record Family(Network network, Optional<Trimming> trimming, Sizing sizing) {
    boolean mayMatter(Box box) {
      return trimming.isEmpty() || trimming.get().mayMatter(box);
    }

    /** Hands over what is left of a beam, sized. */
    void struts(Member beam, Consumer<SizedStrut> sink) {
      if (trimming.isEmpty()) {
        sink.accept(sizing.strut(beam));
        return;
      }
      trimming
          .get()
          .struts(
              beam,
              piece ->
                  sink.accept(
                      sizing.strut(beam, piece.from(), piece.to(), piece.start(), piece.end())));
    }

    <T> List<T> map(Member beam, Function<Strut, T> work) {
      List<T> results = new ArrayList<>(1);
      struts(beam, strut -> results.add(work.apply(strut)));
      return results;
    }
  }

  /**
   * Where a lattice is, and how far its field goes.
   *
   * @param bounds the box that beams must pass through, or come within their support of
   * @param overhang how far such a beam can run on beyond that box
   */
  public record Extent(Box bounds, double overhang, double widestSupport, double typicalSupport) {}

  private final List<Family> families;
  private final Extent extent;
  private final Box reach;
  private final Optional<FillDensity> density;
  private final LatticeRequest request;

  GeneratedLattice(List<Family> families, Extent extent, LatticeRequest request) {
    this(families, extent, request, Optional.empty());
  }

  private GeneratedLattice(
      List<Family> families, Extent extent, LatticeRequest request, Optional<FillDensity> density) {
    this.density = density;
    this.request = request;
    this.families = List.copyOf(families);
    this.extent = extent;
    reach = extent.bounds.grown(extent.overhang + extent.widestSupport);
  }

  GeneratedLattice withDensity(FillDensity own) {
    return new GeneratedLattice(families, extent, request, Optional.of(own));
  }

  /** Empty unless this is a fill. */
  public Optional<FillDensity> density() {
    return density;
  }

  @Override
  public SegmentSource segments() {
    Optional<Shape> domain = request.room().cut();
    return domain.isEmpty() && !request.roundEnds()
        ? source(false)
        : new ShapedStruts(
            source(false),
            domain,
            request.roundEnds() ? Optional.of(source(true)) : Optional.empty());
  }

  private SegmentSource source(boolean ends) {
    return new SegmentSource() {
      @Override
      public Box reach() {
        return reach;
      }

      @Override
      public long estimatedCount() {
        return GeneratedLattice.this.estimatedCount();
      }

      @Override
      public double typicalSupport() {
        return extent.typicalSupport;
      }

      @Override
      public void collect(Box region, Consumer<Segment> sink) {
        collectSegments(region, ends, sink);
      }
    };
  }

  @Override
  public long estimatedCount() {
    double count = 0;
    for (Family family : families) {
      count += family.network.census().count();
    }
    return (long) Math.ceil(count);
  }

  /** What the rules of trimming take, from all struts or from a quick sample of them. */
  public Removals removals(boolean complete, Progress progress) {
    Box bounds = extent.bounds.grown(extent.widestSupport);
    for (Family family : families) {
      if (family.trimming.isPresent()) {
        RemovalSurvey survey =
            new RemovalSurvey(family.trimming.get(), family.sizing::middleRadius, progress);
        return complete ? survey.complete(bounds) : survey.quick(bounds);
      }
    }
    return Removals.NONE;
  }

  private void collectSegments(Box region, boolean ends, Consumer<Segment> sink) {
    Box searched = region.intersection(reach).grown(extent.widestSupport);
    for (Family family : families) {
      Trimming.Stretches placer =
          ends
              ? (beam, from, to) -> family.sizing.placeEnds(beam, from, to, sink)
              : (beam, from, to) -> family.sizing.place(beam, from, to, sink);
      family.network.collect(
          searched,
          family::mayMatter,
          beam -> {
            if (!beam.meets(searched, 0) || !beam.meets(extent.bounds, extent.widestSupport)) {
              return;
            }
            if (family.trimming.isPresent()) {
              family.trimming.get().field(beam, placer);
            } else {
              placer.accept(beam, 0, 1);
            }
          });
    }
  }

  @Override
  public void collect(Box region, Consumer<Strut> sink) {
    collect(region, sink, () -> {});
  }

  @Override
  public void forEachStrut(Consumer<Strut> sink, Progress progress) {
    long[] beamsAndStruts = new long[2];
    long total = estimatedCount();
    Consumer<Strut> counting =
        strut -> {
          beamsAndStruts[1]++;
          sink.accept(strut);
        };
    collect(
        reach,
        counting,
        () -> {
          if (beamsAndStruts[0]++ % BEAMS_BETWEEN_REPORTS == 0) {
            progress.checkCancelled();
            progress.report(Math.min(total, beamsAndStruts[1]), total);
          }
        });
    progress.report(total, total);
  }

  /** Hands over the least and the greatest radius of each strut, found on all cores. */
  public void forEachRadiusRange(Consumer<Range> sink, Progress progress) {
    mapStruts(strut -> ((SizedStrut) strut).radii(), sink, progress);
  }

  /**
   * As {@link #forEachStrut}, but with curved struts whole, and on all cores: {@code work} runs on
   * any thread, and {@code sink} gets its results in order on the caller's.
   */
  public <T> void mapStruts(Function<Strut, T> work, Consumer<T> sink, Progress progress) {
    long total = estimatedCount();
    long[] done = {0};
    for (Family family : families) {
      List<Member> batch = new ArrayList<>();
      Runnable flush =
          () -> {
            progress.checkCancelled();
            for (List<T> results :
                batch.parallelStream().map(beam -> family.map(beam, work)).toList()) {
              results.forEach(sink);
              done[0] += results.size();
            }
            batch.clear();
            progress.report(Math.min(total, done[0]), total);
          };
      family.network.collect(
          searched(reach),
          family::mayMatter,
          beam -> {
            batch.add(beam);
            if (batch.size() == BEAMS_BETWEEN_REPORTS) {
              flush.run();
            }
          });
      flush.run();
    }
    progress.report(total, total);
  }

  private void collect(Box region, Consumer<Strut> sink, Runnable onBeam) {
    for (Family family : families) {
      family.network.collect(
          searched(region),
          family::mayMatter,
          beam -> {
            onBeam.run();
            family.struts(beam, strut -> strut.inPieces(sink));
          });
    }
  }

  private Box searched(Box region) {
    return region.intersection(extent.bounds.grown(extent.widestSupport));
  }
}
