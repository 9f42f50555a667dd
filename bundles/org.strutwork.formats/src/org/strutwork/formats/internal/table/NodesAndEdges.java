package org.strutwork.formats.internal.table;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.formats.internal.input.Decimals;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.Input;

/**
 * Joins a table of nodes and a table of edges. They follow each other in one file, or stand in two
 * whose names differ only in "nodes" against "edges", "struts" or "beams".
 */
final class NodesAndEdges {
  private static final String[] EDGE_ENDS = {
    "n1 n2",
    "node1 node2",
    "from to",
    "start end",
    "source target",
    "v1 v2",
    "startnode endnode",
    "nodea nodeb",
    "i j"
  };
  private static final List<String> EDGE_WORDS = List.of("edge", "strut", "beam", "element");

  private final Consumer<String> warnings;
  private final Map<String, Integer> nodeById = new HashMap<>();
  private final DoubleList coordinates = new DoubleList();
  private final DoubleList nodeRadii = new DoubleList();

  private NodesAndEdges(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  static boolean isNodes(Header header) {
    return PointColumns.of(header).length > 0;
  }

  static boolean isEdges(Header header) {
    return header.columns(EDGE_ENDS).length > 0;
  }

  /** Reads on from the header of either table. */
  static Skeleton read(Table table, Consumer<String> warnings) {
    NodesAndEdges graph = new NodesAndEdges(warnings);
    boolean startsWithNodes = isNodes(table.header());
    if (startsWithNodes && graph.readNodes(table)) {
      return graph.readEdges(table);
    }
    Path other =
        otherHalf(table.file())
            .orElseThrow(
                () ->
                    StrutworkException.in(
                        table.file(),
                        "The table holds only "
                            + (startsWithNodes ? "nodes" : "edges")
                            + ". Put the nodes (x,y,z) above the edges (n1,n2), or in two files"
                            + " named like part-nodes.csv and part-edges.csv."));
    try (Input in = Input.text(other)) {
      Table second = new Table(in);
      if (!second.findHeader(
          startsWithNodes ? NodesAndEdges::isEdges : NodesAndEdges::isNodes, List.of())) {
        throw StrutworkException.in(
            other,
            "No line names the columns "
                + (startsWithNodes ? "n1,n2 of edges" : "x,y,z of nodes")
                + ". Add a header.");
      }
      if (!startsWithNodes) {
        graph.readNodes(second);
      }
      Skeleton skeleton = graph.readEdges(startsWithNodes ? second : table);
      second.report(warnings);
      return skeleton;
    }
  }

  /** The file beside this one whose name says that it holds the other table. */
  static Optional<Path> otherHalf(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    Set<String> wanted = new HashSet<>();
    for (String word : EDGE_WORDS) {
      wanted.add(replaceLast(name, word, "node"));
      wanted.add(replaceLast(name, "node", word));
    }
    wanted.remove(name);
    if (wanted.isEmpty()) {
      return Optional.empty();
    }
    try (DirectoryStream<Path> siblings =
        Files.newDirectoryStream(file.toAbsolutePath().getParent())) {
      TreeSet<Path> found = new TreeSet<>();
      for (Path sibling : siblings) {
        if (wanted.contains(sibling.getFileName().toString().toLowerCase(Locale.ROOT))) {
          found.add(file.resolveSibling(sibling.getFileName()));
        }
      }
      return found.stream().findFirst();
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  private static String replaceLast(String text, String word, String replacement) {
    int at = text.lastIndexOf(word);
    return at < 0 ? text : text.substring(0, at) + replacement + text.substring(at + word.length());
  }

  /** Tells whether a header of edges ended the nodes. */
  private boolean readNodes(Table table) {
    int[] point = table.useLengths(PointColumns.of(table.header()));
    int id = table.header().column("id", "node", "nodeid", "nodenumber", "index", "label", "name");
    SizeColumns sizes = SizeColumns.of(table, warnings);
    while (table.next()) {
      if (!table.isNumber(point[2]) && table.isText()) {
        if (table.takeHeader(NodesAndEdges::isEdges)
            || table.isEmpty(1) && table.findHeader(NodesAndEdges::isEdges, List.of())) {
          return true;
        }
      }
      coordinates.add(table.number(point[0]), table.number(point[1]), table.number(point[2]));
      Limits.VERTICES.check(table.file(), nodeRadii.size() + 1L);
      if (id != Header.ABSENT && nodeById.put(id(table, id), nodeRadii.size()) != null) {
        throw table.fault(
            id, "Another node is also called " + Encodings.quote(table.text(id)) + ".");
      }
      nodeRadii.add(sizes.radius(table));
    }
    return false;
  }

  private Skeleton readEdges(Table table) {
    int[] ends = table.use(table.header().columns(EDGE_ENDS));
    SizeColumns sizes = SizeColumns.of(table, warnings);
    // Without ids, the rows' numbers stand in for nodes until it is known whether they count from 0
    // or 1.
    SkeletonBuilder edges = new SkeletonBuilder(sizes.sizing());
    for (int node = 0; node <= nodeRadii.size(); node++) {
      edges.addNode(0, 0, 0);
    }
    BitSet used = new BitSet();
    while (table.next()) {
      int start = node(table, ends[0]);
      int end = node(table, ends[1]);
      used.set(start);
      used.set(end);
      if (used.get(0) && used.get(nodeRadii.size())) {
        throw table.fault(
            "The edges use both node 0 and node "
                + nodeRadii.size()
                + ", but there are only "
                + Numbers.count(nodeRadii.size(), "node")
                + ".");
      }
      sizes.addStrut(table, edges, start, end);
    }
    if (nodeById.isEmpty() && !used.isEmpty() && !used.get(0) && !used.get(nodeRadii.size())) {
      throw StrutworkException.in(
          table.file(),
          "It is unclear whether nodes count from 0 or from 1. Give the node table a column"
              + " \"id\".");
    }
    return new IndexedNodes(coordinates, nodeRadii)
        .place(edges.build(), used.get(nodeRadii.size()) ? 1 : 0);
  }

  private int node(Table table, int column) {
    double number =
        nodeById.isEmpty() ? table.number(column) : nodeById.getOrDefault(id(table, column), -1);
    if (number < 0 || number > nodeRadii.size() || number != Math.rint(number)) {
      throw table.fault(column, "There is no node " + Encodings.quote(table.text(column)) + ".");
    }
    return (int) number;
  }

  /** Spreadsheets turn 7 into 7.0 or 007. */
  private static String id(Table table, int column) {
    String text = table.text(column);
    double number = Decimals.parse(text);
    return number == (long) number ? Long.toString((long) number) : text.toLowerCase(Locale.ROOT);
  }
}
