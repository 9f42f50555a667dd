package org.strutwork.cli.internal.report;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.cli.internal.inspect.DesignFacts;
import org.strutwork.cli.internal.inspect.PrintFacts;
import org.strutwork.cli.internal.slice.SliceRuns;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Exports;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.DesignDigest;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.job.Version;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.slicer.Slicer;

/** Builds one design of a folder. */
final class DesignBuild {
  private final Designs designs = new Designs();
  private final Path relative;
  private final Path file;
  private final Path output;
  private final Terminal terminal;
  private final List<Remark> remarks = new ArrayList<>();

  DesignBuild(Path folder, Path relative, Path output, Terminal terminal) {
    this.relative = relative;
    this.file = folder.resolve(relative);
    this.output = output;
    this.terminal = terminal;
  }

  Outcome run(Computing computing, String backend, boolean force) {
    try {
      Design design = designs.load(file);
      SliceWriter writer = designs.formats().byId(SliceWriter.class, Exports.sliceFormat(design));
      Path slices = relative.resolveSibling(Outputs.named(Outputs.stem(relative), writer.format()));
      Path note = output.resolve(".last-build").resolve(relative + ".json");
      String key =
          String.join(
              " ", DesignDigest.of(design, file, designs.compiler()), Version.current(), backend);
      Optional<Outcome> earlier =
          force ? Optional.empty() : LastBuild.recall(note, key, output.resolve(slices));
      if (earlier.isPresent()) {
        terminal.summary("Skipped " + file + ": unchanged.");
        return earlier.get();
      }
      computing.expectJob();
      computing.expectInputs(designs.compiler().dependencies(design, file));
      List<Finding> findings = designs.compiler().validate(design, file, progress("Validating"));
      Remark.of(findings, file).forEach(remark -> remark.tell(terminal));
      remarks.addAll(Remark.of(findings, relative));
      if (Remark.errorsIn(remarks) > 0) {
        return failed();
      }
      designs.requireApart(output.resolve(slices), design, file);
      Outcome outcome =
          slice(
              designs.compiler().compile(design, file, progress("Preparing")),
              writer,
              slices,
              computing);
      LastBuild.remember(note, key, output.resolve(slices), outcome);
      return outcome;
    } catch (StrutworkException e) {
      Remark failure = Remark.of(e, file);
      failure.tell(terminal);
      remarks.add(
          new Remark(
              true,
              failure.code(),
              relative,
              relative + failure.message().substring(file.toString().length())));
      return failed();
    }
  }

  private Outcome slice(
      CompiledDesign compiled, SliceWriter writer, Path slices, Computing computing) {
    long started = System.nanoTime();
    Outputs.createFolder(output.resolve(slices).resolveSibling(""));
    // The report checks the slices, and must not find that too much only once they are written.
    Workload.INSPECTION.requireSlices(compiled.solid(), compiled.sliceSettings(), 1);
    SliceExport export = SliceRuns.plan(compiled, writer, 1, computing, monitor());
    return export.onBackend(
        evaluator -> sliceAndReport(compiled, export, evaluator, slices, started));
  }

  /** All figures of the report come from the backend that it names. */
  private Outcome sliceAndReport(
      CompiledDesign compiled,
      SliceExport export,
      FieldEvaluator evaluator,
      Path slices,
      long started) {
    Path target = output.resolve(slices);
    Slicer slicer = export.computing().slicer();
    SliceWriter writer = export.writer();
    LayerGallery gallery = new LayerGallery(export.plan());
    SliceExport.Written written = export.write(target, evaluator, gallery::add, monitor());
    Figures figures =
        Figures.of(compiled, compiled.voxelSize(), slicer, evaluator, progress("Measuring"));
    PrintReport printability = PrintCheck.run(compiled, slicer, evaluator, progress("Checking"));
    terminal.summary(
        SliceRuns.summary(
            export, written, target, Words.duration((System.nanoTime() - started) / 1e9)));

    long bytes = Outputs.size(target);
    Facts sliceFacts =
        new Facts()
            .add(
                "format", new JsonPrimitive(writer.format().id()), "Format", writer.format().name())
            .count("layers", "Layers", export.plan().layerCount())
            .number("layerHeight", "Layer height", export.plan().settings().layerHeight(), "mm")
            .number("pixelSize", "Pixel size", export.plan().settings().pixelSize(), "mm")
            .number("volume", "Sliced volume", written.volume(), "mm³")
            .add("bytes", new JsonPrimitive(bytes), "File size", Numbers.bytes(bytes))
            .text("backend", "Backend", evaluator.backend());
    written
        .scan()
        .ifPresent(
            scan ->
                sliceFacts
                    .add(
                        "islands",
                        new Gson().toJsonTree(scan.islands()),
                        "Islands",
                        scan.islandsInWords())
                    .add(
                        "buildSeconds",
                        new JsonPrimitive(scan.seconds()),
                        "Build time",
                        scan.timeInWords()));
    Facts designFacts = DesignFacts.add(new Facts(), figures);
    JsonObject details = new JsonObject();
    details.addProperty("name", compiled.name());
    details.addProperty("output", Html.path(slices));
    details.add("slices", sliceFacts.json());
    details.add("figures", designFacts.json());
    details.add("findings", Remark.toJson(remarks));
    details.add("printability", PrintFacts.toJson(printability));
    String section =
        ReportSections.description(compiled.design())
            + ReportSections.overview(gallery, designFacts, sliceFacts, slices)
            + ReportSections.layers(gallery)
            + ReportSections.findings(remarks, printability);
    return new Outcome(
        Html.path(relative),
        Outcome.Status.SLICED,
        printability.errors(),
        details,
        ReportPage.cells(export.plan().layerCount(), figures, printability),
        section);
  }

  private Outcome failed() {
    JsonObject details = new JsonObject();
    details.add("findings", Remark.toJson(remarks));
    return new Outcome(
        Html.path(relative),
        Outcome.Status.FAILED,
        0,
        details,
        ReportPage.cells(remarks),
        ReportSections.remarks(remarks));
  }

  private Progress progress(String stage) {
    return monitor().progress(stage);
  }

  private JobMonitor monitor() {
    return terminal.about(Outputs.stem(relative));
  }
}
