package org.strutwork.product;

import org.strutwork.testing.Programs;

/** A display of its own, for a script that works the product from outside. */
final class Desktop {
  /** xdotool dies if any window closes while it searches, so its own --sync cannot be used. */
  private static final String FUNCTIONS =
      """
      eventually() {
        deadline=$(($(date +%s) + 120))
        until "$@"; do
          [ "$(date +%s)" -lt "$deadline" ] || { echo "Waited in vain for: $*" >&2; return 1; }
          sleep 0.2
        done
      }
      await_window() { eventually xdotool search --onlyvisible --name "$1"; }
      """;

  private Desktop() {}

  /**
   * A shell command that runs a script there. The script may call {@code eventually COMMAND...} and
   * {@code await_window TITLE}, which fail after two minutes.
   */
  static String running(String script) {
    Programs.require("xvfb-run");
    Programs.require("xdotool");
    // Without -noreset, the display would start again after each search, and turn the product away.
    return "xvfb-run --auto-servernum --server-args='-screen 0 1280x800x24 -noreset' sh -ec '"
        + (FUNCTIONS + script).replace("'", "'\\''")
        + "'";
  }
}
