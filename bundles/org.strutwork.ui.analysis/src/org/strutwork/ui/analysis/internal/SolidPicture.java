package org.strutwork.ui.analysis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.solid.SolidResult;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.ColouredSurface;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.Surface;

/** A load case of the solid model as colours on the design's true surface. */
record SolidPicture(SolidResult result, Surface surface, Shading shading, double scale)
    implements ResultPicture {
  @Override
  public Overlay overlay(Progress progress) {
    Optional<CaseFigures.Peak> peak = peak();
    ColouredSurface coloured =
        ColouredSurface.of(
            surface,
            shading.legend(peak.map(CaseFigures.Peak::value).orElse(0.0)),
            point -> {
              progress.checkCancelled();
              return valueAt(point);
            },
            this::moved);
    return new Overlay(
        List.of(),
        List.of(),
        peak.map(found -> marker(found, moved(found.position()))).stream().toList(),
        Optional.empty(),
        Optional.of(coloured),
        caption() + (peak.isPresent() ? "" : "; it has no struts to colour"));
  }

  private Vec3 moved(Vec3 point) {
    return point.plus(result.state().displacement(point).times(scale));
  }

  private double valueAt(Vec3 point) {
    int voxel = result.state().part().voxelNear(point);
    if (voxel < 0 || result.state().isLoose(voxel)) {
      return Double.NaN;
    }
    return switch (shading) {
      case STRESS -> result.stress(point);
      case DISPLACEMENT -> result.state().displacement(point).length();
      case AXIAL_FORCE, BUCKLING -> result.struts().isKnown() ? ofStruts()[voxel] : Double.NaN;
    };
  }

  private float[] ofStruts() {
    return shading == Shading.AXIAL_FORCE
        ? result.struts().axialForces()
        : result.struts().bucklingUses();
  }

  private Optional<CaseFigures.Peak> peak() {
    if (shading == Shading.STRESS || shading == Shading.DISPLACEMENT) {
      return Optional.of(
          shading == Shading.STRESS ? result.peakStress() : result.maxDisplacement());
    }
    float[] values = ofStruts();
    return IntStream.range(0, values.length)
        .filter(voxel -> !Float.isNaN(values[voxel]))
        .boxed()
        .max(Comparator.comparingDouble(voxel -> Math.abs(values[voxel])))
        .map(voxel -> new CaseFigures.Peak(values[voxel], result.state().mesh().centre(voxel)));
  }
}
