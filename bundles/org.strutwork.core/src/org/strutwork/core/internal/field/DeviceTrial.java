package org.strutwork.core.internal.field;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;

/**
 * Evaluates one point, to learn whether a device runs the kernels. It is for those who report on
 * devices or choose for other processes. A job needs no trial, since it can begin again.
 */
public final class DeviceTrial {
  private DeviceTrial() {}

  /** Has an evaluator that may fall back do so now, if it is going to. Any other one throws. */
  public static FieldEvaluator passed(FieldEvaluator evaluator) {
    if (evaluator instanceof DeviceEvaluator driven) {
      driven.start();
    }
    Vec3 end = new Vec3(1, 0, 0);
    Solid strut = Solid.of(List.of(Segment.ofRadius(new Vec3(0, 0, 0), end, 0.2, 0.2)), 0.2, 1);
    evaluator.probe(strut, List.of(end), Progress.NONE);
    return evaluator;
  }

  /** Why one of an evaluator's devices does not work, in a sentence. */
  public static Optional<String> fault(FieldEvaluator evaluator, FieldEvaluator.Device device) {
    try {
      passed(evaluator.on(device));
      return Optional.empty();
    } catch (RuntimeException failure) {
      return Optional.of(DeviceFailure.reasonOf(failure).orElseThrow(() -> failure));
    }
  }
}
