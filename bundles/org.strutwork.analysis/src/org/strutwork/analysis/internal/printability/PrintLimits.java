package org.strutwork.analysis.internal.printability;

import org.strutwork.core.StrutworkException;

/**
 * What a printing process can make. Layers stack along z.
 *
 * @param minDiameter the thinnest strut
 * @param overhangAngle a strut or an underside that rises by fewer degrees than this is flat
 * @param maxOverhangLength the longest stretch of a flat strut with nothing beneath it
 * @param minWall the thinnest wall, sheet or skin
 * @param minGap the narrowest gap that can be cleared
 * @param minOpening the smallest hole that drains
 * @param feedstock what a closed void would trap
 */
public record PrintLimits(
    double minDiameter,
    double overhangAngle,
    double maxOverhangLength,
    double minWall,
    double minGap,
    double minOpening,
    String feedstock) {
  /** A starting point for laser powder bed fusion of metals. */
  public static final PrintLimits POWDER_BED = new PrintLimits(0.4, 30, 2, 0.4, 0.3, 0.5, "powder");

  /** A starting point for resin printers. */
  public static final PrintLimits RESIN = new PrintLimits(0.3, 20, 5, 0.3, 0.3, 0.8, "resin");

  public PrintLimits {
    if (!(minDiameter >= 0 && maxOverhangLength >= 0)) {
      throw new StrutworkException(
          "The minimum diameter and the overhang length cannot be negative.");
    }
    if (!(minWall >= 0 && minGap >= 0 && minOpening >= 0)) {
      throw new StrutworkException("The least wall, gap and opening cannot be negative.");
    }
    if (!(overhangAngle >= 0 && overhangAngle <= 90)) {
      throw new StrutworkException("The overhang angle must be from 0 to 90 degrees.");
    }
  }

  /** Whether layers are pulled off a film, so that cups matter. */
  public boolean isResin() {
    return feedstock.equals(RESIN.feedstock);
  }
}
