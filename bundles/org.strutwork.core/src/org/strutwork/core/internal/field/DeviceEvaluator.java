package org.strutwork.core.internal.field;

import java.util.List;
import org.strutwork.core.field.FieldEvaluator;

/** An evaluator that needs a driver, which may be missing, slow to start, or broken. */
public interface DeviceEvaluator extends FieldEvaluator {
  /**
   * A driver or device that is installed, but is not among the {@link #devices}.
   *
   * @param reason a sentence that names it
   * @param broken false where nothing is wrong, as with a driver for a card that is not there
   */
  record Unusable(String reason, boolean broken) {}

  List<Unusable> unusable();

  /**
   * Readies the device, once for the process. Any thread may call it.
   *
   * @throws org.strutwork.core.StrutworkException marked as a {@link DeviceFailure}
   */
  void start();

  /** What the device is, such as "discrete GPU". */
  String kind();

  /** Whether the device is of a kind that is known to be faster than Java. */
  boolean beatsJava();

  /** The device's model and driver, which between them decide how it rounds. */
  String model();
}
