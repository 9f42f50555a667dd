package org.strutwork.core.lattice;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.cell.CellCatalogue;
import org.strutwork.core.internal.cell.CellGraph;
import org.strutwork.core.internal.cell.Periodicity;

/** Struts in the unit cube that repeat in all three directions. */
public final class UnitCell {
  /** A strut, in shares of the cell's size. */
  public record Edge(Vec3 start, Vec3 end) {}

  private final String name;
  private final List<Edge> distinct;

  private UnitCell(String name, List<Edge> edges) {
    this.name = name;
    distinct = Periodicity.distinct(edges);
  }

  /** The names of the built-in cells. */
  public static List<String> names() {
    return CellCatalogue.NAMES;
  }

  /** A built-in cell. Its struts point upwards, or else along y, or else along x. */
  public static UnitCell named(String name) {
    return new UnitCell(name, CellCatalogue.edgesOf(name));
  }

  /**
   * A cell of your own. Each strut is the numbers, from 0, of its start and end node. A node on a
   * face needs a partner on the opposite face; a strut that lies in a face may be given once.
   */
  public static UnitCell of(String name, List<Vec3> nodes, List<int[]> struts) {
    List<Edge> edges = new ArrayList<>();
    for (int[] strut : struts) {
      edges.add(new Edge(nodes.get(strut[0]), nodes.get(strut[1])));
    }
    Periodicity.check(edges);
    return new UnitCell(name, edges);
  }

  public String name() {
    return name;
  }

  /** The cell as it is drawn: all struts within the cube, those on opposite faces included. */
  public List<Edge> struts() {
    return Periodicity.inCube(distinct);
  }

  /**
   * The struts that one cell adds to a lattice: those that neighbours share count once. A strut may
   * run on into the next cell.
   */
  public List<Edge> distinctStruts() {
    return distinct;
  }

  /** Whether the copies of this cell form one piece. */
  public boolean joinsUp() {
    return new CellGraph(distinct).joinsUp();
  }
}
