package org.strutwork.design.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.ExactField;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.thickness.ThinSpot;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.Strut;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.Design;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.internal.meta.Values;

/**
 * Finds the struts that are too short to have their radius. A sum gathers field along a strut, so
 * at node bulge 1 one that stands alone shrinks below two radii of length, and is gone at about
 * one.
 */
public final class LengthRules {
  private static final double SAFE_RADII = 2;

  /** A strut with less than this share of its radius is reported. */
  private static final double KEPT_SHARE = 0.8;

  /** Each takes a search of the lattice, so of very many doubtful struts only some are tried. */
  private static final int MOST_TRIED = 500;

  private static final int BISECTIONS = 12;

  private final Design design;
  private final Findings findings;
  private final Lattice lattice;
  private final Optional<Range> gradedRadii;

  /** A strut by its number, with the radius that is wanted at its middle and the one it has. */
  private record Shrunk(int strut, Vec3 middle, double length, double wanted, double found) {}

  public LengthRules(
      Design design, Findings findings, Lattice lattice, Optional<Range> gradedRadii) {
    this.design = design;
    this.findings = findings;
    this.lattice = lattice;
    this.gradedRadii = gradedRadii;
  }

  /** Checks the struts that a design lists, given with their beams. */
  public void check(List<org.strutwork.model.Strut> struts, List<Beam> beams) {
    if (design.getNodeBulge() == 0) {
      return;
    }
    SkeletonBuilder builder = new SkeletonBuilder(Skeleton.Sizing.NONE);
    for (Beam beam : beams) {
      builder.addStrut(builder.nodeAt(beam.start()), builder.nodeAt(beam.end()));
    }
    Skeleton skeleton = builder.build();
    List<Integer> doubtful = doubtful(skeleton, strut -> widest(beams.get(strut).profile()));

    for (Shrunk shrunk : shrunk(skeleton, doubtful)) {
      findings.warn(
          Code.SHORT_STRUT, struts.get(shrunk.strut), null, "it is " + describe(shrunk, ""));
    }
  }

  /** Checks the struts of a file. */
  public void check(ImportedSkeleton element, Skeleton skeleton) {
    Skeleton.Sizing sizing = element.isFileRadii() ? skeleton.sizing() : Skeleton.Sizing.NONE;
    if (sizing == Skeleton.Sizing.WEIGHT_CURVES) {
      return;
    }
    double usual = widest(Profiles.of(element));
    IntToDoubleFunction radius =
        strut ->
            sizing == Skeleton.Sizing.NONE
                ? usual
                : Math.max(skeleton.startRadius(strut), skeleton.endRadius(strut));
    if (design.getNodeBulge() < 1) {
      checkDiscs(element, skeleton, radius);
    }
    List<Integer> doubtful = design.getNodeBulge() == 0 ? List.of() : doubtful(skeleton, radius);
    List<Shrunk> all = shrunk(skeleton, doubtful);
    if (!all.isEmpty()) {
      Shrunk worst = all.get(0);
      for (Shrunk each : all) {
        worst = each.found / each.wanted < worst.found / worst.wanted ? each : worst;
      }
      long others = (long) all.size() * stride(doubtful) - 1;
      String alike =
          others == 0
              ? ""
              : (stride(doubtful) > 1 ? " About " : " ")
                  + Numbers.count(others, "more strut")
                  + (others == 1 ? " is" : " are")
                  + " too short as well.";
      findings.warn(
          Code.SHORT_STRUT,
          element,
          null,
          "strut "
              + (worst.strut + 1)
              + " of "
              + element.getFile()
              + " is "
              + describe(worst, alike));
    }
  }

  /** A short strut with two flat ends is a wall. */
  private void checkDiscs(ImportedSkeleton element, Skeleton skeleton, IntToDoubleFunction radius) {
    Resolution resolution = Resolution.of(design.getSlicing());
    ShortStruts struts = new ShortStruts(skeleton, radius);
    List<ThinSpot> discs = new ArrayList<>();
    for (int strut :
        struts.shorterThan(
            each ->
                skeleton.roundStart(each) || skeleton.roundEnd(each)
                    ? 0
                    : 0.99 * resolution.thinnestWall(axis(skeleton, each)))) {
      discs.add(
          new ThinSpot(
              middle(skeleton, strut),
              axis(skeleton, strut),
              struts.length(strut),
              Math.PI * Math.pow(radius.applyAsDouble(strut), 2)));
    }
    new WallRules(resolution, findings).report(element, discs);
  }

  private List<Integer> doubtful(Skeleton skeleton, IntToDoubleFunction own) {
    IntToDoubleFunction radius = gradedRadii.isEmpty() ? own : strut -> gradedRadii.get().high();
    return new ShortStruts(skeleton, radius)
        .shorterThan(strut -> SAFE_RADII * radius.applyAsDouble(strut));
  }

  private static int stride(List<Integer> doubtful) {
    return 1 + doubtful.size() / (MOST_TRIED + 1);
  }

  private List<Shrunk> shrunk(Skeleton skeleton, List<Integer> doubtful) {
    List<Shrunk> all = new ArrayList<>();
    for (int i = 0; i < doubtful.size(); i += stride(doubtful)) {
      measure(skeleton, doubtful.get(i))
          .filter(strut -> strut.found < KEPT_SHARE * strut.wanted)
          .ifPresent(all::add);
    }
    return all;
  }

  /** Reads the true field, with all struts that reach this one. Empty if trimming cuts it. */
  private Optional<Shrunk> measure(Skeleton skeleton, int number) {
    Vec3 start = skeleton.start(number);
    Vec3 end = skeleton.end(number);
    Vec3 middle = middle(skeleton, number);
    List<Strut> same = new ArrayList<>();
    lattice.collect(
        new Box(middle, middle),
        strut -> {
          if (strut.start().equals(start) && strut.end().equals(end)) {
            same.add(strut);
          }
        });
    if (same.isEmpty()) {
      return Optional.empty();
    }
    double wanted = same.get(0).radiusAt(0.5);
    List<Segment> near = new ArrayList<>();
    lattice.segments().collect(new Box(middle, middle).grown(wanted), near::add);
    Vec3 axis = axis(skeleton, number);
    Vec3 side =
        axis.cross(Math.abs(axis.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).normalized();
    double found = 0;
    for (Vec3 outwards : List.of(side, side.times(-1), axis.cross(side), side.cross(axis))) {
      found += reach(near, middle, outwards, wanted) / 4;
    }
    return Optional.of(new Shrunk(number, middle, start.distanceTo(end), wanted, found));
  }

  /** How far the material goes from a point in one direction, up to some distance. */
  private double reach(List<Segment> segments, Vec3 from, Vec3 outwards, double most) {
    double inside = 0;
    double step = most;
    for (int round = 0; round < BISECTIONS; round++) {
      step /= 2;
      Vec3 point = from.plus(outwards.times(inside + step));
      inside +=
          ExactField.at(segments, design.getNodeBulge(), point) >= design.getThreshold() ? step : 0;
    }
    return inside;
  }

  private String describe(Shrunk strut, String alike) {
    return "only "
        + Values.brief(strut.length)
        + " mm long for its radius of "
        + Values.brief(strut.wanted)
        + " mm, at "
        + WallRules.place(strut.middle)
        + ". With a node bulge of "
        + Values.brief(design.getNodeBulge())
        + (strut.found == 0
            ? " it is lost."
            : " it shrinks to a radius of " + Numbers.rounded(strut.found, 2) + " mm.")
        + alike
        + " Set nodeBulge to 0, which keeps a strut of any length, or make it longer.";
  }

  private static Vec3 middle(Skeleton skeleton, int strut) {
    return skeleton.start(strut).towards(skeleton.end(strut), 0.5);
  }

  private static Vec3 axis(Skeleton skeleton, int strut) {
    return skeleton.end(strut).minus(skeleton.start(strut)).normalized();
  }

  /** The greatest radius of a profile's radius curves. Weight curves promise no radius. */
  private static double widest(Profile profile) {
    double widest = 0;
    for (Profile.Piece piece : profile.pieces()) {
      widest = piece instanceof Profile.Radii ? Math.max(widest, piece.curve().maximum()) : widest;
    }
    return widest;
  }
}
