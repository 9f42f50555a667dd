package org.strutwork.core.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.strutwork.core.StrutworkException;

/** Puts failures of the file system into words. */
public final class IoFailures {
  private IoFailures() {}

  public static StrutworkException reading(Path file, IOException failure) {
    String cause =
        failure instanceof NoSuchFileException
            ? "There is no such file."
            : "The file cannot be read: " + reason(failure) + ".";
    return new StrutworkException(file + ": " + cause, failure);
  }

  public static StrutworkException writing(Path file, IOException failure) {
    String reason =
        failure instanceof NoSuchFileException ? "its folder does not exist" : reason(failure);
    return new StrutworkException(
        file + ": It cannot be written: " + reason + ". Nothing was changed.", failure);
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (reason == null || reason.isEmpty()) {
      return failure.getClass().getSimpleName();
    }
    return reason.startsWith("No space left") ? "the disk is full" : reason;
  }
}
