package org.strutwork.cli.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class BuildCommandTest {
  private final Scratch scratch;
  private final Path designs;
  private final Path out;

  BuildCommandTest(@TempDir Path folder) throws IOException {
    scratch = new Scratch(folder);
    designs = scratch.file("designs");
    out = scratch.file("out");
    Files.createDirectories(designs.resolve("more"));
    scratch.capsule("designs/capsule");
  }

  @Test
  void eachDesignIsSlicedWithItsSavedSettingsAndMeasured() throws IOException {
    Path box = scratch.design("designs/more/box", "--box 3 --format svg --layer 0.5");
    scratch.write("designs/.history/old.lattice", "Not a design");
    Cli.ok("build", designs, "-o", out);
    Cli.ok("slice", box, "-o", scratch.file("box.svg"));
    Scratch.assertSameBytes(scratch.file("box.svg"), out.resolve("more/box.svg"));
    assertEquals(List.of("sliced", "sliced"), statuses());
    JsonObject capsule = entries().get(0);
    assertEquals("capsule.cli", capsule.get("output").getAsString());
    assertEquals(100, capsule.getAsJsonObject("slices").get("layers").getAsInt());
    for (String source : List.of("slices", "figures")) {
      assertEquals(
          Scratch.capsuleVolume(0.5),
          Scratch.number(capsule.getAsJsonObject(source), "volume"),
          0.037);
    }
  }

  @Test
  void onlyWhatChangedIsSlicedAgain() throws IOException {
    scratch.block("designs/more/block");
    Cli.ok("build", designs, "-o", out);
    JsonObject figures = entries().get(0).getAsJsonObject("figures");
    Files.setLastModifiedTime(out.resolve("capsule.cli"), FileTime.fromMillis(0));
    Cli.ok("build", designs, "-o", out);
    assertEquals(List.of("unchanged", "unchanged"), statuses());
    assertEquals(0, Files.getLastModifiedTime(out.resolve("capsule.cli")).toMillis());
    assertEquals(figures, entries().get(0).getAsJsonObject("figures"));

    scratch.write("designs/capsule.csv", "x1,y1,z1,x2,y2,z2\n0,0,0,0,0,2\n");
    Cli.ok("build", designs, "-o", out);
    assertEquals(List.of("sliced", "unchanged"), statuses());

    Files.delete(out.resolve("more/block.cli"));
    Cli.ok("build", designs, "-o", out);
    assertEquals(List.of("unchanged", "sliced"), statuses());

    Files.delete(designs.resolve("more/block.lattice"));
    scratch.write("out/.last-build/capsule.lattice.json", "");
    Cli.ok("build", designs, "-o", out);
    assertEquals(List.of("sliced"), statuses());

    Cli.ok("build", designs, "-o", out, "--force");
    assertEquals(List.of("sliced"), statuses());
  }

  @Test
  void anInvalidDesignFailsEveryBuildAndStopsNoOther() throws IOException {
    Path bad = scratch.design("designs/bad", "--box 3 --radius 0.4");
    Files.writeString(bad, Files.readString(bad).replace("0.4", "-0.4"));
    for (String other : List.of("sliced", "unchanged")) {
      Cli.run("build", designs, "-o", out).assertFails(1, bad + ", line 5", "The fill");
      assertEquals(List.of("failed", other), statuses());
    }
    assertTrue(Files.readString(out.resolve("report.html")).contains("bad.lattice, line 5"));
    Cli.run("build", designs.resolve("more"), "-o", out).assertFails(1, "no .lattice files");
  }

  @Test
  void printabilityErrorsFailOnlyAStrictBuild() throws IOException {
    scratch.design("designs/sealed", "--box 4 --cell-size 4 --skin 0.5");
    Cli.ok("build", designs, "-o", out);
    assertTrue(Files.readString(out.resolve("report.html")).contains("Closed voids"));
    Cli.run("build", designs, "-o", out, "--strict")
        .assertFails(1, "sealed.lattice", "printability error");
  }

  @Test
  void thePageIsWellFormedHoldsItsPicturesAndKeepsNamesAsText() throws Exception {
    String name = "<script>alert(\"&%s\")</script>";
    Files.delete(designs.resolve("capsule.lattice"));
    scratch.design(
        "designs/a <b> & c",
        "--struts",
        designs.resolve("capsule.csv"),
        "--radius 0.5 --set name=" + name);
    Cli.ok("build", designs, "-o", out);
    String html = Files.readString(out.resolve("report.html"));
    Pattern embedded = Pattern.compile("data:image/png;base64,([^\"]*+)");
    // The XML parser takes seconds over attributes as long as the pictures.
    InputSource markup = new InputSource(new StringReader(embedded.matcher(html).replaceAll("")));
    Document page = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(markup);
    String text = page.getDocumentElement().getTextContent();
    assertTrue(text.contains(name) && text.contains("a <b> & c.lattice"));
    assertEquals(0, page.getElementsByTagName("script").getLength());
    assertEquals(0, page.getElementsByTagName("link").getLength());
    List<String> pictures = embedded.matcher(html).results().map(found -> found.group(1)).toList();
    assertEquals(5, pictures.size());
    assertEquals(5, page.getElementsByTagName("img").getLength());
    // The capsule stands in the middle of each.
    for (String png : pictures) {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
      assertNotEquals(
          image.getRGB(0, 0), image.getRGB(image.getWidth() / 2, image.getHeight() / 2));
    }
  }

  @Test
  void layersThatMissAllMaterialFailTheBuild() throws IOException {
    scratch.write(
        "designs/capsule.lattice",
        "<design><part solid='true'><box size='2'/></part><slicing layerHeight='50'/></design>");
    Cli.run("build", designs, "-o", out).assertFails(1, "Every layer would be empty");
    assertEquals(List.of("failed"), statuses());
    assertEquals(List.of("report.html", "report.json"), Scratch.names(out));
  }

  private List<JsonObject> entries() throws IOException {
    List<JsonObject> entries = new ArrayList<>();
    JsonParser.parseString(Files.readString(out.resolve("report.json")))
        .getAsJsonObject()
        .getAsJsonArray("designs")
        .forEach(entry -> entries.add(entry.getAsJsonObject()));
    return entries;
  }

  private List<String> statuses() throws IOException {
    return entries().stream().map(entry -> entry.get("status").getAsString()).toList();
  }
}
