package org.strutwork.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Programs.Result;

/** The archive as an ordinary user meets it: read-only, under a path with a space. */
class InstalledProductTest {
  private static final String NOBODY = "65534";

  @TempDir private static Path folder;
  private static Path installation;

  private Path home;

  @BeforeAll
  static void install() throws IOException {
    installation = Release.unpack(folder.resolve("Program Files"));
    Programs.run("chmod", "-R", "a+rX,a-w", installation).assertSuccess();
    Programs.run("chmod", "a+rx", folder, installation.getParent()).assertSuccess();
  }

  @BeforeEach
  void createHome() throws IOException {
    home = Files.createTempDirectory(folder, "new user ");
    Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
  }

  @Test
  void twoFirstRunsAtOnceSliceAlikeWithNoDisplayAndNoDriver() throws IOException {
    Result result =
        shell(
            """
            mkdir drivers
            export OCL_ICD_VENDORS="$PWD/drivers"
            "$INSTALLED/strutwork" slice "$INSTALLED/examples/bracket.lattice" -o a.cli --layer 1 &
            "$INSTALLED/strutwork" slice "$INSTALLED/examples/bracket.lattice" -o b.cli --layer 1
            wait $!
            """);
    assertFalse(result.assertSuccess().err().contains("OpenCL"), result.err());
    assertTrue(Files.size(home.resolve("a.cli")) > 10_000);
    assertEquals(-1, Files.mismatch(home.resolve("a.cli"), home.resolve("b.cli")));
  }

  @Test
  void slicesOnOpenClWithAHomeThatCannotBeWritten() {
    Prerequisites.require(
        Files.isDirectory(Path.of("/etc/OpenCL/vendors")), "No OpenCL driver is installed");
    shell(
            """
            export POCL_CACHE_DIR="$PWD/kernels" HOME="$INSTALLED"
            "$INSTALLED/strutwork" slice "$INSTALLED/examples/bracket.lattice" -o a.cli --layer 1 --backend opencl
            test -s a.cli
            """)
        .assertSuccess();
  }

  @Test
  void opensADesignInTheWorkbench() {
    String script =
        """
        "$INSTALLED/strutwork" "$INSTALLED/examples/bracket.lattice" -consoleLog &
        trap "kill -9 $!" EXIT
        await_window 'bracket.*Strutwork'
        """;
    Result result = shell(Desktop.running(script)).assertSuccess();
    assertFalse(result.out().contains("!ENTRY"), result.out());
  }

  @Test
  void saysThatTheWorkbenchNeedsADisplay() {
    Result result = shell("\"$INSTALLED/strutwork\"");
    assertEquals(1, result.exitCode());
    assertTrue(result.err().startsWith("strutwork: the workbench needs a display"), result.err());
  }

  /** Runs a script in a bare environment, and never as root, whom nothing is read-only to. */
  private Result shell(String script) {
    ProcessBuilder command =
        "root".equals(System.getProperty("user.name"))
            ? Programs.command(
                "setpriv",
                "--reuid",
                NOBODY,
                "--regid",
                NOBODY,
                "--clear-groups",
                "sh",
                "-ec",
                script)
            : Programs.command("sh", "-ec", script);
    command.environment().clear();
    command
        .environment()
        .putAll(
            Map.of(
                "PATH",
                "/usr/local/bin:/usr/bin:/bin",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "HOME",
                home.toString(),
                "INSTALLED",
                installation.toString()));
    return Programs.run(command.directory(home.toFile()));
  }
}
