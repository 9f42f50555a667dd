package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.slicer.Layer;
import org.strutwork.testing.Shared;

class ResinTest extends FormatTest {
  @ParameterizedTest
  @CsvSource({"sl1, 1440, 0.04725", "sl1s, 1620, 0.05"})
  void aLayerIsCentredAtItsTrueSize(String format, int width, double pitch) throws IOException {
    Raster picture = firstPicture(Outputs.slices(format, Map.of(), folder.resolve("a")));
    assertEquals(List.of(width, 2560), List.of(picture.getWidth(), picture.getHeight()));
    assertEquals(
        Outputs.L_AREA, Arrays.stream(pixels(picture)).sum() / 255.0 * pitch * pitch, 0.02);
    // The end of the long arm: 14 mm along x from the centre, and 4 mm against y.
    assertEquals(
        255, picture.getSample((int) (width / 2 - 4 / pitch), (int) (1280 - 14 / pitch), 0));
    assertEquals(0, picture.getSample((int) (width / 2 + 4 / pitch), (int) (1280 - 14 / pitch), 0));
  }

  @Test
  void anLLiesWherePrusaSlicerPutsIt() throws IOException {
    int[] theirs = pixels(firstPicture(Shared.file("data/generated/L_portrait_1.sl1")));
    SliceJob job = Outputs.job(Map.of("placement", "design"));
    SliceWriter writer = FORMATS.byId(SliceWriter.class, "sl1");
    Path file = folder.resolve("l.sl1");
    try (SliceWriter.Output output = writer.open(job, file)) {
      Layer ell = new Layer(0, 0.05, Outputs.L_WITH_HOLE, new int[] {0, 6});
      IntStream.range(0, 3).forEach(layer -> output.append(writer.encoder(job).encode(ell)));
      output.commit();
    }
    int[] ours = pixels(firstPicture(file));
    assertEquals(theirs.length, ours.length);
    assertTrue(Arrays.stream(theirs).sum() > 255 * 60_000);
    assertEquals(
        0,
        IntStream.range(0, ours.length).map(i -> Math.abs(ours[i] - theirs[i])).max().getAsInt(),
        3);
  }

  @Test
  void settingsReachBothFilesAndTheNameStaysOneWord() throws IOException {
    Map<String, String> options =
        Map.of("printer", "SL1S", "exposure", "2.5", "first-exposure", "20", "fade-layers", "3");
    Path file = Outputs.slices("sl1", options, folder.resolve("a.sl1"));
    String config = Packages.text(file, "config.ini");
    assertMentions(
        config,
        "\nexpTime = 2.5\n",
        "expTimeFirst = 20\n",
        "numFade = 3\n",
        "numFast = 3\n",
        "numSlow = 0\n",
        "layerHeight = 0.05\n",
        "printerModel = SL1S\n",
        "usedMaterial = 0.0148\n",
        // Lit for 20, 11.25 and 2.5 s, and tilted three times for 2.5 s.
        "printTime = 41.25\n");
    assertMentions(
        Packages.text(file, "prusaslicer.ini"),
        "display_width = 128\n",
        "display_pixels_y = 1620\n",
        "display_mirror_x = 1\n",
        "display_orientation = portrait\n");
    String job = config.replaceFirst("(?s).*jobDir = ([\\w-]+)\n.*", "$1");
    assertEquals(
        Set.of(
            "config.ini",
            "prusaslicer.ini",
            "thumbnail/thumbnail400x400.png",
            "thumbnail/thumbnail800x480.png",
            job + "00000.png",
            job + "00001.png",
            job + "00002.png"),
        Packages.entries(file).keySet());
  }

  @Test
  void whatThePrinterCannotDoIsRefusedWithBothSizes() {
    SliceWriter writer = FORMATS.byId(SliceWriter.class, "sl1");
    assertRefused(() -> writer.encoder(job(3002, 502, 10)), "300 x 50 mm", "120.96 x 68.04 mm");
    SliceWriter.Encoder upright = writer.encoder(job(502, 1002, 10));
    upright.encode(new Layer(0, 1, new float[] {1, 17, 49, 17, 49, 83}, new int[] {0, 3}));
    Layer tooDeep = new Layer(1, 2, new float[] {1, 1, 49, 1, 49, 99}, new int[] {0, 3});
    assertRefused(() -> upright.encode(tooDeep), "50 x 100 mm", "120.96 x 68.04 mm", "90 degrees");
    assertRefused(() -> writer.encoder(job(502, 502, 1600)), "160 mm high", "150 mm");
    assertRefused(
        () -> writer.encoder(Outputs.job(Map.of("exposure", "0"))), "exposure", "from 0.1");
    Layer offPlate = new Layer(4, 1, new float[] {-5, 1, 3, 1, 3, 2}, new int[] {0, 3});
    assertRefused(
        () -> writer.encoder(Outputs.job(Map.of("placement", "design"))).encode(offPlate),
        "Layer 5",
        "-5 x 1 mm");
  }

  @ParameterizedTest
  @CsvSource({
    "exposure, 60, 60.5, from 0.1 to 60",
    "first-exposure, 120, 121, from 0.1 to 120",
    "fade-layers, 2, 1, from 2 to 200",
    "fade-layers, 200, 201, from 2 to 200"
  })
  void whatTheFirmwareWouldClampIsRefused(String option, String last, String past, String range) {
    for (String printer : List.of("sl1", "sl1s")) {
      Path file = folder.resolve("a." + printer);
      Outputs.slices(printer, Map.of(option, last), file);
      assertRefused(
          () -> Outputs.slices(printer, Map.of(option, past), file),
          option,
          range,
          "another value");
    }
  }

  @Test
  void layersThatTheFirmwareWouldThickenAreRefused() {
    SliceWriter writer = FORMATS.byId(SliceWriter.class, "sl1s");
    writer.encoder(new SliceJob("a", 0, 0, 9, 9, 0.1, 0.01, 3, 4, Map.of()));
    SliceJob thin = new SliceJob("a", 0, 0, 9, 9, 0.1, 0.009, 3, 4, Map.of());
    assertRefused(() -> writer.encoder(thin), "0.009 mm thick", "under 0.01 mm at 0.05 mm");
  }

  private static SliceJob job(int columns, int rows, int layers) {
    return new SliceJob("a", 0, 0, columns, rows, 0.1, 0.1, layers, 4, Map.of());
  }

  private static Raster firstPicture(Path archive) throws IOException {
    Map<String, byte[]> entries = Packages.entries(archive);
    String first =
        entries.keySet().stream().filter(name -> name.endsWith("00000.png")).findFirst().get();
    return ImageIO.read(new ByteArrayInputStream(entries.get(first))).getRaster();
  }

  private static int[] pixels(Raster picture) {
    return picture.getSamples(0, 0, picture.getWidth(), picture.getHeight(), 0, (int[]) null);
  }
}
