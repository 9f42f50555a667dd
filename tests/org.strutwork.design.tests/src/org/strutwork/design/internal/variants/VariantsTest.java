package org.strutwork.design.internal.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.Parameters;

class VariantsTest {
  private static final String BLOCK =
      """
      <design format="1" name="Block">
        <part><mesh file="parts/block.stl"/><fill id="core" radius="0.5" cellSize="4"/></part>
      </design>
      """;

  @TempDir Path folder;

  @Test
  void aKeptVariantFindsItsPartAndReplacesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("block.lattice"), BLOCK);
    Variant second =
        Variant.of(
                file,
                List.of(
                    new Sweep("radius", List.of("0.3", "0.4")),
                    new Sweep("cell", List.of("bcc", "octet"))))
            .get(1);
    assertThrows(StrutworkException.class, () -> second.keepAs(file));
    assertEquals(BLOCK, Files.readString(file));
    Path kept = Files.createDirectory(folder.resolve("kept")).resolve("second.lattice");
    second.keepAs(kept);
    Design design = DesignFiles.load(kept);
    assertEquals(
        List.of("0.3", "octet", "../parts/block.stl", "Block (0.3, octet)"),
        List.of(
            Parameters.get(design, "radius"),
            Parameters.get(design, "cell"),
            Parameters.get(design, "mesh.file"),
            design.getName()));
  }

  @Test
  void aStoredSummaryHoldsOnlyForItsDigestAndDamageLosesIt() throws IOException {
    Path notes = folder.resolve("notes");
    Path design = folder.resolve("a.lattice");
    Summary summary = summary(2, 100);
    assertTrue(new SummaryStore(notes).remember(design, "one", summary));
    SummaryStore later = new SummaryStore(notes);
    assertEquals(Optional.of(summary), later.recall(design, "one"));
    assertEquals(Optional.empty(), later.recall(design, "two"));
    assertEquals(Optional.empty(), later.recall(folder.resolve("b.lattice"), "one"));
    Path note = notes.resolve(notes.toFile().list()[0]);
    for (String damaged :
        List.of(Files.readString(note).replace("\"cases\"", "\"x\""), "", "[1", "{}")) {
      Files.writeString(note, damaged);
      assertEquals(Optional.empty(), later.recall(design, "one"), damaged);
    }
  }

  @Test
  void theBestOfARowIsTheLightestOrTheStiffestAndATieHasNone() {
    Map<String, List<Integer>> best = new HashMap<>();
    for (Comparison.Row row :
        Comparison.of(List.of(summary(2, 100), summary(4, 150), Summary.failed("torn")))) {
      best.put(
          row.label().strip(),
          IntStream.range(0, row.cells().size()).filter(row::isBest).boxed().toList());
    }
    assertEquals(
        List.of(List.of(0), List.of(1), List.of(0), List.of()),
        Stream.of("Mass, g", "Stiffness, N/mm", "Stiffness per gram", "Safety factor")
            .map(best::get)
            .toList());
  }

  private static Summary summary(double mass, double stiffness) {
    return new Summary(
        "Steel",
        mass,
        0.2,
        false,
        "beam",
        List.of(
            new Summary.Case(
                "pull", List.of(stiffness, 0.1, 5.0, Double.POSITIVE_INFINITY, Double.NaN))),
        "1 error and 0 warnings",
        1,
        List.of(new Summary.Faults(PrintFinding.Kind.ISLAND, 1)),
        List.of(new Summary.Note(false, "thin")),
        false);
  }
}
