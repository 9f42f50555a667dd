package org.strutwork.design.internal.export;

import java.util.List;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.IslandCounts;
import org.strutwork.scan.internal.paths.PathTotals;
import org.strutwork.scan.internal.process.ScanProcess;

/**
 * What some layers of scan paths come to. The times, in seconds, know nothing of acceleration.
 *
 * @param exposing how long the laser is on
 */
public record ScanSummary(
    IslandCounts islands,
    double length,
    double jumpLength,
    long jumps,
    double exposing,
    double jumping,
    double recoating) {
  static final ScanSummary NONE = new ScanSummary(IslandCounts.NONE, 0, 0, 0, 0, 0, 0);

  /** Of one layer. The first part's process says how the machine jumps and recoats. */
  static ScanSummary of(List<Block> blocks, IslandCounts islands, List<ScanProcess> processes) {
    PathTotals all = PathTotals.of(blocks);
    double exposing = 0;
    for (int part = 0; part < processes.size(); part++) {
      int own = part;
      exposing +=
          processes
              .get(part)
              .exposureTime(
                  processes.size() == 1
                      ? all
                      : PathTotals.of(
                          blocks.stream().filter(block -> block.part() == own).toList()));
    }
    ScanProcess machine = processes.get(0);
    return new ScanSummary(
        islands,
        all.length(),
        all.jumpLength(),
        all.jumps(),
        exposing,
        machine.jumpTime(all),
        machine.recoatTime(all));
  }

  ScanSummary plus(ScanSummary other) {
    return new ScanSummary(
        islands.plus(other.islands),
        length + other.length,
        jumpLength + other.jumpLength,
        jumps + other.jumps,
        exposing + other.exposing,
        jumping + other.jumping,
        recoating + other.recoating);
  }

  public double seconds() {
    return exposing + jumping + recoating;
  }

  /** How the islands are scanned, such as "12 filled, 3 border only, 0 centre line, 1 point". */
  public String islandsInWords() {
    return Numbers.count(islands.filled())
        + " with fill, "
        + Numbers.count(islands.borderOnly())
        + " with a border only, "
        + Numbers.count(islands.centreLine())
        + " as a centre line, "
        + Numbers.count(islands.point())
        + " as a point";
  }

  public String timeInWords() {
    return "about "
        + duration(seconds())
        + " (exposing "
        + duration(exposing)
        + ", jumping "
        + duration(jumping)
        + ", recoating "
        + duration(recoating)
        + ")";
  }

  /** A few lines for the user. */
  public String inWords() {
    return "Islands: "
        + islandsInWords()
        + ".\nVectors: "
        + Numbers.count(Math.round(length))
        + " mm, and "
        + Numbers.count(jumps, "jump")
        + " of "
        + Numbers.count(Math.round(jumpLength))
        + " mm in all.\nBuild time: "
        + timeInWords()
        + ".\nPreset powers and speeds are examples, not qualified parameters.";
  }

  private static String duration(double seconds) {
    long minutes = Math.round(seconds / 60);
    return seconds < 90
        ? Math.round(seconds) + " s"
        : (minutes < 60 ? "" : minutes / 60 + " h ") + minutes % 60 + " min";
  }
}
