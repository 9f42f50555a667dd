package org.strutwork.ui.tests;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/**
 * Prints how long each action on a skeleton of 100,000 struts holds the UI thread at a stretch. It
 * counts that thread's processor time, so other load on the machine matters little.
 */
@ExtendWith(CleanWorkbench.class)
class TableBenchmark {
  private static final int STRUTS = 100_000;

  @Test
  void measure() {
    Ui.run(() -> Ui.page().hideView(Ui.page().findView(ExtensionIds.VIEW_3D)));
    Workbench.openDesign("warm-up", Samples.FRAME).showPage("Struts");
    Ui.run(() -> Ui.page().closeAllEditors(false));
    time("open", () -> Workbench.openDesign("snake", Samples.snake(STRUTS)));
    EditorPanel editor = EditorPanel.of("snake.lattice");
    time(
        "show the table",
        () -> {
          editor.showPage("Struts");
          editor.selectRows(STRUTS - 1);
        });
    time("edit one row", () -> editor.enter("Radius", "0.7"));
    time("undo", editor::undo);
    time(
        "sort",
        () -> {
          editor.sortBy("Id");
          editor.sortBy("Id");
          Ui.awaitEquals("s99999", () -> editor.cell(0, 0));
        });
    time(
        "delete one row",
        () -> {
          editor.selectRows(500);
          editor.contextMenu("Delete");
        });
    time("save", editor::save);
    selectAll(editor);
    time("select one row", () -> editor.selectRows(5));
    selectAll(editor);
    time("edit all rows", () -> editor.enter("Radius", "0.6"));
    time("undo", editor::undo);
  }

  private static void selectAll(EditorPanel editor) {
    Ui.run(editor.first(Table.class)::setFocus);
    time(
        "select all",
        () -> {
          Menus.main("Edit", "Select All");
          editor.awaitText("99,999 selected");
        });
  }

  private static void time(String action, Runnable run) {
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Long> longest = CompletableFuture.supplyAsync(() -> longestWait(done));
    run.run();
    Ui.settle();
    done.set(true);
    System.out.printf(Locale.ROOT, "%-16s %5d ms%n", action, longest.join() / 1_000_000);
  }

  private static long longestWait(AtomicBoolean done) {
    long longest = 0;
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long ui = Ui.display().getThread().getId();
    while (!done.get()) {
      long asked = threads.getThreadCpuTime(ui);
      Ui.run(() -> {});
      longest = Math.max(longest, threads.getThreadCpuTime(ui) - asked);
      LockSupport.parkNanos(5_000_000);
    }
    return longest;
  }
}
