package org.strutwork.model.internal.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.strutwork.model.Design;
import org.strutwork.model.Parameter;
import org.strutwork.model.Part;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.testing.Project;

class BindingsTest {
  private static final Path FILE =
      Project.file("tests/org.strutwork.model.tests/fixtures/format-2/parameters.lattice");

  private Design design;

  @BeforeEach
  void load() throws IOException {
    design = parse(Files.readString(FILE));
  }

  @Test
  void numbersFollowAChainOfParameters() {
    assertEquals(List.of("0.8", "16 12 10.35", "0.4", "4 4 4"), numbers());
    Parameters.set(design, "wall", "1");
    assertEquals(List.of("1", "20 12 11.35", "0.5", "5 5 5"), numbers());
  }

  @Test
  void expressionsAreSavedAsTheyWereTyped() throws IOException {
    Parameters.set(design, "wall", "1");
    assertEquals(
        Files.readAllLines(FILE).stream().map(line -> line.replace("0.8", "1")).toList(),
        text(design).lines().toList());
  }

  @Test
  void aPlainNumberUnbindsEvenIfItIsTheSame() {
    Parameters.set(design, "core.radius", "0.4");
    Parameters.set(design, "core.cellSize.z", "3");
    Parameters.set(design, "wall", "1");
    assertEquals(List.of("1", "20 12 11.35", "0.4", "5 5 3"), numbers());
    assertTrue(
        text(design).contains("radius=\"0.4\" cell=\"bcc\" cellSize=\"=pitch; pitch; 3\""),
        text(design));
  }

  @Test
  void aProgramThatSetsANumberUnbindsIt() {
    design.getParts().get(0).setSkin(2.0);
    Parameters.set(design, "wall", "1");
    assertEquals("2", Parameters.get(design, "block.skin"));
  }

  @Test
  void aCopyFollowsItsOwnParameters() {
    Design copy = EcoreUtil.copy(design);
    Parameters.set(copy, "wall", "1");
    assertEquals("0.5", Parameters.get(copy, "core.radius"));
    assertEquals("0.4", Parameters.get(design, "core.radius"));
  }

  @Test
  void aRenamedParameterKeepsItsFollowers() {
    ParameterEdits.rename(design.getParameters().get(0), "t");
    design = parse(text(design));
    Parameters.set(design, "t", "1");
    assertEquals(List.of("1", "20 12 11.35", "0.5", "5 5 5"), numbers());
  }

  @Test
  void deletingEveryParameterKeepsTheShapeInFormatOne() {
    List<String> before = numbers();
    design = EcoreUtil.copy(design);
    while (!design.getParameters().isEmpty()) {
      ParameterEdits.release(design, List.of(design.getParameters().get(0)));
      design.getParameters().remove(0);
      Bindings.update(design);
    }
    design = parse(text(design));
    assertEquals(before, numbers());
    assertTrue(text(design).contains("format=\"1\""), text(design));
  }

  @Test
  void aValueTurnsTargetsIntoFollowers() {
    design =
        parse(
            """
            <design format="1">
              <parameter id="size" targets="core.cellSize block.box.size.z"/>
              <part id="block"><box size="9"/><fill id="core" cellSize="3"/></part>
            </design>\
            """);
    Parameters.set(design, "size", "4");
    assertTrue(text(design).contains("format=\"1\""));
    ParameterEdits.setValue(design.getParameters().get(0), 5);
    design = parse(text(design));
    assertNull(design.getParameters().get(0).getTargets());
    assertEquals("9 9 5", Parameters.get(design, "block.box.size"));
    assertTrue(text(design).contains("cellSize=\"=size\""), text(design));
  }

  @Test
  void anElementBringsTheParametersThatAnotherDesignLacks() {
    List<EObject> part = List.of(design.getParts().get(0));
    List<Parameter> needed = ParameterEdits.neededBy(design, part);
    Part copy = EcoreUtil.copy(design.getParts().get(0));
    design = parse("<design format='2'><parameter id='wall' value='1'/></design>");
    ParameterEdits.insert(design, List.of(copy), needed, () -> design.getParts().add(copy));
    Bindings.update(design);
    assertEquals(2, design.getParameters().size());
    assertEquals(List.of("1", "20 12 11.35", "0.5", "5 5 5"), numbers());
  }

  private List<String> numbers() {
    return Stream.of("block.skin", "block.box.size", "core.radius", "core.cellSize")
        .map(path -> Parameters.get(design, path))
        .toList();
  }

  private static Design parse(String text) {
    return LatticeXml.parse(text.getBytes(StandardCharsets.UTF_8), FILE);
  }

  private static String text(Design design) {
    return new String(LatticeXml.toBytes(design), StandardCharsets.UTF_8);
  }
}
