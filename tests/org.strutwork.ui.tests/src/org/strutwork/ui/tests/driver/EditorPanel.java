package org.strutwork.ui.tests.driver;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.strutwork.ui.internal.OpenDesign;

/** A design's editor. */
public final class EditorPanel extends Panel {
  private final IEditorPart editor;

  private EditorPanel(IEditorPart editor) {
    super(Ui.get(() -> Workbench.compositeOf(editor)));
    this.editor = editor;
  }

  /** Waits until the editor of a file is active, and its design has compiled or failed to. */
  public static EditorPanel of(String fileName) {
    EditorPanel panel =
        new EditorPanel(
            Ui.find(
                "an editor of " + fileName,
                () ->
                    Optional.ofNullable(Ui.page().getActiveEditor())
                        .filter(editor -> editor.getTitle().equals(fileName))));
    panel.awaitCompiled();
    return panel;
  }

  public OpenDesign design() {
    return Ui.find(
        "the design to load", () -> Optional.ofNullable(editor.getAdapter(OpenDesign.class)));
  }

  public void awaitCompiled() {
    OpenDesign design = design();
    Ui.await("the design to compile", () -> !design.isCompiling());
  }

  public boolean isDirty() {
    return Ui.get(editor::isDirty);
  }

  /** Goes to "Design", "Nodes", "Struts" or "Segments". */
  public void showPage(String title) {
    CTabFolder folder = first(CTabFolder.class);
    Ui.run(
        () -> {
          Ui.page().activate(editor);
          Event click = new Event();
          click.item =
              Stream.of(folder.getItems())
                  .filter(tab -> tab.getText().equals(title))
                  .findFirst()
                  .orElseThrow();
          folder.setSelection((CTabItem) click.item);
          folder.notifyListeners(SWT.Selection, click);
        });
  }

  /** Selects elements in the tree by their ids or kinds. */
  public void select(String... names) {
    showPage("Design");
    Trees.select(first(Tree.class), (row, name) -> row.startsWith(name + "  "), names);
    Ui.run(() -> {});
  }

  /** Selects rows of the table that is showing. */
  public void selectRows(int... rows) {
    Table table = first(Table.class);
    Ui.await("the table to fill", () -> table.getItemCount() > IntStream.of(rows).max().orElse(0));
    Ui.run(() -> table.setSelection(rows));
    send(table, SWT.Selection);
    Ui.run(() -> {});
  }

  /** Clicks the heading of a column. */
  public void sortBy(String heading) {
    Table table = first(Table.class);
    send(
        Ui.get(
            () ->
                Stream.of(table.getColumns())
                    .filter(column -> column.getText().startsWith(heading))
                    .findFirst()
                    .orElseThrow()),
        SWT.Selection);
  }

  public String cell(int row, int column) {
    Table table = first(Table.class);
    return Ui.get(() -> table.getItem(row).getText(column));
  }

  /** Chooses from the context menu of the tree or table that is showing. */
  public void contextMenu(String... path) {
    Menus.context(all(Tree.class).isEmpty() ? first(Table.class) : first(Tree.class), path);
  }

  public void undo() {
    command("Edit", "Undo");
  }

  public void redo() {
    command("Edit", "Redo");
  }

  public void save() {
    command("File", "Save");
    Ui.await("the design to be saved", () -> !editor.isDirty());
  }

  /** Chooses from the menu bar while this editor is active. */
  public void command(String... path) {
    Ui.run(() -> Ui.page().activate(editor));
    Menus.main(path);
  }
}
