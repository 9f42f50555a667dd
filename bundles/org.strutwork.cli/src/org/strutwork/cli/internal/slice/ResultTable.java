package org.strutwork.cli.internal.slice;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.TextTable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.figures.FillFigure;
import org.strutwork.slicer.SlicePlan;

/** The CSV table of a batch, with a row for each run. */
final class ResultTable {
  private static final List<String> FIGURES =
      List.of(
          "output",
          "layers",
          "height_mm",
          "volume_mm3",
          "relative_density",
          "mass_g",
          "bytes",
          "seconds");
  private static final int DIGITS = 6;
  private static final int FILL_DIGITS = 4;

  private final TextTable rows = new TextTable();
  private int failures;

  ResultTable(List<String> swept) {
    add("design", swept, "status", FIGURES, "message", "fill_density");
  }

  /** Refuses a file that no batch wrote: "results.csv" is a name that other work uses too. */
  static void requireReplaceable(Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      String header = in.readLine();
      if (header != null && !header.contains("volume_mm3")) {
        throw StrutworkException.in(
            file,
            "This file is not the table of an earlier batch, and would be lost. Move it, or name"
                + " another with --results.");
      }
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  /** The relative density is left blank unless all the material is in parts. */
  void addSliced(
      Path design,
      Map<String, String> values,
      Path output,
      SlicePlan plan,
      double volume,
      double mass,
      List<FillFigure> fills,
      double seconds) {
    OptionalDouble parts = Figures.partVolume(plan.solid());
    String density = parts.isPresent() ? Numbers.rounded(volume / parts.getAsDouble(), DIGITS) : "";
    add(
        design.toString(),
        values.values(),
        "ok",
        List.of(
            output.toString(),
            Integer.toString(plan.layerCount()),
            Numbers.rounded(plan.layerCount() * plan.settings().layerHeight(), DIGITS),
            Numbers.rounded(volume, DIGITS),
            density,
            Numbers.rounded(mass, DIGITS),
            Long.toString(Outputs.size(output)),
            Numbers.rounded(seconds, 3)),
        "",
        fills.stream()
            .map(fill -> Numbers.rounded(fill.density(), FILL_DIGITS))
            .collect(Collectors.joining(" ")));
  }

  void addFailed(Path design, Map<String, String> values, String message) {
    failures++;
    add(
        design.toString(),
        values.values(),
        "failed",
        Collections.nCopies(FIGURES.size(), ""),
        message.replace('\n', ' '),
        "");
  }

  /** How many runs there have been. */
  int size() {
    return rows.size() - 1;
  }

  int failures() {
    return failures;
  }

  void write(Path file) {
    rows.write(file);
  }

  private void add(
      String design,
      Collection<String> values,
      String status,
      List<String> figures,
      String message,
      String fillDensities) {
    rows.add(
        Stream.of(
                List.of(design), values, List.of(status), figures, List.of(message, fillDensities))
            .flatMap(Collection::stream)
            .toList());
  }
}
