package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.ScalarSamples;
import org.strutwork.core.skeleton.Skeleton;

/** Damaged files give a sound result or a refusal that names them, in little time and memory. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest extends FormatTest {
  /** Raise it with -Dstrutwork.mutations=5000 after changing a reader. */
  private static final int MUTATIONS = Integer.getInteger("strutwork.mutations", 150);

  private static final long MOST_BYTES = 30_000_000;
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
  private static final List<String> EXTREMES =
      List.of(
          "",
          "0",
          "-1",
          "7",
          "0.5",
          "NaN",
          "1e308",
          "-1e308",
          "1e-320",
          "1e30",
          "40000000",
          "2147483647",
          "4294967296",
          "999999999999999999");

  @Test
  void parts() throws JMException {
    Consumer<Path> reader = file -> assertSound(part(file).material());
    mutate("a.stl", Meshes.binaryStl(), reader);
    mutate("a.stl", Results.bytes(Meshes.asciiStl()), reader);
    mutate("a.obj", Results.bytes(Meshes.OBJ + "f 1 2 3 4\n"), reader);
    mutate("a.ply", Results.bytes(Meshes.asciiPly()), reader);
    mutate("a.ply", Meshes.binaryPly(ByteOrder.LITTLE_ENDIAN), reader);
    mutate("a.3mf", Packages.of(ThreeMfPartTest.NESTED), reader);
    mutateModel(ThreeMfPartTest.NESTED, reader);
  }

  @Test
  void skeletons() throws JMException {
    Consumer<Path> reader = file -> assertSound(lattice(file));
    mutate("a.csv", Results.bytes(TableReadingTest.STRUTS), reader);
    mutate("a.csv", TableReadingTest.GRAPH.getBytes(StandardCharsets.UTF_16), reader);
    mutate("a.csv", Results.bytes("x,y,z,r\n0,0,0,1\n1,0,0,2\n1,1,0,1\nn1,n2\n0,1\n1,2\n"), reader);
    mutate("a.lattice", Results.bytes(TableReadingTest.COUNTED), reader);
    mutate("a.obj", Results.bytes(Meshes.OBJ + "l 1 2 -1\n"), reader);
    mutate("a.ltcx", Results.bytes(BeamReadingTest.LTCX), reader);
    mutateModel(BeamReadingTest.CLIPPED, reader);
  }

  @Test
  void scalarFields() throws JMException {
    Consumer<Path> reader = file -> assertSound(scalars(file));
    mutate("a.csv", Results.bytes(ScalarReadingTest.TABLE.replace("n/a", "1")), reader);
    mutate("a.vtk", Results.bytes(ScalarReadingTest.GRID), reader);
    mutate("a.vtk", Results.legacy(false, false), reader);
    mutate("a.vtk", Results.legacy(true, true), reader);
    mutate("a.vti", Results.bytes(ScalarReadingTest.VTI), reader);
    mutate("a.frd", Results.bytes(FrdReadingTest.SMALL), reader);
    mutate("a.vtu", Results.vtu("ascii", false, ByteOrder.LITTLE_ENDIAN), reader);
    mutate("a.vtu", Results.vtu("binary", false, ByteOrder.LITTLE_ENDIAN), reader);
    mutate("a.vtu", Results.vtu("raw", true, ByteOrder.LITTLE_ENDIAN), reader);
  }

  @Test
  void sliceFiles() throws JMException {
    Consumer<Path> reader =
        file -> {
          try (SliceFile slices = slices(file)) {
            assertSound(slices);
          }
        };
    mutate("a.cli", Results.bytes(SliceReadingTest.CLI), reader);
    mutate("a.cli", SliceReadingTest.longRecords(), reader);
    mutate("a.cli", SliceReadingTest.shortRecords(true), reader);
    mutateModel(SliceReadingTest.STACKS, reader);
  }

  private void mutateModel(String root, Consumer<Path> reader) throws JMException {
    mutate("a.3mf", root, Packages::of, reader);
  }

  private void mutate(String name, byte[] clean, Consumer<Path> reader) throws JMException {
    mutate(name, Results.latin(clean), Results::bytes, reader);
  }

  private void mutate(
      String name, String clean, Function<String, byte[]> pack, Consumer<Path> reader)
      throws JMException {
    reader.accept(save(name, pack.apply(clean)));
    Random random = new Random(clean.length());
    int refused = 0;
    for (int round = 0; round < MUTATIONS; round++) {
      String damaged = damage(random.nextInt(4) == 0 ? damage(clean, random) : clean, random);
      Path file = save(name, pack.apply(damaged));
      long before = allocatedBytes();
      try {
        reader.accept(file);
      } catch (StrutworkException refusal) {
        assertTrue(refusal.getMessage().startsWith(file.toString()), refusal::getMessage);
        refused++;
      } catch (RuntimeException | AssertionError crash) {
        throw new AssertionError(name + " in round " + round + ":\n" + damaged, crash);
      }
      assertTrue(allocatedBytes() - before < MOST_BYTES, damaged);
    }
    assertTrue(refused > MUTATIONS / 10, name + " was hardly ever refused");
  }

  private static String damage(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + 1 + random.nextInt(random.nextBoolean() ? 4 : 60));
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    int kind = random.nextInt(numbers.isEmpty() ? 5 : 9);
    if (kind >= 5) {
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      return text.substring(0, number.start())
          + EXTREMES.get(random.nextInt(EXTREMES.size()))
          + text.substring(number.end());
    }
    return text.substring(0, from)
        + switch (kind) {
          case 0 -> "";
          case 1 -> text.substring(to);
          case 2 -> text.substring(from, to) + text.substring(from);
          case 3 -> "\u00ff".repeat(to - from) + text.substring(to);
          default -> (char) random.nextInt(256) + text.substring(Math.min(from + 1, to));
        };
  }

  private static long allocatedBytes() throws JMException {
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(
                new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME),
                "CurrentThreadAllocatedBytes");
  }

  private static void assertSound(TriangleMesh mesh) {
    assertFinite(mesh.bounds());
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
      Objects.checkIndex(mesh.corner(corner / 3, corner % 3), mesh.vertexCount());
    }
  }

  private static void assertSound(BeamLattice lattice) {
    Skeleton skeleton = lattice.skeleton();
    assertFinite(skeleton.bounds());
    for (int i = 0; i < skeleton.strutCount() && skeleton.sizing() == Skeleton.Sizing.RADII; i++) {
      assertTrue(Double.isFinite(skeleton.startRadius(i)) && skeleton.endRadius(i) > 0);
    }
    lattice.triangles().forEach(MutationTest::assertSound);
    lattice.groups().forEach(group -> group.keepInside().ifPresent(MutationTest::assertSound));
  }

  private static void assertSound(ScalarFile file) {
    for (ScalarFile.Array array : file.arrays()) {
      ScalarSamples samples = file.select(array.name(), "");
      assertFinite(samples.bounds());
      assertTrue(Double.isFinite(samples.minimum()) && Double.isFinite(samples.maximum()));
    }
  }

  private static void assertSound(SliceFile file) {
    assertFinite(file.bounds());
    for (int layer = 0; layer < file.layerCount(); layer++) {
      assertTrue(file.top(layer) > file.bottom(layer));
      assertTrue(Double.isFinite(file.layer(layer).area()) && file.lines(layer).length % 4 == 0);
    }
  }

  private static void assertFinite(Box box) {
    assertTrue(
        IntStream.range(0, 3)
            .allMatch(i -> Double.isFinite(box.min().get(i)) && Double.isFinite(box.max().get(i))),
        box::toString);
  }
}
