package org.strutwork.ui.editor.internal.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.pack.Pack;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.FileChooser;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.forms.WizardForm;

/** Asks where a pack goes, and lists what it will hold. */
final class PackPage extends WizardForm {
  private final BackgroundTask gathering = BackgroundTask.hidden("Finding the design's files");
  private final OpenDesign design;
  private Optional<Pack> pack = Optional.empty();
  private Optional<String> refusal = Optional.empty();
  private @Nullable Text file;

  PackPage(OpenDesign design) {
    super(
        "Pack " + design.path().getFileName(),
        "One zip file with the design as it is now and every file that it needs, to send on.");
    this.design = design;
  }

  Pack pack() {
    return pack.orElseThrow();
  }

  Path target() {
    String name = Objects.requireNonNull(file).getText().strip();
    Path target = design.path().resolveSibling(name);
    if (name.isEmpty() || Files.isDirectory(target)) {
      throw new StrutworkException("Name the file to write.");
    }
    return Pack.isNamedAsOne(target) ? target : Path.of(target + "." + Pack.EXTENSION);
  }

  @Override
  protected void createContent(Composite parent) {
    Path path = design.path();
    Path usual = path.resolveSibling(DesignResources.stem(path) + "." + Pack.EXTENSION);
    Text box = text(parent, "Write to", usual.toString());
    file = box;
    box.setSelection(box.getCharCount());
    box.addListener(SWT.Modify, event -> check());
    Widgets.button(
        parent,
        "B&rowse…",
        () ->
            FileChooser.save(getShell(), "Pack", usual)
                .ifPresent(chosen -> box.setText(chosen.toString())));
    Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().span(COLUMNS, 1).grab(true, true).hint(100, 150).applyTo(table);
    table.setHeaderVisible(true);
    new TableColumn(table, SWT.LEFT).setText("In the pack");
    new TableColumn(table, SWT.RIGHT).setText("Size");
    new TableColumn(table, SWT.LEFT).setText("From");
    Label summary = Widgets.paragraph(parent, "");
    Widgets.span(summary);
    parent.addListener(SWT.Dispose, event -> gathering.cancel());
    setPageComplete(false);
    gathering.start(
        progress ->
            Pack.of(
                LatticeXml.parse(design.read(LatticeXml::toBytes), path),
                path,
                OsgiServices.formats()),
        found -> {
          pack = Optional.of(found);
          list(found, table);
          Widgets.setText(
              summary,
              (Numbers.count(found.entries().size(), "file")
                      + ", "
                      + Numbers.bytes(found.size())
                      + " before compression. "
                      + String.join(" ", found.warnings()))
                  .strip());
          makeRoom(parent);
          check();
        },
        sentence -> {
          refusal = Optional.of(sentence);
          check();
        });
  }

  private static void list(Pack pack, Table table) {
    for (Pack.Entry entry : pack.entries()) {
      new TableItem(table, SWT.NONE)
          .setText(
              new String[] {
                entry.path(),
                Numbers.bytes(entry.size()),
                String.valueOf(entry.source().normalize().getParent())
              });
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
  }

  private void check() {
    validate(
        () -> {
          if (refusal.isPresent()) {
            throw new StrutworkException(refusal.get());
          }
          Path target = target();
          setMessage(
              Files.exists(target) ? target.getFileName() + " exists, and will be replaced." : null,
              WARNING);
          return pack.isPresent();
        });
  }
}
