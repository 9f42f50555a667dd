package org.strutwork.core.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;

/** Struts with numbered nodes, all in memory. Struts of different lattices share equal ends too. */
public final class StrutGraph {
  private final List<Vec3> nodes = new ArrayList<>();
  private final List<Strut> struts = new ArrayList<>();
  private final IntList ends = new IntList();

  private StrutGraph() {}

  public static StrutGraph of(List<Lattice> lattices, Progress progress) {
    StrutGraph graph = new StrutGraph();
    Map<Vec3, Integer> numbers = new HashMap<>();
    for (Lattice lattice : lattices) {
      lattice.forEachStrut(strut -> graph.add(strut, numbers), progress);
    }
    return graph;
  }

  private void add(Strut strut, Map<Vec3, Integer> numbers) {
    struts.add(strut);
    for (Vec3 end : List.of(strut.start(), strut.end())) {
      int number = numbers.computeIfAbsent(end, unseen -> nodes.size());
      if (number == nodes.size()) {
        nodes.add(end);
      }
      ends.add(number);
    }
  }

  public List<Vec3> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public List<Strut> struts() {
    return Collections.unmodifiableList(struts);
  }

  public int startNode(int strut) {
    return ends.get(2 * strut);
  }

  public int endNode(int strut) {
    return ends.get(2 * strut + 1);
  }
}
