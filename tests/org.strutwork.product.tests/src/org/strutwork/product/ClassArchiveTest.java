package org.strutwork.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Programs;

/** The launcher passes over a failure to archive classes, and would only start more slowly. */
class ClassArchiveTest {
  @Test
  void theTrainingCommandsWorkAndTheirClassesAreShared(@TempDir Path folder) throws IOException {
    Path installation = Release.installed();
    Prerequisites.skipUnless(
        installation.toUri().getRawPath().startsWith(installation.toString()),
        "Java 17 shares no classes from a path that a URL must escape");
    String script =
        """
        ln -s "$0/examples" .
        grep -v '^#' "$0/launcher/training.txt" | xargs -L 1 "$0/strutwork"
        STRUTWORK_JAVA_OPTS=-Xlog:class+load "$0/strutwork" validate part.lattice |
          grep 'org.strutwork.design.DesignCompiler '
        """;
    ProcessBuilder shell = Programs.command("sh", "-ec", script, installation);
    shell.environment().put("XDG_CACHE_HOME", Release.cache().toString());
    String out = Programs.run(shell.directory(folder.toFile())).assertSuccess().out();
    assertTrue(out.contains("source: shared objects file"), out);
  }
}
