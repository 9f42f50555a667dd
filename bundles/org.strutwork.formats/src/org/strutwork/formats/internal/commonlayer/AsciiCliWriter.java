package org.strutwork.formats.internal.commonlayer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.slicer.Layer;

/** Writes ASCII CLI, a command a line. */
@Component(service = SliceWriter.class)
public final class AsciiCliWriter implements SliceWriter {
  private static final int HEIGHT_DECIMALS = 7;

  @Override
  public Format format() {
    return new Format("cli-ascii", "Common Layer Interface, ASCII", "cli");
  }

  @Override
  public Encoder encoder(SliceJob job) {
    return layer -> encode(layer, job.decimals());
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

  private static byte[] encode(Layer layer, int decimals) {
    TextBuffer text = new TextBuffer(18L * layer.pointCount() + 40L * layer.contourCount());
    text.add("$$LAYER/").addReal(layer.top(), HEIGHT_DECIMALS).add('\n');
    for (int entry : CliOutput.outersFirst(layer)) {
      int contour = entry < 0 ? ~entry : entry;
      int first = layer.start(contour);
      int end = layer.end(contour);
      text.add(entry < 0 ? "$$POLYLINE/1,0," : "$$POLYLINE/1,1,").add(end - first + 1L);
      for (int i = first; i <= end; i++) {
        int point = i < end ? i : first;
        text.add(',').addReal(layer.x(point), decimals).add(',').addReal(layer.y(point), decimals);
      }
      text.add('\n');
    }
    return EncodedLayer.of(layer, text.toArray());
  }
}
