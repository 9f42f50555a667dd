package org.strutwork.design;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.internal.export.MeshExport;
import org.strutwork.design.internal.export.PrinterOptions;
import org.strutwork.design.internal.export.ProcessOptions;
import org.strutwork.design.internal.export.SkeletonExport;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.formats.Formats;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.model.Design;
import org.strutwork.model.Printer;
import org.strutwork.model.PrinterPreset;
import org.strutwork.model.Slicing;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/**
 * Writes a design's slices, mesh or skeleton. A failure or a cancellation leaves the target as it
 * was. These are the jobs that the command line and the workbench run, so the same backend gives
 * the same bytes. With an evaluator that "auto" chose, a job whose device fails is begun again in
 * Java.
 */
public final class Exports {
  private Exports() {}

  /** The id of the slice format that the design's settings ask for. */
  public static String sliceFormat(Design design) {
    Slicing slicing = design.getSlicing();
    return switch (slicing.getFormat()) {
      case CLI -> slicing.isAscii() ? "cli-ascii" : "cli";
      case SL1 -> design.getPrinter().getPreset() == PrinterPreset.SL1S ? "sl1s" : "sl1";
      default -> slicing.getFormat().getLiteral();
    };
  }

  /**
   * The writer for a target's extension. Without one it is the design's, if that writes a folder.
   */
  public static SliceWriter sliceWriter(Formats formats, Design design, Path target) {
    SliceWriter saved = formats.byId(SliceWriter.class, sliceFormat(design));
    if (saved.format().isFolder() && formats.find(SliceWriter.class, target).isEmpty()) {
      return saved;
    }
    SliceWriter writer = formats.forFile(SliceWriter.class, target);
    return writer.format().id().equals("cli") && design.getSlicing().isAscii()
        ? formats.byId(SliceWriter.class, "cli-ascii")
        : writer;
  }

  /** The design's printer settings and laser process, as options of a slice writer. */
  public static Map<String, String> sliceOptions(Design design) {
    Printer printer = design.getPrinter();
    Map<String, String> options = new TreeMap<>();
    options.put(
        "printer",
        printer.getPreset() == PrinterPreset.AUTO ? "" : printer.getPreset().getLiteral());
    PrinterOptions.addDisplay(printer, options);
    options.put("placement", printer.isCentred() ? "centre" : "design");
    options.put("exposure", Values.format(printer.getExposure()));
    options.put("first-exposure", Values.format(printer.getFirstExposure()));
    options.put("fade-layers", Values.format(printer.getFadeLayers()));
    options.put(JobPart.SCAN, design.getSlicing().isScan() ? "true" : "");
    options.putAll(ProcessOptions.of(design));
    options.values().removeIf(String::isEmpty);
    return options;
  }

  /**
   * Slices into a file or folder.
   *
   * @param job from {@link SliceJob#of}, for this plan
   * @return the volume of the layers
   */
  public static double slices(
      SlicePlan plan,
      SliceJob job,
      SliceWriter writer,
      Path target,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    return new SliceExport(plan, job, writer, Computing.on(slicer, evaluator))
        .write(target, JobMonitor.of(progress, warning -> {}))
        .volume();
  }

  /**
   * Meshes into a file, within the design's tolerance if it has one, and returns the number of
   * triangles.
   */
  public static long mesh(
      CompiledDesign compiled,
      double voxelSize,
      MeshWriter writer,
      Path target,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    return new MeshExport(
            compiled, voxelSize, compiled.meshTolerance(), writer, Computing.on(slicer, evaluator))
        .write(target, JobMonitor.of(progress, warning -> {}))
        .triangles();
  }

  /**
   * Writes the struts, and returns the number of beams. A solver's deck also gets the material and
   * the load cases.
   *
   * @param tolerance how far a taper's radius may stray from the strut's true one
   */
  public static long skeleton(
      CompiledDesign compiled,
      SkeletonWriter writer,
      double tolerance,
      Path target,
      Consumer<String> warnings,
      Progress progress) {
    return new SkeletonExport(compiled, writer, tolerance)
        .write(target, JobMonitor.of(progress, warnings));
  }
}
