package org.strutwork.design.random;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Finding;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;
import org.strutwork.opencl.internal.OpenClEvaluator;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Project;

/**
 * Small designs that combine {@link Features} at random. {@code -Dstrutwork.seeds=1-2000} runs more
 * of them, and {@code -Dstrutwork.seeds=17,40} just those.
 */
class RandomDesignsTest {
  private static final String USUAL_SEEDS = "1-24,850,1447";

  private static final FieldEvaluator OPENCL = new OpenClEvaluator();
  private static final boolean HAS_DEVICE = !OPENCL.devices().isEmpty();
  private static final Formats FORMATS = Formats.onClassPath();
  private static final List<String> REFUSED = new ArrayList<>();

  static LongStream seeds() {
    return Stream.of(System.getProperty("strutwork.seeds", USUAL_SEEDS).split(","))
        .map(range -> range.strip().split("-"))
        .flatMapToLong(
            ends ->
                LongStream.rangeClosed(
                    Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1])));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void isSoundOrRefusedInWords(long seed) throws IOException {
    Sketch sketch = Sketch.of(seed);
    Path folder = Files.createDirectories(Project.file("tests/target/random-designs/" + seed));
    Path file = Files.writeString(folder.resolve("design.lattice"), sketch.design.toString());
    for (var input : sketch.files.entrySet()) {
      Files.writeString(folder.resolve(input.getKey()), input.getValue());
    }
    try {
      check(seed, file);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          "Seed " + seed + ": " + e + "\nIt is kept as " + file + ":\n" + sketch.design, e);
    }
    for (String input : sketch.files.keySet()) {
      Files.delete(folder.resolve(input));
    }
    Files.delete(file);
    Files.delete(folder);
  }

  private static void assertSound(long seed, DesignChecks checks) {
    DesignChecks.Output java = checks.soundOutput(new JavaEvaluator());
    checks.assertFollowsTheRule(java.layers(), new Dice(seed, "spot checks"));
    if (HAS_DEVICE) {
      checks.assertAgree(java, checks.soundOutput(OPENCL));
    }
    checks.assertReduces(java.mesh(), new JavaEvaluator(), new Dice(seed, "tolerance"));
  }

  private static void check(long seed, Path file) {
    Design design = DesignFiles.load(file);
    DesignCompiler compiler = new DesignCompiler(FORMATS);
    List<Finding> errors =
        compiler.validate(design, file, Progress.NONE).stream().filter(Finding::isError).toList();
    if (!errors.isEmpty()) {
      REFUSED.add("Seed " + seed + " is refused: " + errors.get(0).message());
      return;
    }
    CompiledDesign compiled = compiler.compile(design, file, Progress.NONE);
    DesignChecks checks;
    try {
      checks = new DesignChecks(compiled);
    } catch (StrutworkException e) {
      // Trimming may leave nothing, but never in silence.
      assertTrue(e.getMessage().contains("has no material"), e::getMessage);
      assertFalse(compiled.findings().isEmpty(), "nothing says where the material went");
      REFUSED.add("Seed " + seed + " is refused: " + e.getMessage());
      return;
    }
    assertSound(seed, checks);
    DensityCheck.assertTargetIsMet(compiled, compiler)
        .ifPresent(warning -> REFUSED.add("Seed " + seed + " has its target refused: " + warning));
  }

  /**
   * On a coarser grid than their own, to be quick, and one whose samples do not lie on their faces.
   */
  @ParameterizedTest
  @CsvSource({"bossed-bracket, 0.55", "implant, 0.3", "midsole, 1", "exchanger, 0.4"})
  void anExampleIsSound(String name, double step) {
    Path file = Project.file("examples/" + name + ".lattice");
    Design design = DesignFiles.load(file);
    design.getSlicing().setLayerHeight(4 * step);
    design.getSlicing().setVoxelSize(step);
    assertSound(
        1, new DesignChecks(new DesignCompiler(FORMATS).compile(design, file, Progress.NONE)));
  }

  @Test
  void bothBackendsTakePart() {
    Prerequisites.require(HAS_DEVICE, "There is no OpenCL device");
  }

  /** A density may be out of reach, or trimming may leave nothing. Refusals must not hide much. */
  @AfterAll
  static void fewAreRefused() {
    long count = seeds().count();
    System.out.println(REFUSED.size() + " of " + count + " random designs were refused.");
    if (System.getProperty("strutwork.seeds") != null) {
      REFUSED.forEach(System.out::println);
    }
    assertTrue(REFUSED.size() <= 3 + count / 10, () -> String.join("\n", REFUSED));
  }
}
