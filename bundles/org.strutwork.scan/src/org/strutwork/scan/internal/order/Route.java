package org.strutwork.scan.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.VectorKind;

/** The blocks of a layer as they are put in order, and where the beam stands after them. */
public final class Route {
  /** A loop may be entered at about this many of its points. */
  private static final int DOORS = 8;

  private final List<Block> blocks = new ArrayList<>();
  private final int part;
  private double x;
  private double y;

  /** Starts the route of one of a job's parts at a place. */
  public Route(int part, double x, double y) {
    this.part = part;
    this.x = x;
    this.y = y;
  }

  public List<Block> blocks() {
    return blocks;
  }

  /** Adds a block, without the vectors that have no length once they are floats. */
  public void add(VectorKind kind, Block.Form form, double[] points) {
    float[] kept = new float[points.length];
    int size = 0;
    for (int at = 0; at < points.length; at += 2) {
      kept[size++] = (float) points[at];
      kept[size++] = (float) points[at + 1];
      boolean ends = form == Block.Form.HATCHES ? size % 4 == 0 : size > 2;
      if (ends && kept[size - 2] == kept[size - 4] && kept[size - 1] == kept[size - 3]) {
        size -= form == Block.Form.HATCHES ? 4 : 2;
      }
    }
    Block block = new Block(part, kind, form, Arrays.copyOf(kept, size));
    if (block.vectorCount() > 0) {
      blocks.add(block);
      x = points[points.length - 2];
      y = points[points.length - 1];
    }
  }

  /** The nearest of some points to the beam, which is then taken out. */
  public int takeNearest(NearestPoints points) {
    int nearest = points.nearest(x, y, Double.POSITIVE_INFINITY);
    points.remove(nearest);
    return nearest;
  }

  /**
   * Hands on each path in turn, always the one that starts nearest to where the last ended. An open
   * path may be reversed, and a loop keeps its direction but may start elsewhere.
   */
  public void visit(List<double[]> paths, Consumer<double[]> visitor) {
    DoubleList places = new DoubleList();
    IntList owners = new IntList();
    IntList entries = new IntList();
    int[] firstDoors = new int[paths.size() + 1];
    for (int path = 0; path < paths.size(); path++) {
      double[] points = paths.get(path);
      int last = points.length - 2;
      boolean loop = isLoop(points);
      int step = loop ? 2 * (1 + last / (2 * DOORS)) : last;
      for (int at = 0; at < (loop ? last : points.length); at += step) {
        places.add(points[at]);
        places.add(points[at + 1]);
        owners.add(path);
        entries.add(at);
      }
      firstDoors[path + 1] = owners.size();
    }
    NearestPoints doors = new NearestPoints(places.toArray());
    for (int done = 0; done < paths.size(); done++) {
      int door = doors.nearest(x, y, Double.POSITIVE_INFINITY);
      int path = owners.get(door);
      for (int each = firstDoors[path]; each < firstDoors[path + 1]; each++) {
        doors.remove(each);
      }
      double[] points = entered(paths.get(path), entries.get(door));
      visitor.accept(points);
      x = points[points.length - 2];
      y = points[points.length - 1];
    }
  }

  private static boolean isLoop(double[] points) {
    int size = points.length;
    return size > 4 && points[0] == points[size - 2] && points[1] == points[size - 1];
  }

  private static double[] entered(double[] points, int entry) {
    if (entry == 0) {
      return points;
    }
    int last = points.length - 2;
    double[] turned = new double[points.length];
    for (int at = 0; at <= last; at += 2) {
      int from = entry == last ? last - at : (entry + at) % last;
      turned[at] = points[from];
      turned[at + 1] = points[from + 1];
    }
    return turned;
  }
}
