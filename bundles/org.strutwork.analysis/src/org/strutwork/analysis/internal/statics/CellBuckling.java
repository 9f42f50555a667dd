package org.strutwork.analysis.internal.statics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.beam.PeriodicCell;
import org.strutwork.analysis.internal.solver.Blocks;
import org.strutwork.core.geometry.Vec3;

/**
 * What the struts of an endless lattice carry under a mean stress. The stress, unlike the strain,
 * gives their forces whatever the joints add to the stiffness.
 */
public final class CellBuckling {
  /** Of the largest stiffness; it lets a cell that carries nothing some way be inverted. */
  private static final double FLOOR = 1e-10;

  private final double[][] axialForces;
  private final double[] criticalLoads;

  /**
   * The worst of a cell's struts.
   *
   * @param axialForce the one of the greatest size, positive in tension
   * @param bucklingUse the largest compression as a share of the strut's buckling load
   */
  public record Worst(double axialForce, double bucklingUse) {}

  public CellBuckling(BeamFrame frame, Vec3 size, BulkMaterial material) {
    PeriodicCell cell = new PeriodicCell(frame, size, material.poissonsRatio());
    DMatrixRMaj compliance = new DMatrixRMaj(cell.stiffness());
    double floor = FLOOR * CommonOps_DDRM.elementMaxAbs(compliance);
    IntStream.range(0, 6).forEach(i -> compliance.add(i, i, floor));
    CommonOps_DDRM.invert(compliance);
    Vec3[][] forces = cell.forces();
    int[] struts = cell.struts();
    axialForces = new double[struts.length][6];
    for (int member = 0; member < struts.length; member++) {
      Vec3 axis = frame.span(struts[member]).normalized();
      for (int entry = 0; entry < 36; entry++) {
        axialForces[member][entry % 6] +=
            forces[entry / 6][member].dot(axis) * compliance.get(entry / 6, entry % 6);
      }
    }
    BitSet braced = new BitSet();
    braced.set(0, Blocks.SIDE * frame.nodeCount());
    criticalLoads =
        Arrays.stream(struts)
            .mapToDouble(new Buckling(frame, material, braced)::criticalLoad)
            .toArray();
  }

  /** The stress is in the cell's own axes. */
  public Worst under(double[] stress) {
    double largest = 0;
    double use = 0;
    for (int member = 0; member < criticalLoads.length; member++) {
      double force = 0;
      for (int c = 0; c < 6; c++) {
        force += axialForces[member][c] * stress[c];
      }
      largest = Math.abs(force) > Math.abs(largest) ? force : largest;
      use = Math.max(use, -force / criticalLoads[member]);
    }
    return new Worst(largest, use);
  }
}
