package org.strutwork.ui.analysis.internal.overview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.strutwork.core.StrutworkException;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.internal.forms.Widgets;

/** The list of projects. It follows the Project Explorer, and tells when files change. */
final class ProjectChoice {
  /** Saving several files, or writing slices, is one change. */
  private static final int PAUSE_MILLIS = 250;

  private final BackgroundTask refreshing = BackgroundTask.hidden("Looking for new files");
  private final Combo combo;
  private final Runnable changed;
  private List<IProject> projects = List.of();
  private Optional<IProject> project;

  /**
   * It tells of another project, and of changes to files anywhere, since a part may lie in another.
   */
  ProjectChoice(Composite parent, IWorkbenchPage page, Runnable changed) {
    this.changed = changed;
    combo = Widgets.combo(parent);
    GridDataFactory.swtDefaults()
        .hint(new PixelConverter(combo).convertWidthInCharsToPixels(26), SWT.DEFAULT)
        .applyTo(combo);
    combo.addListener(SWT.Selection, event -> choose(projects.get(combo.getSelectionIndex())));
    project =
        projectOf(page.getSelection(IPageLayout.ID_PROJECT_EXPLORER))
            .or(
                () ->
                    Optional.ofNullable(page.getActiveEditor())
                        .flatMap(
                            editor -> projectOf(new StructuredSelection(editor.getEditorInput()))));
    ISelectionListener explorer = (part, selection) -> projectOf(selection).ifPresent(this::choose);
    IResourceChangeListener files =
        event -> {
          if (touchesFiles(event.getDelta())) {
            UiThread.later(combo, () -> combo.getDisplay().timerExec(PAUSE_MILLIS, changed));
          }
        };
    page.addSelectionListener(IPageLayout.ID_PROJECT_EXPLORER, explorer);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
    combo.addListener(
        SWT.Dispose,
        event -> {
          page.removeSelectionListener(IPageLayout.ID_PROJECT_EXPLORER, explorer);
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(files);
          combo.getDisplay().timerExec(-1, changed);
        });
  }

  /** The chosen project, or another if that has gone. */
  Optional<IProject> project() {
    List<IProject> open =
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(IProject::isOpen)
            .toList();
    if (!open.equals(projects)) {
      projects = open;
      combo.setItems(open.stream().map(IProject::getName).toArray(String[]::new));
    }
    project = project.filter(open::contains).or(() -> open.stream().findFirst());
    project.ifPresent(chosen -> combo.select(open.indexOf(chosen)));
    return project;
  }

  /**
   * Looks for what other programs have written. This waits for the builder, so nothing waits for
   * it.
   */
  void refresh() {
    project.ifPresent(
        chosen ->
            refreshing.start(
                progress -> {
                  try {
                    chosen.refreshLocal(IResource.DEPTH_INFINITE, null);
                    return chosen;
                  } catch (CoreException failure) {
                    throw new StrutworkException(String.valueOf(failure.getMessage()), failure);
                  }
                },
                toldByTheListener -> {},
                toldByTheListing -> {}));
  }

  private void choose(IProject next) {
    if (!project.equals(Optional.of(next))) {
      project = Optional.of(next);
      changed.run();
    }
  }

  private static Optional<IProject> projectOf(@Nullable ISelection selection) {
    return selection instanceof IStructuredSelection items
        ? Optional.ofNullable(Adapters.adapt(items.getFirstElement(), IResource.class))
            .map(IResource::getProject)
        : Optional.empty();
  }

  /** Markers come and go with every edit, and change nothing here. */
  private static boolean touchesFiles(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.OPEN)) != 0
        || Stream.of(delta.getAffectedChildren()).anyMatch(ProjectChoice::touchesFiles);
  }
}
