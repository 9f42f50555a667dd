package org.strutwork.ui.internal;

import java.nio.file.Path;

/**
 * What the view {@link ExtensionIds#LAYER_VIEW} implements, so that slice files can be opened in
 * it.
 */
public interface SliceFileViewer {
  /** Reads a slice file in the background and shows its layers, or why it cannot. */
  void showSliceFile(Path file);
}
