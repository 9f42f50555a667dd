package org.strutwork.formats.internal.commonlayer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.formats.internal.scan.ScanWriter;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.slicer.Layer;

/** Writes ASCII CLI, a command a line. */
@Component(service = SliceWriter.class)
public final class AsciiCliWriter implements ScanWriter {
  private static final int HEIGHT_DECIMALS = 7;

  /** Enough to keep the length of a point's stroke, and so its energy, within 1%. */
  private static final int PATH_DECIMALS = 4;

  @Override
  public Format format() {
    return new Format(
        "cli-ascii", "Common Layer Interface, ASCII", List.of("cli"), List.of(JobPart.SCAN_OPTION));
  }

  @Override
  public PathEncoder pathEncoder(SliceJob job) {
    List<ScanProcess> processes = JobPart.allOf(job).stream().map(JobPart::process).toList();
    return (layer, blocks) -> {
      TextBuffer text = new TextBuffer(40L * layer.pointCount());
      text.add("$$LAYER/").addReal(layer.top(), HEIGHT_DECIMALS).add('\n');
      CliRecords.text(blocks, processes, Math.max(PATH_DECIMALS, job.decimals()), text);
      return EncodedLayer.of(layer, text.toArray());
    };
  }

  @Override
  public boolean scans(SliceJob job) {
    return JobPart.scans(job);
  }

  @Override
  public Output open(SliceJob job, Path target) {
    return new CliOutput(
        job,
        target,
        "ASCII",
        "\n$$GEOMETRYSTART\n$$LAYER/0.0\n".getBytes(StandardCharsets.US_ASCII),
        "$$GEOMETRYEND\n");
  }

  @Override
  public byte[] encodeContours(SliceJob job, Layer layer, int[] parts) {
    int decimals = job.decimals();
    TextBuffer text = new TextBuffer(18L * layer.pointCount() + 40L * layer.contourCount());
    text.add("$$LAYER/").addReal(layer.top(), HEIGHT_DECIMALS).add('\n');
    for (int entry : CliOutput.outersFirst(layer)) {
      int contour = entry < 0 ? ~entry : entry;
      int first = layer.start(contour);
      int end = layer.end(contour);
      text.add("$$POLYLINE/")
          .add(parts[contour] + 1L)
          .add(entry < 0 ? ",0," : ",1,")
          .add(end - first + 1L);
      for (int i = first; i <= end; i++) {
        int point = i < end ? i : first;
        text.add(',').addReal(layer.x(point), decimals).add(',').addReal(layer.y(point), decimals);
      }
      text.add('\n');
    }
    return EncodedLayer.of(layer, text.toArray());
  }
}
