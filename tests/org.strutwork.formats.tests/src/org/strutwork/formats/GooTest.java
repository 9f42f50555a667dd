package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.slicer.Layer;

class GooTest extends FormatTest {
  /** Pixels of 0.1 by 0.25 mm. */
  static Map<String, String> display(String... more) {
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "display-width",
                "50",
                "display-depth",
                "25",
                "display-columns",
                "500",
                "display-rows",
                "100"));
    for (int i = 0; i < more.length; i += 2) {
      options.put(more[i], more[i + 1]);
    }
    return options;
  }

  private Path write(String format, Map<String, String> options, Layer... layers) {
    SliceJob job = new SliceJob("a", 0, 0, 30, 12, 1, 0.05, layers.length, 4, options);
    SliceWriter writer = FORMATS.byId(SliceWriter.class, format);
    Path file = folder.resolve("job." + format);
    try (SliceWriter.Output output = writer.open(job, file)) {
      Stream.of(layers).map(writer.encoder(job)::encode).forEach(output::append);
      output.commit();
    }
    return file;
  }

  private static Layer star(int seed) {
    Random random = new Random(seed);
    float[] points = new float[400];
    for (int i = 0; i < 200; i++) {
      double radius = 2 + 3.5 * random.nextDouble();
      points[2 * i] = (float) (15 + 2 * radius * Math.cos(i * Math.PI / 100));
      points[2 * i + 1] = (float) (6 + radius * Math.sin(i * Math.PI / 100));
    }
    return new Layer(0, 0.05, points, new int[] {0, 200});
  }

  private static byte[] greys(byte[] png) throws IOException {
    Raster raster = ImageIO.read(new ByteArrayInputStream(png)).getRaster();
    return (byte[]) raster.getDataElements(0, 0, raster.getWidth(), raster.getHeight(), null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mars-5", "saturn-3", "none", "x", "y", "xy"})
  void itsPixelsAreThoseOfTheSl1ArchiveAndThePngStack(String which) throws IOException {
    Map<String, String> options =
        which.contains("-") ? Map.of("printer", which) : display("mirror", which);
    Layer star = star(which.length());
    byte[] png = Packages.entries(write("sl1", options, star)).get("a00000.png");
    assertArrayEquals(greys(png), GooSample.read(write("goo", options, star)).pixels(0));
    assertArrayEquals(
        png, Files.readAllBytes(write("png", options, star).resolve("layer-00000.png")));
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 110, 52, 1, 0",
    "none, 389, 52, 0, 0",
    "y, 389, 47, 0, 1",
    "xy, 110, 47, 1, 1"
  })
  void aPointLandsWhereTheMirroringPutsIt(String mirror, int column, int row, int flagX, int flagY)
      throws IOException {
    GooSample goo =
        GooSample.read(
            Outputs.slices(
                "goo", display("mirror", mirror, "placement", "design"), folder.resolve("a.goo")));
    byte[] pixels = goo.pixels(0);
    // The end of the long arm is at 39, 12, and the short arm has no counterpart above it.
    assertEquals(-1, pixels[500 * row + column]);
    assertEquals(0, pixels[500 * (flagY == 1 ? 79 : 20) + column]);
    assertEquals(-1, pixels[500 * (flagY == 1 ? 79 : 20) + (flagX == 1 ? 380 : 119)]);
    assertEquals(0, pixels[500 * (flagY == 1 ? 20 : 79) + (flagX == 1 ? 380 : 119)]);
    assertEquals(
        List.of(flagX, flagY),
        List.of((int) goo.bytes().get(195318), (int) goo.bytes().get(195319)));
    assertEquals(
        Outputs.L_AREA,
        IntStream.range(0, pixels.length).map(i -> pixels[i] & 255).sum() / 255.0 * 0.1 * 0.25,
        1e-6);
  }

  @Test
  void twentyBlackThreeGreyAndThreeHundredWhite() throws IOException {
    Map<String, String> options =
        display(
            "display-width",
            "323",
            "display-depth",
            "12",
            "display-columns",
            "323",
            "display-rows",
            "1",
            "mirror",
            "none",
            "placement",
            "design");
    Layer step =
        new Layer(
            0,
            0.05,
            new float[] {20, 0, 323, 0, 323, 12, 23, 12, 23, 6.02f, 20, 6.02f},
            new int[] {0, 6});
    assertEquals(
        "5514014380dc1239",
        HexFormat.of().formatHex(GooSample.read(write("goo", options, step)).packed(0)));
  }

  @Test
  void theHeaderAndTheLayersHoldThePrintersSettings() throws IOException {
    Layer[] layers =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    new Layer(
                        i,
                        0.05 * (i + 1),
                        new float[] {5, 1, 25, 1, 25, 11, 5, 11},
                        new int[] {0, 4}))
            .toArray(Layer[]::new);
    GooSample goo =
        GooSample.read(
            write(
                "goo",
                Map.of(
                    "printer",
                    "Mars-4",
                    "exposure",
                    "2",
                    "first-exposure",
                    "20",
                    "fade-layers",
                    "4"),
                layers));
    ByteBuffer bytes = goo.bytes();
    assertEquals("56332e3007000000444c5000", HexFormat.of().formatHex(bytes.array(), 0, 12));
    assertEquals(
        "Elegoo Mars 4", new String(bytes.array(), 92, 32, StandardCharsets.US_ASCII).trim());
    assertEquals(
        List.of(8520, 4320, 195477), List.of(goo.columns(), goo.rows(), goo.layerStarts().get(0)));
    assertEquals("153.36 77.76 175 0.05 2", goo.reals(195320, 5));
    assertEquals("0 0 0 2.5 0 0 2.5 20", goo.reals(195341, 8));
    assertEquals("7 80 5 100 7 150 5 150 0 0 0 0 0 0 0 0", goo.reals(195377, 16));
    assertEquals(
        List.of(4, 255, 1, 2),
        List.of(
            bytes.getInt(195373),
            (int) bytes.getShort(195443),
            (int) bytes.get(195474),
            (int) bytes.getShort(195475)));
    assertEquals("80", goo.reals(195450, 1));
    // 106 s of light, 20 s of waiting, and lifts of 8.05 s and 5 s, four of each.
    assertEquals(178, bytes.getInt(195446));
    assertEquals("175 0.05 20 0 0 0 2.5 7 80 0 0 7 150 0 0", goo.reals(195477 + 2, 15));
    assertEquals(
        List.of("20", "20", "20", "20", "14", "8", "2", "2"),
        goo.layerStarts().stream().map(at -> goo.reals(at + 10, 1)).toList());
    for (int[] preview : new int[][] {{194, 116}, {27108, 290}}) {
      int side = preview[1];
      assertEquals(0x0D0A, bytes.getShort(preview[0] + 2 * side * side));
      assertTrue(
          bytes.getChar(preview[0]) >> 11 < 4
              && bytes.getChar(preview[0] + side * side + side) >> 11 > 20,
          "a bright part on a dark ground");
    }
  }

  @Test
  void aTiltingVatGetsItsSign() throws IOException {
    GooSample goo = GooSample.read(write("goo", Map.of("printer", "saturn-4-ultra-16k"), star(1)));
    assertEquals("0.05 ".repeat(8) + "0 0 0 0 0 0 0 0", goo.reals(195377, 16));
  }

  @Test
  void aJobWithoutAFittingPrinterIsRefused() {
    assertRefused(() -> write("goo", Map.of(), star(1)), "Name a printer");
    assertRefused(
        () -> write("goo", Map.of("display-width", "50", "display-depth", "25"), star(1)),
        "resolution");
    assertRefused(() -> write("goo", Map.of("printer", "mars-9"), star(1)), "no printer", "mars-9");
    assertRefused(() -> write("goo", Map.of("printer", "photon-m3"), star(1)), "does not take GOO");
    assertRefused(
        () -> write("goo", display("display-width", "20"), star(1)), "display is 20 x 25 mm");
    assertRefused(() -> write("goo", display("display-rows", "70000"), star(1)), "65535");
  }

  @Test
  void layersThatWerePaintedForAnotherDisplayAreRefused() {
    SliceWriter writer = FORMATS.byId(SliceWriter.class, "goo");
    byte[] layer = writer.encoder(Outputs.job(display("mirror", "y"))).encode(Outputs.layer(0));
    try (SliceWriter.Output output = writer.open(Outputs.job(display()), folder.resolve("a.goo"))) {
      assertRefused(() -> output.append(layer), "another display");
    }
  }
}
