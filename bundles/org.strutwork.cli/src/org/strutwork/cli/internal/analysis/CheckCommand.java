package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.cli.internal.frame.BackendOptions;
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
      "Finds thin struts, long flat struts, islands, loose pieces and closed voids in the real"
          + " slices."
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
      description = "A strut is flat if it rises by fewer degrees than this.")
  private Optional<Double> overhangAngle = Optional.empty();

  @Option(
      names = "--overhang-length",
      paramLabel = "L",
      order = 4,
      description = "The longest span of a flat strut.")
  private Optional<Double> overhangLength = Optional.empty();

  @Option(
      names = "--layer",
      paramLabel = "H",
      order = 5,
      converter = NumberArgument.Positive.class,
      description = "The layer height (default: the design's).")
  private Optional<Double> layer = Optional.empty();

  @Option(
      names = "--pixel",
      paramLabel = "S",
      order = 6,
      converter = NumberArgument.Positive.class,
      description = "The pixel size (default: the design's).")
  private Optional<Double> pixel = Optional.empty();

  @Option(names = "--strict", order = 7, description = "Exit with 1 on warnings too.")
  private boolean strict;

  @Option(
      names = "--all",
      order = 8,
      description = "List up to 1,000 findings of a kind, not the worst five.")
  private boolean all;

  @Option(names = "--json", order = 9, description = "Write JSON.")
  private boolean json;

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
    return json;
  }

  private static String severity(PrintFinding finding) {
    return finding.severity().name().toLowerCase(Locale.ROOT);
  }
}
