package org.strutwork.cli.internal.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

class SubmitTest {
  private final Scratch scratch;

  SubmitTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void aKilledTaskIsResubmittedAloneAndTheResultEqualsASingleRun() throws Exception {
    Path work = Files.createDirectory(scratch.file("it's $HOME, 100%a"));
    Path design = Files.move(scratch.block("block"), work.resolve("a `b`.lattice"));
    Path shards = work.resolve("a b.cli.shards");
    String options = "--ascii --pixel 0.08 --set nodeBulge=0.5 --set name=$(x)'";
    Cli.ok("slice", design, "-o", scratch.file("single.cli"), options);
    ProcessBuilder submit =
        Cli.process(
                "submit",
                work.relativize(design),
                "-o",
                Path.of("a b.cli"),
                options,
                "--shards 3 --wait")
            .directory(work.toFile());

    try (OneNodeSlurm slurm = new OneNodeSlurm(Files.createDirectory(scratch.file("slurm")))) {
      slurm.start();
      slurm.stallTask(2);
      Process first =
          slurm
              .inside(submit)
              .redirectErrorStream(true)
              .redirectOutput(scratch.file("first.log").toFile())
              .start();
      try {
        slurm.await(
            "shards 1 and 3",
            () ->
                !first.isAlive()
                    || Files.exists(shards.resolve("1.shard"))
                        && Files.exists(shards.resolve("3.shard")));
        slurm.killTask(1, 2);
        assertEquals(1, first.waitFor());
      } finally {
        first.destroyForcibly();
      }
      String log = Files.readString(scratch.file("first.log"));
      assertTrue(log.contains("Submitted shards 1-3 as job 1,"), log);
      assertTrue(log.contains("Shard 2 did not finish"), log + slurm.messages());
      assertFalse(Files.exists(work.resolve("a b.cli")));

      Cli second = Cli.finish(submit.redirectErrorStream(false));
      assertTrue(
          second.exitCode() == 0 && second.out().startsWith("Submitted shard 2 as job"),
          second::toString);
      Scratch.assertSameBytes(scratch.file("single.cli"), work.resolve("a b.cli"));
      assertEquals(
          List.of(),
          Scratch.names(shards).stream().filter(name -> name.contains(".shard")).toList());

      assertTrue(
          Cli.finish(submit).out().startsWith("Nothing to submit: the output is up to date."));
    }
  }

  @Test
  void withoutSlurmTheErrorSaysWhatToDoAndNothingIsLeft() throws IOException {
    ProcessBuilder submit =
        Cli.process("submit", scratch.block("block"), "-o", scratch.file("a.cli"), "--shards 2");
    submit.environment().put("PATH", scratch.folder().toString());
    Cli.finish(submit).assertFails(1, "was not found", "slice --shard");
    assertEquals(List.of("block.lattice"), Scratch.names(scratch.folder()));
  }

  @Test
  void numbersAreJoinedIntoRanges() {
    assertEquals("1-3,7,200-201", Submission.ranges(List.of(1, 2, 3, 7, 200, 201)));
  }
}
