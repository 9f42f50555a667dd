package org.strutwork.ui.analysis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.ColouredStruts;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.Struts;

/**
 * A solved load case as coloured struts.
 *
 * @param scale how many times the displacements are enlarged; 0 shows the lattice at rest
 */
record BeamPicture(CaseResult result, Shading shading, double scale) implements ResultPicture {
  /** Struts are cut into pieces to show how they bend, as far as this many pieces allow. */
  private static final int PIECE_BUDGET = 100_000;

  private static final int MOST_PIECES = 8;

  @Override
  public Overlay overlay(Progress progress) {
    BeamFrame frame = result.state().frame();
    int pieces = Math.max(1, Math.min(MOST_PIECES, PIECE_BUDGET / frame.strutCount()));
    Struts.Builder struts = new Struts.Builder();
    for (int index = 0; index < pieces * frame.strutCount(); index++) {
      progress.checkCancelled();
      int strut = index / pieces;
      double first = index % pieces;
      struts.add(
          moved(strut, first / pieces),
          moved(strut, (first + 1) / pieces),
          share -> frame.radius(strut, (first + share) / pieces));
    }
    CaseResult.Peak peak = shading.peak(result);
    ColouredStruts coloured =
        ColouredStruts.of(
            struts.build(),
            shading.legend(peak.value()),
            (index, share) ->
                shading.appliesTo(result, index / pieces)
                    ? shading.at(result, index / pieces, (index % pieces + share) / pieces)
                    : Double.NaN);
    return new Overlay(
        List.of(),
        List.of(),
        List.of(marker(peak, moved(peak.position()))),
        Optional.of(coloured),
        caption());
  }

  private Vec3 moved(int strut, double share) {
    return result
        .state()
        .frame()
        .point(strut, share)
        .plus(result.state().displacement(strut, share).times(scale));
  }

  /** Where a point on some strut's axis is drawn. */
  private Vec3 moved(Vec3 point) {
    BeamFrame frame = result.state().frame();
    int strut =
        IntStream.range(0, frame.strutCount())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    each ->
                        point.distanceTo(frame.point(each, 0))
                            + point.distanceTo(frame.point(each, 1))
                            - frame.length(each)))
            .orElseThrow();
    return moved(strut, point.distanceTo(frame.point(strut, 0)) / frame.length(strut));
  }
}
