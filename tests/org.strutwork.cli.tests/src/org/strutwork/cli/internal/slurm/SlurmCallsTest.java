package org.strutwork.cli.internal.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

/** What one node cannot show, with stand-ins for Slurm's commands that log their calls. */
class SlurmCallsTest {
  private final Scratch scratch;
  private final Path design;

  SlurmCallsTest(@TempDir Path folder) throws IOException {
    scratch = new Scratch(folder);
    design = scratch.block("block");
    standIn("sbatch", "echo 'sbatch: 5 hours are left'; echo \"1$call;far\"");
    standIn("squeue", "");
    standIn("scancel", "");
  }

  @Test
  void eachJobGetsItsOwnOptionsAndAllStayOnTheClusterThatTookTheFirst() throws IOException {
    Cli first =
        submit(
            "--gpu --partition gpu --time 9:00 --max-running 2 --sbatch=--clusters=near,far",
            "--shard-sbatch=--constraint=a100 --merge-partition cpu --merge-mem 1G",
            "--merge-time 1:00 --merge-sbatch=--qos=short");
    assertEquals(
        "Submitted shards 1-3 as job 11, and the merge as job 12, on the cluster far.",
        first.out().strip(),
        first::toString);
    String array = calls("sbatch").get(0);
    String merge = calls("sbatch").get(1);
    assertOptions(
        array,
        Map.of(
            "partition",
            "gpu",
            "time",
            "9:00",
            "array",
            "1-3%2",
            "clusters",
            "near,far",
            "constraint",
            "a100"));
    assertOptions(
        merge,
        Map.of(
            "partition",
            "cpu",
            "time",
            "1:00",
            "mem",
            "1G",
            "qos",
            "short",
            "clusters",
            "far",
            "dependency",
            "afterok:11"));
    assertFalse(merge.matches(".*--(gres|constraint|array).*"), merge);
    assertFalse(array.matches(".*--(qos|mem).*"), array);

    // Shard 2 has failed, and only the cluster "far" knows of the others.
    standIn(
        "squeue",
        """
        [ -z "$SQUEUE_PARTITION" ] || exit 0
        case $* in
          *--clusters=far*--all*-merge*) printf 'CLUSTER: far\\n12 N/A PENDING\\n' ;;
          *--clusters=far*--all*) printf 'CLUSTER: far\\n11 1 RUNNING\\n11 3 PENDING\\n' ;;
        esac
        """);
    assertTrue(submit("--gpu").out().startsWith("Submitted shard 2 as job 13"));
    assertEquals(List.of("--clusters=far 12"), calls("scancel"));
    assertOptions(calls("sbatch").get(2), Map.of("clusters", "far", "array", "2"));
    assertOptions(calls("sbatch").get(3), Map.of("dependency", "afterany:11,afterok:13"));

    standIn("squeue", "echo 'No such cluster'; exit 1");
    submit("--gpu").assertFails(1, "squeue failed: No such cluster", "cluster.txt");
    assertEquals(4, calls("sbatch").size());
  }

  @Test
  void aFailedSqueueIsAskedAgain() throws IOException {
    // The stand-in for the merge job leaves what the real one does.
    standIn("sbatch", "touch a.cli; touch -r a.cli a.cli.shards/merged; echo $call");
    standIn(
        "squeue",
        "case $call in 1 | 5 | 6) echo 'Socket timed out'; exit 1 ;; 4) echo 1 2 RUNNING ;; esac");
    Cli waited = submit("--backend java --wait");
    assertEquals(0, waited.exitCode(), waited::toString);
    assertEquals(8, calls("squeue").size());
    assertFalse(calls("squeue").get(7).contains("--clusters"));
  }

  @Test
  void aRefusedMergeSaysThatTheShardsAreQueued() throws IOException {
    standIn("sbatch", "[ $call = 1 ] || { echo 'This partition needs a GPU'; exit 1; }; echo 7");
    submit("--gpu")
        .assertFails(
            1, "needs a GPU", "shards 1-3 as job 7, but not the merge", "--merge-partition");
  }

  @Test
  void theArrayIsThrottledOnlyByItsOwnOption() {
    Cli.run("submit", design, "-o a.cli --shards 3 --max-running 0").assertFails(2, "at least 1");
    Cli.run("submit", design, "-o a.cli --shards 3 --sbatch=--array=1-3%2")
        .assertFails(2, "--max-running");
  }

  /** Like sbatch, this goes by the last of an option that is repeated. */
  private static void assertOptions(String call, Map<String, String> expected) {
    expected.forEach(
        (name, value) -> assertEquals(value, call.replaceFirst(".*--" + name + "=(\\S+).*", "$1")));
  }

  /** The script knows the number of its call as {@code $call}. */
  private void standIn(String program, String script) throws IOException {
    Path file =
        scratch.write(
            "bin/" + program,
            "#!/bin/sh\necho \"$*\" >>\"$0.log\"\ncall=$(grep -c '' \"$0.log\")\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private List<String> calls(String program) throws IOException {
    return Files.readAllLines(scratch.file("bin/" + program + ".log"));
  }

  private Cli submit(String... options) {
    ProcessBuilder command =
        Cli.process("submit", design, "-o a.cli --shards 3", String.join(" ", options));
    command.environment().put("PATH", scratch.file("bin") + ":/usr/bin:/bin");
    command.environment().put("SQUEUE_PARTITION", "other");
    return Cli.finish(command.directory(scratch.folder().toFile()));
  }
}
