package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class SliceWritingTest extends FormatTest {
  static Stream<String> formats() {
    return FORMATS.all(SliceWriter.class).stream().map(writer -> writer.format().id());
  }

  @ParameterizedTest
  @CsvSource({"cli, a.cli", "cli-ascii, a.cli", "3mf, a.3mf"})
  void aRoundTripKeepsEveryContour(String format, String name) {
    try (SliceFile back = slices(Outputs.slices(format, Map.of(), folder.resolve(name)))) {
      assertEquals(3, back.layerCount());
      assertEquals(
          Layers.text(IntStream.range(0, 3).mapToObj(Outputs::layer).toList()),
          Layers.text(IntStream.range(0, 3).mapToObj(back::layer).toList()));
      assertBox("10 10 0 40 22 0.15", back.bounds(), 1e-9);
      assertEquals(2 * Outputs.L_AREA * Outputs.LAYER_HEIGHT, back.volume(), 1e-6);
      assertNoWarnings();
    }
  }

  @Test
  void asciiCliHasAZeroLayerAndClosedLoops() throws IOException {
    List<String> lines =
        Files.readAllLines(Outputs.slices("cli-ascii", Map.of(), folder.resolve("a.cli")));
    assertEquals(
        List.of(
            "$$LAYERS/4",
            "$$HEADEREND",
            "$$GEOMETRYSTART",
            "$$LAYER/0.0",
            "$$LAYER/0.05",
            "$$POLYLINE/1,1,7,10.0,10.0,40.0,10.0,40.0,14.0,14.0,14.0,14.0,22.0,10.0,22.0,10.0,10.0",
            "$$POLYLINE/1,0,5,11.0,11.0,11.0,13.0,13.0,13.0,13.0,11.0,11.0,11.0",
            "$$LAYER/0.1"),
        lines.subList(6, 14));
    assertEquals("$$UNITS/1.0", lines.get(2));
    assertEquals(
        "$$DIMENSION/10.0,10.0,0.0,40.0,22.0,0.15",
        lines.get(5).replaceAll("\\b(?<!\\.)0+(?=\\d)", ""));
  }

  @Test
  void a3mfLayerThatIsCompressedInPiecesReadsBackWhole() throws IOException {
    int points = 200_000;
    float[] zigzag = new float[2 * points];
    for (int i = 0; i < points - 1; i++) {
      zigzag[2 * i] = -i;
      zigzag[2 * i + 1] = 2 + i % 2;
    }
    SliceJob job = new SliceJob("a", 0, 0, 9, 9, 1, 1, 1, 4, Map.of());
    SliceWriter writer = FORMATS.byId(SliceWriter.class, "3mf");
    Layer layer = new Layer(0, 1, zigzag, new int[] {0, points});
    Path file = folder.resolve("large.3mf");
    try (SliceWriter.Output output = writer.open(job, file)) {
      output.append(writer.encoder(job).encode(layer));
      output.commit();
    }
    assertTrue(Packages.text(file, "2D/slices.model").length() > 2 << 22);
    try (SliceFile back = slices(file)) {
      assertEquals(points, back.layer(0).pointCount());
      assertEquals(layer.area(), back.layer(0).area(), 1e-6);
    }
  }

  @Test
  void svgIsSeenFromAboveAndKeepsTheNameAsText() throws Exception {
    Path file = Outputs.slices("svg", Map.of(), folder.resolve("a.svg"));
    Document svg =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    assertTrue(
        svg.getElementsByTagName("title")
            .item(0)
            .getTextContent()
            .startsWith("solid <a b=\"c\">&amp;]]> \u00e9"));
    assertEquals("9.5 -22.5 31 13", svg.getDocumentElement().getAttribute("viewBox"));
    assertEquals(
        "scale(1 -1)", ((Element) svg.getElementsByTagName("g").item(2)).getAttribute("transform"));
    assertMentions(
        ((Element) svg.getElementsByTagName("path").item(0)).getAttribute("d"),
        "M10,10 40,10 40,14");
  }

  @Test
  void pngIsSeenFromAbove() throws IOException {
    Path stack = Outputs.slices("png", Map.of(), folder.resolve("stack"));
    Raster picture = ImageIO.read(stack.resolve("layer-00002.png").toFile()).getRaster();
    assertEquals(255, picture.getSample(60, 24, 0), "the end of the long arm, at the lower right");
    assertEquals(255, picture.getSample(1, 1, 0), "the end of the short arm, at the upper left");
    assertEquals(0, picture.getSample(60, 1, 0));
    assertEquals(0, picture.getSample(5, 21, 0), "the hole");
  }

  @Test
  void eachPixelIsAsWhiteAsItIsCovered() throws IOException {
    Random random = new Random(5);
    GeometryFactory jts = new GeometryFactory();
    float[] star = new float[40];
    for (int i = 0; i < 20; i++) {
      double radius = random.nextDouble(1, 6);
      star[2 * i] = (float) (25 + radius * Math.cos(i * Math.PI / 10));
      star[2 * i + 1] = (float) (16 + radius * Math.sin(i * Math.PI / 10));
    }
    Layer layer = new Layer(0, 1, star, new int[] {0, 20});
    byte[] png =
        FORMATS.byId(SliceWriter.class, "png").encoder(Outputs.job(Map.of())).encode(layer);
    Raster picture = ImageIO.read(new ByteArrayInputStream(png)).getRaster();
    Polygon polygon = jts.createPolygon(Layers.rings(layer).get(0));
    for (int row = 0; row < 26; row++) {
      for (int column = 0; column < 62; column++) {
        double x = 9.5 + column / 2.0;
        double y = 22 - row / 2.0;
        double area =
            polygon.intersection(jts.toGeometry(new Envelope(x, x + 0.5, y, y + 0.5))).getArea();
        assertEquals(255 * 4 * area, picture.getSample(column, row, 0), 0.51);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void layersEncodedApartAndOutOfOrderMergeToTheSameBytes(String format) throws IOException {
    Path whole = Outputs.slices(format, options(format), folder.resolve("whole"));
    SliceJob job = Outputs.job(options(format));
    Map<Integer, byte[]> shards = new TreeMap<>();
    for (int index : List.of(2, 0, 1)) {
      shards.put(
          index, FORMATS.byId(SliceWriter.class, format).encoder(job).encode(Outputs.layer(index)));
    }
    Path merged = folder.resolve("merged");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try (SliceWriter.Output output = FORMATS.byId(SliceWriter.class, format).open(job, merged)) {
      shards.values().forEach(output::append);
      output.commit();
    } finally {
      Locale.setDefault(usual);
    }
    assertEquals(contents(whole), contents(merged));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void anUnfinishedOutputLeavesTheEarlierOneWhole(String format) throws IOException {
    Path target = Outputs.slices(format, options(format), folder.resolve("earlier"));
    Map<Path, ByteBuffer> before = contents(folder);
    SliceWriter writer = FORMATS.byId(SliceWriter.class, format);
    try (SliceWriter.Output output = writer.open(Outputs.job(options(format)), target)) {
      output.append(writer.encoder(Outputs.job(options(format))).encode(Outputs.layer(1)));
    }
    assertEquals(before, contents(folder));
  }

  @Test
  void picturesThatWouldTakeTerabytesAreRefusedAtOnce() {
    SliceJob job = new SliceJob("a", 0, 0, 30_000, 30_000, 0.001, 0.01, 9000, 6, Map.of());
    assertRefused(
        () -> FORMATS.byId(SliceWriter.class, "png").encoder(job),
        "8,100,000,000,000 pixels",
        "larger pixels");
  }

  private static Map<Path, ByteBuffer> contents(Path fileOrFolder) throws IOException {
    Map<Path, ByteBuffer> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(fileOrFolder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(fileOrFolder.relativize(file), ByteBuffer.wrap(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private static Map<String, String> options(String format) {
    return format.equals("goo") ? Map.of("printer", "mars-5") : Map.of();
  }
}
