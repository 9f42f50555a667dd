package org.strutwork.analysis.internal.printability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.slicer.SliceSettings;

/** A strut that is a finding unless the slices show material around it or beneath it. */
sealed interface Suspect {
  Vec3 start();

  Vec3 end();

  /** The points at which to look for material. */
  List<Vec3> probes(SliceSettings settings);

  double[] radii();

  /** Adds a finding if it stands, given which probes met material, and says whether it does. */
  boolean judge(BitSet inMaterial, PrintLimits limits, WorstFindings findings);

  /** The point on the axis in the middle of one of some even stretches. */
  default Vec3 station(int index, int count) {
    return start().towards(end(), (index + 0.5) / count);
  }

  /**
   * A strut that is too thin somewhere, unless it lies in a skin or a joint there.
   *
   * @param radii at each station
   */
  record Thin(Vec3 start, Vec3 end, double[] radii, double leastRadius) implements Suspect {
    private static final int SIDES = 4;

    @Override
    public List<Vec3> probes(SliceSettings settings) {
      Vec3 axis = end.minus(start).normalized();
      Vec3 side =
          axis.cross(Math.abs(axis.z()) < 0.9 ? new Vec3(0, 0, 1) : new Vec3(1, 0, 0))
              .normalized()
              .times(leastRadius + Math.max(settings.pixelSize(), settings.layerHeight()));
      List<Vec3> around = List.of(side, side.times(-1), axis.cross(side), side.cross(axis));
      List<Vec3> probes = new ArrayList<>(SIDES * radii.length);
      for (int i = 0; i < SIDES * radii.length; i++) {
        probes.add(station(i / SIDES, radii.length).plus(around.get(i % SIDES)));
      }
      return probes;
    }

    @Override
    public boolean judge(BitSet inMaterial, PrintLimits limits, WorstFindings findings) {
      Optional<Integer> thinnest =
          IntStream.range(0, radii.length)
              .filter(
                  i ->
                      radii[i] < leastRadius
                          && inMaterial.get(SIDES * i, SIDES * i + SIDES).isEmpty())
              .boxed()
              .min(
                  Comparator.comparingDouble((Integer i) -> (float) radii[i])
                      .thenComparingInt(i -> Math.abs(2 * i + 1 - radii.length)));
      thinnest.ifPresent(
          i ->
              findings.add(
                  PrintFinding.Kind.THIN_STRUT,
                  PrintFinding.Severity.ERROR,
                  station(i, radii.length),
                  2 * radii[i],
                  "A strut is "
                      + Numbers.rounded(2 * radii[i], 3)
                      + " mm across, under the "
                      + Numbers.rounded(limits.minDiameter(), 3)
                      + " mm that prints."));
      return thinnest.isPresent();
    }
  }

  /**
   * A long, flat strut, unless it rests on something often enough.
   *
   * @param rise its angle to the build plate, in radians
   */
  record Flat(Vec3 start, Vec3 end, double[] radii, double rise) implements Suspect {
    /** A row of three pixels across the strut, so that one in the part's surface finds the skin. */
    private static final int ACROSS = 3;

    @Override
    public List<Vec3> probes(SliceSettings settings) {
      Vec3 side =
          end.minus(start).cross(new Vec3(0, 0, 1)).normalized().times(settings.pixelSize());
      double clearance = settings.layerHeight() + settings.pixelSize() * Math.tan(rise);
      double cosine = Math.cos(rise);
      List<Vec3> probes = new ArrayList<>(ACROSS * radii.length);
      for (int i = 0; i < radii.length; i++) {
        Vec3 station = station(i, radii.length);
        Vec3 drop = new Vec3(0, 0, 1.05 * radii[i] / cosine + clearance);
        for (int across = -1; across < ACROSS - 1; across++) {
          probes.add(station.plus(side.times(across)).minus(drop));
        }
      }
      return probes;
    }

    /** The point of the underside over a probe, if that is the middle one of its row. */
    Optional<Vec3> undersideOver(int probe) {
      int i = probe / ACROSS;
      return probe % ACROSS == 1
          ? Optional.of(station(i, radii.length).minus(new Vec3(0, 0, radii[i] / Math.cos(rise))))
          : Optional.empty();
    }

    /** The probes at which supports would divide each span evenly into short enough ones. */
    List<Integer> probesToSupport(BitSet inMaterial, PrintLimits limits) {
      int allowed =
          (int)
              Math.min(
                  radii.length, limits.maxOverhangLength() * radii.length / start.distanceTo(end));
      List<Integer> probes = new ArrayList<>();
      for (int i = 0, run = 0; i <= radii.length; i++) {
        if (i < radii.length && inMaterial.get(ACROSS * i, ACROSS * i + ACROSS).isEmpty()) {
          run++;
        } else {
          int supports = run / (allowed + 1);
          for (int k = 1; k <= supports; k++) {
            probes.add(ACROSS * (i - run - 1 + k * (run + 1) / (supports + 1)) + 1);
          }
          run = 0;
        }
      }
      return probes;
    }

    @Override
    public boolean judge(BitSet inMaterial, PrintLimits limits, WorstFindings findings) {
      int longest = 0;
      int last = 0;
      for (int i = 0, run = 0; i < radii.length; i++) {
        run = inMaterial.get(ACROSS * i, ACROSS * i + ACROSS).isEmpty() ? run + 1 : 0;
        if (run > longest) {
          longest = run;
          last = i;
        }
      }
      double span = start.distanceTo(end) * longest / radii.length;
      if (span > limits.maxOverhangLength()) {
        findings.add(
            PrintFinding.Kind.OVERHANG,
            PrintFinding.Severity.WARNING,
            station(last - longest / 2, radii.length),
            span,
            "A strut at "
                + Math.round(Math.toDegrees(rise))
                + "° to the build plate spans "
                + Numbers.rounded(span, 3)
                + " mm with nothing beneath it.");
      }
      return span > limits.maxOverhangLength();
    }
  }
}
