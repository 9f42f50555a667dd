package org.strutwork.ui.application.internal;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.IntroPart;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.projects.internal.Example;
import org.strutwork.ui.projects.internal.opening.Opener;

/** The first-run page. Any example on it is one click from its picture. */
public final class WelcomePage extends IntroPart {
  private static final int COLUMNS = 6;
  private static final int CARD_WIDTH = 184;

  private @Nullable Control root;

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    Composite page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(24, 16).applyTo(page);
    Composite column = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(column);
    GridLayoutFactory.fillDefaults()
        .numColumns(COLUMNS)
        .equalWidth(true)
        .spacing(12, 12)
        .applyTo(column);

    IWorkbenchWindow window = getIntroSite().getWorkbenchWindow();
    createTitle(column);
    Widgets.heading(column, "Start");
    action(column, "Fill a Part…", "new-design", () -> Opener.newDesign(window));
    action(column, "Open a File…", "open", () -> Opener.browse(window));
    action(
        column,
        "Start Empty",
        "project",
        () -> window.getWorkbench().getIntroManager().closeIntro(this));
    Widgets.heading(column, "Or open an example");
    Example.all().forEach(example -> card(column, example, () -> example.open(window)));

    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    root = scroller;
  }

  /** With the focus on nothing, the window would take no keys. */
  @Override
  public void dispose() {
    Shell shell = getIntroSite().getShell();
    UiThread.later(
        shell,
        () -> {
          if (shell.getDisplay().getFocusControl() == null) {
            shell.setFocus();
          }
        });
    super.dispose();
  }

  @Override
  public void standbyStateChanged(boolean standby) {
    // The page is the same at any size.
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(root).setFocus();
  }

  private static void createTitle(Composite parent) {
    Composite row = Widgets.row(parent, 2);
    Widgets.span(row);
    Label logo = new Label(row, SWT.NONE);
    logo.setImage(Icons.image(logo, Icons.of(WelcomePage.class, "logo")));
    Composite words = Widgets.row(row, 1);
    Widgets.stretch(words);
    ((GridData) words.getLayoutData()).horizontalIndent = 10;
    Label name = Widgets.label(words, "Strutwork");
    name.setFont(
        JFaceResources.managerFor(name)
            .create(FontDescriptor.createFrom(Widgets.bold()).increaseHeight(10)));
    Widgets.note(
        words,
        "Fill parts with strut lattices, grade and check them, and slice them straight from the"
            + " field.");
  }

  private static void action(Composite parent, String text, String icon, Runnable run) {
    Button button = button(parent, text, run);
    button.setImage(Icons.image(button, Icons.shared(icon)));
    GridDataFactory.fillDefaults().hint(CARD_WIDTH, 40).applyTo(button);
  }

  private static void card(Composite parent, Example example, Runnable open) {
    Composite card = Widgets.row(parent, 1);
    GridDataFactory.fillDefaults().hint(CARD_WIDTH, SWT.DEFAULT).applyTo(card);
    Button picture = button(card, "", open);
    String file = "pictures/" + DesignResources.stem(Path.of(example.file())) + ".jpg";
    picture.setImage(
        Icons.image(
            picture,
            ResourceLocator.imageDescriptorFromBundle(WelcomePage.class, file)
                .orElse(Icons.shared("banner"))));
    picture.setToolTipText(example.description());
    GridDataFactory.fillDefaults().grab(true, false).hint(CARD_WIDTH, 142).applyTo(picture);
    Link title = new Link(card, SWT.NONE);
    title.setText("<a>" + example.title() + "</a>");
    title.setToolTipText(example.description());
    title.addListener(SWT.Selection, event -> UiThread.later(open));
    Widgets.stretch(title);
  }

  /** Its action closes this page, so it waits until the click is over. */
  private static Button button(Composite parent, String text, Runnable run) {
    return Widgets.button(parent, text, () -> UiThread.later(run));
  }
}
