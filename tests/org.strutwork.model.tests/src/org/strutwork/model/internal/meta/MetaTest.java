package org.strutwork.model.internal.meta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.LatticePackage;

class MetaTest {
  @Test
  void everyClassAndFeatureIsDocumented() {
    LatticePackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof EClass || element instanceof EStructuralFeature) {
                assertTrue(
                    Meta.documentation((ENamedElement) element).endsWith("."), element.toString());
              }
            });
    assertEquals("Layer height", Meta.label(LatticePackage.Literals.SLICING__LAYER_HEIGHT));
    assertEquals("mm", Meta.unit(LatticePackage.Literals.SLICING__LAYER_HEIGHT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5|5 5 5",
        "1 2 3|1 2 3",
        "1,2,3|1 2 3",
        "1.5, 2, 3|1.5 2 3",
        "1,5|1.5 1.5 1.5",
        "1,5 2 3,25|1.5 2 3.25",
        "0,125 1,25 1000,125|0.125 1.25 1000.125",
        "1,5; 2; 3|1.5 2 3",
        "1e-5  −2\t3e7|0.00001 -2 30000000"
      })
  void readsVectorsAsPeopleTypeThem(String typed, String clean) {
    assertEquals(clean, Values.format(Values.parseVector(typed)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1,5,2,5", "1.5,2", "0 0 -1,000", "1,2,", "0x10"})
  void refusesWhatIsNoVector(String typed) {
    assertThrows(StrutworkException.class, () -> Values.parseVector(typed));
  }
}
