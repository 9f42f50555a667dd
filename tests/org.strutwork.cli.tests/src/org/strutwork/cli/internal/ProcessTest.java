package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;

/** What only a process of its own can show: signals, the environment and the locale. */
class ProcessTest {
  private final Scratch scratch;

  ProcessTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"slice --layer 0.001", "mesh --voxel 0.1"})
  void anInterruptLeavesNoPartialOutputAndKeepsTheEarlierOne(String command)
      throws IOException, InterruptedException {
    Path design = scratch.design("tower", "--box 8,8,900 --cell-size 4");
    Path output = scratch.write(command.startsWith("slice") ? "out/a.cli" : "out/a.ply", "earlier");
    ProcessBuilder builder = Cli.process(command, design, "-o", output, "--backend java");
    // A shell starts its background jobs, such as a CI run, deaf to interrupts.
    Path env = Programs.require("env");
    Prerequisites.require(
        Programs.run("env", "--default-signal=INT", "true").exitCode() == 0, "Needs GNU env");
    builder.command().addAll(0, List.of(env.toString(), "--default-signal=INT"));
    Process process = builder.redirectError(scratch.file("log").toFile()).start();
    try {
      while (process.isAlive() && Scratch.names(scratch.file("out")).size() < 2) {
        Thread.sleep(10);
      }
      Programs.run("sh", "-c", "kill -INT " + process.pid()).assertSuccess();
      assertEquals(130, process.waitFor(), Files.readString(scratch.file("log")));
    } finally {
      process.destroyForcibly();
    }
    assertEquals(List.of(output.getFileName().toString()), Scratch.names(scratch.file("out")));
    assertEquals("earlier", Files.readString(output));
  }

  @Test
  void withoutAnOpenClDriverAutoTakesJavaAndOpenClIsAnError() {
    assertEquals("java", withoutDriver("devices --json").json().get("auto").getAsString());
    withoutDriver("slice", scratch.block("block"), "-o", scratch.file("a.cli"), "--backend opencl")
        .assertFails(1, "no device");
    assertFalse(Files.exists(scratch.file("a.cli")));
  }

  @Test
  void withoutEvenTheOpenClLibraryNothingIsSaid() throws IOException {
    // Empty files that are found first stand for a library that is not installed.
    scratch.write("libOpenCL.so.1", "");
    scratch.write("libOpenCL.so", "");
    ProcessBuilder process = Cli.process("devices --json");
    process.environment().put("LD_LIBRARY_PATH", scratch.folder().toString());
    // The launcher's options keep Java 24 and later from warning of native code.
    Path options =
        Project.file("features/org.strutwork.launcher.feature/root/launcher/common.options");
    process.command().addAll(1, List.of("@" + options, "-Djava.library.path=" + scratch.folder()));
    assertEquals("", Cli.finish(process).err());
  }

  @Test
  void relativePathsAndAGermanLocaleGiveTheSameBytes() throws IOException {
    Path design = scratch.capsule("capsule");
    Cli.ok("slice", design, "--ascii -o", scratch.file("here.cli"));
    ProcessBuilder process = Cli.process("slice capsule.lattice --ascii -o there.cli --threads 1");
    process.command().addAll(1, List.of("-Duser.language=de", "-Duser.country=DE"));
    Cli run = Cli.finish(process.directory(scratch.folder().toFile()));
    assertEquals("", run.err());
    assertTrue(
        run.out().matches("Wrote there.cli: 100 layers of 0.05 mm, 3\\.\\d+ mm³, .*\\R"), run::out);
    Scratch.assertSameBytes(scratch.file("here.cli"), scratch.file("there.cli"));
  }

  private Cli withoutDriver(Object... arguments) {
    return Cli.finish(Cli.withoutOpenCl(Cli.process(arguments), scratch.folder()));
  }
}
