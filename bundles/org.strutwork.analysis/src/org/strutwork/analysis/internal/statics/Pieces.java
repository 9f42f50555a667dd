package org.strutwork.analysis.internal.statics;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;
import static org.strutwork.analysis.internal.solver.Blocks.SIZE;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.DisjointSets;
import org.strutwork.analysis.internal.solver.Blocks;

/**
 * The connected pieces of a frame, and which of them the supports hold. With rigid joints a piece
 * can only move freely as a whole, so six rigid motions are all there is to test.
 */
final class Pieces {
  private final BeamFrame frame;
  private final DisjointSets sets;

  /** For each piece with a support, how firmly the supports resist each pair of rigid motions. */
  private final Map<Integer, DMatrixRMaj> grips = new TreeMap<>();

  private final BitSet held = new BitSet();

  Pieces(BeamFrame frame, BitSet fixed) {
    this.frame = frame;
    sets = new DisjointSets(frame.nodeCount());
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      sets.join(frame.start(strut), frame.end(strut));
    }
    double scale = 1 / frame.bounds().diagonal();
    fixed.stream()
        .forEach(
            unknown -> {
              int piece = of(unknown / SIDE);
              double[] motion =
                  Blocks.rigidMotion(
                      frame.node(unknown / SIDE).minus(frame.node(piece)).times(scale));
              double[] grip = grips.computeIfAbsent(piece, key -> new DMatrixRMaj(SIDE, SIDE)).data;
              int row = SIDE * (unknown % SIDE);
              for (int i = 0; i < SIZE; i++) {
                grip[i] += motion[row + i / SIDE] * motion[row + i % SIDE];
              }
            });
    grips.forEach(
        (piece, grip) -> {
          double[] values = SingularOps_DDRM.singularValues(grip);
          held.set(piece, values[SIDE - 1] > 1e-12 * values[0]);
        });
  }

  /** The lowest node of the piece that a node belongs to. */
  int of(int node) {
    return sets.find(node);
  }

  boolean isHeld(int node) {
    return held.get(of(node));
  }

  /** What the supports leave a node's piece free to do; empty if it touches no support. */
  Optional<String> freedomOf(int node) {
    DMatrixRMaj grip = grips.get(of(node));
    if (grip == null) {
      return Optional.empty();
    }
    String axes =
        IntStream.range(0, 3)
            .filter(axis -> grip.get(axis, axis) == 0)
            .mapToObj(axis -> "xyz".substring(axis, axis + 1))
            .collect(Collectors.joining(" and "));
    return Optional.of(axes.isEmpty() ? "turn" : "slide along " + axes);
  }

  /** A node of the piece with the most struts. */
  int largest() {
    int[] sizes = new int[frame.nodeCount()];
    int largest = 0;
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      int piece = of(frame.start(strut));
      largest = ++sizes[piece] > sizes[largest] ? piece : largest;
    }
    return largest;
  }
}
