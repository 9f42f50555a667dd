package org.strutwork.core.internal.field;

import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;

/** Marks a failure as a device's or its driver's, so that a job can be run again in Java. */
public final class DeviceFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private DeviceFailure(String reason, @Nullable Throwable cause) {
    super(reason, cause);
  }

  /** The error to throw. The reason and the remedy are a sentence each. */
  public static StrutworkException of(String reason, String remedy, @Nullable Throwable cause) {
    return new StrutworkException(reason + " " + remedy, new DeviceFailure(reason, cause));
  }
}
