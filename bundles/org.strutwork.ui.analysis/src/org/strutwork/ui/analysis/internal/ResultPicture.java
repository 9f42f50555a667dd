package org.strutwork.ui.analysis.internal;

import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Overlay;

/** A solved load case in colours. */
interface ResultPicture {
  /** The usual scale moves the farthest point by about this share of the design's size. */
  double USUAL_MOTION = 0.06;

  int PEAK_COLOUR = 0x3D4652;

  /** A scale at which the deformation is plain to see, but the design still looks like itself. */
  static double usualScale(CaseFigures result) {
    double motion = result.maxDisplacement().value();
    return motion > 0 ? USUAL_MOTION * result.bounds().diagonal() / motion : 1;
  }

  CaseFigures result();

  Shading shading();

  /** How many times the displacements are enlarged; 0 shows the design at rest. */
  double scale();

  Overlay overlay(Progress progress);

  default Overlay.Marker marker(CaseFigures.Peak peak, Vec3 drawnAt) {
    return new Overlay.Marker(drawnAt, PEAK_COLOUR, "Peak " + shading().text(peak.value()), true);
  }

  default String caption() {
    return result().name() + (scale() > 0 ? ", deformation × " + FigureList.text(scale()) : "");
  }
}
