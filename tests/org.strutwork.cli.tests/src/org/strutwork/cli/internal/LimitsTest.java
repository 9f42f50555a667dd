package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command refuses an absurd job, and tells of material that a job would lose. */
class LimitsTest {
  private static final String TINY_CELLS =
      "<design><part><box size='100'/><fill cellSize='0.01' radius='0.002'/></part></design>";

  private final Scratch scratch;

  LimitsTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "slice @a.lattice -o @a.cli",
        "slice @a.lattice -o @a.shard --shard 1/1000",
        "mesh @a.lattice -o @a.stl",
        "export @a.lattice -o @a.3mf",
        "info @a.lattice",
        "validate @a.lattice",
        "check @a.lattice",
        "analyze @a.lattice",
        "optimize @a.lattice -o @b.lattice",
        "render @a.lattice -o @a.png",
        "probe @a.lattice @a.lattice",
        "submit @a.lattice -o @a.cli --shards 10",
        "new @b.lattice --box 100 --cell-size 0.01"
      })
  void trillionsOfStrutsAreRefused(String command) throws IOException {
    scratch.write("a.lattice", TINY_CELLS);
    run(command).assertFails(1, "about 8,000 billion struts", "the limit is 20 billion");
    assertEquals(List.of("a.lattice"), Scratch.names(scratch.folder()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          new @b.lattice --box 100 --cell voronoi --cell-size 0.05|the limit is 20 billion
          new @b.lattice --box 50000 --cell-size 5|86600 mm across
          new @b.lattice --box 20 --cell-size 0.05 --pixel 0.1 --layer 0.1|more than one to each sample
          slice @a.lattice -o @a.cli --pixel 0.002 --layer 0.0001|thicker layers or more shards
          check @a.lattice --pixel 0.002 --layer 0.001|the limit is 200 billion
          info @a.lattice --voxel 0.002|A voxel size of 0.002 mm needs about
          analyze @a.lattice --model beam --set fill.cellSize=0.2 --set fill.radius=0.02 --set pixelSize=0.01 --set part.box.size=100|fits in memory
          """)
  void soAreTheOtherWaysToBeAbsurd(String command, String phrase) throws IOException {
    scratch.design("a", "--box 20");
    run(command).assertFails(1, phrase);
    assertEquals(List.of("a.lattice"), Scratch.names(scratch.folder()));
  }

  @Test
  void aBillionStrutsAreValidButAGridOfTrillionsIsWarnedOf() {
    scratch.design("a", "--box 1000 --cell-size 2 --radius 0.3");
    assertEquals("", run("validate @a.lattice --strict").err());
    assertTrue(run("validate @a.lattice --set pixelSize=0.01").err().contains("more shards"));
  }

  @Test
  void aBatchAndABuildGoOnPastAnAbsurdDesign() throws IOException {
    scratch.write("in/a.lattice", TINY_CELLS);
    scratch.block("in/b");
    run("build @in -o @built").assertFails(1, "8,000 billion");
    assertTrue(Files.exists(scratch.file("built/b.cli")));
    scratch.design("c", "--box 5 --cell-size 5");
    run("slice @c.lattice -o @swept --sweep part.box.size=50000,5").assertFails(1, "billion");
    assertEquals(
        1,
        Scratch.names(scratch.file("swept")).stream()
            .filter(name -> name.endsWith(".cli"))
            .count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "slice @in/a.lattice -o @a.cli",
        "slice @in/a.lattice -o @a.shard --shard 1/2",
        "mesh @in/a.lattice -o @a.stl",
        "validate @in/a.lattice",
        "build @in -o @built"
      })
  void lostMaterialReachesTheUser(String command) throws IOException {
    scratch.write("in/t.csv", "x1,y1,z1,x2,y2,z2,radius\n0,0,0,0.2,0,0,1\n5,0,0,15,0,0,1\n");
    scratch.write(
        "in/a.lattice",
        """
        <design>
          <part solid='true'><box size='4 4 0.08' position='0 3 0'/></part>
          <import file='t.csv'/>
          <slicing layerHeight='0.2'/>
        </design>
        """);
    run(command)
        .assertFails(
            0,
            "a wall of 0.08 mm at (",
            "layers of at most 0.08 mm",
            "strut 1 of t.csv is only 0.2 mm long",
            "it is lost");
  }

  @Test
  void aMeshWarnsOfItsOwnVoxelsOnly() {
    scratch.design("a", "--box 20 --cell kelvin --cell-size 10 --radius 0.5");
    run("mesh @a.lattice -o @a.stl --voxel 0.9").assertFails(0, "break up", "at most 0.5 mm");
    assertEquals("", run("mesh @a.lattice -o @a.stl --voxel 0.5").err());
  }

  /** Beside a triangle stands a post, of which the part holds 1 mm. */
  @Test
  void infoAddsUpTheCrumbsThatFloat() throws IOException {
    scratch.write(
        "t.csv",
        "x1,y1,z1,x2,y2,z2\n1,1,1,39,1,1\n39,1,1,39,39,1\n39,39,1,1,1,1\n" + "5,30,1,5,30,9\n");
    scratch.write(
        "a.lattice",
        "<design><part><box size='40 40 2'/><import file='t.csv' radius='0.5'"
            + " removeFloating='true'/></part></design>");
    JsonObject facts = run("info @a.lattice --json --voxel 0.25").json();
    assertEquals(Math.PI / 4, Scratch.number(facts, "removedVolume"), 1e-3);
    assertEquals(1, facts.get("floatingPieces").getAsInt());
    assertEquals(30, facts.getAsJsonArray("largestFloatingPiece").get(1).getAsDouble());
  }

  @Test
  void aThousandDrainsNeedLittleMemory() throws IOException {
    StringBuilder design = new StringBuilder("<design><part skin='0.8'><box size='64 64 4'/>");
    for (int i = 0; i < 1024; i++) {
      design
          .append("<region keep='open'><cylinder radius='0.5' height='2' position='")
          .append(2 + 1.9 * (i % 32))
          .append(' ')
          .append(2 + 1.9 * (i / 32))
          .append(" -1'/></region>");
    }
    Path file = scratch.write("a.lattice", design + "</part><slicing layerHeight='0.4'/></design>");
    ProcessBuilder process = Cli.process("slice", file, "--backend java -o", scratch.file("a.cli"));
    process.command().add(1, "-Xmx128m");
    Cli run = Cli.finish(process);
    assertEquals(0, run.exitCode(), run::toString);
    double shell = 64 * 64 * 4 - 62.4 * 62.4 * 2.4;
    assertEquals(
        shell - 1024 * Math.PI / 4 * 0.8,
        Scratch.number(Cli.ok("info", scratch.file("a.cli"), "--json").json(), "volume"),
        20);
  }

  @Test
  void runningOutOfMemoryNamesTheWork() throws IOException {
    Path table = scratch.write("t.csv", "x1,y1,z1,x2,y2,z2\n" + "0,0,0,1,1,1\n".repeat(3_000_000));
    ProcessBuilder process = Cli.process("info", table);
    process.command().add(1, "-Xmx16m");
    Cli run = Cli.finish(process);
    run.assertFails(1, "Out of memory while reading");
    assertFalse(run.err().contains("pixel"), run::err);
  }

  /** A word that starts with @ is a file of the scratch folder. */
  private Cli run(String command) {
    return Cli.run(
        List.of(command.split(" ")).stream()
            .map(word -> word.startsWith("@") ? scratch.file(word.substring(1)) : word)
            .toArray());
  }
}
