package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.study.Optimiser;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.design.internal.study.TrialCompiler;
import org.strutwork.model.Design;
import org.strutwork.model.Optimisation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a design that makes better use of its mass. */
@Command(
    name = "optimize",
    description = {
      "Size the struts for the most stiffness at a given mass.",
      "The result is an ordinary design, in which each strut has its own radius. With --stress,"
          + " another solver's result grades the fills' density instead. Defaults are the design's."
    },
    footer = {
      "  strutwork optimize bracket.lattice -o stiff.lattice",
      "  strutwork optimize bracket.lattice -o light.lattice --mass 20 --shape-profiles",
      "  strutwork optimize arm.lattice -o graded.lattice --stress arm.vtu --mass 45"
    })
public final class OptimizeCommand extends Subcommand {
  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.lattice",
      order = 1,
      required = true,
      description = "The design to write.")
  private Path output = Path.of("");

  @Option(
      names = "--mass",
      paramLabel = "G",
      order = 2,
      converter = NumberArgument.Positive.class,
      description = "The mass in grams, skins included (default: the present mass).")
  private Optional<Double> mass = Optional.empty();

  @Option(
      names = "--min-radius",
      paramLabel = "R",
      order = 3,
      converter = NumberArgument.Positive.class,
      description = "The thinnest that a strut may become.")
  private Optional<Double> minRadius = Optional.empty();

  @Option(
      names = "--max-radius",
      paramLabel = "R",
      order = 4,
      converter = NumberArgument.Positive.class,
      description = "The thickest that a strut may become.")
  private Optional<Double> maxRadius = Optional.empty();

  @Option(
      names = "--shape-profiles",
      order = 5,
      description = "Size the ends and the middle of each strut apart.")
  private boolean shapeProfiles;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 6,
      description = "Stop after this many steps.")
  private Optional<Integer> iterations = Optional.empty();

  @Mixin private StressOptions stress = new StressOptions();

  @Option(names = "--json", order = 30, description = "Write JSON.")
  private boolean json;

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    Optional<StressGrader.Request> grading = stress.request(design.file());
    checkUsage(grading.isPresent());
    Designs designs = design.designs();
    Design model = design.load(this::applyOptions);
    designs.requireApart(output, model, design.file());
    CompiledDesign compiled = designs.compile(model, design.file(), terminal);
    Computing computing = backend.computing(terminal);
    Progress progress = terminal.progress("Optimising");
    if (grading.isPresent()) {
      StressGrader.Outcome outcome =
          TrialCompiler.run(
              compiled,
              designs.formats(),
              designs.compiler(),
              computing,
              workshop -> new StressGrader(compiled, workshop, progress).run(grading.get()));
      outcome.applyTo(model);
      finish(model, facts(outcome), outcome.warnings(), terminal);
    } else {
      Optimiser.Outcome outcome =
          Reports.about(
              design.file(),
              () ->
                  TrialCompiler.run(
                      compiled,
                      designs.formats(),
                      designs.compiler(),
                      computing,
                      workshop ->
                          new Optimiser(compiled, workshop, progress).run(compliance -> {})));
      outcome.skeletons().applyTo(model);
      finish(model, facts(outcome), outcome.warnings(), terminal);
    }
    return ExitCode.SUCCESS;
  }

  private void checkUsage(boolean byStress) {
    if (!Designs.isDesign(output)) {
      throw new UsageException(
          "The result's name must end in .lattice, and '" + output + "' does not.");
    }
    if (byStress
        && (minRadius.isPresent()
            || maxRadius.isPresent()
            || shapeProfiles
            || iterations.isPresent())) {
      throw new UsageException(
          "--stress grades the density, so it takes --min-density and --max-density, and no options"
              + " for sizing struts.");
    }
  }

  private void applyOptions(Design model) {
    Optimisation settings = model.getOptimisation();
    mass.ifPresent(settings::setMass);
    minRadius.ifPresent(settings::setMinRadius);
    maxRadius.ifPresent(settings::setMaxRadius);
    iterations.ifPresent(settings::setIterations);
    if (shapeProfiles) {
      settings.setShapeProfiles(true);
    }
  }

  private void finish(Design model, Facts facts, List<String> warnings, Terminal terminal) {
    DesignFiles.relocate(model, design.file(), output);
    DesignFiles.save(model, output);
    Reports.print(facts, warnings, json, terminal);
    if (!json) {
      terminal.summary("Wrote " + output + ", in " + terminal.elapsed() + ".");
    }
  }

  private static Facts facts(Optimiser.Outcome outcome) {
    Optimiser.State before = outcome.before();
    Optimiser.State after = outcome.after();
    Facts facts = new Facts();
    facts.add(
        "gain",
        new JsonPrimitive(outcome.gain()),
        "Stiffness",
        Numbers.rounded(outcome.gain(), 3) + " times that before");
    change(facts, "mass", "Mass", before.mass(), after.mass(), " g");
    change(facts, "compliance", "Compliance", before.compliance(), after.compliance(), " N mm");
    change(
        facts,
        "maxDisplacement",
        "Displacement",
        before.maxDisplacement(),
        after.maxDisplacement(),
        " mm");
    change(facts, "safetyFactor", "Safety factor", before.safetyFactor(), after.safetyFactor(), "");
    change(
        facts,
        "bucklingFactor",
        "Buckling factor",
        before.bucklingFactor(),
        after.bucklingFactor(),
        "");
    range(
        facts,
        "Radius",
        "Radius limits",
        outcome.goal().minRadius(),
        outcome.goal().maxRadius(),
        " mm");
    facts.count("steps", "Steps", outcome.compliances().size() - 1);
    facts.json().addProperty("converged", outcome.converged());
    facts
        .json()
        .add("history", Reports.array(outcome.compliances().stream().map(JsonPrimitive::new)));
    return facts;
  }

  private static Facts facts(StressGrader.Outcome outcome) {
    Facts facts = new Facts();
    facts.add(
        "mass", new JsonPrimitive(outcome.mass()), "Mass", Reports.figure(outcome.mass()) + " g");
    range(
        facts,
        "Density",
        "Relative density",
        outcome.rule().minDensity(),
        outcome.rule().maxDensity(),
        "");
    range(
        facts,
        "Stress",
        "At stresses of",
        outcome.rule().bottomStress(),
        outcome.rule().topStress(),
        "");
    return facts;
  }

  private static void change(
      Facts facts, String key, String label, double before, double after, String unit) {
    facts.add(
        key,
        Reports.finite(after),
        label,
        Reports.figure(after) + unit + " (was " + Reports.figure(before) + ")");
    facts.json().add(key + "Before", Reports.finite(before));
  }

  private static void range(
      Facts facts, String key, String label, double least, double most, String unit) {
    facts.add(
        "min" + key,
        new JsonPrimitive(least),
        label,
        Reports.figure(least) + " to " + Reports.figure(most) + unit);
    facts.json().addProperty("max" + key, most);
  }
}
