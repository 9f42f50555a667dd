package org.strutwork.ui.editor.internal.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.export.MeshExport;
import org.strutwork.design.internal.export.ScanSummary;
import org.strutwork.design.internal.export.SkeletonExport;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.DesignDigest;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.formats.Format;
import org.strutwork.formats.FormatService;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.SliceRecord;

/**
 * A request to write a design.
 *
 * @param options values for the format's options
 * @param resolution a mesh's voxel size or a skeleton's tolerance; slices go by the design's
 *     settings
 * @param tolerance how far a mesh may be from the true surface; 0 keeps every triangle
 */
record Export(
    ExportKind kind,
    Format format,
    Map<String, String> options,
    double resolution,
    double tolerance,
    Path target) {

  /** What was written, in a sentence, and what the format could not hold. */
  record Report(String summary, List<String> warnings) {}

  /** Not for the UI thread. A failure or a cancellation leaves the target as it was. */
  Report run(CompiledDesign compiled, Progress progress) {
    requireApart(compiled);
    List<String> warnings = new ArrayList<>();
    JobMonitor monitor = JobMonitor.of(progress, warnings::add);
    Computing computing = OsgiServices.computing(warnings::add);
    Optional<ScanSummary> scan = Optional.empty();
    String content =
        switch (kind) {
          case SLICES -> {
            SliceExport slices = slices(compiled, computing, monitor);
            String digest =
                DesignDigest.ofSliced(compiled.design(), compiled.file(), OsgiServices.compiler());
            scan = slices.write(target, monitor).scan();
            SliceRecord.remember(compiled.file(), digest, target);
            yield Numbers.count(slices.plan().layerCount(), "layer");
          }
          case MESH -> {
            MeshExport mesh = mesh(compiled, computing);
            mesh.losses(OsgiServices.compiler(), progress.silent()).forEach(warnings::add);
            yield Numbers.count(mesh.write(target, monitor).triangles(), "triangle");
          }
          case SKELETON -> Numbers.count(skeleton(compiled).write(target, monitor), "beam");
        };
    DesignResources.refresh(target);
    String size = format.isFolder() ? "" : ", " + Numbers.bytes(target.toFile().length());
    return new Report(
        "Wrote "
            + target.getFileName()
            + ": "
            + content
            + size
            + "."
            + scan.map(paths -> "\n" + paths.inWords()).orElse(""),
        warnings);
  }

  /** What the file will hold, in a sentence. Not for the UI thread. */
  String estimate(CompiledDesign compiled, Progress progress) {
    requireApart(compiled);
    JobMonitor monitor = JobMonitor.of(progress, warning -> {});
    return switch (kind) {
      case SLICES -> {
        SliceExport slices = slices(compiled, OsgiServices.computing(), monitor);
        // The writer refuses here what does not fit its printer.
        slices.writer().encoder(slices.job());
        SlicePlan plan = slices.plan();
        yield String.format(
            Locale.ROOT,
            "%s of %s mm, each sampled at %,d × %,d points.",
            Numbers.count(plan.layerCount(), "layer"),
            Values.brief(plan.settings().layerHeight()),
            plan.columns(),
            plan.rows());
      }
      case MESH -> {
        MeshExport.Estimate size = mesh(compiled, OsgiServices.computing()).estimate(monitor);
        yield "About "
            + Numbers.count(size.triangles(), "triangle")
            + " and "
            + Numbers.bytes(size.bytes())
            + ".";
      }
      case SKELETON -> "A straight strut stays one beam, and a curved one becomes several.";
    };
  }

  private SliceExport slices(CompiledDesign compiled, Computing computing, JobMonitor monitor) {
    return SliceExport.planned(compiled, writer(SliceWriter.class), options, computing, monitor);
  }

  private MeshExport mesh(CompiledDesign compiled, Computing computing) {
    return new MeshExport(compiled, resolution, tolerance, writer(MeshWriter.class), computing);
  }

  private SkeletonExport skeleton(CompiledDesign compiled) {
    return new SkeletonExport(compiled, writer(SkeletonWriter.class), resolution);
  }

  private <T extends FormatService> T writer(Class<T> type) {
    return OsgiServices.formats().byId(type, format.id());
  }

  private void requireApart(CompiledDesign compiled) {
    Targets.requireApart(target, compiled.design(), compiled.file(), OsgiServices.compiler());
  }
}
