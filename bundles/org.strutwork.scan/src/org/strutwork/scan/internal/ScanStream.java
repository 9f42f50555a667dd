package org.strutwork.scan.internal;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.strutwork.scan.internal.geometry.LayerRegion;
import org.strutwork.scan.internal.paths.ScanLayer;
import org.strutwork.slicer.Layer;

/**
 * Scans layers as a slicer makes them. A layer needs its neighbours for its skins, so the worker
 * that brings the last of them scans it. No worker waits, and only a few layers are held.
 *
 * @param <T> what the workers make of a layer's paths
 */
public final class ScanStream<T> {
  private final List<LayerScanner> scanners;
  private final Function<Layer, int[]> parts;
  private final int layerCount;
  private final int first;
  private final int end;
  private final int reach;
  private final BiFunction<Layer, ScanLayer, T> finish;
  private final Map<Integer, Held> held = new HashMap<>();
  private final Map<Integer, T> finished = new ConcurrentHashMap<>();
  private final Held nothing;
  private int handedOn;

  private record Held(Layer layer, List<LayerRegion> regions) {}

  private record Task(Held own, List<Held> below, List<Held> above) {}

  /**
   * Scans the layers from {@code first} up to, and without, {@code end}, of a stack of so many.
   *
   * @param scanners one for each part
   * @param parts gives the part of each contour of a layer
   */
  public ScanStream(
      List<LayerScanner> scanners,
      Function<Layer, int[]> parts,
      int layerCount,
      int first,
      int end,
      BiFunction<Layer, ScanLayer, T> finish) {
    this.scanners = scanners;
    this.parts = parts;
    this.layerCount = layerCount;
    this.first = first;
    this.end = end;
    this.finish = finish;
    reach = first == end ? 0 : scanners.stream().mapToInt(LayerScanner::skinLayers).max().orElse(0);
    handedOn = first;
    Layer empty = new Layer(0, 0, new float[0], new int[1]);
    nothing = new Held(empty, scanners.stream().map(scanner -> scanner.regionOf(empty)).toList());
  }

  /** The first layer that must be sliced. */
  public int firstNeeded() {
    return Math.max(0, first - reach);
  }

  /** One more than the last layer that must be sliced. */
  public int endNeeded() {
    return Math.min(layerCount, end + reach);
  }

  /** Takes a layer, on any thread and in any order, and returns its index. */
  public int offer(Layer layer) {
    int[] owners = parts.apply(layer);
    List<LayerRegion> regions = new ArrayList<>();
    for (LayerScanner scanner : scanners) {
      regions.add(
          scanner.regionOf(
              scanners.size() == 1 ? layer : contoursOf(layer, owners, regions.size())));
    }
    for (Task task : completedBy(new Held(layer, regions))) {
      finished.put(task.own.layer.index(), finish.apply(task.own.layer, scan(task)));
    }
    return layer.index();
  }

  /**
   * Hands on, in order, what is finished once {@link #offer} has returned for all up to a layer.
   */
  public void drain(int offered, Consumer<T> sink) {
    int ready = offered + 1 == endNeeded() ? end : offered + 1 - reach;
    for (; handedOn < ready; handedOn++) {
      sink.accept(Objects.requireNonNull(finished.remove(handedOn)));
      synchronized (held) {
        held.remove(handedOn - reach);
      }
    }
  }

  private List<Task> completedBy(Held arrival) {
    int arrived = arrival.layer.index();
    List<Task> tasks = new ArrayList<>();
    synchronized (held) {
      held.put(arrived, arrival);
      for (int index = Math.max(first, arrived - reach);
          index < Math.min(end, arrived + reach + 1);
          index++) {
        if (IntStream.range(Math.max(0, index - reach), Math.min(layerCount, index + reach + 1))
            .allMatch(held::containsKey)) {
          tasks.add(
              new Task(
                  Objects.requireNonNull(held.get(index)),
                  neighbours(index, -1),
                  neighbours(index, 1)));
        }
      }
    }
    return tasks;
  }

  private List<Held> neighbours(int index, int direction) {
    List<Held> layers = new ArrayList<>();
    for (int away = 1; away <= reach && index + away * direction >= 0; away++) {
      layers.add(held.getOrDefault(index + away * direction, nothing));
    }
    return layers;
  }

  private ScanLayer scan(Task task) {
    List<ScanLayer> paths = new ArrayList<>();
    for (int part = 0; part < scanners.size(); part++) {
      paths.add(
          scanners
              .get(part)
              .scan(
                  task.own.layer.index(),
                  task.own.regions.get(part),
                  regionsOf(task.below, part),
                  regionsOf(task.above, part)));
    }
    return ScanLayer.of(paths);
  }

  private List<LayerRegion> regionsOf(List<Held> side, int part) {
    return side.stream()
        .limit(scanners.get(part).skinLayers())
        .map(layer -> layer.regions.get(part))
        .toList();
  }

  private static Layer contoursOf(Layer layer, int[] owners, int part) {
    int[] own =
        IntStream.range(0, owners.length).filter(contour -> owners[contour] == part).toArray();
    int[] starts = new int[own.length + 1];
    for (int i = 0; i < own.length; i++) {
      starts[i + 1] = starts[i] + layer.end(own[i]) - layer.start(own[i]);
    }
    FloatBuffer points = FloatBuffer.allocate(2 * starts[own.length]);
    for (int contour : own) {
      layer.copy(contour, points);
    }
    return new Layer(layer.index(), layer.top(), points.array(), starts);
  }
}
