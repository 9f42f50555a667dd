package org.strutwork.formats.internal.commonlayer;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.formats.internal.scan.ScanWriter;
import org.strutwork.slicer.Layer;

/** Writes binary CLI with long records, whose coordinates are floats. */
@Component(service = SliceWriter.class)
public final class BinaryCliWriter implements ScanWriter {
  static final char LONG_LAYER = 127;
  static final char LONG_POLYLINE = 130;

  private static final int LAYER_BYTES = 6;

  /** The command, id, direction and count, and the first point again at the end. */
  private static final long POLYLINE_BYTES = 22;

  @Override
  public Format format() {
    return new Format(
        "cli", "Common Layer Interface, binary", List.of("cli"), List.of(JobPart.SCAN_OPTION));
  }

  @Override
  public PathEncoder pathEncoder(SliceJob job) {
    return CliRecords::binary;
  }

  @Override
  public boolean scans(SliceJob job) {
    return JobPart.scans(job);
  }

  @Override
  public Output open(SliceJob job, Path target) {
    return new CliOutput(job, target, "BINARY", new byte[] {LONG_LAYER, 0, 0, 0, 0, 0}, "");
  }

  @Override
  public byte[] encodeContours(SliceJob job, Layer layer, int[] parts) {
    ByteBuffer out =
        EncodedLayer.allocate(
            layer,
            LAYER_BYTES
                + POLYLINE_BYTES * layer.contourCount()
                + 2L * Float.BYTES * layer.pointCount());
    out.putChar(LONG_LAYER).putFloat((float) layer.top());
    for (int entry : CliOutput.outersFirst(layer)) {
      int contour = entry < 0 ? ~entry : entry;
      int first = layer.start(contour);
      int points = layer.end(contour) - first;
      out.putChar(LONG_POLYLINE)
          .putInt(parts[contour] + 1)
          .putInt(entry < 0 ? 0 : 1)
          .putInt(points + 1);
      layer.copy(contour, out.asFloatBuffer());
      out.position(out.position() + 2 * Float.BYTES * points)
          .putFloat(layer.x(first))
          .putFloat(layer.y(first));
    }
    return out.array();
  }
}
