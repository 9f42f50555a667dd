package org.strutwork.design.internal.compile;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.design.Profiles;
import org.strutwork.design.internal.validation.StrutFaults;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Graph;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Strut;

/** The struts of skeletons as beams. Those of zero length have no field, and are left out. */
public final class Beams {
  private Beams() {}

  /** The struts that become beams, in the order of {@link #of(Graph)}. */
  public static List<Strut> strutsOf(Graph graph) {
    return StrutFaults.joined(graph).stream()
        .filter(
            strut ->
                Placements.of(strut.getFrom()).distanceTo(Placements.of(strut.getTo()))
                    > SkeletonBuilder.SAME_NODE)
        .toList();
  }

  static List<Beam> of(Graph graph) {
    if (!(graph instanceof ExplicitSkeleton skeleton)) {
      return strutsOf(graph).stream().map(strut -> beam(strut, Profile.constant(1))).toList();
    }
    Profile usual = Profiles.of(skeleton);
    return strutsOf(graph).stream()
        .map(strut -> beam(strut, Profiles.of(strut).orElse(usual)))
        .toList();
  }

  private static Beam beam(Strut strut, Profile profile) {
    return new Beam(Placements.of(strut.getFrom()), Placements.of(strut.getTo()), profile);
  }

  /** A view that makes each beam when it is asked for: a file may hold millions. */
  static List<Beam> of(Skeleton skeleton, BitSet zeroLength, ImportedSkeleton element) {
    int[] kept =
        IntStream.range(0, skeleton.strutCount()).filter(strut -> !zeroLength.get(strut)).toArray();
    return new Imported(
        skeleton,
        kept,
        element.isFileRadii() ? skeleton.sizing() : Skeleton.Sizing.NONE,
        Profiles.of(element));
  }

  private static final class Imported extends AbstractList<Beam> implements RandomAccess {
    private final Skeleton skeleton;
    private final int[] kept;
    private final Skeleton.Sizing sizing;
    private final Profile usual;

    Imported(Skeleton skeleton, int[] kept, Skeleton.Sizing sizing, Profile usual) {
      this.skeleton = skeleton;
      this.kept = kept;
      this.sizing = sizing;
      this.usual = usual;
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
      if (sizing == Skeleton.Sizing.WEIGHT_CURVES) {
        Skeleton.WeightCurve curve = skeleton.weightCurve(strut);
        return Profile.of(
            new Profile.Weights(
                1, curve.support(), curve.ya(), curve.yb(), curve.theta1(), curve.theta2()));
      }
      return sizing == Skeleton.Sizing.NONE
          ? usual
          : Profile.taper(skeleton.startRadius(strut), skeleton.endRadius(strut));
    }
  }
}
