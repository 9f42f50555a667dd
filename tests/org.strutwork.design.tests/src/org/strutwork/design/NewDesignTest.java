package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.AxisSource;
import org.strutwork.model.CellType;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.GradedValue;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.MeshGeometry;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.testing.Project;

class NewDesignTest {
  private static final Path WEDGE =
      Project.file("tests/org.strutwork.model.tests/fixtures/format-1/wedge.stl");

  @TempDir Path folder;

  private String text(NewDesign recipe) {
    return new String(
        LatticeXml.toBytes(recipe.create(folder.resolve("a.lattice"), Designs.compiler())),
        StandardCharsets.UTF_8);
  }

  @Test
  void writesAFileThatSaysJustWhatWasChosen() {
    assertEquals(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <design format="1" nodeBulge="0.5">
          <part id="part" skin="1">
            <box size="20 30 40"/>
            <fill id="fill" cell="octet" cellSize="4 4 8">
              <grade id="grade" target="radius" from="0.3" to="0.6">
                <axis direction="0 1 0"/>
              </grade>
            </fill>
          </part>
        </design>
        """,
        text(
            NewDesign.ofBox(new Vec3(20, 30, 40))
                .cell(CellType.OCTET)
                .cellSize(new Vec3(4, 4, 8))
                .grade(GradedValue.RADIUS, alongY(), 0.3, 0.6)
                .skin(1)
                .nodeBulge(0.5)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.3, 8, 40, 3000, 1e5})
  void defaultsSuitABoxOfAnySize(double edge) {
    CompiledDesign compiled =
        Designs.compile(
            text(NewDesign.ofBox(new Vec3(edge, edge, edge)))
                .lines()
                .skip(1)
                .collect(Collectors.joining()));
    assertEquals(List.of(), compiled.findings());
    double pixels = edge / compiled.sliceSettings().pixelSize();
    assertTrue(pixels > 50 && pixels < 20_000, pixels + " pixels");
  }

  @Test
  void pathsAreRelativeAndFollowAMove() throws IOException {
    Path part =
        Files.copy(
            WEDGE, Files.createDirectory(folder.resolve("pièces jointes")).resolve("a b.stl"));
    Path file = folder.resolve("a.lattice");
    Design design = NewDesign.ofPart(part, FileUnit.CM).create(file, Designs.compiler());
    MeshGeometry mesh = (MeshGeometry) design.getParts().get(0).getGeometry();
    assertEquals("pièces jointes/a b.stl", mesh.getFile());
    Path moved =
        Files.createSymbolicLink(
                folder.resolve("link"), Files.createDirectories(folder.resolve("far/down")))
            .resolve("b.lattice");
    DesignFiles.relocate(design, file, moved);
    DesignFiles.save(design, moved);
    assertTrue(
        Files.isSameFile(
            part, Designs.compiler().dependencies(DesignFiles.load(moved), moved).get(0)));
    assertEquals(part, DesignFiles.resolve(file, "pièces jointes\\a b.stl"));
  }

  @Test
  void aTinyPartWithoutAUnitGetsAHint() {
    Path file = folder.resolve("a.lattice");
    Design design = NewDesign.ofPart(WEDGE, FileUnit.AUTO).create(file, Designs.compiler());
    assertEquals(
        List.of(Finding.Code.SUSPECT_UNIT),
        Designs.compiler().validate(design, file, Progress.NONE).stream()
            .map(Finding::code)
            .toList());
  }

  @Test
  void aFileOfStrutsHasNoCell() {
    NewDesign recipe = NewDesign.ofStruts(WEDGE.resolveSibling("struts.csv"), FileUnit.AUTO);
    assertThrows(StrutworkException.class, () -> recipe.cell(CellType.BCC));
  }

  private static AxisSource alongY() {
    AxisSource source = LatticeFactory.eINSTANCE.createAxisSource();
    source.setDirection(new Vec3(0, 1, 0));
    return source;
  }
}
