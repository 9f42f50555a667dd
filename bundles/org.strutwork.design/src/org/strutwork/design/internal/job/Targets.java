package org.strutwork.design.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.design.DesignCompiler;
import org.strutwork.model.Design;

/** Keeps a job's output off its inputs. */
public final class Targets {
  private Targets() {}

  /** Refuses a target that is one of the inputs under any name, or a folder that holds one. */
  public static void requireApart(Path target, Collection<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(target)
            && Files.exists(input)
            && (Files.isSameFile(target, input)
                || input.toRealPath().startsWith(target.toRealPath()))) {
          throw StrutworkException.in(
              target, "Writing here would replace the input " + input + ". Choose another output.");
        }
      }
    } catch (IOException e) {
      throw IoFailures.reading(target, e);
    }
  }

  /** Refuses a target that would replace a design, or a file that it refers to. */
  public static void requireApart(Path target, Design design, Path file, DesignCompiler compiler) {
    requireApart(target, List.of(file));
    requireApart(target, compiler.dependencies(design, file));
  }
}
