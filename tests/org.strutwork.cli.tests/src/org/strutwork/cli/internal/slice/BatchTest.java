package org.strutwork.cli.internal.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

class BatchTest {
  private final Scratch scratch;

  BatchTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void aSweepGivesEveryCombinationAsASingleRunWould() throws IOException {
    Path design = scratch.capsule("capsule");
    Cli.ok(
        "slice",
        design,
        "-o",
        scratch.file("out"),
        "--sweep radius=0.4:0.6:0.1 --sweep layerHeight=0.05,0.1");
    List<CSVRecord> rows = rows(scratch.file("out/results.csv"));
    assertEquals(
        List.of("0.4", "0.4", "0.5", "0.5", "0.6", "0.6"),
        rows.stream().map(row -> row.get("radius")).toList());
    for (CSVRecord row : rows) {
      double volume = Scratch.capsuleVolume(Double.parseDouble(row.get("radius")));
      assertEquals(volume, Double.parseDouble(row.get("volume_mm3")), 0.015 * volume);
      assertEquals(Files.size(Path.of(row.get("output"))), Long.parseLong(row.get("bytes")));
    }
    Cli.ok("slice", design, "-o", scratch.file("one.cli"), "--set radius=0.6 --layer 0.1");
    Scratch.assertSameBytes(
        scratch.file("one.cli"), scratch.file("out/capsule_radius-0.6_layerHeight-0.1.cli"));
  }

  @Test
  void aNamedParameterMovesAllItsTargets() throws IOException {
    Path design =
        scratch.write(
            "two.lattice",
            """
            <design format="1">
              <parameter id="size" targets="left.box.size right.box.size"/>
              <part id="left" skin="2"><box size="1 1 1"/><fill id="a" cellSize="2 2 2" radius="0.3"/></part>
              <part id="right" skin="2"><box size="1 1 1" position="5 0 0"/><fill id="b" cellSize="2 2 2" radius="0.3"/></part>
            </design>
            """);
    Cli.ok("slice", design, "-o", scratch.file("two.svg"), "--sweep size=2,3");
    List<CSVRecord> rows = rows(scratch.file("two_results.csv"));
    assertEquals(2 * 8, Double.parseDouble(rows.get(0).get("volume_mm3")), 0.2);
    assertEquals(2 * 27, Double.parseDouble(rows.get(1).get("volume_mm3")), 0.5);
    assertEquals(1, Double.parseDouble(rows.get(1).get("relative_density")), 0.01);
    assertTrue(Files.readString(scratch.file("two_size-3.svg")).contains("<svg"));
  }

  @Test
  void oneBadDesignStopsNoOther() throws IOException {
    Path bad = scratch.write("bad, \"old\".lattice", "<design");
    Path images = scratch.design("images", "--box 2 --format png");
    Cli.run("slice", bad, scratch.block("block"), images, "-o", scratch.file("out"))
        .assertFails(1, bad.toString());
    List<CSVRecord> rows = rows(scratch.file("out/results.csv"));
    assertEquals(
        List.of("failed", "ok", "ok"), rows.stream().map(row -> row.get("status")).toList());
    assertEquals(bad.toString(), rows.get(0).get("design"));
    assertEquals(List.of("block.cli", "images", "results.csv"), Scratch.names(scratch.file("out")));
  }

  @Test
  void oneDesignAndAFolderThatExistsMakeABatch() throws IOException {
    Cli.ok("slice", scratch.block("block"), "-o", Files.createDirectory(scratch.file("out")));
    assertEquals(List.of("block.cli", "results.csv"), Scratch.names(scratch.file("out")));
  }

  @Test
  void onlyABatchsOwnTableIsReplacedUnasked() throws IOException {
    Path design = scratch.block("block");
    Path table = scratch.write("out/results.csv", "specimen,load\n");
    Cli.run("slice", design, "-o", scratch.file("out")).assertFails(1, "would be lost");
    Cli.ok("slice", design, "-o", scratch.file("out"), "--results", table);
    Cli.run("slice", design, "-o", scratch.file("out"), "--sweep threshold=0.3,-1")
        .assertFails(1, "the run with threshold=-1.");
    assertEquals(2, rows(table).size());
  }

  @Test
  void aValueThatLooksLikeAFormulaStaysText() throws IOException {
    Cli.ok("slice", scratch.block("block"), "-o", scratch.file("out"), "--sweep name==1+1,-2");
    assertEquals(
        List.of("'=1+1", "-2"),
        rows(scratch.file("out/results.csv")).stream().map(row -> row.get("name")).toList());
  }

  @Test
  void slipsAreRefusedBeforeAnythingIsWritten() throws IOException {
    Path design = scratch.capsule("capsule");
    Path out = scratch.file("out");
    Cli.run("slice", design, "-o", out, "--sweep radus=1,2")
        .assertFails(1, "Did you mean 'radius'?");
    Cli.run("slice", design, design, "-o", out).assertFails(2, "both write");
    Cli.run("slice", design, "-o", out, "--results", scratch.file("capsule.csv"))
        .assertFails(1, "would replace the input");
    assertFalse(Files.exists(out));
  }

  @Test
  void rangesCountInDecimalsAndRunEitherWay() {
    assertEquals(
        List.of("0.1", "0.2", "0.3"), new Sweeps.Argument().convert("r=0.1:0.3:0.1").values());
    assertEquals(
        List.of("10", "7", "4", "1.5"), new Sweeps.Argument().convert("r=10:2:3,1.5").values());
  }

  private static List<CSVRecord> rows(Path table) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(Files.readString(table), CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }
}
