package org.strutwork.cli.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Validates, slices and reports on a folder of designs. */
@Command(
    name = "build",
    description = {
      "Validate and slice a folder of designs, and write a report.",
      "Each design is sliced with its saved settings, unless it is unchanged since the last build."
          + " The exit code is 1 if a design is invalid."
    },
    footer = {
      "  strutwork build designs -o slices",
      "  strutwork build designs -o slices --strict"
    })
public final class BuildCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "Holds the .lattice files, at any depth.")
  private Path folder = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = "The folder for the slices, report.html and report.json.")
  private Path output = Path.of("");

  @Option(names = "--strict", order = 2, description = "Fail on printability errors too.")
  private boolean strict;

  @Option(names = "--force", order = 3, description = "Slice unchanged designs again.")
  private boolean force;

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    List<Path> designs = findDesigns();
    Outputs.createFolder(output);
    Computing computing = backend.computing(terminal);
    List<Outcome> outcomes = new ArrayList<>();
    for (Path design : designs) {
      Outcome outcome =
          new DesignBuild(folder, design, output, terminal).run(computing, backend.name(), force);
      outcomes.add(outcome);
      if (strict && outcome.printErrors() > 0) {
        terminal.error(
            folder.resolve(design)
                + ": "
                + Numbers.count(outcome.printErrors(), "printability error")
                + ". 'strutwork check' lists them.");
      }
    }
    Path page = output.resolve("report.html");
    AtomicFile.writeText(output.resolve("report.json"), Json.text(asJson(outcomes)) + "\n");
    AtomicFile.writeText(
        page,
        ReportPage.of(String.valueOf(folder.toAbsolutePath().normalize().getFileName()), outcomes));
    terminal.summary(
        Outcome.tally(outcomes) + ", in " + terminal.elapsed() + ". The report is " + page + ".");
    boolean failed =
        outcomes.stream()
            .anyMatch(
                outcome ->
                    outcome.status() == Outcome.Status.FAILED
                        || strict && outcome.printErrors() > 0);
    return failed ? ExitCode.FAILURE : ExitCode.SUCCESS;
  }

  /** The designs' paths from the folder, without those in hidden folders. */
  private List<Path> findDesigns() {
    if (!Files.isDirectory(folder)) {
      throw StrutworkException.in(
          folder,
          Files.exists(folder)
              ? "This is a file. Name the folder that holds the designs."
              : "There is no such folder.");
    }
    try {
      Path root = folder.toRealPath();
      try (Stream<Path> files = Files.walk(root)) {
        List<Path> designs =
            files
                .filter(file -> Designs.isDesign(file) && !Files.isDirectory(file))
                .map(root::relativize)
                .filter(file -> !("/" + Html.path(file)).contains("/."))
                .sorted()
                .toList();
        if (designs.isEmpty()) {
          throw StrutworkException.in(folder, "The folder holds no .lattice files.");
        }
        return designs;
      }
    } catch (IOException e) {
      throw IoFailures.reading(folder, e);
    }
  }

  private static JsonObject asJson(List<Outcome> outcomes) {
    JsonObject report = new JsonObject();
    report.addProperty("version", Version.current());
    for (Outcome.Status status : Outcome.Status.values()) {
      report.addProperty(status.word(), status.countIn(outcomes));
    }
    JsonArray designs = new JsonArray();
    outcomes.forEach(outcome -> designs.add(outcome.toJson()));
    report.add("designs", designs);
    return report;
  }
}
