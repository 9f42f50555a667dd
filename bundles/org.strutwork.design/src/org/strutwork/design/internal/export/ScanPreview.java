package org.strutwork.design.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.plate.Labels;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.model.Design;
import org.strutwork.model.OutputFormat;
import org.strutwork.scan.internal.LayerScanner;
import org.strutwork.scan.internal.ScanStream;
import org.strutwork.scan.internal.paths.ScanLayer;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** Makes the scan paths of single layers, as an export would write them. Any thread may use it. */
public final class ScanPreview {
  /** A layer and its paths. */
  public record Scanned(Layer layer, ScanLayer paths) {}

  private final SlicePlan plan;
  private final Labels labels;
  private final List<LayerScanner> scanners;

  public ScanPreview(CompiledDesign compiled, SlicePlan plan) {
    this.plan = plan;
    labels = Labels.of(compiled, plan);
    scanners =
        JobPart.scannersOf(
            SliceJob.of(
                compiled.name(),
                plan,
                ProcessOptions.withParts(ProcessOptions.of(compiled.design()), labels, true)));
  }

  /** Whether a design's own settings ask for scan paths. */
  public static boolean isWanted(Design design) {
    OutputFormat format = design.getSlicing().getFormat();
    return format == OutputFormat.ILT
        || format == OutputFormat.OVF
        || format == OutputFormat.CLI && design.getSlicing().isScan();
  }

  public Scanned layer(Slicer slicer, FieldEvaluator evaluator, int index) {
    List<Scanned> found = new ArrayList<>();
    ScanStream<Scanned> stream =
        new ScanStream<>(scanners, labels::of, plan.layerCount(), index, index + 1, Scanned::new);
    slicer.slice(
        plan,
        evaluator,
        stream.firstNeeded(),
        stream.endNeeded(),
        stream::offer,
        offered -> stream.drain(offered, found::add),
        Progress.NONE);
    return found.get(0);
  }
}
