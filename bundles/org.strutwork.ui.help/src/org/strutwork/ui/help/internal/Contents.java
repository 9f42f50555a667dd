package org.strutwork.ui.help.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.strutwork.ui.help.internal.pages.Address;
import org.strutwork.ui.help.internal.pages.Manual;
import org.strutwork.ui.help.internal.pages.ManualPage;
import org.strutwork.ui.help.internal.pages.ManualPage.Section;

/** Lists the pages with their sections, or else the sections that a search has found. */
final class Contents {
  private static final int MOST_HITS = 60;

  private final Tree tree;
  private final Consumer<Address> chosen;

  Contents(Composite parent, Consumer<Address> chosen) {
    this.chosen = chosen;
    tree = new Tree(parent, SWT.SINGLE);
    tree.addListener(SWT.Selection, event -> choose((TreeItem) event.item));
  }

  Tree control() {
    return tree;
  }

  /** With no words, it lists the whole manual. */
  void list(Manual manual, List<String> words) {
    tree.removeAll();
    if (words.isEmpty()) {
      manual.contents().forEach(this::addPage);
      return;
    }
    List<Section> hits = manual.search(words);
    for (Section hit : hits.subList(0, Math.min(hits.size(), MOST_HITS))) {
      String page = manual.page(hit.address()).orElseThrow().title();
      fill(
          new TreeItem(tree, SWT.NONE),
          hit.level() == 1 ? page : hit.title() + " · " + page,
          hit.address());
    }
    if (hits.isEmpty()) {
      new TreeItem(tree, SWT.NONE).setText("Nothing found");
    }
  }

  void chooseFirst() {
    if (tree.getItemCount() > 0) {
      choose(tree.getItem(0));
    }
  }

  /** Selects the row of a place, or else that of its page. */
  void follow(Address address) {
    if (Stream.of(tree.getSelection()).anyMatch(row -> address.equals(row.getData()))) {
      return;
    }
    tree.deselectAll();
    rowOf(address)
        .or(() -> rowOf(new Address(address.file(), "")))
        .ifPresent(
            row -> {
              // Unlike setSelection, this leaves the page's own row in sight.
              TreeItem page = row.getParentItem() == null ? row : row.getParentItem();
              page.setExpanded(true);
              tree.select(row);
              tree.showItem(page);
            });
  }

  private Optional<TreeItem> rowOf(Address address) {
    return Stream.of(tree.getItems())
        .flatMap(page -> Stream.concat(Stream.of(page), Stream.of(page.getItems())))
        .filter(row -> address.equals(row.getData()))
        .findFirst();
  }

  private void addPage(ManualPage page) {
    TreeItem row = new TreeItem(tree, SWT.NONE);
    fill(row, page.title(), page.address());
    page.sections().stream()
        .skip(1)
        .forEach(
            section ->
                fill(
                    new TreeItem(row, SWT.NONE),
                    (section.level() > 2 ? "    " : "") + section.title(),
                    section.address()));
  }

  private static void fill(TreeItem row, String text, Address address) {
    row.setText(text);
    row.setData(address);
  }

  private void choose(@Nullable TreeItem row) {
    if (row != null && row.getData() instanceof Address address) {
      chosen.accept(address);
    }
  }
}
