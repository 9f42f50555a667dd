package org.strutwork.core.internal.density;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.FillNetwork;
import org.strutwork.core.internal.sizing.Sizing;
import org.strutwork.core.lattice.Range;

/**
 * Density against radius for one specimen, measured at those rungs of a ladder of radii that are
 * needed.
 */
final class DensityCurve {
  /** Beyond this a lattice is a solid with pores, whose density hardly follows the radius. */
  private static final double DENSEST = 0.95;

  /** Struts are at their thickest as wide as a cell, and at the last rung 256 times thinner. */
  private static final int LAST_RUNG = 32;

  private static final double RUNG = StrictMath.log(2) / 4;
  private static final int POINTS = 24_000;
  private static final int POINTS_PER_STRUT = 12;

  private final FillPattern pattern;
  private final double blend;
  private final double care;
  private final FillNetwork.Specimen specimen;
  private final Progress progress;
  private final List<Member> owned = new ArrayList<>();
  private final double thickest;
  private final double logThickest;
  private final double slenderLevel;
  private final AtomicReferenceArray<@Nullable Double> levels =
      new AtomicReferenceArray<>(LAST_RUNG + 1);

  /** {@code care} is the share of the usual number of points to measure with. */
  DensityCurve(FillPattern pattern, Vec3 cellSize, double blend, double care, Progress progress) {
    this.care = care;
    this.pattern = pattern;
    this.blend = blend;
    this.progress = progress;
    specimen = pattern.fill().specimen(cellSize);
    specimen
        .network()
        .collect(
            specimen.box(),
            beam -> {
              if (specimen.box().contains(beam.pointAt(0.5))) {
                owned.add(beam);
              }
            });
    double fattening = sizing(1).radii(pattern.profile()).high();
    thickest = StrictMath.cbrt(cellSize.x() * cellSize.y() * cellSize.z()) / 2 / fattening;
    double length = 0;
    for (Member beam : owned) {
      length += beam.length();
    }
    logThickest = StrictMath.log(thickest);
    slenderLevel = StrictMath.log(Math.PI * thickest * thickest * length / specimen.box().volume());
  }

  /** A scale of density on which it rises almost in a straight line with the radius's logarithm. */
  static double level(double density) {
    return StrictMath.log(-StrictMath.log1p(-Math.max(1e-12, Math.min(0.9999, density))));
  }

  private static double density(double level) {
    return -StrictMath.expm1(-StrictMath.exp(level));
  }

  /** The logarithm of the radius for a density's level, within the ladder. */
  double logRadius(double level) {
    int rung = rungAbove(level);
    double share = (levelAt(rung) - level) / Math.max(1e-9, levelAt(rung) - levelAt(rung + 1));
    return logThickest - RUNG * (rung + Math.max(0, Math.min(1, share)));
  }

  /**
   * The thinnest rung that is at least this dense, found from where struts without overlaps would
   * be.
   */
  private int rungAbove(double level) {
    int rung = (int) Math.max(0, Math.min(LAST_RUNG - 1, (slenderLevel - level) / (2 * RUNG)));
    while (rung > 0 && levelAt(rung) < level) {
      rung--;
    }
    while (rung < LAST_RUNG - 1 && levelAt(rung + 1) >= level) {
      rung++;
    }
    return rung;
  }

  boolean reaches(double density) {
    if (!(density > 0 && density <= DENSEST)) {
      return false;
    }
    double level = level(density);
    int rung = rungAbove(level);
    return levelAt(rung) >= level && levelAt(rung + 1) <= level;
  }

  Range reachable() {
    return new Range(
        density(levelAt(LAST_RUNG)),
        Math.min(DENSEST, density(levelAt(rungAbove(level(DENSEST))))));
  }

  private double levelAt(int rung) {
    Double known = levels.get(rung);
    return known != null ? known : measuredLevel(rung);
  }

  /** Without a lock, as it waits for other threads. Two that measure one rung find the same. */
  private double measuredLevel(int rung) {
    progress.checkCancelled();
    double level = level(measure(thickest * StrictMath.exp(-RUNG * rung)));
    levels.set(rung, level);
    return level;
  }

  private Sizing sizing(double radius) {
    return new Sizing(pattern.threshold(), pattern.nodeBulge(), pattern.evenly(radius, blend));
  }

  private double measure(double radius) {
    Sizing sizing = sizing(radius);
    double support = sizing.widestSupport(pattern.profile());
    Box box = Box.EMPTY;
    for (Member beam : owned) {
      box = box.union(Box.around(beam.start(), beam.end()));
    }
    List<Segment> all = new ArrayList<>();
    List<Segment> own = new ArrayList<>();
    specimen
        .network()
        .collect(
            box.grown(2 * support),
            beam -> {
              int first = all.size();
              sizing.place(beam, 0, 1, all::add);
              if (specimen.box().contains(beam.pointAt(0.5))) {
                own.addAll(all.subList(first, all.size()));
              }
            });
    int points = (int) (care * Math.max(POINTS, POINTS_PER_STRUT * owned.size()));
    return SolidVolume.of(
            own, all, box.grown(support), points, pattern.threshold(), pattern.nodeBulge())
        / specimen.box().volume();
  }
}
