package org.strutwork.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.strutwork.analysis.internal.statics.CellProperties;
import org.strutwork.core.geometry.Vec3;

class CellPropertiesTest {
  private static CellProperties of(String cell, double radius) {
    return CellProperties.of(Frames.block(cell, 10, 1, 1, 1, radius), new Vec3(10, 10, 10), 0.3);
  }

  @Test
  void aSlenderOctetHasTheConstantsOfThePinJointedTruss() {
    CellProperties octet = of(Frames.OCTET, 0.1);
    double density = 12 * Math.sqrt(2) * Math.PI * 1e-4;
    assertEquals(density, octet.beamDensity(), 1e-12);
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(1, octet.modulus().get(axis) / (density / 9), 0.005);
      assertEquals(1, octet.shearModulus().get(axis) / (density / 12), 0.005);
    }
    assertEquals(1 / 3.0, octet.poissonsRatio(0, 1), 0.002);
    assertEquals(2, octet.zenerRatio(), 0.01);
    // For cubic symmetry the index is 6/5 (√A - 1/√A)², with Zener's A.
    assertEquals(0.6, octet.anisotropy(), 0.01);
  }

  @Test
  void aSlenderBccCellBends() {
    CellProperties bcc = of(Frames.BCC, 0.05);
    double ratio = 0.01;
    assertEquals(
        1,
        bcc.modulus().x() / (Math.sqrt(3) * Math.PI * ratio * ratio / (1 + 2 / (ratio * ratio))),
        0.005);
    assertEquals(0.5, bcc.poissonsRatio(2, 0), 0.001);
  }

  @Test
  void strutsOnTheEdgesOfACellCountOnce() {
    CellProperties cubic = of(Frames.CUBIC, 0.1);
    assertEquals(3 * Math.PI * 1e-4, cubic.beamDensity(), 1e-12);
    assertEquals(Math.PI * 1e-4, cubic.modulus().y(), 1e-10);
    assertEquals(1, cubic.shearModulus().z() / (1.5 * Math.PI * 1e-8), 0.005);
    assertEquals(0, cubic.poissonsRatio(0, 1));
  }

  @Test
  void aBlockOfCellsGivesWhatOneCellDoes() {
    CellProperties block =
        CellProperties.of(Frames.block(Frames.BCC, 10, 4, 3, 3, 0.6), new Vec3(40, 30, 30), 0.3);
    assertEquals(1, block.modulus().z() / of(Frames.BCC, 0.6).modulus().z(), 1e-6);
  }

  @Test
  void aCellOfParallelRodsCarriesNothingAcrossThem() {
    CellProperties rods = of("110-111 111-112", 1);
    assertEquals(0, rods.modulus().distanceTo(new Vec3(0, 0, Math.PI / 100)), 1e-9);
    assertEquals(Double.POSITIVE_INFINITY, rods.anisotropy());
  }
}
