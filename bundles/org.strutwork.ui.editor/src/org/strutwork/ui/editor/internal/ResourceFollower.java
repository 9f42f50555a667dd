package org.strutwork.ui.editor.internal;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.ui.internal.UiThread;

/** Lets an editor follow its file when that is renamed, moved or deleted in the workspace. */
final class ResourceFollower implements IResourceChangeListener {
  private final DesignEditor editor;
  private boolean stopped;

  ResourceFollower(DesignEditor editor) {
    this.editor = editor;
  }

  void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  void stop() {
    stopped = true;
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  @NonNullByDefault({})
  public void resourceChanged(IResourceChangeEvent event) {
    editor
        .file()
        .map(file -> event.getDelta().findMember(file.getFullPath()))
        .filter(delta -> delta.getKind() == IResourceDelta.REMOVED)
        .ifPresent(
            delta -> {
              IPath destination = delta.getMovedToPath();
              UiThread.later(() -> removed(destination));
            });
  }

  private void removed(@Nullable IPath destination) {
    if (stopped) {
      return;
    }
    if (destination != null) {
      editor.movedTo(ResourcesPlugin.getWorkspace().getRoot().getFile(destination));
    } else if (!editor.isDirty()) {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }
}
