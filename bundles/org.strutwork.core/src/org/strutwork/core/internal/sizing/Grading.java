package org.strutwork.core.internal.sizing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;

/**
 * The gradations of a lattice, checked and bounded. A target density has become a radius by now.
 *
 * @param blend the profile that struts turn into, and how far they have, from 0 to 1
 */
public record Grading(Map<Quantity, BoundedField> fields, Optional<Blend> blend) {
  public static final Grading NONE = new Grading(Map.of(), Optional.empty());

  /** A second profile, and its share at each point. */
  public record Blend(Profile profile, BoundedField share) {}

  /** These gradations with the radius following a field. */
  public Grading withRadius(BoundedField radius) {
    Map<Quantity, BoundedField> all = new HashMap<>(fields);
    all.put(Quantity.RADIUS, radius);
    return new Grading(all, blend);
  }

  boolean isEmpty() {
    return fields.isEmpty() && blend.isEmpty();
  }

  /** Whether the gradations have the same values everywhere. */
  boolean isEven() {
    for (BoundedField field : fields.values()) {
      if (!field.isConstant()) {
        return false;
      }
    }
    return blend.isEmpty() || blend.get().share().isConstant();
  }

  /** Whether profiles are scaled or blended, which works on their radii. */
  boolean reshapes() {
    return fields.containsKey(Quantity.RADIUS) || blend.isPresent();
  }

  /** Whether a profile's weight curves stay weight curves, instead of being fitted to radii. */
  boolean keepsWeightsOf(Profile profile) {
    return !reshapes() && WholeProfile.hasOnlyWeights(profile);
  }

  boolean changesWeights() {
    return fields.containsKey(Quantity.YA)
        || fields.containsKey(Quantity.YB)
        || fields.containsKey(Quantity.THETA1)
        || fields.containsKey(Quantity.THETA2);
  }

  Optional<BoundedField> field(Quantity quantity) {
    return Optional.ofNullable(fields.get(quantity));
  }

  double valueOr(Quantity quantity, Vec3 point, double otherwise) {
    BoundedField field = fields.get(quantity);
    return field == null ? otherwise : field.at(point);
  }
}
