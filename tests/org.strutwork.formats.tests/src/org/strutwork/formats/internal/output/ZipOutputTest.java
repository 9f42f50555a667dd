package org.strutwork.formats.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.internal.io.AtomicFile;

class ZipOutputTest {
  @Test
  void anEntryPastFourGigabytesHasItsSizeAndChecksum(@TempDir Path folder) throws IOException {
    byte[] stretch = new byte[(1 << 24) + 1];
    stretch[5] = 7;
    Deflated packed = Deflated.of(ByteBuffer.wrap(stretch));
    CRC32 expected = new CRC32();
    Path path = folder.resolve("large.zip");
    try (AtomicFile file = AtomicFile.create(path)) {
      ZipOutput zip = new ZipOutput(file);
      zip.begin("large");
      for (int i = 0; i < 257; i++) {
        zip.append(packed);
        expected.update(stretch);
      }
      zip.end();
      zip.add("small", "after");
      zip.finish();
      file.commit();
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      ZipEntry large = zip.getEntry("large");
      assertEquals(257L * stretch.length, large.getSize());
      assertEquals(expected.getValue(), large.getCrc());
      assertEquals(7, zip.getInputStream(large).readNBytes(6)[5]);
      assertEquals(
          "after",
          new String(
              zip.getInputStream(zip.getEntry("small")).readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void moreEntriesThanSixteenBitsCountAreAllListed(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("many.zip");
    try (AtomicFile file = AtomicFile.create(path)) {
      ZipOutput zip = new ZipOutput(file);
      for (int i = 0; i < 66_000; i++) {
        zip.store("n" + i, ByteBuffer.wrap(new byte[] {(byte) i}));
      }
      zip.finish();
      file.commit();
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      assertEquals(66_000, zip.size());
      assertEquals(65_999 % 256, zip.getInputStream(zip.getEntry("n65999")).read());
    }
  }
}
