package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.help.internal.Topics;
import org.strutwork.ui.help.internal.pages.Address;
import org.strutwork.ui.help.internal.pages.Block;
import org.strutwork.ui.help.internal.pages.Manual;
import org.strutwork.ui.help.internal.pages.ManualPage;
import org.strutwork.ui.help.internal.pages.PageReader;
import org.strutwork.ui.help.internal.pages.Phrase;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/** The manual, as the workbench holds and shows it. */
@ExtendWith(CleanWorkbench.class)
class HelpTest {
  private static final String TITLE = "Strutwork Manual";

  @AfterEach
  void closeTheManual() {
    Ui.run(
        () ->
            Stream.of(Ui.display().getShells())
                .filter(shell -> !shell.isDisposed() && shell.getText().equals(TITLE))
                .forEach(Shell::close));
  }

  private static boolean exists(Manual manual, Address address) {
    return manual.page(address).stream()
        .flatMap(page -> page.blocks().stream())
        .anyMatch(
            block ->
                address.anchor().isEmpty()
                    || block instanceof Block.Heading heading
                        && heading.anchor().equals(address.anchor()));
  }

  private static StyledText awaitTop(String heading) {
    StyledText text = DialogPanel.titled(TITLE).first(StyledText.class);
    Ui.awaitEquals(heading, () -> text.getLine(text.getLineIndex(0)));
    return text;
  }

  /** Eclipse takes its keys from the display's filters, which also see an event that is sent. */
  private static void pressF1(Panel panel) {
    Ui.start(
        () -> {
          Event key = new Event();
          key.keyCode = SWT.F1;
          panel.root().notifyListeners(SWT.KeyDown, key);
        });
  }

  private void backToTheWindow() {
    closeTheManual();
    Ui.run(() -> Ui.window().getShell().forceActive());
    Ui.awaitEquals(Ui.get(() -> Ui.window().getShell()), () -> Ui.display().getActiveShell());
  }

  @Test
  void everyTopicLinkAndPictureLeadsSomewhere() {
    Manual manual = Manual.installed();
    List<String> broken = new ArrayList<>();
    Topics.all().stream()
        .filter(topic -> !exists(manual, topic))
        .forEach(topic -> broken.add("Topics: " + topic));
    for (ManualPage page : manual.contents()) {
      page.links().stream()
          .filter(link -> link.file().endsWith(".md") && !exists(manual, link))
          .forEach(link -> broken.add(page.file() + ": " + link));
      page.pictures().stream()
          .filter(
              picture ->
                  page.address()
                      .resolve(picture.link())
                      .flatMap(file -> Manual.bytesOf(file.file()))
                      .isEmpty())
          .forEach(picture -> broken.add(page.file() + ": " + picture.link()));
    }
    assertTrue(manual.contents().size() > 20);
    assertEquals(List.of(), broken);
  }

  @Test
  void everyViewAndWizardHasATopic() {
    List<String> places = new ArrayList<>();
    Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .map(IViewDescriptor::getId)
        .filter(id -> id.startsWith("org.strutwork."))
        .forEach(places::add);
    Stream.of("newWizards", "importWizards", "exportWizards")
        .flatMap(
            point ->
                Stream.of(
                    Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.eclipse.ui", point)))
        .filter(
            each ->
                each.getName().equals("wizard")
                    && each.getAttribute("id").startsWith("org.strutwork."))
        .forEach(wizard -> places.add(titleOf(wizard)));
    assertTrue(places.contains("New Design"), places.toString());
    assertEquals(
        List.of(),
        places.stream().filter(place -> Topics.of(place).isEmpty()).toList(),
        "Add these to Topics");
  }

  private static String titleOf(IConfigurationElement declared) {
    return Ui.get(
        () -> {
          IWorkbenchWizard wizard = (IWorkbenchWizard) declared.createExecutableExtension("class");
          wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
          return wizard.getWindowTitle();
        });
  }

  @Test
  void aPageThatTheReadmeDoesNotListFollowsTheOneThatLinksToIt() {
    Manual manual =
        new Manual(
            List.of(
                PageReader.read(
                    "README.md", "# Home\nSee [b](docs/b.md).\n- [z](docs/z.md)\n- [b](docs/b.md)"),
                PageReader.read("docs/a.md", "# Unlinked"),
                PageReader.read("docs/b.md", "# B"),
                PageReader.read("docs/walks/one.md", "# Walk"),
                PageReader.read("docs/z.md", "# Z\n[A walk](walks/one.md#top)")));
    assertEquals(
        List.of("Home", "Z", "Walk", "B", "Unlinked"),
        manual.contents().stream().map(ManualPage::title).toList());
  }

  @Test
  void markdownBecomesBlocksWithoutItsComments() {
    ManualPage page =
        PageReader.read(
            "a.md",
            """
            # The `.lattice` format
            <!-- not shown -->

            3. Use `<part>`
               twice.

               ![A view](a.png)

            | A | B |
            |---|---|
            | `x \\| y` |

            ## Same, again
            ## Same, again
            """);
    assertEquals(
        List.of(
            "The .lattice format",
            "Use <part> twice.",
            "A view",
            "A",
            "B",
            "x | y",
            "",
            "Same, again",
            "Same, again"),
        page.blocks().stream()
            .flatMap(block -> block.phrases().stream())
            .map(Phrase::text)
            .toList());
    assertEquals("3.", ((Block.Paragraph) page.blocks().get(1)).marker());
    assertEquals(
        List.of("", "same-again", "same-again-1"),
        page.sections().stream().map(section -> section.address().anchor()).toList());
  }

  @Test
  void f1OpensTheSectionOfTheViewTheElementTheTableOrTheWizard() {
    EditorPanel editor =
        Workbench.openDesign(
            "post", "<design format='1'><part id='block'><box size='4 4 4'/></part></design>");
    editor.select("block");
    pressF1(editor);
    awaitTop("Parts and regions");
    backToTheWindow();

    editor.showPage("Segments");

    pressF1(editor);
    awaitTop("Profiles");
    backToTheWindow();

    pressF1(Workbench.view(ExtensionIds.CURVE_VIEW));
    awaitTop("Curves");
    backToTheWindow();

    Menus.main("File", "Export", "Design with Its Inputs");
    DialogPanel wizard = DialogPanel.titled("Pack Design");
    wizard.click("Help");
    StyledText text = awaitTop("Sending a design on");
    wizard.closeWith("Cancel");
    assertTrue(text.isDisposed());
  }

  @Test
  void aReaderSeesPicturesSearchesFollowsALinkAndGoesBack() {
    Menus.main("Help", "Manual");
    StyledText text = awaitTop("Strutwork");
    DialogPanel window = DialogPanel.titled(TITLE);
    Ui.await("a picture", () -> new Panel(text).colourCount() > 3000);

    Text search = window.first(Text.class);
    Ui.run(() -> search.setText("SENDING zip"));
    Panel.send(search, SWT.DefaultSelection);
    awaitTop("Sending a design on");
    Ui.run(
        () -> {
          Point at = text.getLocationAtOffset(text.getText().indexOf("as pack does") + 4);
          Event click = new Event();
          click.button = 1;
          click.x = at.x + 1;
          click.y = at.y + 5;
          text.notifyListeners(SWT.MouseUp, click);
        });
    awaitTop("pack");
    window.click("Back");
    awaitTop("Sending a design on");

    Ui.run(() -> search.setText("zip (nowhere"));
    Tree found = window.first(Tree.class);
    Ui.awaitEquals("Nothing found", () -> found.getItem(0).getText());
  }
}
