package org.strutwork.design.internal.optimise;

import java.util.function.ObjDoubleConsumer;
import org.strutwork.analysis.internal.solid.SolidResult;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.study.StudyResults;

/**
 * A design as it stands.
 *
 * @param mass of the sliced solid, skins included
 */
public record Appraisal(double mass, StudyResults results) {

  /** The largest in any load case. */
  public double maxDisplacement() {
    return results.cases().stream()
        .mapToDouble(each -> each.maxDisplacement().value())
        .max()
        .orElseThrow();
  }

  /** The least in any load case. */
  public double safetyFactor() {
    return results.cases().stream().mapToDouble(CaseFigures::safetyFactor).min().orElseThrow();
  }

  /** The least in any load case. */
  public double bucklingFactor() {
    return results.cases().stream()
        .mapToDouble(each -> each.buckling().value())
        .min()
        .orElseThrow();
  }

  /**
   * Hands over the places where struts buckle under a factor on the load, and by how many times.
   */
  void forEachBuckling(double factor, ObjDoubleConsumer<Vec3> sink) {
    for (CaseFigures each : results.cases()) {
      if (each instanceof SolidResult solid && each.buckling().value() < factor) {
        float[] uses = solid.struts().bucklingUses();
        for (int voxel = 0; voxel < uses.length; voxel++) {
          if (factor * uses[voxel] > 1) {
            sink.accept(solid.state().mesh().centre(voxel), factor * uses[voxel]);
          }
        }
      }
      if (each.buckling().value() < factor) {
        sink.accept(each.buckling().position(), factor / each.buckling().value());
      }
    }
  }

  /** The lower of the two factors, as {@code analyze --min-safety} takes it. */
  double margin() {
    return Math.min(safetyFactor(), bucklingFactor());
  }

  double[] compliances() {
    return results.cases().stream().mapToDouble(CaseFigures::compliance).toArray();
  }
}
