package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLException;
import java.util.Locale;
import java.util.Objects;

/** Cuts what a driver says of a failure, which may be a whole compiler's log, down to a line. */
final class DriverWords {
  private static final int LONGEST = 200;

  /** A compiler names a temporary file, which is of no use to anybody. */
  private static final String PLACE_IN_SOURCE = "^.*:\\d+:\\d+>?: ";

  private DriverWords() {}

  /** The innermost cause's error code and first complaint, with a full stop. */
  static String of(Throwable failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      root = cause;
    }
    String message = Objects.toString(root.getMessage(), root.getClass().getSimpleName());
    if (!(root instanceof CLException driver)) {
      return brief(message.strip().lines().findFirst().orElse("")) + ".";
    }
    String code = driver.getCLErrorString();
    // JOCL puts the code after a build log, and a line for each device before it.
    return code
        + message
            .lines()
            .filter(line -> !line.contains(code) && !line.contains("build log:"))
            .filter(line -> line.toLowerCase(Locale.ROOT).matches(".*(error|invalid|fail).*"))
            .findFirst()
            .map(line -> " (" + brief(line.replaceFirst(PLACE_IN_SOURCE, "")) + ")")
            .orElse("")
        + ".";
  }

  private static String brief(String line) {
    String text = line.strip().replaceFirst("\\.$", "");
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
  }
}
