package org.strutwork.core;

import java.nio.file.Path;

/** An expected failure. Its message is a sentence for the user, with the cause and the remedy. */
public final class StrutworkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StrutworkException(String message) {
    super(message);
  }

  public StrutworkException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault of a file as a whole. */
  public static StrutworkException in(Path file, String cause) {
    return new StrutworkException(file + ": " + cause);
  }

  /** A fault at a place in a file, such as "line 12" or "triangle 40". */
  public static StrutworkException in(Path file, String place, String cause) {
    return new StrutworkException(file + ", " + place + ": " + cause);
  }
}
