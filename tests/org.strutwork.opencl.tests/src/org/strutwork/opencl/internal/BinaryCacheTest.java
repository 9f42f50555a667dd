package org.strutwork.opencl.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryCacheTest {
  private static final byte[] BINARY = {1, 2, 3, 4};

  @TempDir Path folder;

  @Test
  void givesBackWhatWasStoredUnderTheSameKeyOnly() {
    assertTrue(new BinaryCache(folder, "Aa").write(BINARY));
    assertArrayEquals(BINARY, new BinaryCache(folder, "Aa").read().orElseThrow());
    // The two keys have one hash code, and so one file.
    assertTrue(new BinaryCache(folder, "BB").read().isEmpty());
  }

  @Test
  void ignoresAFileThatWasCutShort() throws IOException {
    BinaryCache cache = new BinaryCache(folder, "key");
    cache.write(BINARY);
    try (Stream<Path> files = Files.list(folder)) {
      Path file = files.findFirst().orElseThrow();
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 10));
    }
    assertTrue(cache.read().isEmpty());
  }

  @Test
  void doesWithoutAFolderItCannotMake() throws IOException {
    assertFalse(
        new BinaryCache(Files.createFile(folder.resolve("file")).resolve("below"), "key")
            .write(BINARY));
  }
}
