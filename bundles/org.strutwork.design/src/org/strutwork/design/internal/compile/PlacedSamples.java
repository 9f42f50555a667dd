package org.strutwork.design.internal.compile;

import java.util.Objects;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.skeleton.ScalarSamples;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.formats.ScalarFile;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.SampleSource;
import org.strutwork.model.internal.meta.Values;

/** One array of a file of samples, placed in the design. */
record PlacedSamples(ScalarField field, Box bounds) {
  /** Centimetres that are taken for millimetres make the samples ten times too small. */
  private static final double LEAST_SHARE = 0.125;

  static PlacedSamples of(ScalarFile file, SampleSource source, Consumer<String> warnings) {
    ScalarSamples read =
        file.select(
            Objects.requireNonNullElse(source.getArray(), ""),
            Objects.requireNonNullElse(source.getComponent(), ""),
            warnings);
    ScalarSamples scaled = read.scaled(Placements.factor(source.getUnit()) * source.getScale());
    Transform placement = Transform.placement(source.getPosition(), source.getRotation());
    Transform back = placement.inverse();
    ScalarField unplaced = ScalarField.samples(scaled);
    return new PlacedSamples(
        point -> unplaced.at(back.apply(point)), placement.apply(scaled.bounds()));
  }

  /** Far from all samples a field is nearly even, which is rarely what was meant. */
  void checkCovers(Box lattice, SampleSource source, Findings findings) {
    double own = bounds.size().length();
    double wanted = lattice.size().length();
    if (own < LEAST_SHARE * wanted) {
      findings.warn(
          Code.SUSPECT_UNIT,
          source,
          Literals.SAMPLE_SOURCE__UNIT,
          "its samples span "
              + Values.brief(own)
              + " mm, and the lattice "
              + Values.brief(wanted)
              + " mm. If they are in another unit, set it.");
    } else if (!bounds.grown(LEAST_SHARE * wanted).intersects(lattice)) {
      findings.warn(
          Code.BAD_GRADATION,
          source,
          Literals.SAMPLE_SOURCE__POSITION,
          "its samples lie away from the lattice. Give them the position and rotation of the"
              + " part.");
    }
  }
}
