package org.strutwork.analysis.internal.beam;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;
import static org.strutwork.analysis.internal.solver.Blocks.SIZE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.solver.BlockMatrix;
import org.strutwork.analysis.internal.solver.Blocks;
import org.strutwork.core.geometry.Vec3;

/**
 * One strut as one element. Its flexibility is integrated along the real profile, so it is exact
 * for any loads at its ends and needs no subdivision.
 *
 * <p>Seen from the elastic centre, the centroid of 1 / EI, the beam is four uncoupled springs
 * between two rigid arms. As the section is round, no local axes are needed.
 */
public final class BeamElement {
  private final Vec3 axis;
  private final double length;
  private final double centre;
  private final double axial;
  private final double lateral;
  private final double bending;
  private final double torsion;

  public BeamElement(BeamFrame frame, int strut, BulkMaterial material) {
    length = frame.length(strut);
    axis = frame.span(strut).times(1 / length);
    Flexibility sums = new Flexibility();
    Quadrature.along(
        frame,
        strut,
        (share, radius, weight) ->
            sums.add(Rigidity.of(material, radius), share * length, weight * length));
    centre = sums.firstMoment / sums.bending;
    axial = 1 / sums.axial;
    lateral = 1 / (sums.secondMoment - centre * sums.firstMoment + sums.shear);
    bending = 1 / sums.bending;
    torsion = 1 / sums.torsion;
  }

  /** A beam for each strut. */
  public static BeamElement[] allOf(BeamFrame frame, BulkMaterial material) {
    return IntStream.range(0, frame.strutCount())
        .mapToObj(strut -> new BeamElement(frame, strut, material))
        .toArray(BeamElement[]::new);
  }

  /** Adds this beam's stiffness between two nodes, which may be one and the same. */
  public void addTo(BlockMatrix matrix, int start, int end) {
    double[] springs = new double[SIZE];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double along = axis.get(i) * axis.get(j);
        double across = (i == j ? 1 : 0) - along;
        springs[SIDE * i + j] = axial * along + lateral * across;
        springs[SIDE * (i + 3) + j + 3] = torsion * along + bending * across;
      }
    }
    int[] nodes = {start, end};
    double[][] arms = {
      Blocks.rigidMotion(axis.times(centre)), Blocks.rigidMotion(axis.times(centre - length))
    };
    Arrays.setAll(arms[0], i -> -arms[0][i]);
    double[] transposed = new double[SIZE];
    for (int row = 0; row < 2; row++) {
      double[] forces = new double[SIZE];
      Blocks.transpose(arms[row], 0, transposed, 0);
      Blocks.addProduct(transposed, 0, springs, 0, forces, 0);
      matrix.addProduct(nodes[row], start, forces, arms[0]);
      matrix.addProduct(nodes[row], end, forces, arms[1]);
    }
  }

  /** What the beam carries when its nodes move as in {@code motion}, six numbers a node. */
  public BeamForces forces(double[] motion, int start, int end) {
    return forces(motion, start, end, Vec3.ZERO);
  }

  /** The same, with the end moved further by {@code offset}. */
  public BeamForces forces(double[] motion, int start, int end, Vec3 offset) {
    Vec3 startTurn = Motions.rotation(motion, start);
    Vec3 endTurn = Motions.rotation(motion, end);
    Vec3 fromStart = Motions.translation(motion, start).plus(startTurn.cross(axis).times(centre));
    Vec3 fromEnd =
        Motions.translation(motion, end).plus(endTurn.cross(axis).times(centre - length));
    Vec3 force = spring(fromEnd.minus(fromStart).plus(offset), axial, lateral);
    Vec3 moment = spring(endTurn.minus(startTurn), torsion, bending);
    return new BeamForces(axis, length, force, moment.plus(axis.cross(force).times(centre)));
  }

  private Vec3 spring(Vec3 stretch, double along, double across) {
    return stretch.times(across).plus(axis.times((along - across) * stretch.dot(axis)));
  }

  /** Integrals of the inverse rigidities along the beam. */
  private static final class Flexibility {
    double axial;
    double shear;
    double torsion;
    double bending;
    double firstMoment;
    double secondMoment;

    void add(Rigidity rigidity, double x, double dx) {
      axial += dx / rigidity.axial();
      shear += dx / rigidity.shear();
      torsion += dx / rigidity.torsion();
      bending += dx / rigidity.bending();
      firstMoment += x * dx / rigidity.bending();
      secondMoment += x * x * dx / rigidity.bending();
    }
  }
}
