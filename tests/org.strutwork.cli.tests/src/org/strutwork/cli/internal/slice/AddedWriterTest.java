package org.strutwork.cli.internal.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;

/** A writer that the model has never heard of. It is registered only for this test's processes. */
class AddedWriterTest {
  private final Scratch scratch;
  private final Path design;

  AddedWriterTest(@TempDir Path folder) throws IOException {
    scratch = new Scratch(folder);
    design = scratch.capsule("capsule");
    scratch.write("plugin/META-INF/services/" + SliceWriter.class.getName(), Tally.class.getName());
  }

  @Test
  void isSelectedByFormatForAWholeFileAndForShards() throws IOException {
    Path whole = scratch.file("whole.txt");
    assertEquals(0, run("slice", design, "--layer 2.5 --format tally -o", whole).exitCode());
    assertEquals(List.of("0: 1", "1: 1"), Files.readAllLines(whole));

    run("slice", design, "--layer 2.5 --format tally --shard 1/1 -o", scratch.file("1.shard"));
    run("merge", scratch.file("1.shard"), "-o", scratch.file("merged.tally"));
    Scratch.assertSameBytes(whole, scratch.file("merged.tally"));
  }

  @Test
  void isNotSavedInADesignAsSomeOtherFormat() {
    run("new", scratch.file("a.lattice"), "--box 4 --format tally")
        .assertFails(2, "cannot be saved with the format tally");
  }

  private Cli run(Object... arguments) {
    ProcessBuilder process = Cli.process(arguments);
    int classPath = process.command().indexOf("-cp") + 1;
    process
        .command()
        .set(
            classPath,
            process.command().get(classPath) + File.pathSeparator + scratch.file("plugin"));
    return Cli.finish(process);
  }

  /** Writes the number of contours in each layer. */
  public static final class Tally implements SliceWriter {
    @Override
    public Format format() {
      return new Format("tally", "Contour tally", "tally");
    }

    @Override
    public Encoder encoder(SliceJob job) {
      return layer ->
          (layer.index() + ": " + layer.contourCount() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Output open(SliceJob job, Path target) {
      StringBuilder text = new StringBuilder();
      return new Output() {
        @Override
        public void append(byte[] encodedLayer) {
          text.append(new String(encodedLayer, StandardCharsets.UTF_8));
        }

        @Override
        public void commit() {
          AtomicFile.writeText(target, text.toString());
        }

        @Override
        public void close() {}
      };
    }
  }
}
