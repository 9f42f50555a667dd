package org.strutwork.ui.projects.internal.wizards;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.forms.WizardForm;
import org.strutwork.ui.projects.internal.Example;

/** Opens one of the examples. */
public final class ExamplesWizard extends Wizard implements INewWizard {
  private final List<Example> examples = Example.all();
  private int chosen;

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Examples");
    setDefaultPageImageDescriptor(Icons.shared("banner"));
    addPage(new ChoicePage());
  }

  @Override
  public boolean performFinish() {
    return examples.get(chosen).open(Windows.active());
  }

  private final class ChoicePage extends WizardForm {
    ChoicePage() {
      super(
          "Open an example",
          "The examples are copied into a project of their own, where you can change them.");
    }

    @Override
    protected void createContent(Composite parent) {
      Table list = new Table(parent, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION);
      GridDataFactory.fillDefaults()
          .span(COLUMNS, 1)
          .grab(true, true)
          .hint(100, convertHeightInCharsToPixels(17))
          .applyTo(list);
      for (Example example : examples) {
        TableItem item = new TableItem(list, SWT.NONE);
        item.setText(example.title());
        item.setImage(Icons.image(list, Icons.shared("design")));
      }
      Label description = Widgets.paragraph(parent, examples.get(0).description());
      GridDataFactory.fillDefaults()
          .span(COLUMNS, 1)
          .hint(100, convertHeightInCharsToPixels(4))
          .applyTo(description);
      list.select(0);
      list.addListener(
          SWT.Selection,
          event -> {
            chosen = Math.max(0, list.getSelectionIndex());
            Widgets.setText(description, examples.get(chosen).description());
          });
    }
  }
}
