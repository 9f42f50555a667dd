package org.strutwork.design.internal.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BeamRange;
import org.strutwork.analysis.internal.statics.CellProperties;
import org.strutwork.design.internal.cell.StrutCell;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.MaterialProperties;

/**
 * What an endless lattice of one cell weighs, and how stiff it is.
 *
 * @param frame the struts of one cell
 * @param relativeDensity that of the real solid, with its joints
 * @param elastic by the beam model, as shares of the material's modulus
 */
public record CellStudy(BeamFrame frame, double relativeDensity, CellProperties elastic) {
  /** Studies a fill's cell as if it were laid out straight and evenly. */
  public static CellStudy of(CellFill fill, Design design) {
    StrutCell cell = StrutCell.of(fill, design);
    BeamFrame frame = cell.frame();
    return new CellStudy(
        frame,
        cell.density(),
        CellProperties.of(
            frame, cell.size(), MaterialProperties.of(design.getMaterial()).poissonsRatio()));
  }

  /** The least radius anywhere on a strut. */
  public double thinnestRadius() {
    return radii().getMin();
  }

  public double thickestRadius() {
    return radii().getMax();
  }

  /** Says if the struts are too stubby for a beam model. */
  public Optional<String> warning() {
    return BeamRange.warning(frame);
  }

  private DoubleSummaryStatistics radii() {
    return IntStream.range(0, frame.strutCount())
        .mapToObj(frame::radii)
        .flatMapToDouble(Arrays::stream)
        .summaryStatistics();
  }
}
