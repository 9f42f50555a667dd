package org.strutwork.cli.internal.slice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Overrides;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.figures.FillFigure;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.model.internal.support.Parameters;

/** Slices every design with every combination of swept values. One that fails stops no other. */
final class Batch {
  private final Designs designs;
  private final Function<Path, Design> loader;
  private final SliceOptions slicing;
  private final Computing computing;
  private final Terminal terminal;

  Batch(
      Designs designs,
      Function<Path, Design> loader,
      SliceOptions slicing,
      Computing computing,
      Terminal terminal) {
    this.designs = designs;
    this.loader = loader;
    this.slicing = slicing;
    this.computing = computing;
    this.terminal = terminal;
  }

  int run(List<Path> files, List<Sweep> sweeps, Path output, Optional<Path> results) {
    BatchNames names =
        new BatchNames(
            output,
            designs.formats().find(SliceWriter.class, output).isPresent(),
            files.size() > 1);
    List<Map<String, String>> combinations = Sweeps.combinations(sweeps);
    Path tableFile = results.orElse(names.results());
    slicing.requireKnownFormat(designs.formats());
    requireOwnNames(files, combinations, names);
    List<Path> inputs = inputsOf(files, combinations.get(0));
    Targets.requireApart(tableFile, inputs);
    if (results.isEmpty()) {
      ResultTable.requireReplaceable(tableFile);
    }
    Outputs.createFolder(names.folder());
    ResultTable table = new ResultTable(sweeps.stream().map(Sweep::name).toList());
    int count = files.size() * combinations.size();
    for (Path file : files) {
      for (Map<String, String> values : combinations) {
        long started = System.nanoTime();
        try {
          Design design = loader.apply(file);
          Overrides.apply(values, design, file);
          SliceWriter writer = slicing.writer(designs.formats(), design, output, true);
          Path target = names.slices(file, values, writer.format());
          Targets.requireApart(target, inputs);
          JobMonitor monitor = terminal.about(table.size() + 1 + " of " + count);
          CompiledDesign compiled = designs.compile(design, file, computing, terminal);
          SliceExport export = SliceRuns.plan(compiled, writer, 1, computing, monitor);
          SliceExport.Written written = export.write(target, monitor);
          double seconds = (System.nanoTime() - started) / 1e9;
          table.addSliced(
              file,
              values,
              target,
              export.plan(),
              written.volume(),
              MaterialProperties.of(design.getMaterial()).massOf(written.volume()),
              FillFigure.of(compiled, monitor.progress("Measuring")),
              seconds);
          terminal.summary(SliceRuns.summary(export, written, target, Words.duration(seconds)));
        } catch (StrutworkException e) {
          String message = Remark.of(e, file).message();
          terminal.error(message + Sweeps.inWords(values));
          table.addFailed(file, values, message);
        }
        // After each run, so that a batch that is stopped keeps the results that it has.
        table.write(tableFile);
      }
    }
    terminal.summary(
        "Sliced "
            + (count - table.failures())
            + " of "
            + count
            + " in "
            + terminal.elapsed()
            + ". The results are in "
            + tableFile
            + ".");
    return table.failures() == 0 ? ExitCode.SUCCESS : ExitCode.FAILURE;
  }

  /** Letter case is ignored, as it is by some file systems. */
  private static void requireOwnNames(
      List<Path> files, List<Map<String, String>> combinations, BatchNames names) {
    Set<String> taken = new HashSet<>();
    for (Path file : files) {
      for (Map<String, String> values : combinations) {
        Path name = names.slices(file, values, new Format("", ""));
        if (!taken.add(name.toString().toLowerCase(Locale.ROOT))) {
          throw new UsageException(
              "Two runs would both write "
                  + name
                  + ". Slice designs of the same name into different folders.");
        }
      }
    }
  }

  /** The designs and their files. A design that cannot be read is reported when its turn comes. */
  private List<Path> inputsOf(List<Path> files, Map<String, String> values) {
    List<Path> inputs = new ArrayList<>(files);
    List<StrutworkException> failures = new ArrayList<>();
    for (Path file : files) {
      try {
        Design design = loader.apply(file);
        inputs.addAll(designs.compiler().dependencies(design, file));
        values.keySet().forEach(name -> Parameters.requireEffect(design, name));
      } catch (StrutworkException e) {
        failures.add(e);
      }
    }
    if (failures.size() == files.size()) {
      throw failures.get(0);
    }
    return inputs;
  }
}
