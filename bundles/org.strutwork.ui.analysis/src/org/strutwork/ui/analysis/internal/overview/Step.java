package org.strutwork.ui.analysis.internal.overview;

import org.strutwork.design.internal.variants.Examination;
import org.strutwork.design.internal.variants.Summary;

/** What is done to examine a design, in order. Each is slower than the one before, as a rule. */
enum Step {
  MEASURE("Measuring…"),
  SOLVE("Solving…"),
  CHECK("Checking…"),
  DONE("");

  final String words;

  Step(String words) {
    this.words = words;
  }

  /** Where to go on with a summary from an earlier time. */
  static Step after(Summary known) {
    return known.isChecked() || known.hasFailed() ? DONE : known.isPastSolving() ? CHECK : SOLVE;
  }

  Step next() {
    return values()[ordinal() + 1];
  }

  /** Unless it was {@code asked} for, a slow solution is left out. */
  void run(Examination examination, boolean asked) {
    if (this == MEASURE) {
      examination.measure();
    } else if (this == CHECK) {
      examination.check();
    } else if (asked) {
      examination.solve(study -> study);
    } else {
      examination.solveIfQuick();
    }
  }
}
