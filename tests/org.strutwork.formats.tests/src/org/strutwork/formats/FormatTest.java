package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.ScalarSamples;
import org.strutwork.core.skeleton.Skeleton;

/** A scratch folder, the installed formats, and the warnings that they have given. */
abstract class FormatTest {
  static final Formats FORMATS = Formats.onClassPath();

  /** Breaks any header, XML or INI file that takes it in as it is. */
  static final String AWKWARD_NAME =
      "solid <a b=\"c\">&amp;]]> \u00e9\n$$HEADEREND\nend_header\nv 9 9 9\\\u0000\nexpTime = 1/../";

  final List<String> warnings = new ArrayList<>();
  Path folder;

  @BeforeEach
  void makeFolder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("my parts"));
  }

  Path save(String name, String text) {
    return save(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path save(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  PartMesh part(Path file) {
    return FORMATS.readPart(file, warnings::add);
  }

  BeamLattice lattice(Path file) {
    return FORMATS.readSkeleton(file, warnings::add);
  }

  Skeleton skeleton(Path file) {
    return lattice(file).skeleton();
  }

  ScalarFile scalars(Path file) {
    return FORMATS.readScalars(file, warnings::add);
  }

  SliceFile slices(Path file) {
    return FORMATS.openSlices(file, warnings::add);
  }

  Path export(BeamLattice lattice, String name) {
    Path file = folder.resolve(name);
    FORMATS.forFile(SkeletonWriter.class, file).write(lattice, AWKWARD_NAME, file, warnings::add);
    return file;
  }

  void assertWarned(String... phrases) {
    assertMentions(String.join("\n", warnings), phrases);
  }

  void assertNoWarnings() {
    assertEquals(List.of(), warnings);
  }

  static void assertRefused(Executable action, String... phrases) {
    assertMentions(assertThrows(StrutworkException.class, action).getMessage(), phrases);
  }

  static void assertMentions(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> "\"" + phrase + "\" is not in: " + text);
    }
  }

  /** Compares a box with its six coordinates, given with blanks between them. */
  static void assertBox(String expected, Box box, double tolerance) {
    assertArrayEquals(
        Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        IntStream.range(0, 6)
            .mapToDouble(i -> (i < 3 ? box.min() : box.max()).get(i % 3))
            .toArray(),
        tolerance);
  }

  /** Each strut as its ends and any radii, such as "0 0 0 > 1 0 0 r 0.5 0.5". */
  static List<String> struts(Skeleton skeleton) {
    return IntStream.range(0, skeleton.strutCount())
        .mapToObj(
            strut ->
                text(skeleton.start(strut))
                    + " > "
                    + text(skeleton.end(strut))
                    + (skeleton.sizing() == Skeleton.Sizing.RADII
                        ? " r " + text(skeleton.startRadius(strut), skeleton.endRadius(strut))
                        : ""))
        .toList();
  }

  /** Each sample as its point and value, such as "0 0 1 = 5". */
  static List<String> samples(ScalarSamples samples) {
    return IntStream.range(0, samples.count())
        .mapToObj(i -> text(samples.point(i)) + " = " + text(samples.value(i)))
        .toList();
  }

  private static String text(Vec3 point) {
    return text(point.x(), point.y(), point.z());
  }

  private static String text(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> Numbers.rounded(number, 6))
        .collect(Collectors.joining(" "));
  }
}
