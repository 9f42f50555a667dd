package org.strutwork.model.internal.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.Graph;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.Node;
import org.strutwork.model.Part;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.testing.Project;

class ParametersTest {
  private Design design;

  @BeforeEach
  void load() throws IOException {
    Path file =
        Project.file("tests/org.strutwork.model.tests/fixtures/format-1/everything.lattice");
    design = LatticeXml.parse(Files.readAllBytes(file), file);
  }

  private String text() {
    return new String(LatticeXml.toBytes(design), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          threshold|0.4|threshold="0.4"
          layerHeight|0,03|layerHeight="0.03"
          material.preset|PA12|<material preset="pa12"
          cells.cell|kelvin|cell="kelvin"
          cells.cellSize.y|7|cellSize="6 7 4"
          cells.profile|own|id="cells" profile="own"
          block.box.size|9|<box size="9 9 9"
          own.2.end|0.45|start="0.4" end="0.45"
          frame.b.x|59|id="b" x="59"
          load.total.z|-75|total="0 10 -75"
          voxelSize|''|tolerance="0.05" format=
          size|4|spacing="4"
          size|4|cellSize="4 4 4"
          """)
  void setsTheValueThatAPathNames(String path, String value, String expected) {
    assertFalse(text().contains(expected));
    Parameters.set(design, path, value);
    assertTrue(text().contains(expected), text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          radius|it could be cells.radius or rings.radius
          cels.radius|Did you mean 'cells'?
          cells.raduis|Did you mean 'radius'?
          treshold|Did you mean 'threshold'?
          fill.radius|could be any of 2 elements
          threshold.x|has no x, y and z
          cells.radius|Cannot set cells.radius: "wide" is not a number
          rings.radius|is sized by its density, so its radius has no effect
          foam.radius|is sized by its mass
          """)
  void saysWhyAPathOrValueWillNotDo(String path, String cause) {
    String message =
        assertThrows(StrutworkException.class, () -> Parameters.set(design, path, "wide"))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void copiesAndNewElementsGetFreeIds() {
    Part copy = EcoreUtil.copy(design.getParts().get(0));
    Ids.assign(List.of(copy), design);
    assertEquals(
        List.of("block2", "cells2", "morph2", "drain2", "boss2"),
        Elements.outline(copy, Identified.class).stream().map(Identified::getId).toList());
    Graph frame = (Graph) design.getSkeletons().get(0);
    for (String id : List.of("n1", "n2")) {
      Node node = (Node) Elements.create(LatticePackage.Literals.NODE, frame);
      frame.getNodes().add(node);
      assertEquals("node '" + id + "' of skeleton 'frame'", Elements.describe(node));
    }
  }
}
