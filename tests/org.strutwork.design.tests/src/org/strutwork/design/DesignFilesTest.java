package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;

class DesignFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"absent.lattice,absent.lattice", ".,This is a folder"})
  void whatIsNoFileIsRefusedInWords(String name, String words) {
    String message =
        assertThrows(StrutworkException.class, () -> DesignFiles.load(folder.resolve(name)))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aHugeFileIsRefusedBeforeItIsRead() throws IOException {
    Path file = folder.resolve("huge.lattice");
    try (java.io.RandomAccessFile sparse = new java.io.RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(300_000_000);
    }
    String message =
        assertThrows(StrutworkException.class, () -> DesignFiles.load(file)).getMessage();
    assertTrue(message.contains("limit of 256 MB"), message);
  }

  @Test
  void savingLeavesOneFileWithTheEditAndItsComments() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.lattice"), "<design>\n<!-- fine -->\n<slicing/></design>");
    Design design = DesignFiles.load(file);
    design.getSlicing().setPixelSize(0.05);
    DesignFiles.save(design, file);
    assertTrue(
        Files.readString(file).contains("  <!-- fine -->\n  <slicing pixelSize=\"0.05\"/>\n"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
