package org.strutwork.swtbot.tests;

import static org.eclipse.swtbot.swt.finder.waits.Conditions.shellCloses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEditor;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable;
import org.eclipse.swtbot.swt.finder.keyboard.Keystrokes;
import org.eclipse.swtbot.swt.finder.matchers.WidgetMatcherFactory;
import org.eclipse.swtbot.swt.finder.utils.SWTUtils;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotMenu;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTreeItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * SWTBot on an empty workbench, with the steps that all flows share. A logged error fails a test.
 */
final class Bot extends SWTWorkbenchBot implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) {
    Platform.addLogListener(listener);
    views().stream().filter(view -> view.getTitle().equals("Welcome")).forEach(SWTBotView::close);
    perspectiveByLabel("Design").activate();
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    if (context.getExecutionException().isPresent()) {
      captureScreenshot("target/screenshots/" + context.getRequiredTestMethod().getName() + ".png");
    }
    closeAllShells();
    UIThreadRunnable.syncExec(
        () -> {
          PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage().closeAllEditors(false);
        });
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    Platform.removeLogListener(listener);
    if (!errors.isEmpty()) {
      throw new AssertionError(
          "The platform log has errors: " + errors, errors.get(0).getException());
    }
  }

  /** Follows labels down from the menu bar. The last may be just the start of one. */
  void choose(String... path) {
    SWTBotShell window =
        new SWTBotShell(
            UIThreadRunnable.syncExec(
                () -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell()));
    window.activate();
    SWTBotMenu menu = window.menu().menu(Arrays.copyOf(path, path.length - 1));
    String last = path[path.length - 1];
    menu.menu(
            menu.menuItems().stream()
                .filter(item -> item.startsWith(last))
                .findFirst()
                .orElse(last))
        .click();
  }

  /** Waits for a dialog, and gives a bot that sees only that. */
  SWTBot dialog(String title) {
    return shell(title).activate().bot();
  }

  /** Waits until a button can be clicked, and then until its dialog is gone. */
  void close(String title, String button) {
    SWTBotShell dialog = shell(title);
    dialog.bot().button(button).click();
    waitUntil(shellCloses(dialog));
  }

  /** Waits for a design's editor, and selects an element by the start of its row. */
  SWTBot select(String file, String element) {
    SWTBotEditor editor = editorByTitle(file);
    editor.show();
    editor.setFocus();
    row(editor.bot(), element + "  ").select();
    return editor.bot();
  }

  /** Waits for a row of a tree, at any depth. */
  SWTBotTreeItem row(SWTBot part, String words) {
    List<SWTBotTreeItem> found = new ArrayList<>();
    await(
        "the row " + words,
        () -> {
          rows(part)
              .filter(row -> (row.getText() + "  ").contains(words))
              .findFirst()
              .ifPresent(found::add);
          return !found.isEmpty();
        });
    return found.get(0);
  }

  static Stream<SWTBotTreeItem> rows(SWTBot part) {
    return Stream.of(part.tree().getAllItems()).flatMap(Bot::withDescendants);
  }

  /** Replaces a field's text, and presses Enter. */
  static void enter(SWTBot part, String label, String text) {
    part.textWithLabel(label).setText(text).pressShortcut(Keystrokes.CR);
  }

  void awaitLabel(SWTBot part, String words) {
    await(
        "the words " + words,
        () ->
            part.widgets(WidgetMatcherFactory.widgetOfType(Label.class)).stream()
                .anyMatch(label -> SWTUtils.getText(label).contains(words)));
  }

  /** A condition that throws, as when its widget has just been replaced, is tried again. */
  void await(String what, Callable<Boolean> condition) {
    waitUntil(
        new DefaultCondition() {
          @Override
          public boolean test() throws Exception {
            return condition.call();
          }

          @Override
          public String getFailureMessage() {
            return "Waited in vain for " + what;
          }
        });
  }

  private static Stream<SWTBotTreeItem> withDescendants(SWTBotTreeItem row) {
    if (row.rowCount() > 0 && !row.isExpanded()) {
      row.expand();
    }
    return Stream.concat(Stream.of(row), Stream.of(row.getItems()).flatMap(Bot::withDescendants));
  }
}
