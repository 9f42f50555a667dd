package org.strutwork.design.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.MapKind;
import org.strutwork.model.Region;
import org.strutwork.model.Seal;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.meta.Values;

/** The rules for sheets and solid networks. */
public final class SheetRules {
  /** With fewer samples to a cell, no wall of it can show. */
  private static final double FEWEST_SAMPLES = 2;

  private SheetRules() {}

  static void check(EObject element, Findings findings) {
    if (element instanceof Seal seal
        && seal.eContainer() instanceof SheetFill sheet
        && sheet.isNetwork()) {
      findings.error(
          Code.BAD_CELL,
          seal,
          null,
          "a solid network has only one open side. Use a sheet, or remove the seal.");
    } else if (element instanceof Seal seal && seal.getAt() instanceof Region) {
      DesignRules.unused(seal, Literals.SEAL__THICKNESS, "the seal fills a region", findings);
    }
    if (!(element instanceof SheetFill sheet)) {
      return;
    }
    if (sheet.getMap() == MapKind.SPHERICAL) {
      findings.error(
          Code.BAD_CELL,
          sheet,
          Literals.SHEET_FILL__MAP,
          "a sheet cannot take the spherical map, which pinches at its poles. Use the following map"
              + " from a round face.");
    }
    if (Sheets.hasFormula(sheet)) {
      DesignRules.unused(sheet, Literals.SHEET_FILL__SURFACE, "there is a formula", findings);
      try {
        ScalarField.formula(sheet.getFormula());
      } catch (StrutworkException e) {
        findings.error(Code.BAD_CELL, sheet, Literals.SHEET_FILL__FORMULA, e.getMessage());
      }
    }
    if (!Sheets.usesWall(sheet)) {
      DesignRules.unused(
          sheet,
          Literals.SHEET_FILL__WALL,
          sheet.isNetwork() ? "a network has no wall" : "a density, a mass or a gradation sets it",
          findings);
    }
    if (sheet.getMass() != null) {
      DesignRules.unused(sheet, Literals.SHEET_FILL__DENSITY, "there is a target mass", findings);
    }
  }

  /** Refuses cells that no sample could show, and warns of one that is larger than its part. */
  public static void checkCells(SheetFill sheet, Shape part, Design design, Findings findings) {
    double cell = Arrays.stream(Values.numbers(sheet.getCellSize())).min().orElseThrow();
    if (cell < FEWEST_SAMPLES * Math.cbrt(Resolution.of(design.getSlicing()).sampleVolume())) {
      throw new StrutworkException(
          "its cells of "
              + Values.brief(cell)
              + " mm are under two samples wide. Use larger cells, or smaller pixels and layers, or"
              + " check the part's unit.");
    }
    if (cell > part.bounds().diagonal()) {
      SizeRules.warnOfLargeCell(sheet, part.bounds(), findings);
    }
  }

  /** A wall is true to its thickness from two steps on, and may be lost under one. */
  public static void checkWall(SheetFill sheet, Range wall, Design design, Findings findings) {
    Resolution resolution = Resolution.of(design.getSlicing());
    List<String> remedies = new ArrayList<>();
    for (Resolution.Step step : resolution.stepsOver(0.5005 * wall.low())) {
      if (step != Resolution.Step.LAYER || resolution.layer() > wall.low()) {
        remedies.add(step.atMost(step == Resolution.Step.LAYER ? wall.low() : wall.low() / 2));
      }
    }
    if (!remedies.isEmpty()) {
      findings.warn(
          Code.THIN_WALL,
          sheet,
          null,
          "its wall of "
              + Values.brief(wall.low())
              + " mm is too thin for the grid, and may come out thinner or with gaps. Use "
              + String.join(" and ", remedies)
              + ", or thicken it.");
    }
    if (wall.high() > Arrays.stream(Values.numbers(sheet.getCellSize())).max().orElseThrow() / 2
        && sheet.getPoreSize() == null) {
      findings.warn(
          Code.TOO_THICK,
          sheet,
          Literals.SHEET_FILL__WALL,
          "its wall is over half a cell thick, so it is all but solid. Make it thinner, or use"
              + " larger cells.");
    }
  }
}
