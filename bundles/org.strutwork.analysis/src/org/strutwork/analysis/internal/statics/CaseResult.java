package org.strutwork.analysis.internal.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.beam.BeamForces;
import org.strutwork.analysis.internal.beam.Quadrature;
import org.strutwork.analysis.internal.solver.Blocks;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** The figures of one solved load case. */
public final class CaseResult implements CaseFigures {
  /** An axial stress below this share of the peak stress is rounding, and buckles nothing. */
  private static final double NOISE = 1e-6;

  private final Equilibrium state;
  private final IntPredicate embedded;
  private final double[] stresses;
  private final double[] bucklingFactors;
  private final double compliance;
  private final List<Reaction> reactions = new ArrayList<>();
  private Peak displacement = new Peak(0, Vec3.ZERO);
  private Peak stress = new Peak(0, Vec3.ZERO);
  private Peak buckling = new Peak(Double.POSITIVE_INFINITY, Vec3.ZERO);

  /**
   * Draws the figures.
   *
   * @param embedded the struts within solid material, whose stress as bare beams means nothing
   */
  public CaseResult(Equilibrium state, IntPredicate embedded) {
    this.state = state;
    this.embedded = embedded;
    BeamFrame frame = state.frame();
    compliance = state.compliance();
    for (int node = 0; node < frame.nodeCount(); node++) {
      if (state.displacement(node).length() > displacement.value()) {
        displacement = new Peak(state.displacement(node).length(), frame.node(node));
      }
    }
    stresses = new double[frame.strutCount()];
    bucklingFactors = new double[frame.strutCount()];
    findStresses(frame);
    findBuckling(frame);
    findReactions();
  }

  @Override
  public String name() {
    return state.loads().loading().name();
  }

  public Equilibrium state() {
    return state;
  }

  @Override
  public double compliance() {
    return compliance;
  }

  @Override
  public double stiffness() {
    Loading loading = state.loads().loading();
    BeamFrame frame = state.frame();
    double heldVolume =
        IntStream.range(0, frame.strutCount())
            .filter(strut -> !state.loads().isLoose(frame.start(strut)))
            .mapToDouble(frame::volume)
            .sum();
    double force = loading.bodyForce(state.material()).length() * heldVolume;
    double motion = 0;
    for (ZoneCondition condition : loading.conditions()) {
      if (condition instanceof ZoneCondition.Force push) {
        force += push.total().length();
      } else if (condition instanceof ZoneCondition.Restraint restraint) {
        motion += restraint.offset().length();
      }
    }
    return motion > 0 && !state.loads().hasForces()
        ? compliance / (motion * motion)
        : force * force / Math.abs(state.work());
  }

  @Override
  public Peak maxDisplacement() {
    return displacement;
  }

  @Override
  public Peak peakStress() {
    return stress;
  }

  @Override
  public double safetyFactor() {
    return state.material().yieldStrength() / stress.value();
  }

  @Override
  public Peak buckling() {
    return buckling;
  }

  @Override
  public List<Reaction> reactions() {
    return List.copyOf(reactions);
  }

  /** Whether a strut's stress and buckling count: it is neither loose nor within solid material. */
  public boolean isJudged(int strut) {
    return !embedded.test(strut) && !state.loads().isLoose(state.frame().start(strut));
  }

  /** The largest von Mises stress in a strut; 0 if it is not judged. */
  public double stress(int strut) {
    return stresses[strut];
  }

  /** The von Mises stress at a share of a strut's length. */
  public double stress(int strut, double share) {
    return state.forces(strut).stressAt(share, state.frame().radius(strut, share));
  }

  /** Positive in tension. */
  public double axialForce(int strut) {
    return state.forces(strut).axial();
  }

  /** A strut's compression as a share of its buckling load. */
  public double bucklingUse(int strut) {
    return 1 / bucklingFactors[strut];
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(state.loads().warnings());
    warnings.addAll(beyondLinear(state.loads().loading()));
    return warnings;
  }

  @Override
  public Box bounds() {
    return state.frame().bounds();
  }

  private void findStresses(BeamFrame frame) {
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      BeamForces forces = state.forces(strut);
      int intervals = Quadrature.intervals(frame, strut);
      for (int station = 0; station <= intervals && isJudged(strut); station++) {
        double share = (double) station / intervals;
        double value = forces.stressAt(share, frame.radius(strut, share));
        stresses[strut] = Math.max(stresses[strut], value);
        if (value > stress.value()) {
          stress = new Peak(value, frame.point(strut, share));
        }
      }
    }
  }

  private void findBuckling(BeamFrame frame) {
    Buckling columns = new Buckling(frame, state.material(), state.loads().fixed());
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      double compression = -axialForce(strut);
      boolean compressed =
          isJudged(strut)
              && compression * frame.length(strut) > NOISE * stress.value() * frame.volume(strut);
      bucklingFactors[strut] =
          compressed ? columns.criticalLoad(strut) / compression : Double.POSITIVE_INFINITY;
      if (bucklingFactors[strut] < buckling.value()) {
        buckling = new Peak(bucklingFactors[strut], frame.point(strut, 0.5));
      }
    }
  }

  /** Where two restraints hold the same node in the same direction, the first takes the force. */
  private void findReactions() {
    double[] unclaimed = state.reactions();
    double noise = NOISE * Arrays.stream(unclaimed).map(Math::abs).sum();
    for (ZoneCondition condition : state.loads().loading().conditions()) {
      if (condition instanceof ZoneCondition.Restraint restraint) {
        double[] sum = new double[3];
        state
            .loads()
            .nodes(restraint)
            .forEach(
                node -> {
                  for (int axis = 0; axis < 3; axis++) {
                    if (restraint.motion().get(axis).isPresent()) {
                      sum[axis] += unclaimed[Blocks.SIDE * node + axis];
                      unclaimed[Blocks.SIDE * node + axis] = 0;
                    }
                  }
                });
        Arrays.setAll(sum, axis -> Math.abs(sum[axis]) < noise ? 0 : sum[axis]);
        reactions.add(new Reaction(restraint.name(), new Vec3(sum[0], sum[1], sum[2])));
      }
    }
  }
}
