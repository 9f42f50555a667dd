package org.strutwork.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.strutwork.design.DesignFiles;

/**
 * What a design's slices were last made from, and where they went. The workspace keeps it with the
 * design's file, so it follows a rename. Not for the UI thread.
 *
 * @param digest from {@link DesignDigest#ofSliced}; the design may have had unsaved edits
 * @param written the date of the slices, which tells if something has replaced them
 * @param path from the design's folder
 */
public record SliceRecord(String digest, long written, String path) {
  private static final QualifiedName KEY = new QualifiedName("org.strutwork.ui", "slices");

  /** Notes slices that were just written. Without the note, they are judged by their date. */
  public static void remember(Path design, String digest, Path slices) {
    String text =
        digest
            + " "
            + slices.toFile().lastModified()
            + " "
            + DesignFiles.relativePath(design, slices);
    try {
      for (IFile file :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(design.toUri())) {
        if (file.exists()) {
          file.setPersistentProperty(KEY, text);
        }
      }
    } catch (CoreException failure) {
      FailureMessages.log(failure);
    }
  }

  public static Optional<SliceRecord> of(IFile design) {
    try {
      return Optional.ofNullable(design.getPersistentProperty(KEY))
          .map(text -> text.split(" ", 3))
          .map(words -> new SliceRecord(words[0], Long.parseLong(words[1]), words[2]));
    } catch (CoreException deletedMeanwhile) {
      return Optional.empty();
    }
  }
}
