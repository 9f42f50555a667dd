package org.strutwork.ui.analysis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.ui.internal.PlacedFinding;
import org.strutwork.ui.internal.forms.Widgets;

/** The findings of a check by kind, with the words for the one that is selected. */
final class FindingTree {
  /** More pins than this of one kind would hide the lattice. */
  private static final int SHOWN_OF_A_KIND = 50;

  private final Composite root;
  private final Tree tree;
  private final Label detail;
  private final Map<PlacedFinding, TreeItem> rows = new HashMap<>();

  /** A finding is picked with one click, and opened with two or with Enter. */
  FindingTree(Composite parent, Consumer<PlacedFinding> picked, Consumer<PlacedFinding> opened) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(root);
    tree = new Tree(root, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(tree);
    detail = Widgets.paragraph(root, "");
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TreeItem row) {
            describe(row);
            if (row.getData() instanceof PrintFinding finding) {
              picked.accept(placed(finding));
            }
          }
        });
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item instanceof TreeItem row) {
            if (row.getData() instanceof PrintFinding finding) {
              opened.accept(placed(finding));
            } else {
              row.setExpanded(!row.getExpanded());
            }
          }
        });
  }

  /** The findings that the tree lists, for the other views. */
  static List<PlacedFinding> placed(PrintReport report) {
    return Stream.of(PrintFinding.Kind.values())
        .flatMap(kind -> worst(report, kind).stream())
        .map(FindingTree::placed)
        .toList();
  }

  Control control() {
    return root;
  }

  void show(Optional<PrintReport> report) {
    rows.clear();
    tree.removeAll();
    Widgets.setText(detail, "");
    report.ifPresent(
        found ->
            Stream.of(PrintFinding.Kind.values())
                .filter(kind -> found.count(kind) > 0)
                .forEach(kind -> add(found, kind)));
    root.setVisible(!rows.isEmpty());
  }

  void reveal(PlacedFinding finding) {
    TreeItem row = rows.get(finding);
    if (row != null) {
      tree.setSelection(row);
      describe(row);
    }
  }

  private void add(PrintReport report, PrintFinding.Kind kind) {
    List<PrintFinding> listed = worst(report, kind);
    TreeItem heading = new TreeItem(tree, SWT.NONE);
    heading.setData(kind);
    heading.setImage(Widgets.severity(placed(listed.get(0)).error()));
    heading.setText(
        kind.title()
            + ": "
            + Numbers.count(report.count(kind))
            + (report.count(kind) > listed.size()
                ? ", the worst " + listed.size() + " shown"
                : ""));
    for (PrintFinding finding : listed) {
      TreeItem row = new TreeItem(heading, SWT.NONE);
      row.setData(finding);
      row.setText("Layer " + (finding.layer() + 1) + " at " + Places.of(finding.position()));
      rows.put(placed(finding), row);
    }
    heading.setExpanded(report.counts().size() == 1);
  }

  private void describe(TreeItem row) {
    Widgets.setText(
        detail,
        row.getData() instanceof PrintFinding finding
            ? finding.message() + " " + finding.kind().remedy()
            : ((PrintFinding.Kind) row.getData()).remedy());
  }

  private static List<PrintFinding> worst(PrintReport report, PrintFinding.Kind kind) {
    return report.findings(kind).stream().limit(SHOWN_OF_A_KIND).toList();
  }

  private static PlacedFinding placed(PrintFinding finding) {
    return new PlacedFinding(
        finding.severity() == PrintFinding.Severity.ERROR, finding.message(), finding.position());
  }
}
