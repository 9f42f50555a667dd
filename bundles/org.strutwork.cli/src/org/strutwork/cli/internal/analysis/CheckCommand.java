package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.BuildOptions;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.inspect.PrintFacts;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.model.Design;
import org.strutwork.model.PrintProcess;
import org.strutwork.model.Printability;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Looks through a design's slices for what would keep it from printing. */
@Command(
    name = "check",
    description = {
      "Check that a design will print, and exit with 1 if it will not.",
      "Finds thin struts and walls, overhangs, islands, loose pieces, narrow gaps, trapped powder"
          + " or resin, and resin cups in the real slices."
    },
    footer = {
      "  strutwork check bracket.lattice",
      "  strutwork check bracket.lattice --process resin --min-diameter 0.25 --json"
    })
public final class CheckCommand extends Subcommand {
  private static final int SHOWN_OF_A_KIND = 5;

  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = "--process",
      paramLabel = "NAME",
      order = 1,
      description = "powder-bed or resin (default: the design's).")
  private Optional<String> process = Optional.empty();

  @Option(
      names = "--min-diameter",
      paramLabel = "D",
      order = 2,
      description = "The thinnest strut that prints.")
  private Optional<Double> minDiameter = Optional.empty();

  @Option(
      names = "--overhang-angle",
      paramLabel = "A",
      order = 3,
      description = "A strut or surface is flat if it rises by fewer degrees than this.")
  private Optional<Double> overhangAngle = Optional.empty();

  @Option(
      names = "--overhang-length",
      paramLabel = "L",
      order = 4,
      description = "How far a flat strut may span, or a surface hang out.")
  private Optional<Double> overhangLength = Optional.empty();

  @Option(
      names = "--min-wall",
      paramLabel = "T",
      order = 5,
      description = "The thinnest wall (default: the thinnest strut).")
  private Optional<Double> minWall = Optional.empty();

  @Option(
      names = "--min-gap",
      paramLabel = "G",
      order = 6,
      description = "The narrowest gap that can be cleared.")
  private Optional<Double> minGap = Optional.empty();

  @Option(
      names = "--min-opening",
      paramLabel = "D",
      order = 7,
      description = "The smallest hole that drains.")
  private Optional<Double> minOpening = Optional.empty();

  @Option(
      names = "--layer",
      paramLabel = "H",
      order = 8,
      converter = NumberArgument.Positive.class,
      description = "The layer height (default: the design's).")
  private Optional<Double> layer = Optional.empty();

  @Option(
      names = "--pixel",
      paramLabel = "S",
      order = 9,
      converter = NumberArgument.Positive.class,
      description = "The pixel size (default: the design's).")
  private Optional<Double> pixel = Optional.empty();

  @Option(names = "--strict", order = 10, description = "Exit with 1 on warnings too.")
  private boolean strict;

  @Option(
      names = "--all",
      order = 11,
      description = "List up to 1,000 findings of a kind, not the worst five.")
  private boolean all;

  @Option(names = "--json", order = 12, description = "Write JSON.")
  private boolean json;

  @Mixin private BuildOptions building = new BuildOptions();

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    Computing computing = backend.computing(terminal);
    computing.expectJob();
    CompiledDesign compiled =
        design
            .designs()
            .compile(design.load(this::applyOptions), design.file(), computing, terminal);
    PrintReport report =
        Reports.about(
            design.file(),
            () -> PrintCheck.run(compiled, computing, terminal.progress("Checking")));
    String processName = compiled.design().getPrintability().getProcess().getLiteral();
    boolean passed = report.errors() == 0 && !(strict && report.warnings() > 0);
    if (json) {
      terminal.print(Json.text(asJson(report, processName, passed)));
    } else {
      for (PrintFinding.Kind kind : PrintFinding.Kind.values()) {
        list(report, kind, terminal);
      }
      terminal.summary(design.file() + ", for " + processName + ": " + report.summary() + ".");
    }
    return passed ? ExitCode.SUCCESS : ExitCode.FAILURE;
  }

  private void applyOptions(Design model) {
    Printability settings = model.getPrintability();
    process.ifPresent(
        name -> settings.setProcess(Choices.named("--process", name, PrintProcess.VALUES)));
    minDiameter.ifPresent(settings::setMinDiameter);
    overhangAngle.ifPresent(settings::setOverhangAngle);
    overhangLength.ifPresent(settings::setOverhangLength);
    minWall.ifPresent(settings::setMinWall);
    minGap.ifPresent(settings::setMinGap);
    minOpening.ifPresent(settings::setMinOpening);
    building.applyTo(model);
    layer.ifPresent(model.getSlicing()::setLayerHeight);
    pixel.ifPresent(model.getSlicing()::setPixelSize);
  }

  private void list(PrintReport report, PrintFinding.Kind kind, Terminal terminal) {
    List<PrintFinding> shown =
        report.findings(kind).stream().limit(all ? PrintReport.LISTED : SHOWN_OF_A_KIND).toList();
    if (shown.isEmpty()) {
      return;
    }
    terminal.print(kind.title() + ": " + Numbers.count(report.count(kind)) + ". " + kind.remedy());
    for (PrintFinding finding : shown) {
      terminal.print(
          "  "
              + severity(finding)
              + " at "
              + Places.of(finding.position())
              + ", layer "
              + (finding.layer() + 1)
              + ": "
              + finding.message());
    }
    if (report.count(kind) > shown.size()) {
      terminal.print("  and " + Numbers.count(report.count(kind) - shown.size()) + " more");
    }
    terminal.print("");
  }

  private static JsonObject asJson(PrintReport report, String processName, boolean passed) {
    JsonObject json = PrintFacts.toJson(report);
    json.addProperty("passed", passed);
    json.addProperty("process", processName);
    json.addProperty("minDiameter", report.limits().minDiameter());
    json.addProperty("overhangAngle", report.limits().overhangAngle());
    json.addProperty("overhangLength", report.limits().maxOverhangLength());
    json.addProperty("minWall", report.limits().minWall());
    json.addProperty("minGap", report.limits().minGap());
    json.addProperty("minOpening", report.limits().minOpening());
    return json;
  }

  private static String severity(PrintFinding finding) {
    return finding.severity().name().toLowerCase(Locale.ROOT);
  }
}
