package org.strutwork.ui.tests.analysis;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/**
 * Times the overview of 100 designs, and a sweep of 200 runs. It runs only when named, and prints
 * what it finds.
 */
@ExtendWith(CleanWorkbench.class)
class OverviewBenchmark {
  private final AtomicLong longest = new AtomicLong();
  private final AtomicLong last = new AtomicLong(-1);

  @Test
  void holds() throws IOException {
    Path first = Workbench.openDesign("rod", OverviewTest.ROD).design().path();
    Panel view = OverviewTest.overview("1 design, as saved");
    for (int index = 1; index < 100; index++) {
      Files.writeString(
          first.resolveSibling("rod" + index + ".lattice"),
          OverviewTest.ROD.replace("z=\"20\"", "z=\"" + (20 + index) + "\""));
    }
    Table designs = view.first(Table.class);
    ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    watch.scheduleWithFixedDelay(() -> Ui.run(this::sample), 0, 1, TimeUnit.MILLISECONDS);
    try {
      view.click("Refresh");
      view.awaitText("100 designs, as saved");
      report("Listing and examining");
      Panel.send(Ui.get(() -> designs.getColumn(1)), SWT.Selection);
      report("Sorting");
      OverviewTest.select(designs, IntStream.range(0, 8).toArray());
      report("Comparing eight");
      OverviewTest.select(designs, 0);
      OverviewTest.showTab(view, "Sweep");
      view.type("over", "1:2.99:0.01");
      view.click("Run");
      view.awaitText("200 of 200");
      report("Sweeping");
    } finally {
      watch.shutdown();
    }
  }

  /** In processor time, which other work on the machine does not stretch. */
  private void sample() {
    long now = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long before = last.getAndSet(now);
    longest.accumulateAndGet(before < 0 ? 0 : now - before, Math::max);
  }

  private void report(String what) {
    Ui.settle();
    Ui.run(this::sample);
    System.out.println(
        what + " held the UI thread for at most " + longest.getAndSet(0) / 1_000_000 + " ms");
  }
}
