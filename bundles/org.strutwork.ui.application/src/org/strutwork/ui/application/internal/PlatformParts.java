package org.strutwork.ui.application.internal;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.strutwork.ui.Coalesced;

/** Adjusts Eclipse's own parts of the window as they appear. */
@NonNullByDefault({})
final class PlatformParts implements IPartListener2 {
  private static final String EMPTY_EDITOR_AREA = "EditorStack.OnboardingContainer";

  /** In the Problems view, the widths of Resource, Path, Location and Type. */
  private static final int[] COLUMN_CHARACTERS = {16, 0, 18, 0};

  private static final int LEAST_DESCRIPTION_CHARACTERS = 60;

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      uncover(part.getPage().getWorkbenchWindow().getShell());
    } else if (part.getId().equals(IPageLayout.ID_PROBLEM_VIEW)) {
      favourDescriptions(part.getPart(false));
    }
  }

  static void watch(IWorkbenchPage page) {
    page.addPartListener(new PlatformParts());
    favourDescriptions(page.findView(IPageLayout.ID_PROBLEM_VIEW));
  }

  /** The hint in the empty editor area stays over an editor that opens behind the welcome page. */
  private static void uncover(Control control) {
    if (EMPTY_EDITOR_AREA.equals(control.getData("id"))) {
      control.setVisible(false);
      control.setSize(0, 0);
    } else if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(PlatformParts::uncover);
    }
  }

  /** A problem is a whole sentence with its remedy, so it gets the width. */
  private static void favourDescriptions(IWorkbenchPart problems) {
    if (problems != null
        && problems.getSite().getSelectionProvider() instanceof TreeViewer viewer) {
      Tree tree = viewer.getTree();
      Coalesced fit = new Coalesced(tree, () -> fitColumns(tree));
      tree.addListener(SWT.Resize, event -> fit.request());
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
      int least =
          Math.min(
              tree.getClientArea().width,
              sizes.convertWidthInCharsToPixels(LEAST_DESCRIPTION_CHARACTERS));
      tree.getColumn(0).setWidth(Math.max(spare, least));
    }
  }
}
