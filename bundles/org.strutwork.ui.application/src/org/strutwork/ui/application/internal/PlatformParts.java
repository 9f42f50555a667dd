package org.strutwork.ui.application.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.Perspectives;
import org.strutwork.ui.internal.UiThread;

/** Adjusts Eclipse's own parts of the window as they appear. */
@NonNullByDefault({})
final class PlatformParts implements IPartListener2 {
  private static final String SEEN = "org.strutwork.seen";

  /** In the Problems view, the widths of Resource, Path, Location and Type. */
  private static final int[] COLUMN_CHARACTERS = {16, 0, 18, 0};

  private static final int LEAST_DESCRIPTION_CHARACTERS = 100;

  private final Optional<Control> emptyAreaHint;

  private PlatformParts(Shell shell) {
    emptyAreaHint = find(shell, "EditorStack.OnboardingContainer");
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      emptyAreaHint.filter(hint -> !hint.isDisposed()).ifPresent(PlatformParts::hide);
    } else if (part.getId().equals(IPageLayout.ID_PROBLEM_VIEW)) {
      favourDescriptions(part.getPart(false));
    } else if (part.getId().equals(IPageLayout.ID_PROP_SHEET)
        && part.getPart(false) instanceof IPartListener sheet) {
      // It starts with the active part, which is itself when its tab is clicked.
      UiThread.later(
          () ->
              Optional.ofNullable(part.getPage().getActiveEditor())
                  .ifPresent(sheet::partActivated));
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    emptyAreaHint.ifPresent(
        hint ->
            UiThread.later(
                hint,
                () -> {
                  if (hint.getParent() instanceof CTabFolder area && area.getItemCount() == 0) {
                    hint.setBounds(area.getClientArea());
                    hint.setVisible(true);
                    explain(area);
                  }
                }));
  }

  static void watch(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    page.addPartListener(new PlatformParts(shell));
    explain(shell);
    favourDescriptions(page.findView(IPageLayout.ID_PROBLEM_VIEW));
  }

  /** Eclipse takes a perspective's hint only at some switches of perspective. */
  private static void explain(Composite root) {
    find(root, "EditorStack.OnboardingText")
        .ifPresent(
            hint -> {
              ((Label) hint).setText(Perspectives.EMPTY_HINT);
              hint.requestLayout();
            });
  }

  /** The hint in the empty editor area stays over an editor that opens behind the welcome page. */
  private static void hide(Control hint) {
    hint.setVisible(false);
    hint.setSize(0, 0);
  }

  private static Optional<Control> find(Control root, String id) {
    if (id.equals(root.getData("id"))) {
      return Optional.of(root);
    }
    Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.of(children).flatMap(child -> find(child, id).stream()).findFirst();
  }

  /** A problem is a whole sentence with its remedy, so it gets the width. */
  private static void favourDescriptions(IWorkbenchPart problems) {
    if (problems != null
        && problems.getSite().getSelectionProvider() instanceof TreeViewer viewer) {
      Tree tree = viewer.getTree();
      Coalesced fit = new Coalesced(tree, () -> fitColumns(tree));
      tree.addListener(SWT.Resize, event -> fit.request());
      Coalesced expand = new Coalesced(tree, () -> expandNewGroups(viewer));
      tree.addListener(SWT.Paint, event -> expand.request());
      fit.request();
    }
  }

  private static void fitColumns(Tree tree) {
    if (tree.getColumnCount() == COLUMN_CHARACTERS.length + 1) {
      PixelConverter sizes = new PixelConverter(tree);
      int spare = tree.getClientArea().width;
      for (int i = 0; i < COLUMN_CHARACTERS.length; i++) {
        int width = sizes.convertWidthInCharsToPixels(COLUMN_CHARACTERS[i]);
        tree.getColumn(i + 1).setWidth(width);
        spare -= width;
      }
      boolean roomy = spare >= sizes.convertWidthInCharsToPixels(LEAST_DESCRIPTION_CHARACTERS);
      tree.getColumn(0).setWidth(roomy ? spare : tree.getClientArea().width);
    }
  }

  /** Eclipse hides new problems in a closed group. One that the user closes stays so. */
  private static void expandNewGroups(TreeViewer viewer) {
    for (TreeItem group : viewer.getTree().getItems()) {
      if (group.getData() != null && !group.getText().equals(group.getData(SEEN))) {
        group.setData(SEEN, group.getText());
        viewer.setExpandedState(group.getData(), true);
      }
    }
  }
}
