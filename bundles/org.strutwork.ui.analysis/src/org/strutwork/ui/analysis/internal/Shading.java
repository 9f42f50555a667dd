package org.strutwork.ui.analysis.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.render.internal.Legend;

/** What the colours on a solved lattice can stand for. */
enum Shading {
  STRESS("Von Mises stress", "MPa"),
  DISPLACEMENT("Displacement", "mm"),
  AXIAL_FORCE("Axial force", "N"),
  BUCKLING("Share of buckling load", "");

  final String label;
  private final String unit;

  Shading(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  boolean appliesTo(CaseResult result, int strut) {
    return this == STRESS || this == BUCKLING
        ? result.isJudged(strut)
        : !result.state().loads().isLoose(result.state().frame().start(strut));
  }

  double at(CaseResult result, int strut, double share) {
    return switch (this) {
      case STRESS -> result.stress(strut, share);
      case DISPLACEMENT -> result.state().displacement(strut, share).length();
      case AXIAL_FORCE -> result.axialForce(strut);
      case BUCKLING -> result.bucklingUse(strut);
    };
  }

  /** The value of the greatest size, and a strut or node that has it. */
  CaseResult.Peak peak(CaseResult result) {
    if (this == STRESS) {
      return result.peakStress();
    } else if (this == DISPLACEMENT) {
      return result.maxDisplacement();
    }
    BeamFrame frame = result.state().frame();
    int worst =
        IntStream.range(0, frame.strutCount())
            .boxed()
            .max(Comparator.comparingDouble(strut -> Math.abs(at(result, strut, 0.5))))
            .orElseThrow();
    return new CaseResult.Peak(at(result, worst, 0.5), frame.point(worst, 0.5));
  }

  /** Tension and compression get the two ends of the scale, with no force in the middle. */
  Legend legend(double peak) {
    double most = Math.abs(peak);
    return new Legend(
        unit.isEmpty() ? label : label + ", " + unit, this == AXIAL_FORCE ? -most : 0, most);
  }

  String text(double value) {
    return (FigureList.text(value) + " " + unit).strip();
  }
}
