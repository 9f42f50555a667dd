package org.strutwork.formats.internal.scan;

import java.util.List;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.scan.internal.LayerScanner;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.slicer.Layer;

/** A format that can hold scan paths, and a label for each part. */
public interface ScanWriter extends SliceWriter {
  /** Turns a layer's paths into bytes for the format's output. Safe on many threads at once. */
  @FunctionalInterface
  interface PathEncoder {
    byte[] encode(Layer layer, List<Block> blocks);
  }

  PathEncoder pathEncoder(SliceJob job);

  /** Whether a job gets scan paths, and not contours. */
  default boolean scans(SliceJob job) {
    return true;
  }

  /** The blocks in the order in which the file has them scanned. */
  default List<Block> inScanOrder(List<Block> blocks) {
    return blocks;
  }

  /** Encodes the contours of a job that does not scan, each with its part. */
  default byte[] encodeContours(SliceJob job, Layer layer, int[] parts) {
    throw new IllegalStateException(format().id() + " holds no contours");
  }

  /** An encoder sees one layer at a time and no labels, so it finds no skins, and one part. */
  @Override
  default Encoder encoder(SliceJob job) {
    if (!scans(job)) {
      return layer -> encodeContours(job, layer, new int[layer.contourCount()]);
    }
    LayerScanner scanner = JobPart.scannersOf(job).get(0);
    PathEncoder paths = pathEncoder(job);
    return layer -> paths.encode(layer, inScanOrder(scanner.scanAlone(layer).blocks()));
  }
}
