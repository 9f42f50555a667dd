package org.strutwork.core.internal.field;

import java.util.Optional;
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

  /** The reason, without the remedy, if a failure or any of its causes is a device's. */
  public static Optional<String> reasonOf(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof DeviceFailure) {
        return Optional.of(String.valueOf(cause.getMessage()));
      }
    }
    return Optional.empty();
  }
}
