package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.strutwork.formats.Packages.model;
import static org.strutwork.formats.Packages.tetrahedron;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SliceReadingTest extends FormatTest {
  private static final String HEADER =
      "$$HEADERSTART\n"
          + "$$ASCII\n"
          + "$$UNITS/0.5\n"
          + "$$LABEL/1,a $ part\n"
          + "$$DIMENSION/-1,0,0,2,2,1\n"
          + "$$LAYERS/2\n"
          + "$$HEADEREND";

  /** Two layers, each 0.5 high: a triangle of area 3, and then a hatch. */
  static final String CLI =
      HEADER
          + "\n$$GEOMETRYSTART\n$$LAYER/1\n$$POLYLINE/1,1,4,-2,0,4,0,4,4,-2,0\n"
          + "$$LAYER/2\n$$POWER/100\n$$HATCHES/1,1,0,0,2,4\n$$GEOMETRYEND\n";

  private static final String TRIANGLE =
      "<sl:vertices><sl:vertex x='0' y='0'/><sl:vertex x='4' y='0'/><sl:vertex x='0'"
          + " y='2'/></sl:vertices><sl:polygon startv='0'><sl:segment v2='1'/><sl:segment"
          + " v2='2'/><sl:segment v2='0'/></sl:polygon>";

  /**
   * A triangle of area 4 and height 2 in two layers, and a turned, mirrored copy half a layer up.
   */
  static final String STACKS =
      model(
          "",
          "<sl:slicestack id='5'><sl:slice ztop='1'>"
              + TRIANGLE
              + "</sl:slice>\n<sl:slice ztop='2'>"
              + TRIANGLE
              + "</sl:slice></sl:slicestack>"
              + tetrahedron(1, "sl:slicestackid='5'", ""),
          "<item objectid='1'/><item objectid='1' transform='0 1 0 1 0 0 0 0 1 10 0 0.5'/>");

  static Stream<byte[]> encodings() {
    Stream<String> texts =
        Stream.of(
            CLI,
            CLI.replace("\n", "\r\n"),
            CLI.replace("\n", ""),
            CLI.toLowerCase(Locale.ROOT),
            CLI.replace(",", " ,\n "),
            CLI.replace("\n", " // a $$LAYER/9 comment // \n"),
            CLI.replace("$$LAYER/2", "// never closed\n$$LAYER/2"),
            CLI.replace("-2,0\n", "-2,0,\n"),
            "Made by a machine\n" + CLI);
    return Stream.concat(
        texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
        Stream.of(
            CLI.getBytes(StandardCharsets.UTF_16),
            longRecords(),
            shortRecords(false),
            shortRecords(true)));
  }

  static byte[] longRecords() {
    ByteBuffer out =
        binary(HEADER)
            .putChar((char) 127)
            .putFloat(1)
            .putChar((char) 130)
            .putInt(1)
            .putInt(1)
            .putInt(4);
    IntStream.of(-2, 0, 4, 0, 4, 4, -2, 0).forEach(out::putFloat);
    out.putChar((char) 127).putFloat(2).putChar((char) 132).putInt(1).putInt(1);
    IntStream.of(0, 0, 2, 4).forEach(out::putFloat);
    return Arrays.copyOf(out.array(), out.position());
  }

  static byte[] shortRecords(boolean aligned) {
    ByteBuffer out = binary(aligned ? HEADER.replace("$$UNITS", "$$ALIGN\n$$UNITS") : HEADER);
    for (int value :
        new int[] {128, 1, 129, 1, 1, 4, -2, 0, 4, 0, 4, 4, -2, 0, 128, 2, 131, 1, 1, 0, 0, 2, 4}) {
      out.position(aligned ? (out.position() + 3) / 4 * 4 : out.position()).putShort((short) value);
    }
    return Arrays.copyOf(out.array(), out.position() + (aligned ? 2 : 0));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void cliIsReadInEveryEncoding(byte[] bytes) {
    try (SliceFile file = slices(save("a.CLI", bytes))) {
      assertEquals(2, file.layerCount());
      assertEquals(3, file.layer(0).area());
      assertEquals(3, file.layer(0).pointCount());
      assertArrayEquals(new float[] {0, 0, 1, 2}, file.lines(1));
      assertEquals(1.5, file.volume());
      assertBox("-1 0 0 2 2 1", file.bounds(), 0);
      assertNoWarnings();
    }
  }

  @Test
  void aWrongDirectionOrCountIsWarnedOf() {
    try (SliceFile file =
        slices(save("a.cli", CLI.replace("/1,1,4", "/1,0,4").replace("LAYERS/2", "LAYERS/9")))) {
      assertEquals(3, file.layer(0).area());
      assertWarned("winding of 1 contour", "counts 9 layers", "cut off");
    }
  }

  @Test
  void faultsOfCliNameTheirPlace() {
    assertCliRefused(CLI.replace("$$GEOMETRYEND\n", ""), "cut off");
    assertCliRefused(CLI.replace("LAYER/2", "LAYER/0"), "line 11", "must rise");
    assertCliRefused(CLI.replace("/1,1,4", "/1,1,5"), "line 11", "finite number");
    assertCliRefused(CLI.replace("/1,1,4", "/1,1,3"), "line 10", "a command");
    assertCliRefused(CLI.replace("/1,1,4", "/1,1,4000000000"), "4,000,000,000 points");
    assertCliRefused(CLI.replace("$$UNITS/0.5", ""), "$$UNITS");
    assertCliRefused("solid part", "no CLI file");
    byte[] bytes = longRecords();
    assertRefused(
        () -> slices(save("a.cli", Arrays.copyOf(bytes, bytes.length - 1))), "byte ", "cut off");
  }

  @Test
  void stacksOfSeveralItemsShareTheirLayers() {
    try (SliceFile file = slices(save("a.3mf", Packages.of(STACKS)))) {
      assertArrayEquals(
          new double[] {4, 8, 8, 8, 4},
          IntStream.range(0, file.layerCount()).mapToDouble(i -> file.layer(i).area()).toArray());
      assertEquals(16, file.volume());
      assertBox("0 0 0 12 4 2.5", file.bounds(), 0);
    }
  }

  @Test
  void theSlicesOfAnAssemblyStandForItsComponents() {
    String assembly =
        "<object id='2' sl:slicestackid='5'><components><component"
            + " objectid='1'/></components></object></resources>";
    String root =
        STACKS
            .replace("sl:slicestackid='5'", "")
            .replace("item objectid='1'", "item objectid='2'")
            .replace("</resources>", assembly);
    try (SliceFile file = slices(save("a.3mf", Packages.of(root)))) {
      assertEquals(16, file.volume());
      assertEquals(List.of(), warnings);
    }
  }

  @Test
  void faultsOfStacksNameTheirPlace() {
    assertStacksRefused(STACKS.replace("ztop='2'", "ztop='1'"), "line 4", "above the slice before");
    assertStacksRefused(
        STACKS.replace("<sl:segment v2='2'", "<sl:segment v2='3'"), "line 3", "no vertex 3");
    assertStacksRefused(STACKS.replace("0 0 1 10", "0 0 2 10"), "slices do not fit");
    assertStacksRefused(STACKS.replace("stackid='5'", "stackid='6'"), "no slice stack 6");
    assertStacksRefused(ThreeMfPartTest.NESTED, "no slices");
  }

  private static ByteBuffer binary(String header) {
    return ByteBuffer.allocate(400)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(header.replace("ASCII", "BINARY").getBytes(StandardCharsets.US_ASCII));
  }

  private void assertCliRefused(String text, String... phrases) {
    assertRefused(() -> slices(save("a.cli", text)), phrases);
  }

  private void assertStacksRefused(String root, String... phrases) {
    assertRefused(() -> slices(save("a.3mf", Packages.of(root))), phrases);
  }
}
