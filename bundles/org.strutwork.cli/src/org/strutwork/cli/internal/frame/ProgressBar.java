package org.strutwork.cli.internal.frame;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/** One line of a terminal, redrawn in place. Quick work never shows it. */
final class ProgressBar {
  private static final long DELAY_NANOS = 300_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int CELLS = 24;

  /** A longer line would wrap in a narrow window, and could then not be redrawn. */
  private static final int STAGE_WIDTH = 28;

  private final PrintWriter screen;
  private final BooleanSupplier interactive;
  private long nextDrawing = System.nanoTime() + DELAY_NANOS;
  private int shownWidth;

  ProgressBar(PrintWriter screen, BooleanSupplier interactive) {
    this.screen = screen;
    this.interactive = interactive;
  }

  synchronized void show(String stage, long stageStarted, long done, long total) {
    long now = System.nanoTime();
    if (now - nextDrawing < 0 || total <= 0) {
      return;
    }
    nextDrawing = now + REDRAW_NANOS;
    if (interactive.getAsBoolean()) {
      draw(line(stage, Math.min(1, (double) done / total), (now - stageStarted) / 1e9));
    }
  }

  synchronized void erase() {
    if (shownWidth > 0) {
      draw("");
    }
  }

  static String line(String stage, double share, double seconds) {
    int filled = (int) (share * CELLS);
    String name =
        stage.length() > STAGE_WIDTH ? stage.substring(0, STAGE_WIDTH - 3) + "..." : stage;
    String left =
        seconds < 2 || share < 0.01
            ? ""
            : ", " + Words.duration(seconds * (1 - share) / share) + " left";
    return name
        + " ["
        + "#".repeat(filled)
        + "-".repeat(CELLS - filled)
        + "] "
        + (int) (100 * share)
        + "%"
        + left;
  }

  private void draw(String line) {
    screen.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())) + "\r");
    screen.flush();
    shownWidth = line.length();
  }
}
