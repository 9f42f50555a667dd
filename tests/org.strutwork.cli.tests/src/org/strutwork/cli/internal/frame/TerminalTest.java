package org.strutwork.cli.internal.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

class TerminalTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theBarShowsOnlyOnATerminalAndIsErased(boolean interactive) throws InterruptedException {
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), () -> interactive);
    Progress progress = terminal.progress("Slicing");
    Thread.sleep(320);
    progress.report(1, 2);
    terminal.summary("Done.");
    assertEquals("Done.", out.toString().strip());
    assertTrue(
        err.toString().matches(interactive ? "\rSlicing \\[#{12}-{12}] 50%[^\r]*\r\r +\r" : ""),
        err::toString);
  }

  @Test
  void theTimeLeftFollowsThePaceSoFar() {
    assertTrue(ProgressBar.line("Slicing", 0.25, 30).endsWith("25%, 1 min 30 s left"));
  }

  @Test
  void cornersShareTheDecimalsOfTheirBox() {
    Box box = new Box(new Vec3(0.0020314, -1e-9, 0), new Vec3(71.90912, 48, 12));
    assertEquals("(0.002, 0, 0) to (71.909, 48, 12)", Words.corners(box));
  }
}
