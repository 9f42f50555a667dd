package org.strutwork.ui.internal.forms;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.UiThread;

/** A wizard page whose rows have three columns: a label, an input, and a unit or a button. */
public abstract class WizardForm extends WizardPage {
  protected static final int COLUMNS = 3;
  private static final int LABEL_CHARACTERS = 26;

  /** About what the two lines under a wizard's title hold. */
  private static final int HEADER_CHARACTERS = 100;

  private Optional<FormMessage> longError = Optional.empty();

  protected WizardForm(String title, String description) {
    super(title);
    setTitle(title);
    setDescription(description);
  }

  /** A page that only says why the wizard cannot go on. */
  public static WizardForm obstacle(String title, String reason) {
    return new WizardForm(title, "No design is open.") {
      @Override
      protected void createContent(Composite parent) {
        Widgets.span(Widgets.paragraph(parent, reason));
        setPageComplete(false);
      }
    };
  }

  /** The value in a box, or a refusal that names the field. */
  protected static Object value(EAttribute attribute, Text box) {
    try {
      return Objects.requireNonNull(Slot.parse(attribute, box.getText()));
    } catch (StrutworkException refusal) {
      throw new StrutworkException(
          Meta.label(attribute) + ": " + refusal.getMessage() + ".", refusal);
    }
  }

  /** Starts a row with a text box. The caller fills the third column. */
  protected static Text text(Composite parent, String label, String initial) {
    rowLabel(parent, label);
    Text box = Widgets.textBox(parent, SWT.NONE);
    box.setText(initial);
    Widgets.stretch(box);
    return box;
  }

  protected static Combo choice(Composite parent, String label, List<String> choices) {
    rowLabel(parent, label);
    Combo combo = Widgets.combo(parent);
    choices.forEach(combo::add);
    combo.select(0);
    Widgets.stretch(combo);
    Widgets.label(parent, "");
    return combo;
  }

  protected static Button check(Composite parent, String label) {
    Widgets.label(parent, "");
    Button check = new Button(parent, SWT.CHECK);
    check.setText(label);
    check.setSelection(true);
    Widgets.label(parent, "");
    return check;
  }

  /** Shows or hides an input with what is on either side of it. */
  protected static void showRow(Control input, boolean shown) {
    List<Control> cells = List.of(input.getParent().getChildren());
    int middle = cells.indexOf(input);
    cells.subList(middle - 1, middle + 2).forEach(cell -> Widgets.setShown(cell, shown));
  }

  /** A label that wraps rather than squeeze the inputs. */
  private static void rowLabel(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(text);
    int most = new PixelConverter(label).convertWidthInCharsToPixels(LABEL_CHARACTERS);
    GridDataFactory.swtDefaults()
        .hint(
            label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > most ? most : SWT.DEFAULT, SWT.DEFAULT)
        .applyTo(label);
  }

  /** Makes the dialog taller if the page has outgrown it. */
  protected final void makeRoom(Composite content) {
    content.layout();
    Point size = content.getSize();
    int lacking = content.computeSize(size.x, SWT.DEFAULT).y - size.y;
    if (content.isVisible() && lacking > 0) {
      getShell().setSize(getShell().getSize().x, getShell().getSize().y + lacking);
    }
  }

  protected abstract void createContent(Composite parent);

  /** Gives the wizard a Help button. */
  @Override
  public final void setWizard(@Nullable IWizard wizard) {
    super.setWizard(wizard);
    if (wizard instanceof Wizard ours) {
      ours.setHelpAvailable(true);
    }
  }

  @Override
  public final void performHelp() {
    IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
    try {
      handlers.executeCommand(ExtensionIds.HELP_COMMAND, null);
    } catch (CommandException failure) {
      FailureMessages.log(failure);
    }
  }

  @Override
  @NonNullByDefault({})
  public final void createControl(Composite parent) {
    initializeDialogUnits(parent);
    Composite content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(COLUMNS)
        .margins(12, 12)
        .spacing(8, 8)
        .applyTo(content);
    createContent(content);
    setControl(content);
  }

  /** Puts the cursor in the first text box, without which a dialog takes no keys on GTK. */
  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible && getControl() instanceof Composite page) {
      UiThread.later(
          page,
          () ->
              Stream.of(page.getChildren())
                  .filter(child -> child instanceof Text && child.isVisible())
                  .findFirst()
                  .orElse(page)
                  .setFocus());
    }
  }

  /** Puts an error that the header would cut off under the inputs. */
  @Override
  public final void setErrorMessage(@Nullable String error) {
    longError.ifPresent(FormMessage::dispose);
    longError = Optional.empty();
    if (error != null
        && error.length() > HEADER_CHARACTERS
        && getControl() instanceof Composite page) {
      longError = Optional.of(new FormMessage(page, error, true));
      super.setErrorMessage("See the error below.");
      makeRoom(page);
    } else {
      super.setErrorMessage(error);
    }
  }

  /** Runs a check that says whether the page is complete, or refuses in words. */
  protected final void validate(BooleanSupplier check) {
    try {
      setPageComplete(check.getAsBoolean());
      setErrorMessage(null);
    } catch (StrutworkException | InvalidPathException refusal) {
      setPageComplete(false);
      setErrorMessage(refusal.getMessage());
    }
  }
}
