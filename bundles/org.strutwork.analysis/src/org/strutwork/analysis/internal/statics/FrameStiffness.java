package org.strutwork.analysis.internal.statics;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.beam.BeamElement;
import org.strutwork.analysis.internal.beam.BeamForces;
import org.strutwork.analysis.internal.solver.BlockMatrix;
import org.strutwork.analysis.internal.solver.SparseSolver;
import org.strutwork.core.geometry.Vec3;

/** A frame's beams, and their stiffness matrix. */
final class FrameStiffness {
  final BeamFrame frame;
  final BulkMaterial material;
  private final BeamElement[] beams;
  private BitSet solverFixes = new BitSet();

  /** Weak, as results keep their assembly, and the solver is by far the largest part of it. */
  private WeakReference<@Nullable SparseSolver> latest = new WeakReference<>(null);

  FrameStiffness(BeamFrame frame, BulkMaterial material) {
    this.frame = frame;
    this.material = material;
    beams = BeamElement.allOf(frame, material);
  }

  /** A solver with these unknowns cut out. Cases in a row with the same supports share it. */
  SparseSolver solverFor(BitSet fixed) {
    SparseSolver solver = latest.get();
    if (solver == null || !fixed.equals(solverFixes)) {
      int[] pairs = new int[2 * beams.length];
      Arrays.setAll(pairs, i -> i % 2 == 0 ? frame.start(i / 2) : frame.end(i / 2));
      BlockMatrix matrix = BlockMatrix.linking(frame.nodeCount(), pairs);
      for (int strut = 0; strut < beams.length; strut++) {
        beams[strut].addTo(matrix, frame.start(strut), frame.end(strut));
      }
      matrix.isolate(fixed);
      solver =
          new SparseSolver(
              matrix,
              IntStream.range(0, frame.nodeCount()).mapToObj(frame::node).toArray(Vec3[]::new));
      latest = new WeakReference<>(solver);
      solverFixes = fixed;
    }
    return solver;
  }

  BeamForces forces(int strut, double[] motion) {
    return beams[strut].forces(motion, frame.start(strut), frame.end(strut));
  }

  /** The loads that hold the frame in a given state. */
  double[] resistance(double[] motion) {
    double[] loads = new double[motion.length];
    for (int strut = 0; strut < beams.length; strut++) {
      forces(strut, motion).addTo(loads, frame.start(strut), frame.end(strut));
    }
    return loads;
  }
}
