package org.strutwork.design.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.formats.internal.scan.ScanWriter;
import org.strutwork.scan.internal.ScanStream;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** Slices a run of layers and encodes them: as they are, with labels, or as scan paths. */
record LayerEncoding(
    SlicePlan plan, SliceJob job, SliceWriter writer, Function<Layer, int[]> parts) {
  /** A layer, and its bytes for the writer's output. */
  record Encoded(Layer layer, byte[] bytes) {}

  private record Scanned(Encoded encoded, ScanSummary summary) {}

  /** Hands the layers from {@code first} up to {@code end} to a sink, in order. */
  Optional<ScanSummary> run(
      Slicer slicer,
      FieldEvaluator evaluator,
      int first,
      int end,
      Consumer<Encoded> sink,
      Progress progress) {
    if (writer instanceof ScanWriter scanning && scanning.scans(job)) {
      ScanSummary[] sum = {ScanSummary.NONE};
      List<ScanProcess> processes = JobPart.allOf(job).stream().map(JobPart::process).toList();
      ScanWriter.PathEncoder encoder = scanning.pathEncoder(job);
      ScanStream<Scanned> stream =
          new ScanStream<>(
              JobPart.scannersOf(job),
              parts,
              job.layerCount(),
              first,
              end,
              (layer, paths) -> {
                List<Block> blocks = scanning.inScanOrder(paths.blocks());
                return new Scanned(
                    new Encoded(layer, encoder.encode(layer, blocks)),
                    ScanSummary.of(blocks, paths.islands(), processes));
              });
      Consumer<Scanned> summing =
          scanned -> {
            sum[0] = sum[0].plus(scanned.summary);
            sink.accept(scanned.encoded);
          };
      slicer.slice(
          plan,
          evaluator,
          stream.firstNeeded(),
          stream.endNeeded(),
          stream::offer,
          index -> stream.drain(index, summing),
          progress);
      return Optional.of(sum[0]);
    }
    SliceWriter.Encoder encoder =
        writer instanceof ScanWriter labelling
            ? layer -> labelling.encodeContours(job, layer, parts.apply(layer))
            : writer.encoder(job);
    slicer.slice(
        plan,
        evaluator,
        first,
        end,
        layer -> new Encoded(layer, encoder.encode(layer)),
        sink,
        progress);
    return Optional.empty();
  }
}
