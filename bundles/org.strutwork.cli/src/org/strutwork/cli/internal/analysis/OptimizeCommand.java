package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.design.internal.optimise.OptimisationJob;
import org.strutwork.design.internal.optimise.Optimised;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.design.internal.study.TrialCompiler;
import org.strutwork.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a design that makes better use of its mass. */
@Command(
    name = "optimize",
    description = {
      "Put the material where the load cases need it.",
      "Finds the stiffest design of a mass, or the lightest with a safety factor. Each fill stays a"
          + " fill, graded by a table of densities beside the design. With --stress, another"
          + " solver's result grades it instead. Defaults are the design's."
    },
    footer = {
      "  strutwork optimize bracket.lattice -o stiff.lattice",
      "  strutwork optimize bracket.lattice -o light.lattice --safety-factor 2",
      "  strutwork optimize frame.lattice -o sized.lattice --method struts --mass 20",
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

  @Mixin private GoalOptions goal = new GoalOptions();

  @Mixin private StressOptions stress = new StressOptions();

  @Option(names = "--json", order = 30, description = "Write JSON.")
  private boolean json;

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    Optional<StressGrader.Request> grading = stress.request(design.file());
    if (!Designs.isDesign(output)) {
      throw new UsageException(
          "The result's name must end in .lattice, and '" + output + "' does not.");
    }
    goal.check(grading.isPresent());
    Design model =
        design.load(
            loaded -> {
              goal.applyTo(loaded);
              if (grading.isEmpty()) {
                stress.applyLimits(loaded.getOptimisation());
              }
            });
    Designs designs = design.designs();
    designs.requireApart(output, model, design.file());
    Runnable restore = goal.solveAsAsked(model);
    CompiledDesign compiled = designs.compile(model, design.file(), terminal);
    Computing computing = backend.computing(terminal);
    List<Path> written = new ArrayList<>(List.of(output));
    if (grading.isPresent()) {
      Progress progress = terminal.progress("Optimising");
      StressGrader.Outcome outcome =
          TrialCompiler.run(
              compiled,
              designs.formats(),
              designs.compiler(),
              computing,
              trials -> new StressGrader(compiled, trials, progress).run(grading.get()));
      outcome.applyTo(model);
      DesignFiles.relocate(model, design.file(), output);
      DesignFiles.save(model, output);
      Reports.print(OptimisedFacts.of(outcome), outcome.warnings(), json, terminal);
    } else {
      Optimised outcome =
          Reports.about(
              design.file(),
              () ->
                  TrialCompiler.run(
                      compiled,
                      designs.formats(),
                      designs.compiler(),
                      computing,
                      trials ->
                          new OptimisationJob(compiled, trials, terminal, compliance -> {}).run()));
      restore.run();
      save(model, outcome, written);
      Facts facts = OptimisedFacts.of(outcome);
      facts
          .json()
          .add(
              "files",
              Reports.array(written.stream().map(file -> new JsonPrimitive(file.toString()))));
      Reports.print(facts, outcome.warnings(), json, terminal);
      outcome.replaced().forEach(terminal::note);
    }
    if (!json) {
      terminal.summary(
          "Wrote "
              + written.stream().map(Path::toString).collect(Collectors.joining(" and "))
              + ", in "
              + terminal.elapsed()
              + ".");
    }
    return ExitCode.SUCCESS;
  }

  /** A table that the original design still reads is left alone. */
  private void save(Design model, Optimised outcome, List<Path> written) {
    List<Path> inputs = List.copyOf(design.designs().compiler().dependencies(model, design.file()));
    Consumer<Design> edit =
        outcome.change().prepare(output, table -> isApart(table, inputs), written::add);
    DesignFiles.relocate(model, design.file(), output);
    edit.accept(model);
    DesignFiles.save(model, output);
  }

  private static boolean isApart(Path table, List<Path> inputs) {
    try {
      Targets.requireApart(table, inputs);
      return true;
    } catch (StrutworkException isAnInput) {
      return false;
    }
  }
}
