package org.strutwork.ui.analysis.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.plate.Orientations;
import org.strutwork.design.internal.plate.Orientations.Choice;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.Widgets;

/** Ranks the directions in which the design could be built. A click on one turns the design. */
public final class OrientationView extends StudyView<List<Choice>> {
  static final String ID = "org.strutwork.ui.analysis.orientation";

  private static final int SHOWN = 12;
  private static final List<List<String>> COLUMNS =
      List.of(
          List.of("Turn, °", "About x, then y"),
          List.of("Flat", "The share of the struts that are too flat to print"),
          List.of("Area", "The area that overhangs, in mm²"),
          List.of("Support", "The space for supports under it, in mm³"),
          List.of("Height", "In millimetres"));

  private @Nullable Parts parts;

  private record Parts(Label status, Table table) {}

  public OrientationView() {
    super("Rank", "Ranking directions");
  }

  @Override
  protected void createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).applyTo(root);
    createRunRow(root);
    Label status = Widgets.paragraph(root, "");
    Table table = new Table(root, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(table);
    table.setHeaderVisible(true);
    for (List<String> words : COLUMNS) {
      TableColumn column =
          new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
      column.setText(words.get(0));
      column.setToolTipText(words.get(1));
    }
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Choice choice) {
            withStudy((design, study) -> turn(design, study, choice));
          }
        });
    parts = new Parts(status, table);
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to find the best way up for it.";
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {}

  @Override
  void start(OpenDesign design, Study<List<Choice>> study) {
    study.start(design, (compiled, progress, steps) -> Orientations.rank(compiled, progress));
  }

  @Override
  void show(OpenDesign design, Study<List<Choice>> study) {
    Parts shown = Objects.requireNonNull(parts);
    String idle =
        study.result().isPresent()
            ? "The best is first. Click one to turn the design."
            : "Ranks directions by flat struts, overhangs, supports and height.";
    Widgets.setText(shown.status, study.status().isEmpty() ? idle : study.status());
    shown.table.removeAll();
    for (Choice choice : study.result().orElse(List.of()).stream().limit(SHOWN).toList()) {
      TableItem row = new TableItem(shown.table, SWT.NONE);
      row.setData(choice);
      row.setText(
          new String[] {
            Numbers.rounded(choice.rotation().x(), 3)
                + ", "
                + Numbers.rounded(choice.rotation().y(), 3),
            Math.round(100 * choice.flatStruts()) + "%",
            Numbers.count(Math.round(choice.unsupportedArea())),
            Numbers.count(Math.round(choice.supportVolume())),
            Numbers.rounded(choice.height(), 3)
          });
      if (choice.rotation().equals(design.model().getOrientation())) {
        shown.table.setSelection(row);
      }
    }
    Stream.of(shown.table.getColumns()).forEach(TableColumn::pack);
    shown.table.setVisible(study.result().isPresent());
  }

  private static void turn(OpenDesign design, Study<List<Choice>> study, Choice choice) {
    study.outlast(
        () -> design.edit("Orient", () -> design.model().setOrientation(choice.rotation())));
  }
}
