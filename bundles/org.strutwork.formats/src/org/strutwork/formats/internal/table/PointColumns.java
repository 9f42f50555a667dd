package org.strutwork.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Input;

/** The columns that hold a point, as people, ParaView, Ansys and Abaqus name them. */
public final class PointColumns {
  private static final String[] NAMES = {
    "x y z",
    "points0 points1 points2",
    "xlocation ylocation zlocation",
    "xcoordinate ycoordinate zcoordinate",
    "xcoord ycoord zcoord",
    "coordx coordy coordz",
    "coor1 coor2 coor3"
  };

  private PointColumns() {}

  /** The columns of x, y and z, or none. */
  static int[] of(Header header) {
    return header.columns(NAMES);
  }

  /** The point in each row of a table. A table of just three columns needs no header. */
  public static List<Vec3> read(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      Table table = new Table(in);
      int[] point = find(table, List.of("x", "y", "z"));
      List<Vec3> points = new ArrayList<>();
      while (table.next()) {
        Limits.SAMPLES.check(file, points.size() + 1L);
        points.add(
            new Vec3(table.number(point[0]), table.number(point[1]), table.number(point[2])));
      }
      table.report(warnings);
      return points;
    }
  }

  /** Reads up to the first row of points, and gives their columns. */
  static int[] find(Table table, List<String> unnamed) {
    if (!table.findHeader(header -> of(header).length > 0, unnamed)) {
      throw StrutworkException.in(
          table.file(),
          "No line names the columns x, y and z, and no row has just "
              + unnamed.size()
              + " numbers. Add a header.");
    }
    table.skipSummaries();
    return table.useLengths(of(table.header()));
  }
}
