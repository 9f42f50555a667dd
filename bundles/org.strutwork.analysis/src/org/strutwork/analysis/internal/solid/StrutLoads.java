package org.strutwork.analysis.internal.solid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.solver.Blocks;
import org.strutwork.analysis.internal.statics.Buckling;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.Elasticity;

/**
 * What the struts within a solid model carry, voxel by voxel.
 *
 * @param buckling the least factor on the load at which a strut buckles
 * @param axialForces of the strut in each voxel, in newtons; NaN where there is none
 * @param bucklingUses its compression as a share of its buckling load; NaN likewise
 */
public record StrutLoads(CaseFigures.Peak buckling, float[] axialForces, float[] bucklingUses) {
  /** An axial stress below this share of the largest is rounding, and buckles nothing. */
  private static final double NOISE = 1e-3;

  private static final double STRIDE = 0.125;

  /** For a model without struts, or one whose struts are not asked about. */
  public static final StrutLoads NONE =
      new StrutLoads(
          new CaseFigures.Peak(Double.POSITIVE_INFINITY, Vec3.ZERO), new float[0], new float[0]);

  /**
   * Reads each strut's force from the voxels that resolve it.
   *
   * @param embedded whether a point lies in a skin or a solid region, which holds a strut there
   */
  public static StrutLoads resolved(SolidState state, BeamFrame frame, Predicate<Vec3> embedded) {
    BitSet braced = new BitSet();
    for (int node = 0; node < frame.nodeCount(); node++) {
      int voxel = state.part().voxelNear(frame.node(node));
      boolean within = embedded.test(frame.node(node));
      for (int axis = 0; axis < 3; axis++) {
        int along = axis;
        braced.set(
            Blocks.SIDE * node + axis,
            within
                || voxel >= 0
                    && IntStream.range(0, 8)
                        .anyMatch(
                            corner ->
                                state
                                    .loads()
                                    .restraints()
                                    .isHeld(3 * state.mesh().node(voxel, corner) + along)));
      }
    }
    Buckling columns = new Buckling(frame, state.part().material(), braced);
    double[] stresses =
        IntStream.range(0, frame.strutCount())
            .parallel()
            .mapToDouble(
                strut ->
                    embedded.test(frame.point(strut, 0.5))
                        ? Double.NaN
                        : axialStress(state, frame, strut))
            .toArray();
    double noise =
        NOISE * Arrays.stream(stresses).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    float[] forces = unknown(state);
    float[] uses = unknown(state);
    CaseFigures.Peak least = NONE.buckling;
    for (int each = 0; each < stresses.length; each++) {
      if (Double.isFinite(stresses[each])) {
        double force = stresses[each] * Math.PI * Math.pow(frame.radius(each, 0.5), 2);
        double use = -stresses[each] > noise ? -force / columns.criticalLoad(each) : 0;
        if (use > 0 && 1 / use < least.value()) {
          least = new CaseFigures.Peak(1 / use, frame.point(each, 0.5));
        }
        voxelsAlong(
                state.part(),
                frame,
                each,
                freeEnd(frame, each, -1, embedded),
                freeEnd(frame, each, 1, embedded))
            .forEach(
                voxel -> {
                  forces[voxel] = (float) force;
                  uses[voxel] = (float) use;
                });
      }
    }
    return new StrutLoads(least, forces, uses);
  }

  /** Whether there are struts, and so arrays. */
  public boolean isKnown() {
    return axialForces.length > 0;
  }

  /** An array with no value for any voxel. */
  public static float[] unknown(SolidState state) {
    float[] values = new float[state.mesh().voxelCount()];
    Arrays.fill(values, Float.NaN);
    return values;
  }

  /**
   * The mean over the middle of a strut, in which bending cancels; NaN if it has no held voxels.
   */
  private static double axialStress(SolidState state, BeamFrame frame, int strut) {
    Elasticity solid = VoxelPart.elasticityOf(state.part().material());
    Vec3 along = frame.span(strut).normalized();
    double sum = 0;
    double volume = 0;
    for (int voxel :
        voxelsAlong(state.part(), frame, strut, 0.35, 0.65)
            .filter(each -> !state.isLoose(each))
            .toArray()) {
      double[] s = solid.stress(state.mesh().strain(voxel, state.displacements()));
      Vec3 traction =
          new Transform(
                  new Vec3(s[0], s[5], s[4]),
                  new Vec3(s[5], s[1], s[3]),
                  new Vec3(s[4], s[3], s[2]),
                  Vec3.ZERO)
              .direction(along);
      sum += state.part().volume(voxel) * traction.dot(along);
      volume += state.part().volume(voxel);
    }
    return sum / volume;
  }

  /** The voxels that a stretch of a strut reaches into. */
  private static IntStream voxelsAlong(
      VoxelPart part, BeamFrame frame, int strut, double from, double to) {
    Vec3 start = frame.point(strut, 0);
    Vec3 span = frame.span(strut);
    double size = part.voxels().size();
    double slack = size / 2 / span.length();
    double thickest = Arrays.stream(frame.radii(strut)).max().orElseThrow();
    Box box = Box.around(frame.point(strut, from), frame.point(strut, to)).grown(thickest + size);
    return part.voxelsIn(box)
        .filter(
            voxel -> {
              Vec3 offset = part.mesh().centre(voxel).minus(start);
              double share = offset.dot(span) / span.dot(span);
              return share >= from - slack
                  && share <= to + slack
                  && offset.distanceTo(span.times(share))
                      <= frame.radius(strut, Math.max(0, Math.min(1, share))) + 0.7 * size;
            });
  }

  /**
   * The share of its length up to which a strut runs, one way from its middle, before a wall takes
   * it.
   */
  private static double freeEnd(BeamFrame frame, int strut, int way, Predicate<Vec3> embedded) {
    double share = 0.5;
    while (share > 0 && share < 1 && !embedded.test(frame.point(strut, share + way * STRIDE))) {
      share += way * STRIDE;
    }
    return share;
  }
}
