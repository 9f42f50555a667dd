package org.strutwork.formats.internal.scan;

import java.util.List;
import org.strutwork.formats.SliceFile;
import org.strutwork.scan.internal.paths.Block;

/** An open file of scan paths. It has no contours, and so no volume. */
public interface ScanFile extends SliceFile {
  /** A layer's vectors, in scan order. */
  List<Block> blocks(int layer);
}
