package org.strutwork.cli.internal.slice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.formats.Format;

/** Names the files of a batch. The output is a folder, or a file name that each run adds to. */
final class BatchNames {
  private final Path output;
  private final boolean isPattern;
  private final boolean severalDesigns;

  BatchNames(Path output, boolean isPattern, boolean severalDesigns) {
    this.output = output;
    this.isPattern = isPattern;
    this.severalDesigns = severalDesigns;
  }

  Path folder() {
    return isPattern ? output.resolveSibling("") : output;
  }

  Path results() {
    return folder().resolve(isPattern ? Outputs.stem(output) + "_results.csv" : "results.csv");
  }

  /** Such as {@code bracket_radius-0.4.cli}. */
  Path slices(Path design, Map<String, String> values, Format format) {
    List<String> words = new ArrayList<>();
    if (isPattern) {
      words.add(Outputs.stem(output));
    }
    if (severalDesigns || !isPattern) {
      words.add(Outputs.stem(design));
    }
    if (!values.isEmpty()) {
      words.add(Sweep.inName(values));
    }
    return folder().resolve(Outputs.named(String.join("_", words), format));
  }
}
