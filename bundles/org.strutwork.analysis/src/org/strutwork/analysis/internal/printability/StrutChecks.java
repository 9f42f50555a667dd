package org.strutwork.analysis.internal.printability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.SlicePlan;

/** Picks out thin and flat struts, and tests each against the slices as they pass it. */
final class StrutChecks {
  private static final int THIN_STATIONS = 15;
  private static final int FLAT_STATIONS = 25;

  /** A strut made at exactly the limit must pass, whatever the rounding in its fitted profile. */
  private static final double SLACK = 0.995;

  /** Those with a finding, and those that are sound as struts but would not be as walls. */
  final KnownStruts thinStruts;

  final KnownStruts flatStruts;
  final KnownStruts slenderStruts;

  private final Optional<SupportPlaces> supports;
  private final SlicePlan plan;
  private final PrintLimits limits;
  private final WorstFindings findings;
  private final Map<Integer, List<Suspect>> suspectsByFirstLayer = new HashMap<>();
  private final Map<Integer, List<Probe>> probesByLayer = new HashMap<>();

  private record Filed(Suspect suspect, int firstLayer) {}

  private record Probe(Inquiry inquiry, int index, int column, int row) {}

  StrutChecks(
      SlicePlan plan,
      PrintLimits limits,
      WorstFindings findings,
      Optional<SupportPlaces> supports) {
    this.supports = supports;
    thinStruts = new KnownStruts(plan);
    flatStruts = new KnownStruts(plan);
    slenderStruts = new KnownStruts(plan);
    this.plan = plan;
    this.limits = limits;
    this.findings = findings;
  }

  /** Changes nothing until its result is run. */
  Runnable examine(Vec3 start, Vec3 end, DoubleUnaryOperator radius) {
    List<Filed> suspects = new ArrayList<>(0);
    double least = SLACK * limits.minDiameter() / 2;
    double[] radii = stations(radius, THIN_STATIONS);
    boolean thin = false;
    for (double value : radii) {
      thin |= value < least;
    }
    if (thin) {
      suspects.add(filed(new Suspect.Thin(start, end, radii, least)));
    }
    double length = start.distanceTo(end);
    double rise = Math.asin(Math.min(1, Math.abs(end.z() - start.z()) / length));
    if (length > limits.maxOverhangLength()
        && Math.toDegrees(rise) < limits.overhangAngle() - 1e-6) {
      suspects.add(filed(new Suspect.Flat(start, end, stations(radius, FLAT_STATIONS), rise)));
    }
    boolean slender =
        limits.minWall() > limits.minDiameter()
            && Arrays.stream(radii).anyMatch(value -> 2 * value < limits.minWall());
    return () -> {
      if (slender) {
        slenderStruts.add(start, end, envelope(radii));
      }
      for (Filed each : suspects) {
        suspectsByFirstLayer
            .computeIfAbsent(each.firstLayer, key -> new ArrayList<>())
            .add(each.suspect);
      }
    };
  }

  void addLayer(int layer, Runs material) {
    for (Suspect suspect : taken(suspectsByFirstLayer, layer)) {
      open(suspect);
    }
    for (Probe probe : taken(probesByLayer, layer)) {
      probe.inquiry.answer(probe.index, material.contains(probe.column, probe.row));
    }
  }

  private static <T> List<T> taken(Map<Integer, List<T>> byLayer, int layer) {
    List<T> found = byLayer.remove(layer);
    return found == null ? List.of() : found;
  }

  /** A radius that also holds the swelling at the joints, and what the slices' steps add. */
  private double envelope(double[] radii) {
    return 1.3 * Arrays.stream(radii).max().orElseThrow()
        + Math.max(limits.minDiameter() / 2, plan.settings().pixelSize())
        + plan.settings().layerHeight();
  }

  private static double[] stations(DoubleUnaryOperator radius, int count) {
    double[] radii = new double[count];
    for (int i = 0; i < count; i++) {
      radii[i] = radius.applyAsDouble((i + 0.5) / count);
    }
    return radii;
  }

  /** Probes outweigh their strut many times, so they are kept only while the slices pass it. */
  private Filed filed(Suspect suspect) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Vec3 probe : suspect.probes(plan.settings())) {
      lowest = Math.min(lowest, probe.z());
    }
    return new Filed(
        suspect, Math.max(0, Math.min(plan.layerCount() - 1, WorstFindings.layerAt(plan, lowest))));
  }

  private void open(Suspect suspect) {
    List<Vec3> points = suspect.probes(plan.settings());
    Inquiry inquiry = new Inquiry(suspect, points.size());
    double pixel = plan.settings().pixelSize();
    for (int index = 0; index < points.size(); index++) {
      Vec3 point = points.get(index);
      int layer = WorstFindings.layerAt(plan, point.z());
      if (layer < 0 || layer >= plan.layerCount()) {
        // The build plate supports a flat strut, but does not thicken a thin one.
        inquiry.answer(index, layer < 0 && suspect instanceof Suspect.Flat);
      } else {
        probesByLayer
            .computeIfAbsent(layer, key -> new ArrayList<>())
            .add(
                new Probe(
                    inquiry,
                    index,
                    (int) Math.floor((point.x() - plan.originX()) / pixel),
                    (int) Math.floor((point.y() - plan.originY()) / pixel)));
      }
    }
  }

  /** A suspect whose probes are being answered. */
  private final class Inquiry {
    private final Suspect suspect;
    private final BitSet inMaterial = new BitSet();
    private final Map<Integer, SupportPlaces.Place> places = new HashMap<>();
    private int unanswered;

    Inquiry(Suspect suspect, int probes) {
      this.suspect = suspect;
      unanswered = probes;
    }

    void answer(int probe, boolean material) {
      inMaterial.set(probe, material);
      if (!material && supports.isPresent() && suspect instanceof Suspect.Flat flat) {
        flat.undersideOver(probe)
            .ifPresent(point -> places.put(probe, supports.get().place(point, false)));
      }
      if (--unanswered == 0 && suspect.judge(inMaterial, limits, findings)) {
        (suspect instanceof Suspect.Flat ? flatStruts : thinStruts)
            .add(suspect.start(), suspect.end(), envelope(suspect.radii()));
        if (supports.isPresent() && suspect instanceof Suspect.Flat flat) {
          flat.probesToSupport(inMaterial, limits).stream()
              .map(places::get)
              .forEach(supports.get()::choose);
        }
      }
    }
  }
}
