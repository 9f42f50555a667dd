package org.strutwork.core.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LeftoversTest {
  @TempDir Path folder;

  /** Starts a file and a folder, and leaves them unfinished until its input ends. */
  static final class Run {
    public static void main(String[] arguments) throws IOException {
      try (AtomicFile file = AtomicFile.create(Path.of(arguments[0], "a.cli"));
          AtomicFolder stack = AtomicFolder.create(Path.of(arguments[0], "a"), name -> true)) {
        stack.write("1.png", new byte[1]);
        System.out.println();
        System.in.read();
      }
    }
  }

  @Test
  void theNextOutputClearsAwayThoseOfAKilledRun() throws Exception {
    Process run = startRun();
    try {
      assertEquals(2, children().size());
      assertEquals(Set.of(), abandoned());
    } finally {
      run.destroyForcibly().waitFor();
    }
    AtomicFile.writeText(folder.resolve("b.txt"), "");
    assertEquals(Set.of(folder.resolve("b.txt")), children());
  }

  @Test
  void aRunOnAnotherHostKeepsItsOwnHoweverLongItStalls() throws Exception {
    Process run = startRun();
    try {
      for (Path path : children()) {
        String foreign = path.getFileName().toString().replaceFirst("-\\w+-\\d+-", "-abc-1-");
        age(Files.move(path, path.resolveSibling(foreign)), 400);
      }
      assertEquals(Set.of(), abandoned());
    } finally {
      run.destroyForcibly().waitFor();
    }
    assertEquals(2, abandoned().size());
  }

  @Test
  void withoutALockOnlyAgeOrAnEndedProcessCounts() throws IOException {
    file(".strutwork-abc-99999999-1.tmp", 6);
    file(".strutwork-2.tmp", 6);
    file(Leftovers.name(1), 0);
    file(Leftovers.newName(), 400);
    file(".strutwork-notes.tmp", 400);
    assertEquals(
        Set.of(
            file(".strutwork-abc-99999999-3.tmp", 8),
            file(".strutwork-4.tmp", 8),
            file(Leftovers.name(99_999_999), 0)),
        abandoned());
  }

  @Test
  void aLinkLeadsToNothingBeingDeleted(@TempDir Path other) throws IOException {
    Path mine = Files.createFile(other.resolve("mine"));
    Files.createSymbolicLink(folder.resolve(Leftovers.name(99_999_999)), other);
    AtomicFile.writeText(folder.resolve("b.txt"), "");
    assertTrue(Files.exists(mine));
  }

  private Process startRun() throws IOException {
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Run.class.getName(),
                folder.toString())
            .start();
    assertEquals('\n', run.getInputStream().read());
    return run;
  }

  private Path file(String name, int days) throws IOException {
    return age(Files.createFile(folder.resolve(name)), days);
  }

  private static Path age(Path path, int days) throws IOException {
    return Files.setLastModifiedTime(
        path, FileTime.from(Instant.now().minus(Duration.ofDays(days))));
  }

  private Set<Path> abandoned() {
    return Set.copyOf(Leftovers.in(folder));
  }

  private Set<Path> children() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.collect(Collectors.toSet());
    }
  }
}
