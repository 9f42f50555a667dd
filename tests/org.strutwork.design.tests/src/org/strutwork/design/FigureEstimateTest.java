package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.strutwork.core.Progress;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.model.Design;

class FigureEstimateTest {

  /** A cubic lattice of cylinders has closed forms for its volume and its area. */
  @Test
  void aBillionStrutsAreEstimatedFromAFewOfThem() {
    Design design =
        Designs.parse(
            "<part skin='5'><box size='1400'/><fill cell='cubic' cellSize='2'"
                + " radius='0.4'/></part>");
    design.setNodeBulge(0);
    Figures figures =
        Designs.measure(Designs.compiler().compile(design, Designs.FILE, Progress.NONE), 0.16);

    double radius = 0.4;
    double cells = Math.pow(1390 / 2.0, 3);
    double cellVolume = 6 * Math.PI * radius * radius - 8 * Math.sqrt(2) * Math.pow(radius, 3);
    double cellArea = 12 * Math.PI * radius - 24 * Math.sqrt(2) * radius * radius;
    assertTrue(figures.estimated());
    assertEquals(3 * Math.pow(700, 3), figures.struts(), 1);
    assertEquals(1, figures.volume() / (cells * cellVolume + Math.pow(1400, 3) - 8 * cells), 0.04);
    assertEquals(1, figures.surfaceArea() / (cells * cellArea), 0.06);
    assertEquals(radius, figures.thinnestRadius());
  }
}
