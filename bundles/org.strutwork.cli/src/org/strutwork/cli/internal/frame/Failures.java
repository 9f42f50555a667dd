package org.strutwork.cli.internal.frame;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.MemoryShortage;
import org.strutwork.model.internal.meta.Spelling;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts any failure into a sentence. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof StrutworkException || failure instanceof UsageException) {
      return message;
    }
    if (failure.getCause() instanceof UsageException fromSetter) {
      return describe(fromSetter);
    }
    if (failure instanceof UnmatchedArgumentException unmatched) {
      return describeUnmatched(unmatched);
    }
    if (failure instanceof ParameterException) {
      String sentence = reworded(message);
      return sentence.endsWith(".") ? sentence : sentence + ".";
    }
    if (failure instanceof OutOfMemoryError error) {
      return MemoryShortage.describe(error, "STRUTWORK_JAVA_OPTS=-Xmx16g");
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": there is no such file or folder.";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission is denied.";
    }
    if (failure instanceof IOException) {
      return "A file could not be read or written: " + message;
    }
    Throwable cause = failure.getCause();
    if (cause != null) {
      return describe(cause);
    }
    return "Strutwork met a fault of its own ("
        + failure
        + "). Please report it, with the output of --debug.";
  }

  /**
   * picocli stutters over a NAME=VALUE with no equals sign, says "int", and lists choices in
   * capitals.
   */
  private static String reworded(String message) {
    return Pattern.compile("\\[([^]]*)] \\(case-insensitive\\)")
        .matcher(
            message.replace("option option", "option").replace("not an int", "not a whole number"))
        .replaceAll(choices -> choices.group(1).toLowerCase(Locale.ROOT) + ",");
  }

  private static String describeUnmatched(UnmatchedArgumentException failure) {
    String word = failure.getUnmatched().get(0);
    Set<String> options = failure.getCommandLine().getCommandSpec().optionsMap().keySet();
    if (!failure.isUnknownOption()) {
      String part = options.contains("--part") ? "--part before a part to fill, and " : "";
      return "'"
          + word
          + "' is one argument too many. Put "
          + part
          + "quotes around a name that has spaces.";
    }
    String option = word.split("=", 2)[0];
    return "There is no option " + option + "." + Spelling.suggestion(option, options);
  }
}
