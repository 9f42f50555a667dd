package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.core.Progress;
import org.strutwork.core.lattice.Strut;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.testing.Project;

class OptimizeCommandTest {
  private static JsonObject optimize(Path design, Path result, Object... options) {
    return Cli.ok(
            Stream.concat(
                    Stream.of("optimize --json --backend java", design, "-o", result),
                    Stream.of(options))
                .toArray())
        .json();
  }

  @Test
  void theBlockGetsStifferAtTheSameMassAndCalculixAgrees(@TempDir Path folder) throws IOException {
    Path design = Specimens.design(folder, Specimens.BLOCK);
    Path result = folder.resolve("stiff.lattice");
    double gain = number(optimize(design, result, "--model beam --min-radius 0.15"), "gain");
    assertTrue(gain > 1.5, "gain " + gain);
    assertEquals(
        gain,
        number(Specimens.firstCase(result), "stiffness")
            / number(Specimens.firstCase(design), "stiffness"),
        1e-3);
    assertEquals(1, Specimens.meshMass(result) / Specimens.meshMass(design), 0.03);
    assertEquals(
        1,
        Specimens.calculixDisplacement(design) / Specimens.calculixDisplacement(result) / gain,
        0.06);
  }

  @Test
  void theBracketGetsStifferAndStillFindsItsPart(@TempDir Path folder) {
    Path result = folder.resolve("stiff.lattice");
    JsonObject outcome =
        optimize(
            Project.file("examples/bracket.lattice"),
            result,
            "--model beam --iterations 4 --set pixelSize=0.2 --set layerHeight=0.2");
    assertTrue(number(outcome, "gain") > 1.5, outcome::toString);
    assertEquals(4, number(outcome, "steps"));
    assertEquals(1, number(outcome, "mass") / number(outcome, "massBefore"), 0.01);
    Cli.ok("validate", result);
  }

  @Test
  void shapedProfilesAddToABendingLattice(@TempDir Path folder) throws IOException {
    Path design =
        Specimens.design(
            folder,
            Specimens.BLOCK
                .replace("octet", "bcc")
                .replace("0.3", "0.5")
                .replace("30 10", "20 10"));
    Path result = folder.resolve("stiff.lattice");
    assertTrue(
        number(optimize(design, result, "--model beam --shape-profiles"), "gain")
            > 1.15 * number(optimize(design, result, "--model beam"), "gain"));
  }

  @Test
  void eachOfSeveralLatticesKeepsItsOwnStruts(@TempDir Path folder) throws IOException {
    String tie =
        "<skeleton><node id=\"a\" x=\"0\" y=\"5\" z=\"15\"/><node id=\"b\" x=\"25\" y=\"5\""
            + " z=\"10\"/><strut from=\"a\" to=\"b\"/></skeleton>";
    Path result = folder.resolve("stiff.lattice");
    JsonObject outcome =
        optimize(
            Specimens.design(folder, Specimens.BLOCK + tie), result, "--model beam --iterations 2");
    assertTrue(outcome.getAsJsonArray("replaced").get(0).getAsString().contains("100 struts"));
    Design sized = DesignFiles.load(result);
    assertEquals(
        List.of(100, 1),
        Elements.outline(sized, ExplicitSkeleton.class).stream()
            .map(each -> each.getStruts().size())
            .toList());
  }

  @Test
  void sizedStrutsStayWhereTheyWereInAPlacedPart(@TempDir Path folder) throws IOException {
    Path design =
        Files.writeString(
            folder.resolve("placed.lattice"),
            "<design format='2'>"
                + Specimens.BLOCK.replace("<part>", "<part position='40 5 0' rotation='0 0 90'>")
                + "</design>");
    Path result = folder.resolve("stiff.lattice");
    optimize(design, result, "--model beam --iterations 2");
    assertEquals(1, Specimens.meshMass(result) / Specimens.meshMass(design), 0.03);
  }

  @Test
  void aStressFieldInMetresDrivesTheDensityToAMass(@TempDir Path folder) throws IOException {
    Path design =
        Specimens.design(
            folder, "<part skin=\"0.4\"><box size=\"20 10 10\"/><fill cellSize=\"5\"/></part>");
    Path stress = folder.resolve("stress.csv");
    Files.write(
        stress,
        Stream.concat(
                Stream.of("x,y,z,mises"),
                IntStream.range(0, 21 * 9)
                    .mapToObj(
                        i ->
                            i / 9
                                + "e-3,"
                                + i % 3 * 5
                                + "e-3,"
                                + i / 3 % 3 * 5
                                + "e-3,"
                                + (200 - 10 * (i / 9))))
            .toList());
    Path result = Files.createDirectory(folder.resolve("out")).resolve("graded.lattice");
    optimize(design, result, "--mass 3 --field-unit m --stress", stress);
    assertEquals(3, Specimens.meshMass(result), 0.06);
    List<Strut> struts = new ArrayList<>();
    new DesignCompiler(Formats.onClassPath())
        .compile(DesignFiles.load(result), result, Progress.NONE)
        .lattices()
        .get(0)
        .struts()
        .forEachStrut(struts::add, Progress.NONE);
    struts.sort(Comparator.comparingDouble(strut -> strut.start().x() + strut.end().x()));
    assertTrue(struts.get(0).radiusAt(0.5) > 1.8 * struts.get(struts.size() - 1).radiusAt(0.5));

    Cli.run("optimize", design, "-o", result, "--stress", stress)
        .assertFails(1, "stress.csv", "unit of length");
    Cli.run("optimize", design, "-o", result, "--field-unit m --mass 0.5 --stress", stress)
        .assertFails(1, "out of reach");
  }

  @Test
  void refusesAMassOutOfReachAndAnOutputThatIsTheInput(@TempDir Path folder) throws IOException {
    Path design = Specimens.design(folder, Specimens.BLOCK);
    Path result = folder.resolve("light.lattice");
    Cli.run(
            "optimize --model beam --mass 0.1 --min-radius 0.25 --iterations 2",
            design,
            "-o",
            result)
        .assertFails(1, "out of reach", "the nearest is");
    assertFalse(Files.exists(result));
    Cli.run("optimize", design, "-o", design).assertFails(1, "would replace");
    Cli.run("optimize --array S", design, "-o", result).assertFails(2, "--stress");
  }
}
