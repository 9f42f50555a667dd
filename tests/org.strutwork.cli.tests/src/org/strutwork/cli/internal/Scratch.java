package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A test's folder, with the small designs that the tests share. */
public record Scratch(Path folder) {
  public Path file(String name) {
    return folder.resolve(name);
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).resolveSibling(""));
    return Files.writeString(file(name), text);
  }

  /** A design from the arguments of {@code new}. */
  public Path design(String name, Object... arguments) {
    Path design = file(name + ".lattice");
    Cli.ok(Stream.concat(Stream.of("new", design), Stream.of(arguments)).toArray());
    return design;
  }

  /** A graded 6 x 4 x 4 mm block of 20 layers, no two of them alike. */
  public Path block(String name) {
    return design(name, "--box 6,4,4 --cell bcc --cell-size 2 --grade z:0.25:0.45 --layer 0.2");
  }

  /** A strut with round ends, 4 mm long and 1 mm thick, that stands on (3, 2, 7). */
  public Path capsule(String name) throws IOException {
    Path table = write(name + ".csv", "x1,y1,z1,x2,y2,z2\n3,2,7,3,2,11\n");
    return design(name, "--struts", table, "--radius 0.5 --node-bulge 0 --layer 0.05 --pixel 0.05");
  }

  public static double capsuleVolume(double radius) {
    return Math.PI * radius * radius * (4 + 4 * radius / 3);
  }

  public static double number(JsonObject object, String key) {
    return object.get(key).getAsDouble();
  }

  /** What a folder holds, hidden files too, in order. */
  public static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** Compares two files, or two folders, byte for byte. */
  public static void assertSameBytes(Path expected, Path actual) throws IOException {
    if (!Files.isDirectory(expected)) {
      assertEquals(-1, Files.mismatch(expected, actual), actual::toString);
      return;
    }
    assertEquals(names(expected), names(actual));
    for (String name : names(expected)) {
      assertSameBytes(expected.resolve(name), actual.resolve(name));
    }
  }
}
