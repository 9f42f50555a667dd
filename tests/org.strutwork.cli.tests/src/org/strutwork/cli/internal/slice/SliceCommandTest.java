package org.strutwork.cli.internal.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

class SliceCommandTest {
  private final Scratch scratch;

  SliceCommandTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void anLComesOutUnmirroredAndRestsOnZeroInCli() throws IOException {
    Cli.ok("slice", letterL(), "--ascii -o", scratch.file("l.cli"));
    List<String> lines = Files.readAllLines(scratch.file("l.cli"));
    assertEquals(
        List.of("$$LAYER/0.0", "$$LAYER/1.0"),
        lines.stream().filter(line -> line.startsWith("$$LAYER/")).toList());
    String polyline =
        lines.stream().filter(line -> line.startsWith("$$POLYLINE")).findFirst().orElseThrow();
    assertIsTheL(polygon(polyline.split(",", 4)[3])::contains);
  }

  @Test
  void anLComesOutUnmirroredInSvg() throws IOException {
    Cli.ok("slice", letterL(), "-o", scratch.file("l.svg"));
    String svg = Files.readString(scratch.file("l.svg"));
    assertTrue(svg.contains("transform=\"scale(1 -1)\""), "On a page, y runs downwards");
    assertIsTheL(polygon(svg.replaceAll("(?s).* d=\"M(.*?)Z.*", "$1"))::contains);
  }

  @Test
  void anLComesOutUnmirroredInPng() throws IOException {
    Cli.ok("slice", letterL(), "--format png -o", scratch.file("l"));
    JsonObject stack =
        JsonParser.parseString(Files.readString(scratch.file("l/stack.json"))).getAsJsonObject();
    BufferedImage image = ImageIO.read(scratch.file("l/layer-00000.png").toFile());
    assertIsTheL(
        (x, y) -> {
          int column = (int) ((x - Scratch.number(stack, "left")) / 0.1);
          int row = image.getHeight() - 1 - (int) ((y - Scratch.number(stack, "bottom")) / 0.1);
          return (image.getRGB(column, row) & 0xFF) > 127;
        });
  }

  @Test
  void optionsAndOverridesLastForOneCommand() throws IOException {
    Path design = scratch.capsule("capsule");
    String saved = Files.readString(design);
    Cli run = Cli.ok("slice", design, "-o", scratch.file("A.CLI"), "--layer=0.04 --set=radius=1");
    assertEquals(1, run.out().lines().count());
    assertTrue(run.out().contains("150 layers of 0.04 mm"), run::out);
    assertEquals("", run.err());
    assertEquals(saved, Files.readString(design));
    assertEquals("", Cli.ok("slice", design, "-q -o", scratch.file("b.cli")).out());
  }

  @Test
  void aFailureKeepsTheEarlierOutput() throws IOException {
    Path design = scratch.block("block");
    Path output = scratch.write("a.cli", "earlier");
    Cli.run("slice", design, "-o", output, "--set cellSize=-1")
        .assertFails(1, "block.lattice", "cellSize");
    Cli.run("slice", design, "-o", output, "--set treshold=1")
        .assertFails(1, "Did you mean 'threshold'?");
    Cli.run("slice", design, "-o", output, "--pixel 0.00005")
        .assertFails(1, "limit", "Use at least");
    assertEquals("earlier", Files.readString(output));
    assertEquals(List.of("a.cli", "block.lattice"), Scratch.names(scratch.folder()));
  }

  @Test
  void slicesOfTerabytesAreRefusedWithTheFigureAndTheRemedy() {
    Path design = scratch.design("block", "--box 50,50,90 --cell-size 1 --radius 0.15");
    Cli.run(
            "slice",
            design,
            "-o",
            scratch.file("a.svg"),
            "--layer 0.0001 --pixel 0.05 --backend java")
        .assertFails(1, " TB, and the limit is", "thicker layers than 0.0001 mm");
  }

  @Test
  void aNameAndAFormatThatDisagreeAreBadUsage() {
    Path design = scratch.block("block");
    Cli.run("slice", design, "-o", scratch.file("a.gcode")).assertFails(2, ".cli", "--format png");
    Cli.run("slice", design, "-o", scratch.file("a.cli"), "--format svg").assertFails(2, "svg");
    Cli.run("slice", design, "-o", scratch.file("a.svg"), "--ascii").assertFails(2, "--ascii");
    Cli.run("slice", design, "-o", scratch.folder(), "--format png")
        .assertFails(1, "block.lattice");
  }

  @Test
  void resinSettingsReachTheArchive() throws IOException {
    Path archive = scratch.file("a.sl1s");
    Cli.ok("slice", scratch.block("block"), "-o", archive, "--layer 0.2 --exposure 2.75");
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      assertTrue(Files.readString(zip.getPath("config.ini")).contains("expTime = 2.75\n"));
    }
  }

  @Test
  void aDesignWiderThanTheDisplayIsRefusedWithBothSizes() {
    Path design = scratch.design("beam", "--box 300,4,4 --cell-size 4");
    Cli.run("slice", design, "-o", scratch.file("a.sl1")).assertFails(1, "300", "120.96");
  }

  private interface Picture {
    boolean hasMaterialAt(double x, double y);
  }

  /** Its corner is at (10, 20), its long arm runs along +y, and its foot along +x. */
  private Path letterL() throws IOException {
    Path table =
        scratch.write(
            "l.csv", "x1,y1,z1,x2,y2,z2,radius\n10,20,7,10,28,7,0.5\n10,20,7,14,20,7,0.5\n");
    return scratch.design("l", "--struts", table, "--node-bulge 0 --layer 1");
  }

  private static void assertIsTheL(Picture picture) {
    assertTrue(picture.hasMaterialAt(10, 20));
    assertTrue(picture.hasMaterialAt(10, 28));
    assertTrue(picture.hasMaterialAt(14, 20));
    assertFalse(picture.hasMaterialAt(14, 28));
  }

  private static Path2D polygon(String coordinates) {
    double[] values =
        Stream.of(coordinates.split("[ ,]")).mapToDouble(Double::parseDouble).toArray();
    Path2D polygon = new Path2D.Double();
    polygon.moveTo(values[0], values[1]);
    for (int i = 2; i < values.length; i += 2) {
      polygon.lineTo(values[i], values[i + 1]);
    }
    return polygon;
  }
}
