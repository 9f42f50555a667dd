package org.strutwork.cli.internal.shard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Services;
import org.strutwork.formats.Format;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SliceWriter;

class MergeTest {
  private final Scratch scratch;
  private final Path design;

  MergeTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
    design = scratch.block("block");
  }

  static List<String> formats() {
    return Services.all(SliceWriter.class).stream().map(writer -> writer.format().id()).toList();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void shardsInAnyOrderEqualASingleRun(String id) throws IOException {
    Format format = Formats.onClassPath().byId(SliceWriter.class, id).format();
    Path single = Files.createDirectory(scratch.file("single")).resolve(Outputs.named("a", format));
    Path merged = scratch.file(Outputs.named("another name", format));
    String printer = id.equals("goo") ? " --printer mars-5" : "";
    Cli.ok("slice", design, "-o", single, "--format", id + printer);
    String option = "--format " + id + printer;
    Path second = scratch.file(Outputs.named("second", format));
    boolean nameSuffices =
        Formats.onClassPath()
            .find(SliceWriter.class, second)
            .map(writer -> writer.format().id())
            .equals(Optional.of(id));
    Cli.ok("slice", design, "--shard 2/3 -o", second, nameSuffices ? printer.strip() : option);
    Cli.ok("merge", shard("3/3", option), shard("1/3", option), second, "-o", merged);
    Scratch.assertSameBytes(single, merged);
  }

  @Test
  void aFolderOfMoreShardsThanLayersMergesAndAShardsExtensionNamesItsFormat() throws IOException {
    Cli.ok("slice", design, "--layer 2 -o", scratch.file("single.svg"));
    scratch.write("shards/log.txt", "Not a shard");
    for (int number = 1; number <= 4; number++) {
      Cli.ok(
          "slice",
          design,
          "--layer 2 -o",
          scratch.file("shards/" + number + ".svg"),
          "--shard " + number + "/4");
    }
    Cli.ok("merge", scratch.file("shards"), "-o", scratch.file("merged.svg"));
    Scratch.assertSameBytes(scratch.file("single.svg"), scratch.file("merged.svg"));
    assertEquals(
        "4/4",
        Cli.ok("info --json", scratch.file("shards/4.svg")).json().get("shard").getAsString());
  }

  @Test
  void missingRepeatedAndForeignShardsAreRefused() throws IOException {
    Path first = shard("1/2", "");
    assertRefused("Shard 2/2 is missing", first);
    assertRefused("Shards 1/3, 3/3 are missing", shard("2/3", ""));
    assertRefused(
        "Shard 1/2 is repeated", first, shard("2/2", ""), Files.copy(first, scratch.file("copy")));
    assertRefused("another split", first, shard("2/3", ""));
    assertRefused("pixel size 0.05, not 0.1", first, shard("2/2", "--pixel 0.05"));
    assertRefused("format svg, not cli", first, shard("2/2", "--format svg"));
    assertRefused("another design", first, shard("2/2", "--set nodeBulge=0.9"));
    assertRefused("not a shard", first, design);
    Cli.run("merge", first, shard("2/2", ""), "-o", scratch.file("a.svg"))
        .assertFails(1, "format cli");
  }

  @Test
  void aChangedInputFileMakesAnotherDesignButAMoveDoesNot() throws IOException {
    Files.createDirectory(scratch.file("here"));
    Cli.ok("slice", scratch.capsule("here/capsule"), "--shard 1/2 -o", scratch.file("1"));
    Files.move(scratch.file("here"), scratch.file("there"));
    Cli.ok("slice", scratch.file("there/capsule.lattice"), "--shard 2/2 -o", scratch.file("2"));
    Cli.ok("merge", scratch.file("1"), scratch.file("2"), "-o", scratch.file("moved.cli"));
    scratch.write("there/capsule.csv", "x1,y1,z1,x2,y2,z2\n3,2,8,3,2,12\n");
    Cli.ok("slice", scratch.file("there/capsule.lattice"), "--shard 2/2 -o", scratch.file("2"));
    assertRefused("another design", scratch.file("1"), scratch.file("2"));
  }

  @Test
  void everyCutOrChangedShardIsRefused() throws IOException {
    Path first = shard("1/2", "");
    Path second = shard("2/2", "");
    byte[] whole = Files.readAllBytes(second);
    Random random = new Random(8);
    for (int i = 0; i < 60; i++) {
      int at = random.nextInt(i % 4 < 2 ? whole.length : 40 + i * 10);
      byte[] bytes = Arrays.copyOf(whole, i % 2 == 0 ? at : whole.length);
      if (at < bytes.length) {
        bytes[at] ^= (byte) (1 << random.nextInt(8));
      }
      Files.write(second, bytes);
      assertRefused("shard", first, second);
    }
  }

  private Path shard(String which, String options) {
    Path file = scratch.file((which + options).replaceAll("\\W", "_") + ".shard");
    Cli.ok("slice", design, "-o", file, "--shard", which, options);
    return file;
  }

  private void assertRefused(String phrase, Path... shards) throws IOException {
    Path output = scratch.write("merged.cli", "earlier");
    Cli.run(Stream.concat(Stream.of("merge -o", output), Stream.of(shards)).toArray())
        .assertFails(1, phrase);
    assertEquals("earlier", Files.readString(output));
  }
}
