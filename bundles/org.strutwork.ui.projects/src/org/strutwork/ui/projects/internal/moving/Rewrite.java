package org.strutwork.ui.projects.internal.moving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;

/** Gives a design's file new content. Its undo refuses to write over a later save. */
final class Rewrite extends Change {
  private final IFile file;
  private final byte[] content;
  private final long expectedTime;

  Rewrite(IFile file, byte[] content) {
    this.file = file;
    this.content = content;
    expectedTime = file.getLocation().toFile().lastModified();
  }

  @Override
  public String getName() {
    return file.getFullPath().toString();
  }

  @Override
  public Object getModifiedElement() {
    return file;
  }

  @Override
  public void initializeValidationData(@Nullable IProgressMonitor monitor) {}

  /**
   * The file may be elsewhere until the move has been undone, so it is checked when it is written.
   */
  @Override
  public RefactoringStatus isValid(@Nullable IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public Change perform(@Nullable IProgressMonitor monitor) throws CoreException {
    Path path = file.getLocation().toPath();
    if (path.toFile().lastModified() != expectedTime) {
      throw new CoreException(
          Status.error(file.getName() + " has been saved since, so its paths stay as they are."));
    }
    try {
      byte[] before = Files.readAllBytes(path);
      AtomicFile.write(path, out -> out.write(content));
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      return new Rewrite(file, before);
    } catch (IOException | StrutworkException failure) {
      throw new CoreException(
          Status.error("The paths in " + file.getName() + " were not changed.", failure));
    }
  }
}
