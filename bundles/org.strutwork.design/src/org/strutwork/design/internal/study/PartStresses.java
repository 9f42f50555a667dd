package org.strutwork.design.internal.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.Places;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.skeleton.ScalarSamples;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.formats.Formats;
import org.strutwork.model.Fill;
import org.strutwork.model.SampleSource;

/**
 * An imported field at points that are evenly spread through a design's filled parts.
 *
 * @param partVolume the volume of those parts
 */
record PartStresses(double[] values, double partVolume) {
  private static final int POINTS = 8000;

  /** A field of element centres falls short of the part, but not by as much as this. */
  private static final double LEAST_COVER = 0.5;

  /** No solver's model is this many times the size of the part that it is meant for. */
  private static final double MOST_EXCESS = 20;

  static PartStresses read(
      CompiledDesign compiled, SampleSource source, Formats formats, Consumer<String> warnings) {
    List<Shape> parts =
        compiled.lattices().stream()
            .filter(lattice -> lattice.element() instanceof Fill)
            .flatMap(lattice -> lattice.part().stream())
            .distinct()
            .toList();
    if (parts.isEmpty()) {
      throw new StrutworkException(
          "A stress field grades the density of a fill, and the design has none. For other struts,"
              + " grade the radius by samples.");
    }
    Path file = DesignFiles.resolve(compiled.file(), source.getFile());
    ScalarSamples samples =
        formats
            .readScalars(file, warnings)
            .select(
                Objects.requireNonNullElse(source.getArray(), ""),
                Objects.requireNonNullElse(source.getComponent(), ""))
            .scaled(Placements.factor(source.getUnit()));
    requireCover(
        file, samples.bounds(), parts.stream().map(Shape::bounds).reduce(Box.EMPTY, Box::union));
    double volume = parts.stream().mapToDouble(Shape::volume).sum();
    ScalarField field = ScalarField.samples(samples);
    double[] values =
        parts.stream()
            .flatMap(part -> pointsIn(part, 1 + (int) (POINTS * part.volume() / volume)))
            .mapToDouble(field::at)
            .toArray();
    if (Arrays.stream(values).noneMatch(value -> value > 0)) {
      throw StrutworkException.in(
          file,
          "The field is nowhere above 0 in the part. Choose a stress without sign, such as mises.");
    }
    if (Arrays.stream(values).anyMatch(value -> value < 0)) {
      warnings.accept(
          "The field is negative in places, which get the least density. For a stress, choose"
              + " mises.");
    }
    return new PartStresses(values, volume);
  }

  private static void requireCover(Path file, Box field, Box part) {
    Box shared = field.intersection(part);
    if (shared.isEmpty()
        || shared.diagonal() < LEAST_COVER * part.diagonal()
        || field.diagonal() > MOST_EXCESS * part.diagonal()) {
      throw StrutworkException.in(
          file,
          "The field lies from "
              + Places.of(field.min())
              + " to "
              + Places.of(field.max())
              + ", and the part from "
              + Places.of(part.min())
              + " to "
              + Places.of(part.max())
              + " mm. Give the field's unit of length, or move the part to it.");
    }
  }

  private static Stream<Vec3> pointsIn(Shape part, int count) {
    Vec3 corner = part.bounds().min();
    Vec3 size = part.bounds().size();
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(
            () ->
                corner.plus(
                    new Vec3(
                        random.nextDouble() * size.x(),
                        random.nextDouble() * size.y(),
                        random.nextDouble() * size.z())))
        .limit(100L * POINTS)
        .filter(part::contains)
        .limit(count);
  }
}
