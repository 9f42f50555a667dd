package org.strutwork.scan.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The medial axis of whatever is too thin for a border. At steps along the edges that have no room,
 * it grows a disc into the material until it touches the opposite wall.
 */
public final class CentreLines implements Inset.Crowded {
  /** Walls face each other if they are over 110° apart on the disc. Blunter corners get no line. */
  private static final double FACING = -0.34;

  private final LayerRegion region;
  private final double offset;
  private final double step;
  private final Polylines pieces = new Polylines();
  private final NearEdges near = new NearEdges();

  /** Looks for walls that are less than twice an offset apart. */
  public CentreLines(LayerRegion region, double offset) {
    this.region = region;
    this.offset = offset;
    step = Math.max(offset / 2, 0.001);
  }

  @Override
  public void accept(int edge, double from, double to) {
    int steps = (int) Math.ceil((to - from) / step);
    for (int i = 0; i < steps; i++) {
      growDisc(edge, from + (to - from) * (i + 0.5) / steps);
    }
  }

  /** The lines of at least some length, as x, y of each point. */
  public List<double[]> lines(double shortest) {
    List<double[]> lines = new ArrayList<>();
    for (double[] line : pieces.joined(3 * step, true)) {
      int start = 0;
      for (int end = 2; end <= line.length; end += 2) {
        // Walls may lie closer together than the steps along them, and no line crosses the gap.
        if (end == line.length || leaves(line[end - 2], line[end - 1], line[end], line[end + 1])) {
          double[] inside = Arrays.copyOfRange(line, start, end);
          if (Polylines.length(inside) >= shortest) {
            lines.add(Simplification.of(inside, offset / 100));
          }
          start = end;
        }
      }
    }
    return lines;
  }

  private boolean leaves(double ax, double ay, double bx, double by) {
    LayerEdges edges = region.edges;
    near.clear();
    region.cells.collect(
        Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by), near);
    for (int i = 0; i < near.size(); i++) {
      int edge = near.get(i);
      double x = edges.x[edge] - ax;
      double y = edges.y[edge] - ay;
      double cross = (bx - ax) * edges.dy(edge) - (by - ay) * edges.dx(edge);
      double alongStep = (x * edges.dy(edge) - y * edges.dx(edge)) / cross;
      double alongEdge = (x * (by - ay) - y * (bx - ax)) / cross;
      if (alongStep >= 0 && alongStep <= 1 && alongEdge >= 0 && alongEdge <= 1) {
        return true;
      }
    }
    return false;
  }

  private void growDisc(int edge, double along) {
    LayerEdges edges = region.edges;
    double nx = -edges.dy(edge) / edges.length[edge];
    double ny = edges.dx(edge) / edges.length[edge];
    double x = edges.x[edge] + ny * along;
    double y = edges.y[edge] - nx * along;
    near.clear();
    region.cells.collect(
        x + (nx - 1) * offset,
        y + (ny - 1) * offset,
        x + (nx + 1) * offset,
        y + (ny + 1) * offset,
        near);
    double radius = offset;
    double facing = 1;
    int touched = -1;
    for (int i = 0; i < near.size(); i++) {
      int other = near.get(i);
      if (other == edge) {
        continue;
      }
      double toX = edges.x[other] - x;
      double toY = edges.y[other] - y;
      double ahead = toX * nx + toY * ny;
      if (toX * toX + toY * toY < 2 * ahead * radius) {
        radius = (toX * toX + toY * toY) / (2 * ahead);
        facing = 1 - ahead / radius;
        touched = other;
      }
      double mx = -edges.dy(other) / edges.length[other];
      double my = edges.dx(other) / edges.length[other];
      double cos = nx * mx + ny * my;
      double toSide = -(toX * mx + toY * my) / (1 - cos);
      double foot = (toSide * nx - toX) * my - (toSide * ny - toY) * mx;
      if (toSide > 0 && toSide < radius && foot >= 0 && foot <= edges.length[other]) {
        radius = toSide;
        facing = cos;
        touched = other;
      }
    }
    // Both walls find each disc, and the one with the lower number keeps it.
    if (touched > edge && facing < FACING) {
      pieces.add(x + nx * radius, y + ny * radius, 2 * step);
      pieces.extend(x + nx * radius, y + ny * radius);
    }
  }
}
