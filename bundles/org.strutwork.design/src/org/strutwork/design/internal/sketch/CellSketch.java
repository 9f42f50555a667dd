package org.strutwork.design.internal.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.core.lattice.UnitCell.Edge;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Node;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.support.Ids;

/**
 * Adds to a cell and takes from it. Each edit is repeated on opposite faces and by a symmetry, and
 * none lays a strut over another. Make one for each command, and use it within that.
 */
public final class CellSketch {
  private final CustomCell cell;
  private final Symmetry symmetry;
  private final Ids ids;

  public CellSketch(CustomCell cell, Symmetry symmetry) {
    this.cell = cell;
    this.symmetry = symmetry;
    ids =
        Ids.besides(
            Stream.<Identified>concat(cell.getNodes().stream(), cell.getStruts().stream())
                .toList());
  }

  /** Adds the struts of another cell as they are. */
  public void trace(UnitCell pattern) {
    pattern.struts().forEach(edge -> strutBetween(nodeAt(edge.start()), nodeAt(edge.end())));
  }

  /**
   * Joins two points, through any nodes between them.
   *
   * @return the struts from one to the other, new or not
   */
  public List<Strut> join(Vec3 from, Vec3 to) {
    if (UnitCube.same(from, to)) {
      return List.of();
    }
    Set<Edge> copies = UnitCube.copies(new Edge(from, to), symmetry);
    // All nodes first, since one copy may end in the middle of another.
    copies.forEach(copy -> List.of(copy.start(), copy.end()).forEach(this::addNode));
    copies.forEach(this::lay);
    return lay(new Edge(from, to));
  }

  /** Puts a node in the middle of a strut. */
  public Node split(Strut strut) {
    Edge edge = UnitCube.of(strut);
    for (Edge copy : UnitCube.copies(edge, symmetry)) {
      if (strutAt(copy).isPresent()) {
        nodeAt(copy.start().towards(copy.end(), 0.5));
      }
    }
    return nodeAt(edge.start().towards(edge.end(), 0.5));
  }

  /** Adds what the cell lacks to have the symmetry. */
  public void mirror() {
    List<Edge> edges =
        StrutFaults.withLength(cell).stream()
            .map(UnitCube::of)
            .flatMap(edge -> UnitCube.copies(edge, symmetry).stream())
            .distinct()
            .toList();
    edges.stream()
        .flatMap(edge -> Stream.of(edge.start(), edge.end()))
        .distinct()
        .forEach(this::nodeAt);
    edges.forEach(this::lay);
  }

  /** Removes struts, and nodes with their struts. A node that loses its last strut goes too. */
  public void remove(List<? extends EObject> elements) {
    Set<Node> nodes = new HashSet<>();
    Set<Strut> struts = new HashSet<>();
    for (EObject element : elements) {
      if (element instanceof Node node) {
        nodes.addAll(NodeMove.partners(cell, node, symmetry).keySet());
      } else if (element instanceof Strut strut && StrutFaults.joined(cell).contains(strut)) {
        struts.add(strut);
        UnitCube.copies(UnitCube.of(strut), symmetry)
            .forEach(copy -> strutAt(copy).ifPresent(struts::add));
      }
    }
    cell.getStruts().stream()
        .filter(strut -> ends(strut).anyMatch(nodes::contains))
        .forEach(struts::add);
    struts.stream().flatMap(CellSketch::ends).forEach(nodes::add);
    cell.getStruts().removeAll(struts);
    cell.getStruts().stream().flatMap(CellSketch::ends).forEach(nodes::remove);
    cell.getNodes().removeAll(nodes);
  }

  /** A node at a free place inside the cell, where it needs no partner on a face. */
  public Node addFreeNode() {
    List<Edge> edges = StrutFaults.joined(cell).stream().map(UnitCube::of).toList();
    return nodeAt(
        IntStream.iterate(2, steps -> 2 * steps)
            .boxed()
            .flatMap(steps -> UnitCube.grid(1.0 / steps, 1.0 / steps, steps - 1).stream())
            .filter(
                point ->
                    find(point).isEmpty()
                        && edges.stream().noneMatch(edge -> UnitCube.isWithin(point, edge)))
            .findFirst()
            .orElseThrow());
  }

  /**
   * A strut that the cell does not have yet: the shortest from one of some nodes, or else one to a
   * new node.
   */
  public Strut addFreeStrut(List<Node> starts) {
    if (starts.isEmpty()) {
      return join(Vec3.ZERO, new Vec3(1, 1, 1)).get(0);
    }
    List<Vec3> points = cell.getNodes().stream().map(Placements::of).toList();
    Edge free =
        starts.stream()
            .map(Placements::of)
            .flatMap(start -> points.stream().map(end -> new Edge(start, end)))
            .sorted(Comparator.comparingDouble(edge -> edge.start().distanceTo(edge.end())))
            .filter(
                edge ->
                    !UnitCube.same(edge.start(), edge.end())
                        && points.stream().noneMatch(point -> UnitCube.isWithin(point, edge)))
            .filter(
                edge ->
                    UnitCube.copies(edge, Symmetry.NONE).stream()
                        .allMatch(copy -> strutAt(copy).isEmpty()))
            .findFirst()
            .orElseGet(() -> new Edge(Placements.of(starts.get(0)), Placements.of(addFreeNode())));
    List<Strut> made = join(free.start(), free.end());
    return made.get(made.size() - 1);
  }

  /** A node that lands on a strut divides it, and its copies on opposite faces with it. */
  private void addNode(Vec3 point) {
    for (Strut strut : StrutFaults.joined(cell)) {
      Edge edge = UnitCube.of(strut);
      UnitCube.copies(new Edge(point, point), Symmetry.NONE).stream()
          .map(Edge::start)
          .filter(copy -> UnitCube.isWithin(copy, edge))
          .forEach(this::nodeAt);
    }
    nodeAt(point);
  }

  private List<Strut> lay(Edge edge) {
    List<Node> chain = new ArrayList<>(List.of(nodeAt(edge.start()), nodeAt(edge.end())));
    cell.getNodes().stream()
        .filter(node -> UnitCube.isWithin(Placements.of(node), edge))
        .forEach(chain::add);
    chain.sort(Comparator.comparingDouble(node -> Placements.of(node).distanceTo(edge.start())));
    return IntStream.range(1, chain.size())
        .filter(i -> !UnitCube.same(Placements.of(chain.get(i - 1)), Placements.of(chain.get(i))))
        .mapToObj(i -> strutBetween(chain.get(i - 1), chain.get(i)))
        .toList();
  }

  private Strut strutBetween(Node from, Node to) {
    return strutAt(new Edge(Placements.of(from), Placements.of(to)))
        .orElseGet(
            () -> {
              Strut strut = LatticeFactory.eINSTANCE.createStrut();
              strut.setId(ids.take(strut));
              strut.setFrom(from);
              strut.setTo(to);
              cell.getStruts().add(strut);
              return strut;
            });
  }

  /** The node at a point. A new one divides the struts that pass through it. */
  private Node nodeAt(Vec3 point) {
    Optional<Node> known = find(point);
    if (known.isPresent()) {
      return known.get();
    }
    Node node = LatticeFactory.eINSTANCE.createNode();
    node.setId(ids.take(node));
    node.setX(UnitCube.tidy(point.x()));
    node.setY(UnitCube.tidy(point.y()));
    node.setZ(UnitCube.tidy(point.z()));
    cell.getNodes().add(node);
    for (Strut strut : StrutFaults.joined(cell)) {
      if (UnitCube.isWithin(point, UnitCube.of(strut))) {
        Node end = strut.getTo();
        if (strutAt(new Edge(Placements.of(strut.getFrom()), point)).isPresent()) {
          cell.getStruts().remove(strut);
        } else {
          strut.setTo(node);
        }
        strutBetween(node, end);
      }
    }
    return node;
  }

  private Optional<Node> find(Vec3 point) {
    return cell.getNodes().stream()
        .filter(node -> UnitCube.same(Placements.of(node), point))
        .findFirst();
  }

  private Optional<Strut> strutAt(Edge edge) {
    return cell.getStruts().stream()
        .filter(
            strut ->
                strut.getFrom() != null
                    && strut.getTo() != null
                    && UnitCube.same(UnitCube.of(strut), edge))
        .findFirst();
  }

  private static Stream<Node> ends(Strut strut) {
    return Stream.of(strut.getFrom(), strut.getTo()).filter(Objects::nonNull);
  }
}
