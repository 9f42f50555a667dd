package org.strutwork.core.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.StrutworkException;

class AtomicOutputTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesTheEarlierFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("part.cli"), "earlier");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    String message =
        assertThrows(StrutworkException.class, () -> AtomicFile.write(file, failing)).getMessage();
    assertEquals(file + ": It cannot be written: the disk is full. Nothing was changed.", message);
    assertEquals("earlier", Files.readString(file));
    assertEquals(List.of("part.cli"), names(folder));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkAndPermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.writeText(link, "later");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("later", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aFolderReplacesEarlierOutputButNothingElse() throws IOException {
    Path stack = folder.resolve("stack");
    writeFolder(stack, "1.png");
    writeFolder(stack, "2.png");
    assertEquals(List.of("2.png"), names(stack));

    Files.writeString(stack.resolve("notes.txt"), "mine");
    String message =
        assertThrows(StrutworkException.class, () -> writeFolder(stack, "3.png")).getMessage();
    assertTrue(message.contains("notes.txt, which would be lost"), message);
    assertEquals(List.of("2.png", "notes.txt"), names(stack));
    assertEquals(List.of("stack"), names(folder));
  }

  private static void writeFolder(Path target, String name) {
    try (AtomicFolder output = AtomicFolder.create(target, file -> file.endsWith(".png"))) {
      output.write(name, new byte[1]);
      output.commit();
    }
  }

  private static List<String> names(Path parent) throws IOException {
    try (Stream<Path> files = Files.list(parent)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
