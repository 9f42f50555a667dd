package org.strutwork.core.internal.lattice;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.sizing.Grading;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.internal.trim.Surroundings;
import org.strutwork.core.internal.trim.TrimRules;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;

/** All that was asked of a lattice, apart from its network. */
public record LatticeRequest(
    Map<Quantity, ScalarField> gradations,
    Optional<Grading.Blend> blend,
    Optional<Profile> net,
    Surroundings surroundings,
    TrimRules rules,
    Room room,
    boolean roundEnds,
    double threshold,
    double nodeBulge,
    Progress progress) {
  /** Between the points of a survey, an angle is held this far from the vertical. */
  private static final Range ANGLES = new Range(-89.9, 89.9);

  private static final Range WEIGHTS = new Range(-Double.MAX_VALUE, Double.MAX_VALUE);

  public LatticeRequest {
    Require.positive("threshold", threshold);
    if (gradations.containsKey(Quantity.DENSITY)
        && !Set.of(Quantity.DENSITY).containsAll(gradations.keySet())) {
      throw new StrutworkException(
          "A target density sizes the struts, so only a blend can be graded beside it.");
    }
    if (net.isPresent() && rules.wholeOnly()) {
      throw new StrutworkException(
          "A surface net ties cut struts together, and whole struts are not cut. Choose one of the"
              + " two.");
    }
  }

  /** What a fill's struts are trimmed to. */
  public Shape part() {
    return surroundings.room().orElseThrow();
  }

  /** What a fill's density refers to. */
  Shape counted() {
    return room.counted().orElse(part());
  }

  /**
   * The recipe whose density counts: a hole takes material away, and the rest does not make up for
   * it.
   */
  LatticeRequest withoutEmptyRegions() {
    Surroundings whole = new Surroundings(surroundings.rule().withoutEmptyRegions(), room.trims());
    return new LatticeRequest(
        gradations, blend, net, whole, rules, room, roundEnds, threshold, nodeBulge, progress);
  }

  /** The gradations other than density, checked at the points of a survey. */
  Grading grading(Survey survey) {
    Map<Quantity, BoundedField> fields = new EnumMap<>(Quantity.class);
    for (Map.Entry<Quantity, ScalarField> entry : gradations.entrySet()) {
      ScalarField field = entry.getValue();
      switch (entry.getKey()) {
        case RADIUS -> fields.put(entry.getKey(), survey.positive("radius", field));
        case SUPPORT -> fields.put(entry.getKey(), survey.positive("support radius", field));
        case YA, YB -> fields.put(entry.getKey(), survey.within("weight", field, WEIGHTS));
        case THETA1, THETA2 ->
            fields.put(entry.getKey(), survey.within("tangent angle", field, ANGLES));
        case DENSITY -> {
          // It becomes a radius once the fill has been measured.
        }
      }
    }
    return new Grading(fields, blend);
  }
}
