package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.scan.ScanFile;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.PathTotals;
import org.strutwork.scan.internal.paths.VectorKind;

/** Describes a file of scan paths. */
final class ScanFacts {
  private ScanFacts() {}

  static Facts add(Facts facts, ScanFile file) {
    PathTotals totals = new PathTotals();
    Set<Integer> parts = new HashSet<>();
    long blockCount = 0;
    double[] heights = new double[file.layerCount()];
    for (int layer = 0; layer < heights.length; layer++) {
      List<Block> blocks = file.blocks(layer);
      totals.add(PathTotals.of(blocks));
      blocks.forEach(block -> parts.add(block.part()));
      blockCount += blocks.size();
      heights[layer] = file.top(layer) - file.bottom(layer);
    }
    Arrays.sort(heights);
    double median = heights[heights.length / 2];
    facts
        .text("format", "Format", file.description())
        .count("layers", "Layers", file.layerCount())
        .number(
            "layerHeight",
            "Layer height",
            median,
            heights[heights.length - 1] - heights[0] <= 0.01 * median ? "mm" : "mm, the median");
    if (!file.bounds().isEmpty()) {
      facts.bounds(file.bounds());
    }
    facts
        .count("parts", "Parts", parts.size())
        .count("blocks", "Blocks", blockCount)
        .count("vectors", "Vectors", totals.vectors())
        .number("length", "Length", totals.length(), "mm");
    JsonObject kinds = new JsonObject();
    for (VectorKind kind : VectorKind.ALL) {
      if (totals.vectors(kind) > 0) {
        JsonObject figures = new JsonObject();
        figures.addProperty("vectors", totals.vectors(kind));
        figures.addProperty("length", totals.length(kind));
        kinds.add(kind.id(), figures);
        facts.line(
            kind.label(),
            Numbers.count(totals.vectors(kind), "vector")
                + ", "
                + Words.number(totals.length(kind))
                + " mm");
      }
    }
    facts.json().add("kinds", kinds);
    return facts
        .count("jumps", "Jumps", totals.jumps())
        .number("jumpLength", "Jump length", totals.jumpLength(), "mm");
  }
}
