package org.strutwork.design.internal.compile;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.design.internal.elements.StrutPaths;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Strut;

/** The struts of skeletons as beams. Those of zero length have no field, and are left out. */
public final class SkeletonBeams {
  private SkeletonBeams() {}

  static List<Beam> of(ExplicitSkeleton skeleton) {
    Profile usual = Profiles.of(skeleton);
    return StrutFaults.withLength(skeleton).stream()
        .map(strut -> beam(strut, Profiles.of(strut).orElse(usual)))
        .toList();
  }

  private static Beam beam(Strut strut, Profile profile) {
    return new Beam(
        Placements.inDesign(strut.getFrom()), Placements.inDesign(strut.getTo()), profile);
  }

  /** A skeleton's beams, each along its strut's curve. */
  static List<Member> members(ExplicitSkeleton skeleton, List<Beam> beams) {
    List<Strut> struts = StrutFaults.withLength(skeleton);
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < beams.size(); i++) {
      Member straight = Member.of(beams.get(i));
      members.add(StrutPaths.of(struts.get(i)).map(straight::along).orElse(straight));
    }
    return members;
  }

  /** A view that makes each beam when it is asked for: a file may hold millions. */
  static List<Beam> of(Skeleton skeleton, BitSet zeroLength, ImportedSkeleton element) {
    int[] kept = new int[skeleton.strutCount() - zeroLength.cardinality()];
    for (int strut = 0, count = 0; count < kept.length; strut++) {
      if (!zeroLength.get(strut)) {
        kept[count++] = strut;
      }
    }
    return new Imported(skeleton, kept, element);
  }

  /** A view of each beam's start and end. */
  static List<Vec3> ends(List<Beam> beams) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return 2 * beams.size();
      }

      @Override
      public Vec3 get(int index) {
        return beams.get(index / 2).pointAt(index % 2);
      }
    };
  }

  private static final class Imported extends AbstractList<Beam> implements RandomAccess {
    private final Skeleton skeleton;
    private final int[] kept;
    private final Skeleton.Sizing sizing;
    private final Profile usual;
    private final double scale;

    /** Tables repeat their sizes. Threads may overwrite each other's, which loses only time. */
    private volatile Sized latest;

    private record Sized(int strut, Profile profile) {}

    Imported(Skeleton skeleton, int[] kept, ImportedSkeleton element) {
      this.skeleton = skeleton;
      this.kept = kept;
      sizing = element.isFileRadii() ? skeleton.sizing() : Skeleton.Sizing.NONE;
      usual = Profiles.of(element);
      scale = element.getScale();
      latest = new Sized(-1, usual);
    }

    @Override
    public int size() {
      return kept.length;
    }

    @Override
    public Beam get(int index) {
      int strut = kept[index];
      return new Beam(
          skeleton.start(strut),
          skeleton.end(strut),
          profile(strut),
          skeleton.roundStart(strut),
          skeleton.roundEnd(strut));
    }

    private Profile profile(int strut) {
      if (sizing == Skeleton.Sizing.NONE) {
        return usual;
      }
      Sized known = latest;
      if (known.strut < 0 || !areSizedAlike(known.strut, strut)) {
        known = new Sized(strut, ownProfile(strut));
        latest = known;
      }
      return known.profile;
    }

    private boolean areSizedAlike(int one, int other) {
      if (sizing == Skeleton.Sizing.RADII) {
        return skeleton.startRadius(one) == skeleton.startRadius(other)
            && skeleton.endRadius(one) == skeleton.endRadius(other);
      }
      Skeleton.WeightCurve a = skeleton.weightCurve(one);
      Skeleton.WeightCurve b = skeleton.weightCurve(other);
      return a.support() == b.support()
          && a.ya() == b.ya()
          && a.yb() == b.yb()
          && a.theta1() == b.theta1()
          && a.theta2() == b.theta2();
    }

    private Profile ownProfile(int strut) {
      if (sizing == Skeleton.Sizing.WEIGHT_CURVES) {
        Skeleton.WeightCurve curve = skeleton.weightCurve(strut);
        // The field is a length, so a scaled strut keeps its shape only if its weights shrink.
        return Profile.of(
            new Profile.Weights(
                1,
                curve.support(),
                curve.ya() / scale,
                curve.yb() / scale,
                flattened(curve.theta1()),
                flattened(curve.theta2())));
      }
      return Profile.taper(skeleton.startRadius(strut), skeleton.endRadius(strut));
    }

    private double flattened(double angle) {
      return scale == 1
          ? angle
          : Math.toDegrees(Math.atan(Math.tan(Math.toRadians(angle)) / scale));
    }
  }
}
