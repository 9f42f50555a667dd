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
  private static final String OPTIONS = "--ascii --pixel 0.08 --set nodeBulge=0.5 --set name=$(x)'";

  private final Scratch scratch;
  private final Path work;
  private final Path design;

  SubmitTest(@TempDir Path folder) throws IOException {
    scratch = new Scratch(folder);
    work = Files.createDirectory(scratch.file("it's $HOME, 100%a"));
    design = Files.move(scratch.block("block"), work.resolve("a `b`.lattice"));
  }

  @Test
  void aKilledTaskIsResubmittedAloneAndTheResultEqualsASingleRun() throws Exception {
    Path shards = work.resolve("a b.cli.shards");
    try (OneNodeSlurm slurm = new OneNodeSlurm(Files.createDirectory(scratch.file("slurm")))) {
      slurm.start();
      // These nodes have no OpenCL, so the first attempt fails, and the next starts afresh.
      submit(slurm, "--shards 1 --backend opencl --wait").assertFails(1, "Shard 1 did not finish");
      assertTrue(Files.readString(shards.resolve("1.log")).contains("no device"));

      slurm.stall(2);
      slurm.stall(3);
      String queued = submit(slurm, "--shards 3 --max-running 1 --merge-partition quiet").out();
      assertTrue(queued.startsWith("Submitted shards 1-3 as job "), queued);
      slurm.await("shard 1", () -> Files.exists(shards.resolve("1.shard")));
      slurm.await(
          "shard 2 to run, with shard 3 held back and the merge in its own partition",
          () ->
              slurm
                  .run("squeue", "--noheader", "--all", "--array", "--format=%P %K %r")
                  .out()
                  .lines()
                  .sorted()
                  .toList()
                  .equals(
                      List.of("all 2 None", "all 3 JobArrayTaskLimit", "quiet N/A Dependency")));
      Files.createFile(shards.resolve(".strutwork-abc-1-2.tmp"));
      submit(slurm, "--shards 2").assertFails(1, "other settings", "scancel");

      slurm.run("scancel", queued.replaceFirst("(?s).*?job (\\d+).*", "$1_2")).assertSuccess();
      String again = submit(slurm, "--shards 3").out();
      assertTrue(again.startsWith("Submitted shard 2 as job "), again);
      slurm.release(2);
      slurm.release(3);
      Cli last = submit(slurm, "--shards 3 --wait");
      assertTrue(
          last.exitCode() == 0 && last.out().startsWith("Nothing to submit"), last::toString);
      assertTrue(submit(slurm, "--shards 3").out().contains("the output is up to date"));
    }
    Cli.ok("slice", design, "-o", scratch.file("single.cli"), OPTIONS);
    Scratch.assertSameBytes(scratch.file("single.cli"), work.resolve("a b.cli"));
    assertFalse(Scratch.names(shards).stream().anyMatch(name -> name.matches(".*\\.(shard|tmp)")));
  }

  @Test
  void withoutSlurmTheErrorSaysWhatToDoAndNothingIsLeft() throws IOException {
    ProcessBuilder submit =
        Cli.process("submit", design, "-o", work.resolve("a.cli"), "--shards 2");
    submit.environment().put("PATH", scratch.folder().toString());
    Cli.finish(submit).assertFails(1, "was not found", "slice --shard");
    assertEquals(List.of("a `b`.lattice"), Scratch.names(work));
  }

  @Test
  void numbersAreJoinedIntoRanges() {
    assertEquals("1-3,7,200-201", Submission.ranges(List.of(1, 2, 3, 7, 200, 201)));
  }

  private Cli submit(OneNodeSlurm slurm, String options) {
    ProcessBuilder command =
        Cli.process("submit", work.relativize(design), "-o", Path.of("a b.cli"), OPTIONS, options);
    return Cli.finish(slurm.inside(Cli.withoutOpenCl(command, work)).directory(work.toFile()));
  }
}
