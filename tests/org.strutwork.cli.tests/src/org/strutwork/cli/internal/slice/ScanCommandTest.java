package org.strutwork.cli.internal.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.core.StrutworkException;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.internal.scan.ScanFile;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.PathTotals;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.scan.internal.process.Setting;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Shared;

/** Scan paths from the command line, and the three formats that hold them. */
class ScanCommandTest {
  private final Scratch scratch;
  private final Path design;

  ScanCommandTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
    design =
        scratch.design(
            "thin",
            "--box 4,4,2 --cell bcc --cell-size 2 --grade x:0.035:0.4 --layer 0.1 --pixel 0.02");
  }

  private Path sliced(String name, String options) {
    Cli.ok("slice", design, "--scan --backend java -o", scratch.file(name), options);
    return scratch.file(name);
  }

  private static JsonObject info(Path file) {
    return Cli.ok("info --json", file).json();
  }

  @Test
  void allFormatsReadBackWithTheSameVectorsOfEachKind() {
    JsonObject expected = info(sliced("a.ovf", "--borders 2")).getAsJsonObject("kinds");
    assertEquals(9, expected.size(), expected.keySet().toString());
    for (Path file :
        List.of(
            sliced("a.cli", "--borders 2"),
            sliced("a.ilt", "--borders 2"),
            sliced("b.cli", "--borders 2 --ascii"))) {
      JsonObject facts = info(file);
      assertEquals(20, facts.get("layers").getAsInt());
      for (String kind : expected.keySet()) {
        JsonObject want = expected.getAsJsonObject(kind);
        JsonObject got = facts.getAsJsonObject("kinds").getAsJsonObject(kind);
        assertEquals(want.get("vectors"), got.get("vectors"), kind);
        double length =
            kind.equals("point")
                ? 0.01 * Scratch.number(want, "vectors")
                : Scratch.number(want, "length");
        assertEquals(length, Scratch.number(got, "length"), 0.002 * length, kind);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cli", "ilt", "ovf"})
  void threadsAndShardsGiveTheSameBytes(String format) throws IOException {
    Path single = sliced("one." + format, "--threads 1");
    Scratch.assertSameBytes(single, sliced("five." + format, "--threads 5"));
    Path merged = scratch.file("merged." + format);
    Cli.ok(
        "merge",
        sliced("3." + format, "--shard 3/3"),
        sliced("1." + format, "--shard 1/3"),
        sliced("2." + format, "--shard 2/3"),
        "-o",
        merged);
    Scratch.assertSameBytes(single, merged);
    Cli.run(
            "merge",
            sliced("x." + format, "--shard 1/3 --hatch 0.2"),
            scratch.file("2." + format),
            scratch.file("3." + format),
            "-o",
            merged)
        .assertFails(ExitCode.FAILURE, "hatch-spacing");
  }

  @Test
  void theDesignsLasersReachEachFormat() throws IOException {
    Files.writeString(
        design,
        Files.readString(design)
            .replace("format=\"1\"", "format=\"2\"")
            .replace(
                "</design>",
                "<scanning pointTime=\"250\"><laser vectors=\"fill\" power=\"77\""
                    + " speed=\"1250\"/></scanning></design>"));
    String text = Files.readString(sliced("a.cli", "--ascii"));
    assertTrue(text.contains("$$LABEL/1,thin_fill_77W_1250mmps\n"));
    assertTrue(text.contains("$$POWER/77.0\n$$SPEED/1250.0\n$$HATCHES/1,"));
    assertTrue(text.contains("$$SPEED/40.0\n$$HATCHES/9,1,"));
    try (ZipFile zip = new ZipFile(sliced("a.ilt", "").toFile())) {
      String list =
          new String(
              zip.getInputStream(zip.getEntry("modelsection_param.txt")).readAllBytes(),
              StandardCharsets.ISO_8859_1);
      assertTrue(
          list.contains(
              "[modelsection_001_s1_vs.cli]\r\n"
                  + "LaserSpeed = 1250 mm/s\r\n"
                  + "LaserPower = 77 watt\r\n"
                  + "FocusShift = 0 mm\r\n"
                  + "PointDistance = 10 µm\r\n"
                  + "ExposureTime = 8 µs\r\n\r\n"),
          list);
    }
    ByteBuffer ovf =
        ByteBuffer.wrap(Files.readAllBytes(sliced("a.ovf", ""))).order(ByteOrder.LITTLE_ENDIAN);
    String job = decoded(ovf, position(decoded(ovf, ovf.getLong(4))));
    assertTrue(job.contains("3 { 1: 1 2 { 1: 0x" + hex(77) + " 2: 0x" + hex(1250)), job);
    assertTrue(job.contains("4: 0x" + hex(250)) && job.endsWith("6: 20"), job);
    assertTrue(
        decoded(ovf, position(decoded(ovf, ovf.getLong(12))))
            .startsWith("4: 0x" + hex(0.1f) + " 8: "));
    assertTrue(decoded(ovf, 20).contains(" 50: "));
  }

  @Test
  void theSummaryCountsIslandsAndEstimatesTheTime() {
    Cli run = Cli.ok("slice", design, "--backend java -o", scratch.file("a.ovf"));
    String said = run.out() + run.err();
    assertTrue(
        said.matches(
            "(?s).*[1-9]\\d* with fill, [1-9]\\d* with a border only, [1-9]\\d* as a centre line,"
                + " [1-9]\\d* as a point.*recoating 3 min.*not qualified.*"),
        said);
  }

  @Test
  void eachDesignOfABuildKeepsItsLabelAndProcess() throws IOException {
    String cube =
        "<design format='2'><part id='p'><box size='3'/><fill id='f'"
            + " cellSize='3'/></part>%s</design>";
    scratch.write(
        "fine.lattice",
        cube.formatted(
            "<scanning hatchSpacing='0.05'><laser vectors='fill' power='77'/></scanning>"));
    scratch.write("plain.lattice", cube.formatted(""));
    Path build =
        scratch.write(
            "build.lattice",
            "<design format='2'><item id='fine' file='fine.lattice'/><item id='plain'"
                + " file='plain.lattice'/></design>");
    Path file = scratch.file("build.cli");
    Cli.ok("slice", build, "--ascii -o", file);
    assertTrue(
        Files.readString(file).contains("$$LABEL/1,fine\n$$LABEL/2,plain\n")
            && Files.readString(file).contains("$$POLYLINE/2,1,"));
    Cli.ok("slice", build, "--scan --ascii -o", file);
    assertTrue(
        Files.readString(file).contains("$$LABEL/1,fine_fill_77W_960mmps")
            && Files.readString(file).contains("$$LABEL/11,plain_fill_285W_960mmps"));
    assertEquals(2, fillOf(file, 0) / fillOf(file, 1), 0.06);
    Cli.ok("slice", build, "--hatch 0.1 -o", scratch.file("build.ovf"));
    assertEquals(
        1, fillOf(scratch.file("build.ovf"), 0) / fillOf(scratch.file("build.ovf"), 1), 0.03);
  }

  @Test
  void supportsAreAPartAndAKindOfTheirOwn() {
    Path tilted =
        scratch.design(
            "tilted", "--box 6,6,2 --cell bcc --cell-size 2 --radius 0.3 --skin 0.5 --layer 0.2");
    Cli.ok("slice", tilted, "--rotate 20,0,0 --supports -o", scratch.file("a.ilt"));
    JsonObject facts = info(scratch.file("a.ilt"));
    assertEquals(2, facts.get("parts").getAsInt());
    assertTrue(facts.getAsJsonObject("kinds").has("support"));
  }

  @Test
  void buildFollowsTheDesign() throws IOException {
    Files.createDirectory(scratch.file("in"));
    Path saved =
        scratch.design(
            "in/saved",
            "--box 2,2,2 --cell bcc --cell-size 2 --radius 0.3 --format ovf --hatch 0.08");
    Cli.ok("build", scratch.file("in"), "-o", scratch.file("out"));
    Cli.ok("slice", saved, "-o", scratch.file("saved.ovf"));
    Scratch.assertSameBytes(scratch.file("saved.ovf"), scratch.file("out/saved.ovf"));
  }

  @Test
  void theModelHasTheDefaultsOfTheProcess() {
    ScanProcess process = new ScanProcess(Map.of());
    for (Setting setting : Setting.values()) {
      String name = setting.key().replace("-", "");
      Object usual =
          Literals.SCANNING.getEAttributes().stream()
              .filter(each -> each.getName().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow()
              .getDefaultValue();
      assertEquals(
          usual instanceof Number number ? number.doubleValue() : process.get(Setting.BEAM_OFFSET),
          process.get(setting),
          name);
    }
  }

  private static double fillOf(Path file, int part) {
    try (ScanFile paths = (ScanFile) Formats.onClassPath().openSlices(file, warning -> {})) {
      return PathTotals.of(
              IntStream.range(0, paths.layerCount())
                  .mapToObj(paths::blocks)
                  .flatMap(List::stream)
                  .filter(block -> block.part() == part && block.form() == Block.Form.HATCHES)
                  .toList())
          .length();
    }
  }

  @Test
  void validationFindsFlawsOfTheProcess() throws IOException {
    Files.writeString(
        design,
        Files.readString(design)
            .replace("format=\"1\"", "format=\"2\"")
            .replace(
                "</design>",
                "<scanning patchOverlap='3'><laser vectors='point' speed='5'/><laser"
                    + " vectors='point'/></scanning></design>"));
    Cli run = Cli.run("validate", design);
    for (String phrase :
        List.of("at least 6 mm", "speed is not used", "an earlier laser is for point")) {
      assertTrue((run.out() + run.err()).contains(phrase), run.toString());
    }
  }

  @Test
  void wrongRequestsAreRefusedInWords() {
    Cli.run("slice", design, "--scan -o", scratch.file("a.svg"))
        .assertFails(ExitCode.USAGE, ".cli, .ilt or .ovf");
    Cli.run("slice", design, "--beam-offset=-1 -o", scratch.file("a.cli"))
        .assertFails(ExitCode.FAILURE, "eam");
    Cli.run("slice", design, "--hatch 4 -o", scratch.file("a.cli"))
        .assertFails(ExitCode.FAILURE, "twice the hatch spacing");
  }

  @ParameterizedTest
  @CsvSource({
    "ovf/SupportPart.ovf, 500, 32442, 122916, 492494.63",
    "ovf/solidsupport.ovf, 68, 169, 845, 74.356",
    "ovf/empty.ovf, 1, 0, 0, 0",
    "ilt/testcubeEasy.ilt, 10, 20, 230, 2261.975",
    "ilt/Box_blocksupport.ilt, 2524, 5233, 81377, 595628.86",
    "ilt/magics_three_parts.ilt, 226, 4323, 71652, 51042.95"
  })
  void publicFilesHaveTheirKnownCounts(
      String name, int layers, int blocks, int vectors, double length) {
    JsonObject facts = info(Shared.file("data/" + name));
    assertEquals(
        List.of(blocks, vectors),
        List.of(facts.get("blocks").getAsInt(), facts.get("vectors").getAsInt()));
    assertEquals(length, Scratch.number(facts, "length"), 0.02);
    assertEquals(layers, facts.get("layers").getAsInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cli", "ilt", "ovf"})
  void damagedFilesOpenOrAreRefusedByName(String format) throws IOException {
    Path file = sliced("a." + format, "--layer 0.5 --hatch 0.3");
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes =
          Arrays.copyOf(sound, trial % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
      for (int hit = 0; hit < 4; hit++) {
        bytes[
                trial % 2 == 0
                    ? random.nextInt(bytes.length)
                    : Math.max(0, bytes.length - 1 - random.nextInt(600))] =
            (byte) random.nextInt();
      }
      Files.write(file, bytes);
      try (SliceFile opened = Formats.onClassPath().openSlices(file, warning -> {})) {
        IntStream.range(0, opened.layerCount()).forEach(opened::lines);
      } catch (StrutworkException refusal) {
        assertTrue(
            String.valueOf(refusal.getMessage()).startsWith(file.toString()), refusal.getMessage());
        refused++;
      }
    }
    assertTrue(refused >= 30);
  }

  private static String hex(float value) {
    return Integer.toHexString(Float.floatToIntBits(value));
  }

  private static long position(String table) {
    return Long.parseLong(table.split(" ")[1]);
  }

  /** The record at a position, as protoc reads it. */
  private String decoded(ByteBuffer file, long position) throws IOException {
    file.position((int) position);
    int size = 0;
    for (int shift = 0, next = -1; next < 0; shift += 7) {
      next = file.get();
      size |= (next & 0x7F) << shift;
    }
    Path record =
        Files.write(
            scratch.file("record"),
            Arrays.copyOfRange(file.array(), file.position(), file.position() + size));
    return Programs.run(Programs.command("protoc", "--decode_raw").redirectInput(record.toFile()))
        .assertSuccess()
        .out()
        .strip()
        .replaceAll("\\s+", " ");
  }
}
