package org.strutwork.cli.internal.frame;

import java.util.Collection;
import java.nio.file.Files;
import java.io.IOException;
import java.nio.file.Path;
import org.strutwork.core.StrutworkException;
import java.io.UncheckedIOException;
/** Keeps a command from destroying what it reads. */
public final class Outputs {
  private Outputs() {}

  /** Refuses an output that is one of the inputs under any name, or a folder that holds one. */
  public static void requireApart(Path output, Collection<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input)
            && (Files.isSameFile(output, input) || input.toRealPath().startsWith(output.toRealPath()))) {
          throw StrutworkException.in(output, "writing here would replace the input " + input + ". Choose another output.");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
