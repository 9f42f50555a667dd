package org.strutwork.cli.internal.slurm;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Programs;

/** A real Slurm of one node, on free loopback ports, with all its state in one folder. */
final class OneNodeSlurm implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      ClusterName=test
      SlurmctldHost=%1$s(127.0.0.1)
      SlurmctldPort=%3$s
      SlurmdPort=%4$s
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      SlurmUser=root
      AuthInfo=socket=%2$s/munge.socket
      StateSaveLocation=%2$s/state
      SlurmdSpoolDir=%2$s/spool
      SlurmctldPidFile=%2$s/slurmctld.pid
      SlurmdPidFile=%2$s/slurmd.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      TaskProlog=%2$s/prolog
      MpiDefault=none
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=sched_interval=1,batch_sched_delay=0
      SlurmdParameters=config_overrides
      NodeName=%1$s NodeAddr=127.0.0.1 CPUs=3 RealMemory=8000
      PartitionName=all Nodes=ALL Default=YES State=UP
      PartitionName=quiet Nodes=ALL Hidden=YES State=UP
      """;

  /** Runs as part of each task, and holds up a stalled one. */
  private static final String PROLOG =
      """
      #!/bin/sh
      while [ -e "$(dirname "$0")/stall-$SLURM_ARRAY_TASK_ID" ]; do sleep 0.2; done
      """;

  private final Path folder;
  private final Deque<Process> daemons = new ArrayDeque<>();

  /** Skips the test where Slurm is missing or may not be run. */
  OneNodeSlurm(Path folder) {
    this.folder = folder;
    Stream.of("munged", "slurmctld", "slurmd", "sbatch", "setpriv").forEach(Programs::require);
    Prerequisites.skipUnless(
        System.getProperty("user.name").equals("root"), "Only root can start Slurm");
  }

  void start() throws IOException, InterruptedException {
    String host = Programs.run("uname", "-n").out().strip().split("\\.")[0];
    Files.createDirectory(folder.resolve("state"));
    Files.createDirectory(folder.resolve("spool"));
    try (ServerSocket controller = freePort();
        ServerSocket node = freePort()) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIGURATION.formatted(host, folder, controller.getLocalPort(), node.getLocalPort()));
    }
    Files.writeString(folder.resolve("prolog"), PROLOG);
    Files.setPosixFilePermissions(
        folder.resolve("prolog"), PosixFilePermissions.fromString("rwx------"));
    Files.writeString(folder.resolve("cgroup.conf"), "CgroupPlugin=cgroup/v1\n");
    Programs.run("mungekey", "--create", "--keyfile=" + folder.resolve("munge.key"))
        .assertSuccess();
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--socket=" + folder.resolve("munge.socket"),
        "--key-file=" + folder.resolve("munge.key"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    await("munged to listen", () -> Files.exists(folder.resolve("munge.socket")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D");
    await(
        "the node to be idle",
        () -> run("sinfo", "--noheader", "--format=%T").out().strip().equals("idle"));
  }

  /** Keeps a task of any array running until it is released, however little it has to do. */
  void stall(int task) throws IOException {
    Files.createFile(folder.resolve("stall-" + task));
  }

  void release(int task) throws IOException {
    Files.delete(folder.resolve("stall-" + task));
  }

  /** Points a command at this Slurm, and at no other. */
  ProcessBuilder inside(ProcessBuilder command) {
    command
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SLURM|SBATCH|SQUEUE|SCANCEL)_.*"));
    command.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    return command;
  }

  Programs.Result run(String program, Object... arguments) {
    return Programs.run(inside(Programs.command(program, arguments)));
  }

  void await(String what, BooleanSupplier condition) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline || !daemons.stream().allMatch(Process::isAlive)) {
        throw new AssertionError("Waited in vain for " + what + "\n" + Files.readString(log()));
      }
      Thread.sleep(100);
    }
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try {
      if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
        run("scancel", "--me");
        await("the jobs to end", () -> run("squeue", "--noheader").out().isBlank());
      }
    } finally {
      for (Process daemon : daemons) {
        daemon.destroyForcibly().waitFor();
      }
    }
  }

  private void daemon(String program, Object... arguments) throws IOException {
    ProcessBuilder command = Programs.command(program, arguments);
    // Should this JVM be killed, the daemons go with it.
    command.command().addAll(0, List.of("setpriv", "--pdeathsig", "KILL"));
    daemons.push(
        inside(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
            .start());
  }

  private Path log() {
    return folder.resolve("daemons.log");
  }

  private static ServerSocket freePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }
}
