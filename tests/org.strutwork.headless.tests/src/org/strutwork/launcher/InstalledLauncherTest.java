package org.strutwork.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;

/** The product's launch script, with a stand-in for Java that says what it was given. */
@EnabledOnOs(OS.LINUX)
class InstalledLauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in
          -XX:DumpLoadedClassList=*) echo Class >"${word#*=}" ;;
          -XX:SharedArchiveFile=all.jsa) echo sound >all.jsa && echo dump >>"$HOME/dumps" ;;
          -XX:SharedArchiveFile=*) echo "archive $(cat "${word#*=}")" ;;
          -XX:OnError=*) [ -z "${CRASH:-}" ] || sh -c "${word#*=}" ;;
          -XX:MaxRAM=*) echo "$word" ;;
        esac
      done
      """;

  @TempDir Path temporary;
  private Path home;

  @BeforeEach
  void install() throws IOException {
    home = Files.createDirectory(temporary.resolve("it's home"));
    Path root = Project.file("features/org.strutwork.launcher.feature/root");
    program("strutwork", Files.readString(root.resolve("strutwork")));
    program("launcher/training.txt", "devices\n");
    program("launcher/build-id", "1\n");
    program("strutwork.jar", "");
    program("bin/java", JAVA);
    program("bin/uname", "#!/bin/sh\necho \"${NODE:-login}\"\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo SOUND >$archive",
        ": >$archive",
        "echo SOUND >$archive; touch -t 200101010000 $archive",
        "rm .cache/strutwork/*.sum; echo SOUND >$archive",
        // Damage that leaves no trace in the file's dates shows in a crash, or in the daily check.
        "echo SOUND >$archive; touch .cache/strutwork/*.sum; CRASH=1 ./strutwork info >/dev/null"
      })
  void aDamagedArchiveIsMadeAnew(String damage) {
    assertEquals("archive sound\n", shell("./strutwork info"));
    shell("archive=$(echo .cache/strutwork/*.jsa); sleep 0.05; " + damage);
    assertEquals("", shell("./strutwork --help"));
    assertEquals("archive sound\n", shell("./strutwork info"));
  }

  @Test
  void aSoundArchiveIsNotReadAtEveryStart() throws IOException {
    shell("./strutwork info");
    program("bin/cksum", "#!/bin/sh\n[ -p /dev/stdin ] || touch read\nexec /usr/bin/cksum\n");
    assertEquals("archive sound\n", shell("./strutwork info"));
    assertFalse(Files.exists(home.resolve("read")));
    assertEquals(
        "archive sound\n", shell("touch -d '2 days ago' .cache/*/*.sum; ./strutwork info"));
    assertTrue(Files.exists(home.resolve("read")));
    assertEquals("dump\n", shell("cat dumps"));
  }

  @Test
  void nodesWithJavasOfTheirOwnKeepTheirArchives() {
    String everyNode =
        "for n in 1 2 3 4 5 6; do touch -t 20200${n}010000 bin/java; NODE=n$n ./strutwork info;"
            + " done";
    shell(everyNode);
    shell(everyNode);
    assertEquals("dump\n".repeat(6), shell("cat dumps"));
  }

  @Test
  void nodesWithCopiesOfOneJavaShareAnArchive() {
    shell("./strutwork info; cp -p bin/java copy; mv copy bin/java; NODE=n1 ./strutwork info");
    assertEquals("dump\n", shell("cat dumps"));
  }

  @Test
  void aHostKeepsOnlyItsLastFewBuilds() {
    shell("for n in 1 2 3 4 5 6; do echo $n >launcher/build-id; ./strutwork info; done");
    assertEquals("8\n", shell("ls .cache/strutwork | wc -l"));
  }

  @Test
  void trainingIsLeftToTheRunThatIsAtItUnlessThatWasKilled() {
    shell(
        "./strutwork info; cd .cache/strutwork; a=$(echo *.jsa); rm ./*; mkdir training.${a%.jsa}");
    assertEquals("", shell("./strutwork info"));
    assertEquals(
        "archive sound\n", shell("touch -d '2 hours ago' .cache/*/training.*; ./strutwork info"));
    assertEquals("2\n", shell("ls .cache/strutwork | wc -l"));
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE=2048, -XX:MaxRAM=2048m",
    "SLURM_MEM_PER_CPU=500 SLURM_CPUS_ON_NODE=8, -XX:MaxRAM=4000m",
    "SLURM_MEM_PER_CPU=500 SLURM_CPUS_ON_NODE=8 SLURM_CPUS_PER_TASK=2, -XX:MaxRAM=1000m",
    "SLURM_MEM_PER_GPU=3000 SLURM_GPUS_ON_NODE=2, -XX:MaxRAM=6000m",
    "SLURM_MEM_PER_NODE=0, ''",
    "SLURM_MEM_PER_NODE=2G, ''",
    "'', ''"
  })
  void theHeapIsSizedFromASlurmJobsMemory(String job, String option) {
    assertEquals(option, shell(job + " ./strutwork --help").strip());
  }

  @ParameterizedTest
  @CsvSource({"--threads 3, 3 3", "--threads=12 -q, 12 12", "--threads x, ''", "-o 4, ''"})
  void poclIsToldOfTheThreadLimit(String options, String limits) throws IOException {
    program("bin/java", "#!/bin/sh\necho $POCL_MAX_PTHREAD_COUNT $POCL_CPU_MAX_CU_COUNT\n");
    assertEquals(limits, shell("./strutwork help " + options).strip());
  }

  @Test
  void renderStartsAnXServerThatDoesNotReset() throws IOException {
    program("bin/xvfb-run", "#!/bin/sh\necho \"$2\"\n");
    assertEquals("--server-args=-screen 0 64x64x24 -noreset\n", shell("./strutwork render"));
  }

  private void program(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private String shell(String script) {
    ProcessBuilder command = Programs.command("sh", "-ec", script).directory(home.toFile());
    command.environment().clear();
    command.environment().put("HOME", home.toString());
    command.environment().put("PATH", home.resolve("bin") + ":/usr/bin:/bin");
    Programs.Result result = Programs.run(command).assertSuccess();
    assertEquals("", result.err());
    return result.out();
  }
}
