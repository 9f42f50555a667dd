package org.strutwork.ui.tests.driver;

import java.util.List;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;

/** The Problems view. */
public final class ProblemsPanel {
  private final Tree tree = Workbench.view(IPageLayout.ID_PROBLEM_VIEW).first(Tree.class);

  /** The messages, without the rows that group them. */
  public List<String> messages() {
    return Ui.get(
        () ->
            Trees.rows(tree).stream()
                .filter(row -> row.getItemCount() == 0)
                .map(TreeItem::getText)
                .toList());
  }

  public void awaitProblem(String part) {
    Trees.select(tree, String::contains, part);
  }

  public void awaitNone() {
    Ui.awaitEquals(List.of(), this::messages);
  }

  public void doubleClick(String part) {
    awaitProblem(part);
    Trees.doubleClick(tree);
  }

  /** Applies the first quick fix of a problem. */
  public void quickFix(String part) {
    offerFixes(part).closeWith("Finish");
  }

  public DialogPanel offerFixes(String part) {
    Workbench.view(IPageLayout.ID_PROBLEM_VIEW);
    awaitProblem(part);
    Menus.context(tree, "Quick Fix");
    return DialogPanel.titled("Quick Fix");
  }
}
