package org.strutwork.cli.internal.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shell scripts that Slurm runs. Every word from the user is quoted, and so stays a word. */
final class JobScripts {
  /** By name, since the class knows all commands. */
  private static final String MAIN_CLASS = "org.strutwork.cli.internal.Main";

  private JobScripts() {}

  static String slice(List<String> sliceArguments, Path folder, int count) {
    return """
    #!/bin/sh
    # Slices one shard. Written by 'strutwork submit'.
    set -eu
    cd %s
    exec %s slice --threads "$SLURM_CPUS_ON_NODE" --shard "$SLURM_ARRAY_TASK_ID"/%s \\
      -o %s/"$SLURM_ARRAY_TASK_ID".shard %s
    """
        .formatted(
            quote(Path.of("").toAbsolutePath()),
            program(),
            count,
            quote(folder),
            quoteAll(sliceArguments));
  }

  static String merge(Path folder, Path output, Path mergedNote, boolean keepShards) {
    String script =
        """
        #!/bin/sh
        # Joins the shards. Written by 'strutwork submit'.
        set -eu
        %s merge %s -o %s
        touch -r %3$s %s
        """
            .formatted(program(), quote(folder), quote(output), quote(mergedNote));
    // All tasks have ended, so any temporary is that of a killed one, on whichever node.
    return script
        + "cd "
        + quote(folder)
        + "\nrm -f ./.strutwork-*.tmp"
        + (keepShards ? "\n" : " ./[0-9]*.shard\n");
  }

  /** The launcher that started this process, or else this Java with its class path. */
  private static String program() {
    String launcher = System.getProperty("strutwork.launcher");
    if (launcher != null) {
      return quote(launcher);
    }
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(":"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(":"));
    return quoteAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            classPath,
            MAIN_CLASS));
  }

  private static String quoteAll(List<String> words) {
    return words.stream().map(JobScripts::quote).collect(Collectors.joining(" "));
  }

  private static String quote(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }
}
