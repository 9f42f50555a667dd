package org.strutwork.analysis.internal.printability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** Finds air that drains only through openings that are too small, and measures the largest. */
final class DrainCheck {
  /** Openings are measured in steps of this share of the limit. */
  private static final int STEPS = 8;

  /** In cubes of the limit: what the centre of a ball has in a pore of twice its size. */
  private static final double LEAST_ROOM = 0.5;

  private final SlicePlan plan;
  private final PrintLimits limits;
  private final BallPaths paths;
  private final Deque<BlobTracker.Level> air = new ArrayDeque<>();

  /** The plain air in which each room lies. It tells closed voids apart. */
  private final Map<Blob, Blob> airOfRoom = new WeakHashMap<>();

  private final List<Trap> traps = new ArrayList<>();

  private record Trap(Vec3 position, double volume, Optional<Blob> air) {}

  DrainCheck(SlicePlan plan, PrintLimits limits) {
    this.plan = plan;
    this.limits = limits;
    paths = new BallPaths(plan, limits.minOpening(), this::complete, this::reached);
  }

  /** Works on any thread. What it returns takes the same layer's air, in the layers' order. */
  Consumer<BlobTracker.Level> examine(Layer layer) {
    Runnable step = paths.examine(layer);
    return level -> {
      air.addLast(level);
      step.run();
    };
  }

  /** {@code slices} passes through the layers once more, which only a finding calls for. */
  void finish(Consumer<Function<Layer, Runnable>> slices, WorstFindings findings) {
    paths.finish();
    traps.removeIf(
        trap ->
            trap.air
                .map(Blob::whole)
                .filter(
                    all ->
                        !all.outside && all.firstLayer > 0 && all.lastLayer < plan.layerCount() - 1)
                .isPresent());
    if (traps.isEmpty()) {
      return;
    }
    List<List<Trap>> groups = Cells.of(plan, 4 * limits.minOpening()).groups(traps, Trap::position);
    List<Vec3> seeds =
        groups.stream()
            .map(group -> Collections.max(group, Comparator.comparingDouble(Trap::volume)).position)
            .toList();
    double[] openings = openings(seeds, slices);
    for (int i = 0; i < openings.length; i++) {
      double volume = groups.get(i).stream().mapToDouble(Trap::volume).sum();
      findings.add(
          PrintFinding.Kind.NARROW_OPENING,
          PrintFinding.Severity.ERROR,
          seeds.get(i),
          openings[i],
          "Over "
              + Numbers.rounded(volume, 2)
              + " mm³ of "
              + limits.feedstock()
              + " can leave only through an opening of about "
              + Numbers.rounded(openings[i], 2)
              + " mm, under the "
              + Numbers.rounded(limits.minOpening(), 3)
              + " mm that drains.");
    }
  }

  private void reached(int layer) {
    BlobTracker.Level level = air.removeFirst();
    Raster pixels = Raster.of(plan);
    for (Blob room : paths.begun()) {
      Vec3 start = paths.position(room.first);
      level
          .at(pixels.column(start), pixels.row(start))
          .ifPresent(blob -> airOfRoom.put(room, blob));
    }
  }

  private void complete(Blob room) {

    if (!room.outside && paths.volume(room) > LEAST_ROOM * Math.pow(limits.minOpening(), 3)) {
      traps.add(
          new Trap(
              paths.position(room.widest),
              paths.volume(room),
              Optional.ofNullable(airOfRoom.get(room))));
    }
  }

  /** For each point, the largest of some smaller balls that gets out from there. */
  private double[] openings(List<Vec3> seeds, Consumer<Function<Layer, Runnable>> slices) {
    List<Trial> trials =
        IntStream.range(1, STEPS)
            .mapToDouble(step -> limits.minOpening() * step / STEPS)
            .filter(diameter -> BallSweep.resolves(plan, diameter))
            .mapToObj(diameter -> new Trial(diameter, seeds))
            .toList();
    slices.accept(
        layer -> {
          List<Runnable> steps =
              trials.stream().map(trial -> trial.smaller.examine(layer)).toList();
          return () -> steps.forEach(Runnable::run);
        });
    double[] openings = new double[seeds.size()];
    Arrays.fill(openings, (trials.isEmpty() ? limits.minOpening() : trials.get(0).diameter) / 2);
    for (Trial trial : trials) {
      trial.smaller.finish();
      trial.roomOfSeed.forEach(
          (seed, room) -> openings[seed] = room.whole().outside ? trial.diameter : openings[seed]);
    }
    return openings;
  }

  private final class Trial {
    final double diameter;
    final BallPaths smaller;
    final Map<Integer, Blob> roomOfSeed = new HashMap<>();
    private final List<Vec3> seeds;
    private final Map<Integer, List<Integer>> byLayer;

    Trial(double diameter, List<Vec3> seeds) {
      this.diameter = diameter;
      this.seeds = seeds;
      byLayer =
          IntStream.range(0, seeds.size())
              .boxed()
              .collect(
                  Collectors.groupingBy(seed -> WorstFindings.layerAt(plan, seeds.get(seed).z())));
      smaller = new BallPaths(plan, diameter, room -> {}, this::place);
    }

    private void place(int layer) {
      for (int seed : byLayer.getOrDefault(layer, List.of())) {
        smaller.at(seeds.get(seed)).ifPresent(room -> roomOfSeed.put(seed, room));
      }
    }
  }
}
