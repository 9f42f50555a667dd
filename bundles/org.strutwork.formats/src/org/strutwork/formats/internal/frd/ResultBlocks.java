package org.strutwork.formats.internal.frd;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.scalar.ValueArray;

/**
 * Names the results of a run. A plain name, such as STRESS, is the last state under load. Where
 * there are several, "STRESS step 1" is the end of a step, and "STRESS step 2 mode 1" a mode.
 */
final class ResultBlocks {
  static final String STRESS = "STRESS";

  /** The results of one kind at one time. */
  private record Block(boolean isMode, List<String> components, NodeRecords records) {}

  private final Path file;
  private final IntList nodes = new IntList();
  private final DoubleList coordinates = new DoubleList();

  /** By the kind of result, and then by the step and mode in words. */
  private final Map<String, Map<String, Block>> kinds = new LinkedHashMap<>();

  private long values;

  ResultBlocks(Path file) {
    this.file = file;
    // First, as it is what a chooser should offer.
    kinds.put(STRESS, new LinkedHashMap<>());
  }

  void addNodes(NodeRecords records) {
    for (int i = 0; i < records.nodes.size(); i++) {
      nodes.add(records.nodes.get(i));
      for (int axis = 0; axis < 3; axis++) {
        coordinates.add(records.values.get(3 * i + axis));
      }
    }
  }

  /** An increment replaces the one before it in its step, so a long run takes no more memory. */
  void add(String kind, int step, boolean isMode, List<String> components, NodeRecords records) {
    Map<String, Block> times = kinds.computeIfAbsent(kind, first -> new LinkedHashMap<>());
    String time = " step " + step;
    if (isMode) {
      int mode = 1;
      while (times.containsKey(time + " mode " + mode)) {
        mode++;
      }
      time += " mode " + mode;
    }
    Block replaced = times.put(time, new Block(isMode, components, records));
    values += records.values.size() - (replaced == null ? 0 : replaced.records.values.size());
    Limits.VALUES.check(file, values);
  }

  List<ValueArray> arrays() {
    List<ValueArray> arrays = new ArrayList<>();
    kinds.forEach(
        (kind, times) -> {
          List<Block> loaded = times.values().stream().filter(block -> !block.isMode).toList();
          if (!loaded.isEmpty()) {
            addArrays(kind, "", loaded.get(loaded.size() - 1), arrays);
          }
          times.forEach(
              (time, block) -> {
                if (block.isMode || loaded.size() > 1) {
                  addArrays(kind, time, block, arrays);
                }
              });
        });
    return arrays;
  }

  /** Components that make no vector or tensor, such as those of a contact, are each an array. */
  private void addArrays(String kind, String time, Block block, List<ValueArray> arrays) {
    List<String> names = block.components;
    int width = names.size();
    if (width == 1
        || width == 3 && names.get(0).matches("(?!SDV).*[1X]")
        || width == 6 && names.get(0).endsWith("XX")) {
      arrays.add(array(kind + time, block, 0, width));
      return;
    }
    for (int i = 0; i < width; i++) {
      arrays.add(array(kind + " " + names.get(i) + time, block, i, 1));
    }
  }

  private ValueArray array(String name, Block block, int first, int width) {
    int stride = block.components.size();
    return new ValueArray(
        name,
        block.components.subList(first, first + width),
        () -> {
          double[] chosen = new double[width * block.records.nodes.size()];
          Arrays.setAll(
              chosen, i -> block.records.values.get(i / width * stride + first + i % width));
          return chosen;
        },
        () -> places(name, block.records.nodes),
        "node");
  }

  /** Nodes may be numbered with gaps and in any order, and a result may have only some. */
  private double[] places(String name, IntList wanted) {
    long[] sorted = new long[nodes.size()];
    Arrays.setAll(sorted, i -> (long) nodes.get(i) << Integer.SIZE | i);
    Arrays.sort(sorted);
    double[] places = new double[3 * wanted.size()];
    for (int i = 0; i < wanted.size(); i++) {
      int at = Arrays.binarySearch(sorted, (long) wanted.get(i) << Integer.SIZE);
      at = at < 0 ? -at - 1 : at;
      if (at == sorted.length || sorted[at] >> Integer.SIZE != wanted.get(i)) {
        throw StrutworkException.in(
            file, name, "There is a value for node " + wanted.get(i) + ", but no such node.");
      }
      for (int axis = 0; axis < 3; axis++) {
        places[3 * i + axis] = coordinates.get(3 * (int) sorted[at] + axis);
      }
    }
    return places;
  }
}
