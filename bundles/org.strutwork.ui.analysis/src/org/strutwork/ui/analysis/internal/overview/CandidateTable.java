package org.strutwork.ui.analysis.internal.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.forms.Widgets;

/** Designs or runs, one a row, with their figures. A click on a heading sorts them. */
final class CandidateTable {
  /** A mid tone, which reads on both themes. */
  private static final Color ALARM = new Color(0xe5, 0x53, 0x4b);

  private static final int HEADING_MARGINS = 14;

  private final Composite frame;
  private final Table table;
  private List<Column> columns = List.of();
  private List<Candidate> candidates = List.of();
  private Function<Candidate, Optional<Image>> pictures = any -> Optional.empty();
  private Optional<Comparator<Candidate>> order = Optional.empty();

  /**
   * What a column shows of each row.
   *
   * @param number what it is sorted by before its text; NaN goes last
   * @param tip says more when the pointer rests on a cell
   */
  record Column(
      String title,
      int weight,
      int alignment,
      Function<Candidate, String> text,
      ToDoubleFunction<Candidate> number,
      Function<Candidate, String> tip,
      Predicate<Candidate> alarming) {
    private static final int MOST_SENTENCES = 8;

    static Column label(String title, int weight, int index) {
      Function<Candidate, String> text = each -> each.labels().get(index);
      return new Column(
          title,
          weight,
          SWT.LEFT,
          text,
          each ->
              Expression.isPlain(text.apply(each))
                  ? Values.parseNumber(text.apply(each))
                  : Double.NaN,
          text,
          any -> false);
    }

    static Column of(Figure figure) {
      return new Column(
          figure.label,
          figure.label.length() + 3,
          SWT.RIGHT,
          figure::text,
          figure::of,
          any -> "",
          each -> figure == Figure.SAFETY && figure.of(each) < 1);
    }

    static Column findings(int weight) {
      return new Column(
          "Findings",
          weight,
          SWT.LEFT,
          Candidate::findings,
          each -> 1e9 * each.summary().errorCount() + each.summary().findingCount(),
          each -> each.sentences().stream().limit(MOST_SENTENCES).collect(Collectors.joining("\n")),
          each -> each.summary().errorCount() > 0);
    }
  }

  CandidateTable(Composite parent, Runnable selected) {
    frame = new Composite(parent, SWT.NONE);
    table = new Table(frame, SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(SWT.Selection, event -> selected.run());
    table.addListener(SWT.MouseMove, event -> showTip(new Point(event.x, event.y)));
  }

  Control control() {
    return frame;
  }

  Table table() {
    return table;
  }

  void setPictures(Function<Candidate, Optional<Image>> source) {
    pictures = source;
  }

  /** Empties the table. */
  void setColumns(List<Column> wanted) {
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    columns = wanted;
    order = Optional.empty();
    TableColumnLayout layout = new TableColumnLayout();
    for (Column column : wanted) {
      TableColumn made = new TableColumn(table, column.alignment);
      made.setText(column.title);
      made.setToolTipText(column.title);
      made.addListener(SWT.Selection, event -> sortBy(made, column));
      layout.setColumnData(made, new ColumnWeightData(column.weight, headingWidth(column.title)));
    }
    frame.setLayout(layout);
    frame.layout();
  }

  /** Touches only the cells that change, and keeps the selection. */
  void show(List<Candidate> all) {
    List<String> selected = selection().stream().map(Candidate::id).toList();
    candidates = all;
    List<Candidate> sorted = order.map(by -> all.stream().sorted(by).toList()).orElse(all);
    table.setItemCount(sorted.size());
    for (int row = 0; row < sorted.size(); row++) {
      fill(table.getItem(row), sorted.get(row));
    }
    if (!selected.equals(selection().stream().map(Candidate::id).toList())) {
      table.deselectAll();
      table.select(rowsOf(selected));
    }
  }

  List<Candidate> selection() {
    return Stream.of(table.getSelection()).map(item -> (Candidate) item.getData()).toList();
  }

  void select(String id) {
    table.setSelection(rowsOf(List.of(id)));
  }

  /** Some themes set headings in bold. */
  private int headingWidth(String title) {
    GC gc = new GC(table);
    gc.setFont(Widgets.bold());
    int width = gc.textExtent(title).x + HEADING_MARGINS;
    gc.dispose();
    return width;
  }

  private int[] rowsOf(List<String> ids) {
    TableItem[] items = table.getItems();
    return IntStream.range(0, items.length)
        .filter(row -> ids.contains(((Candidate) items[row].getData()).id()))
        .toArray();
  }

  private void fill(TableItem item, Candidate candidate) {
    item.setData(candidate);
    List<Object> cells =
        columns.stream()
            .<Object>map(
                column -> List.of(column.text.apply(candidate), column.alarming.test(candidate)))
            .toList();
    List<?> before = item.getData("cells") instanceof List<?> shown ? shown : List.of();
    for (int index = 0; index < cells.size(); index++) {
      if (before.isEmpty() || !cells.get(index).equals(before.get(index))) {
        Column column = columns.get(index);
        item.setText(index, column.text.apply(candidate));
        item.setForeground(index, column.alarming.test(candidate) ? ALARM : null);
      }
    }
    item.setData("cells", cells);
    pictures
        .apply(candidate)
        .filter(picture -> picture != item.getData("picture"))
        .ifPresent(
            picture -> {
              item.setImage(picture);
              item.setData("picture", picture);
            });
  }

  private void sortBy(TableColumn heading, Column column) {
    boolean down = table.getSortColumn() == heading && table.getSortDirection() == SWT.UP;
    table.setSortColumn(heading);
    table.setSortDirection(down ? SWT.DOWN : SWT.UP);
    Comparator<Candidate> rising =
        Comparator.comparingDouble(column.number)
            .thenComparing(column.text, String.CASE_INSENSITIVE_ORDER);
    order =
        Optional.of(
            Comparator.<Candidate, Boolean>comparing(
                    each -> Double.isNaN(column.number.applyAsDouble(each)))
                .thenComparing(down ? rising.reversed() : rising));
    show(candidates);
  }

  private void showTip(Point at) {
    TableItem item = table.getItem(at);
    String tip =
        item == null
            ? ""
            : IntStream.range(0, columns.size())
                .filter(index -> item.getBounds(index).contains(at))
                .mapToObj(index -> columns.get(index).tip.apply((Candidate) item.getData()))
                .map(LegacyActionTools::escapeMnemonics)
                .findFirst()
                .orElse("");
    if (!tip.equals(table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }
}
