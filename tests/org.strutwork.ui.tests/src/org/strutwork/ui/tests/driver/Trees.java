package org.strutwork.ui.tests.driver;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Finds and selects the rows of trees. */
final class Trees {
  private Trees() {}

  static List<TreeItem> rows(Tree tree) {
    return Stream.of(tree.getItems()).flatMap(Trees::withChildren).toList();
  }

  /** Selects, for each text, the first row that meets it. */
  static void select(Tree tree, BiPredicate<String, String> meets, String... wanted) {
    Ui.await(
        "the rows " + List.of(wanted),
        () -> {
          TreeItem[] items =
              Stream.of(wanted)
                  .flatMap(
                      text ->
                          rows(tree).stream()
                              .filter(row -> meets.test(row.getText(), text))
                              .limit(1))
                  .toArray(TreeItem[]::new);
          if (items.length < wanted.length) {
            return false;
          }
          tree.setFocus();
          tree.setSelection(items);
          Event click = new Event();
          click.item = items[0];
          tree.notifyListeners(SWT.Selection, click);
          return true;
        });
    Ui.run(() -> {});
  }

  static void doubleClick(Tree tree) {
    Ui.start(
        () -> {
          Event click = new Event();
          click.item = tree.getSelection()[0];
          tree.notifyListeners(SWT.DefaultSelection, click);
        });
  }

  private static Stream<TreeItem> withChildren(TreeItem item) {
    if (item.getItemCount() > 0 && !item.getExpanded()) {
      Event expand = new Event();
      expand.item = item;
      item.getParent().notifyListeners(SWT.Expand, expand);
      item.setExpanded(true);
    }
    return Stream.concat(Stream.of(item), Stream.of(item.getItems()).flatMap(Trees::withChildren));
  }
}
