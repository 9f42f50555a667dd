package org.strutwork.cli.internal.frame;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.Parameters;
import picocli.CommandLine.Option;

/** Changes to a design's values that last for one command. */
public final class Overrides {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 800,
      description = "Override a value of the design, as in --set fill.radius=0.4. May be repeated.")
  private Map<String, String> values = new LinkedHashMap<>();

  public void applyTo(Design design, Path file) {
    apply(values, design, file);
  }

  public static void apply(Map<String, String> values, Design design, Path file) {
    for (Map.Entry<String, String> value : values.entrySet()) {
      try {
        Parameters.set(design, value.getKey(), value.getValue());
      } catch (StrutworkException e) {
        throw StrutworkException.in(file, String.valueOf(e.getMessage()));
      }
    }
  }
}
