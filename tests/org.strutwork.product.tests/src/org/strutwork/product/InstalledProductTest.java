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
import org.strutwork.design.DesignFiles;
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
  void offersUnsavedEditsAfterAKill() throws IOException {
    String script =
        """
        focus() { window=$(await_window "$1"); xdotool windowfocus --sync "$window"; }
        drafts=.local/share/strutwork/workspace/.metadata/.plugins/org.strutwork.ui.editor
        echo '<design format="1"><part skin="1"><box size="9 9 9"/></part></design>' >block.lattice
        cp block.lattice before.lattice

        "$INSTALLED/strutwork" block.lattice &
        trap "kill -9 $!" EXIT
        focus 'block.lattice - Strutwork'
        # The title comes before the tree has the keyboard, so ask until a copy of the part is kept.
        has_copy() { [ "$(cat $drafts/*.lattice 2>/dev/null | grep -c '<part')" -gt 1 ]; }
        copy_part() { has_copy || { xdotool key Home Down ctrl+d sleep 3; has_copy; }; }
        eventually copy_part
        kill -9 $!
        wait $! || true
        cmp block.lattice before.lattice
        cp $drafts/*.lattice unsaved.lattice

        "$INSTALLED/strutwork" &
        trap "kill -9 $!" EXIT
        focus 'Unsaved Edits'
        xdotool key Return
        focus 'block.lattice - Strutwork'
        save() { xdotool key ctrl+s; ! cmp -s block.lattice before.lattice; }
        eventually save
        """;
    shell(Desktop.running(script)).assertSuccess();
    Path log = home.resolve(".local/share/strutwork/workspace/.metadata/.log");
    String logged = Files.exists(log) ? Files.readString(log) : "";
    assertFalse(logged.contains("!STACK"), logged);
    assertTrue(DesignFiles.load(home.resolve("block.lattice")).getParts().size() > 1);
    assertEquals(
        -1, Files.mismatch(home.resolve("block.lattice"), home.resolve("unsaved.lattice")));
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
