package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.slicer.Layer;
import org.strutwork.testing.Shared;

class ResinReadingTest extends FormatTest {
  @ParameterizedTest
  @CsvSource({"goo, none", "goo, x", "goo, xy", "sl1, y", "sl1, ", "sl1s, "})
  void whatWasWrittenComesBackOnThePlate(String format, @Nullable String mirror) {
    Map<String, String> options =
        mirror == null
            ? Map.of("placement", "design")
            : GooTest.display("mirror", mirror, "placement", "design");
    try (SliceFile file = slices(Outputs.slices(format, options, folder.resolve("a." + format)))) {
      assertEquals(3, file.layerCount());
      assertBox("10 10 0 40 22 0.15", file.bounds(), 0.03);
      assertEquals(2 * Outputs.L_AREA * 0.05, file.volume(), 0.005);
      assertEquals(0, file.layer(1).contourCount());
      Layer layer = file.layer(2);
      assertBox("10 10 0.15 40 22 0.15", layer.bounds(), 0.01);
      double[] areas =
          IntStream.range(0, layer.contourCount())
              .mapToDouble(layer::signedArea)
              .sorted()
              .toArray();
      assertEquals(2, areas.length);
      assertEquals(-4, areas[0], 0.05);
      assertEquals(Outputs.L_AREA + 4, areas[1], 0.3);
      assertTrue(layer.pointCount() < 60, "straight edges keep only their ends");
    }
  }

  @Test
  void prusaSlicersOwnArchive() {
    try (SliceFile file = slices(Shared.file("data/generated/L_portrait_1.sl1"))) {
      assertBox("10 10 0 40 22 " + file.top(file.layerCount() - 1), file.bounds(), 0.03);
      assertEquals(Outputs.L_AREA + 4, file.layer(0).area(), 0.3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_ARGB
      })
  void picturesOfAnotherEncoder(int type) throws IOException {
    BufferedImage image = new BufferedImage(500, 100, type);
    Random random = new Random(type);
    long sum = 0;
    for (int at = 0; at < 50_000; at++) {
      int grey = (at % 500 + at / 500 * 3 + random.nextInt(1 + at / 5000)) % 256;
      image.getRaster().setSample(at % 500, at / 500, 0, grey);
      sum += grey;
    }
    Path archive = Outputs.slices("sl1", GooTest.display(), folder.resolve("a.sl1"));
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> entries = Files.list(zip.getPath("/"));
        OutputStream out =
            Files.newOutputStream(
                entries
                    .filter(entry -> entry.toString().endsWith("00001.png"))
                    .findFirst()
                    .orElseThrow())) {
      ImageIO.write(image, "png", out);
    }
    try (SliceFile file = slices(archive)) {
      double area = sum / 255.0 * 0.025;
      assertEquals((2 * Outputs.L_AREA + area) * 0.05, file.volume(), 1e-6);
      assertEquals(50 * 25 / 2.0, file.layer(1).area(), 25);
    }
  }

  @Test
  void chunksOfDifferences() throws IOException {
    byte[] whole =
        Files.readAllBytes(Outputs.slices("goo", GooTest.display(), folder.resolve("a.goo")));
    // One of 200, one of 205, five of 202, and 49,993 black.
    byte[] packed = HexFormat.of().parseHex("5541c885b305290c3450");
    ByteBuffer file = ByteBuffer.allocate(195477 + 72 + packed.length).put(whole, 0, 195477 + 66);
    file.putInt(packed.length).put(packed).putShort((short) 0x0D0A).putInt(195310, 1);
    try (SliceFile read = slices(save("b.goo", file.array()))) {
      assertEquals((200 + 205 + 5 * 202) / 255.0 * 0.025 * 0.05, read.volume(), 1e-9);
      assertBox("49.3 24.75 0 50 25 0.05", read.bounds(), 1e-9);
    }
  }

  @Test
  void damageIsNamed() throws IOException {
    byte[] goo =
        Files.readAllBytes(Outputs.slices("goo", GooTest.display(), folder.resolve("a.goo")));
    assertRefused(
        () -> slices(save("b.goo", Arrays.copyOf(goo, goo.length - 30))),
        "b.goo",
        "layer 3",
        "cut off");
    assertRefused(() -> slices(changed(goo, 1, '5')), "V5.0");
    assertRefused(() -> slices(changed(goo, 195477 + 75, 1)), "layer 1", "checksum");
    assertRefused(() -> slices(changed(goo, 195317, 99)), "50,000 pixels", "49,500");
    assertRefused(() -> slices(changed(goo, 195310, 100)), "layers are more than");
    assertRefused(() -> slices(changed(goo, 195320, 255)), "No display");
    Path archive = Outputs.slices("sl1", GooTest.display(), folder.resolve("a.sl1"));
    byte[] sl1 = Files.readAllBytes(archive);
    sl1[200] ^= 1;
    assertRefused(() -> slices(save("b.sl1", sl1)), "00000.png", "damaged");
    assertRefused(() -> slices(save("c.sl1", "text")), "no ZIP");
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Files.delete(zip.getPath("prusaslicer.ini"));
    }
    assertRefused(() -> slices(archive), "lacks prusaslicer.ini");
  }

  private Path changed(byte[] bytes, int offset, int value) {
    byte[] copy = bytes.clone();
    copy[offset] = (byte) value;
    return save("b.goo", copy);
  }
}
