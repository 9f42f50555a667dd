package org.strutwork.ui.editor.internal.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Exports;
import org.strutwork.design.internal.export.ExportSizes;
import org.strutwork.formats.Format;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Services;

/**
 * A request to write a design.
 *
 * @param options values for the format's options
 * @param resolution a mesh's voxel size or a skeleton's tolerance; slices go by the design's
 *     settings
 */
record Export(
    ExportKind kind, Format format, Map<String, String> options, double resolution, Path target) {

  /** What was written, in a sentence, and what the format could not hold. */
  record Report(String summary, List<String> warnings) {}

  /** Not for the UI thread. A failure or a cancellation leaves the target as it was. */
  Report run(CompiledDesign compiled, Progress progress) {
    requireApart(compiled);
    List<String> warnings = new ArrayList<>();
    String content =
        switch (kind) {
          case SLICES -> slices(compiled, progress);
          case MESH -> mesh(compiled, progress);
          case SKELETON -> skeleton(compiled, warnings::add, progress);
        };
    DesignResources.refresh(target);
    String size = format.isFolder() ? "" : ", " + Numbers.bytes(target.toFile().length());
    return new Report("Wrote " + target.getFileName() + ": " + content + size + ".", warnings);
  }

  /** What the file will hold, in a sentence. Not for the UI thread. */
  String estimate(CompiledDesign compiled, Progress progress) {
    requireApart(compiled);
    return switch (kind) {
      case SLICES -> {
        SlicePlan plan =
            Services.slicer().plan(compiled.solid(), compiled.sliceSettings(), progress);
        // The writer refuses here what does not fit its printer.
        Services.formats()
            .byId(SliceWriter.class, format.id())
            .encoder(SliceJob.of(compiled.name(), plan, options));
        yield String.format(
            Locale.ROOT,
            "%s of %s mm, each %,d × %,d pixels.",
            Numbers.count(plan.layerCount(), "layer"),
            Values.brief(plan.settings().layerHeight()),
            plan.columns(),
            plan.rows());
      }
      case MESH -> {
        long triangles =
            ExportSizes.triangles(compiled.solid(), resolution, Services.slicer(), progress);
        long bytes =
            Services.formats().byId(MeshWriter.class, format.id()).estimatedBytes(triangles);
        yield "About " + roughly(triangles, "triangle") + " and " + Numbers.bytes(bytes) + ".";
      }
      case SKELETON -> "A straight strut stays one beam, and a curved one becomes several.";
    };
  }

  private static String roughly(long count, String noun) {
    return Numbers.count((long) Values.rounded(count, 2), noun);
  }

  private String slices(CompiledDesign compiled, Progress progress) {
    Slicer slicer = Services.slicer();
    Progress planning = progress.silent();
    SlicePlan plan = slicer.plan(compiled.solid(), compiled.sliceSettings(), planning);
    SliceJob job = SliceJob.of(compiled.name(), plan, options);
    SliceWriter writer = Services.formats().byId(SliceWriter.class, format.id());
    FieldEvaluator evaluator = Services.evaluator(compiled.solid(), plan.settings().pixelSize());
    long bytes = ExportSizes.sliceBytes(plan, writer.encoder(job), slicer, evaluator, planning);
    ExportSizes.requireRoom(target, bytes, "Use larger pixels or thicker layers.");
    Exports.slices(plan, job, writer, target, slicer, evaluator, progress);
    return Numbers.count(plan.layerCount(), "layer");
  }

  private String mesh(CompiledDesign compiled, Progress progress) {
    Slicer slicer = Services.slicer();
    MeshWriter writer = Services.formats().byId(MeshWriter.class, format.id());
    long expected = ExportSizes.triangles(compiled.solid(), resolution, slicer, progress.silent());
    ExportSizes.requireRoom(target, writer.estimatedBytes(expected), "Use larger voxels.");
    long triangles =
        Exports.mesh(
            compiled,
            resolution,
            writer,
            target,
            slicer,
            Services.evaluator(compiled.solid(), resolution),
            progress);
    return Numbers.count(triangles, "triangle");
  }

  private String skeleton(CompiledDesign compiled, Consumer<String> warnings, Progress progress) {
    SkeletonWriter writer = Services.formats().byId(SkeletonWriter.class, format.id());
    return Numbers.count(
        Exports.skeleton(compiled, writer, resolution, target, warnings, progress), "beam");
  }

  private void requireApart(CompiledDesign compiled) {
    DesignResources.requireApart(
        target, Services.compiler().dependencies(compiled.design(), compiled.file()));
  }
}
