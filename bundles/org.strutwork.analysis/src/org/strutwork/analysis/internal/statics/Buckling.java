package org.strutwork.analysis.internal.statics;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;

import java.util.Arrays;
import java.util.BitSet;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.DisjointSets;
import org.strutwork.analysis.internal.beam.Rigidity;
import org.strutwork.core.internal.io.IntList;

/**
 * The load at which a strut buckles on its own, with pinned ends: a cautious figure, as rigid
 * joints can raise it up to four times.
 *
 * <p>Struts in a row with nothing to brace the nodes between them count as one column, and a column
 * with a free end as one of twice the length.
 */
public final class Buckling {
  private static final int STATIONS = 32;
  private static final int ITERATIONS = 6;

  private final BeamFrame frame;
  private final BulkMaterial material;
  private final DisjointSets columns;
  private final double[] lengths;
  private final BitSet freeEnded = new BitSet();

  /** {@code fixed} has six bits to a node, for the motions that something holds. */
  public Buckling(BeamFrame frame, BulkMaterial material, BitSet fixed) {
    this.frame = frame;
    this.material = material;
    int[] degrees = frame.degrees();
    int[] someStrut = frame.someStrutAtEachNode();
    columns = new DisjointSets(frame.strutCount());
    IntList tips = new IntList();
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      for (int node : new int[] {frame.start(strut), frame.end(strut)}) {
        if (degrees[node] <= 2 && !isBraced(node, fixed)) {
          columns.join(strut, someStrut[node]);
          if (degrees[node] == 1) {
            tips.add(strut);
          }
        }
      }
    }
    Arrays.stream(tips.toArray()).map(columns::find).forEach(freeEnded::set);
    lengths = new double[frame.strutCount()];
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      lengths[columns.find(strut)] += frame.length(strut);
    }
  }

  /** Holding a node along one axis only leaves it free to sway. */
  private static boolean isBraced(int node, BitSet fixed) {
    return fixed.get(SIDE * node, SIDE * node + 3).cardinality() >= 2;
  }

  public double criticalLoad(int strut) {
    int column = columns.find(strut);
    double length = lengths[column] * (freeEnded.get(column) ? 2 : 1);
    Rigidity mean = Rigidity.of(material, frame.meanRadius(strut));
    double euler = Math.PI * Math.PI * mean.bending() / (length * length) * profileFactor(strut);
    // Engesser's allowance for shear.
    return euler / (1 + euler / mean.shear());
  }

  /** The load as a multiple of a cylinder's of the same volume, by inverse iteration. */
  private double profileFactor(int strut) {
    if (frame.steps(strut) == 0) {
      return 1;
    }
    double mean = frame.meanRadius(strut);
    double[] softness = new double[STATIONS + 1];
    double[] shape = new double[STATIONS + 1];
    for (int i = 1; i < STATIONS; i++) {
      double ratio = mean / frame.radius(strut, (double) i / STATIONS);
      softness[i] = ratio * ratio * ratio * ratio;
      shape[i] = i * (STATIONS - i);
    }
    double load = 0;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] next = deflection(shape, softness);
      double cause = 0;
      double effect = 0;
      for (int i = 1; i < STATIONS; i++) {
        cause += softness[i] * shape[i] * next[i];
        effect += softness[i] * next[i] * next[i];
      }
      load = cause / effect;
      shape = next;
    }
    // The same differences give this for a cylinder.
    return load / (2 - 2 * Math.cos(Math.PI / STATIONS));
  }

  /** The bow between two pins that a unit load causes when it acts through {@code shape}. */
  private static double[] deflection(double[] shape, double[] softness) {
    double[] bow = new double[STATIONS + 1];
    for (int i = 1; i < STATIONS; i++) {
      bow[i + 1] = 2 * bow[i] - bow[i - 1] - softness[i] * shape[i];
    }
    for (int i = 1; i <= STATIONS; i++) {
      bow[i] -= bow[STATIONS] * i / STATIONS;
    }
    return bow;
  }
}
