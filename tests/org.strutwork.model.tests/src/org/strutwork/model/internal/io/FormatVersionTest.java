package org.strutwork.model.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage.Literals;

/** Old parts of the model stand in for new ones here, by bearing a later format for one test. */
class FormatVersionTest {
  private static final String PLAIN = "<part><box size='1'/><fill cellSize='1'/></part>";

  private final int next = LatticeXml.newestFormat() + 1;
  private Runnable restore = () -> {};

  static List<Arguments> additions() {
    return List.of(
        Arguments.of(Literals.SPHERE_GEOMETRY, "<part><sphere radius='1'/></part>"),
        Arguments.of(Literals.PART__SKIN, "<part skin='1'/>"),
        // An older reader refuses the attribute whatever its value.
        Arguments.of(Literals.PART__SKIN, "<part skin='0'/>"),
        Arguments.of(Literals.PART__REGIONS, "<part><region keep='open'/></part>"),
        Arguments.of(Literals.PRINTER, "<printer fadeLayers='3'/>"),
        Arguments.of(
            Literals.MAP_KIND.getEEnumLiteralByLiteral("spherical"),
            "<part><fill cellSize='1' map='spherical'/></part>"));
  }

  @AfterEach
  void restoreTheModel() {
    restore.run();
  }

  @ParameterizedTest
  @MethodSource("additions")
  void onlyADesignThatUsesAnAdditionGetsItsFormat(EModelElement addition, String use) {
    makeNew(addition);
    assertTrue(saved(1, PLAIN).contains("<design format=\"1\" name"));
    String saved = saved(1, use);
    assertTrue(saved.contains("<design format=\"" + next + "\" name"), saved);
    assertEquals("Edited", parse(saved).getName());
  }

  @Test
  void aDesignThatNoLongerUsesOneGoesBack() {
    makeNew(Literals.PART__SKIN);
    assertTrue(saved(next, PLAIN).contains("<design format=\"1\""));
  }

  @Test
  void aLaterFormatIsRefusedBeforeItsElementsAre() {
    String message =
        assertThrows(StrutworkException.class, () -> saved(next, "<novel/>")).getMessage();
    assertTrue(message.contains("format " + next + ", from a newer Strutwork"), message);
    assertTrue(message.contains("up to format " + (next - 1) + ". Update"), message);
  }

  private void makeNew(EModelElement element) {
    boolean annotated = element.getEAnnotation("strutwork") != null;
    EcoreUtil.setAnnotation(element, "strutwork", "since", Integer.toString(next));
    restore =
        annotated
            ? () -> EcoreUtil.setAnnotation(element, "strutwork", "since", null)
            : () -> element.getEAnnotations().remove(element.getEAnnotation("strutwork"));
  }

  private static String saved(int format, String body) {
    Design design = parse("<design format='" + format + "'>" + body + "</design>");
    design.setName("Edited");
    return new String(LatticeXml.toBytes(design), StandardCharsets.UTF_8);
  }

  private static Design parse(String text) {
    return LatticeXml.parse(text.getBytes(StandardCharsets.UTF_8), Path.of("a.lattice"));
  }
}
