package org.strutwork.design.internal.export;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** All layers of a plan, on their way to one file or folder. */
public record SliceExport(
    SlicePlan plan, SliceJob job, SliceWriter writer, Slicer slicer, FieldEvaluator evaluator) {
  /** Writes the layers, shows each to an observer in order, and returns their volume. */
  public double write(Path target, Consumer<Layer> observer, Progress progress) {
    record Encoded(Layer layer, byte[] bytes, double area) {}
    SliceWriter.Encoder encoder = writer.encoder(job);
    DoubleSummaryStatistics areas = new DoubleSummaryStatistics();
    try (SliceWriter.Output output = writer.open(job, target)) {
      slicer.slice(
          plan,
          evaluator,
          0,
          plan.layerCount(),
          layer -> new Encoded(layer, encoder.encode(layer), layer.area()),
          encoded -> {
            output.append(encoded.bytes);
            areas.accept(encoded.area);
            observer.accept(encoded.layer);
          },
          progress);
      if (areas.getSum() == 0) {
        throw StrutworkException.in(
            target,
            "Every layer would be empty. Use thinner layers, smaller pixels or thicker struts.");
      }
      output.commit();
    }
    return areas.getSum() * plan.settings().layerHeight();
  }
}
