package org.strutwork.ui.editor.internal;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;

/**
 * Remembers by element which rows of a tree are open. The viewer forgets it for a row that an undo
 * brings back or that moves, and leaves a blank stand-in for such a row's children.
 */
final class TreeFolds {
  private static final int LEVELS_OPEN = 2;

  private final TreeViewer viewer;
  private final ITreeContentProvider content;
  private final Map<Object, Boolean> chosen = new WeakHashMap<>();

  TreeFolds(TreeViewer viewer, ITreeContentProvider content) {
    this.viewer = viewer;
    this.content = content;
    viewer.getTree().addListener(SWT.Expand, event -> chosen.put(event.item.getData(), true));
    viewer.getTree().addListener(SWT.Collapse, event -> chosen.put(event.item.getData(), false));
  }

  /** Keeps open the rows above one. */
  void reveal(Object row) {
    for (Object above = content.getParent(row); above != null; above = content.getParent(above)) {
      chosen.put(above, true);
    }
  }

  /** For after a refresh. */
  void restore() {
    restore(content.getElements(viewer.getInput()), 0);
  }

  private void restore(Object[] rows, int level) {
    for (Object row : rows) {
      Object[] children = content.getChildren(row);
      if (children.length > 0 && chosen.getOrDefault(row, level < LEVELS_OPEN)) {
        viewer.setExpandedState(row, true);
        restore(children, level + 1);
      }
    }
  }
}
