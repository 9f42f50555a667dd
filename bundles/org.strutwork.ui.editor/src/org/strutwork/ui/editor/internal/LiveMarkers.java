package org.strutwork.ui.editor.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.markers.DesignMarkers;

/** Shows an open design's problems in the Problems view as they arise, saved or not. */
final class LiveMarkers {
  private final Consumer<DesignChange> listener = this::designChanged;
  private final ConcurrentLinkedQueue<ICoreRunnable> updates = new ConcurrentLinkedQueue<>();
  private final Job writer = Job.createSystem("Updating problems", this::write);
  private final OpenDesign design;
  private final IFile file;
  private Optional<List<Map<String, Object>>> shown = Optional.empty();

  LiveMarkers(OpenDesign design, IFile file) {
    this.design = design;
    this.file = file;
    DesignMarkers.claim(file);
    design.addListener(listener);
  }

  /** Hands the markers back to the builder, which goes by the saved file. */
  void dispose() {
    design.removeListener(listener);
    DesignMarkers.release(file);
    replace(ExtensionIds.FINDING_MARKER, List.of());
    enqueue(monitor -> file.touch(monitor));
  }

  private void designChanged(DesignChange change) {
    if (change == DesignChange.SNAPSHOT) {
      List<Map<String, Object>> problems = DesignMarkers.ofProblems(design.problems());
      if (!shown.equals(Optional.of(problems))) {
        shown = Optional.of(problems);
        replace(ExtensionIds.PROBLEM_MARKER, problems);
      }
    } else if (change == DesignChange.FINDINGS && design.focusedFinding().isEmpty()) {
      replace(ExtensionIds.FINDING_MARKER, DesignMarkers.ofFindings(design.findings()));
    }
  }

  private void replace(String type, List<Map<String, Object>> markers) {
    enqueue(monitor -> DesignMarkers.replace(file, type, markers));
  }

  private void enqueue(ICoreRunnable update) {
    if (!PlatformUI.getWorkbench().isClosing()) {
      updates.add(update);
      writer.schedule();
    }
  }

  private void write(@Nullable IProgressMonitor monitor) throws CoreException {
    while (!updates.isEmpty()) {
      ICoreRunnable update = updates.remove();
      try {
        update.run(monitor);
      } catch (CoreException failure) {
        if (file.exists()) {
          throw failure;
        }
      }
    }
  }
}
