package org.strutwork.ui.tests;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/** Prints how long a switch of perspective holds the UI thread, the first time and later. */
@ExtendWith(CleanWorkbench.class)
class PerspectiveBenchmark {
  private static final int ROUNDS = 4;

  @Test
  void measure() {
    Preferences.store().setToDefault(Preferences.QUALITY);
    Workbench.open(Path.of("../../examples/gear.lattice"));
    Ui.settle();
    for (int round = 1; round <= ROUNDS; round++) {
      for (String name : List.of("Slice", "Analysis", "Build", "Project", "Design")) {
        UiHolds.time(round + ". " + name, () -> Workbench.perspective(name));
      }
    }
  }
}
