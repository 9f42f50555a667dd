package org.strutwork.scan.internal.geometry;

import java.util.Arrays;
import org.strutwork.core.internal.io.IntList;

/** Finds the edges near a place. Its cells are hashed, so empty space costs nothing. */
final class EdgeCells {
  final double size;
  private final double perMillimetre;
  private final int mask;
  private final int[] starts;
  private final int[] members;

  EdgeCells(LayerEdges edges, double size) {
    this.size = size;
    perMillimetre = 1 / size;
    double perimeter = Arrays.stream(edges.length).sum();
    mask = Integer.highestOneBit((int) Math.min(1 << 24, 16 + perimeter / size)) * 8 - 1;
    starts = new int[mask + 2];
    int[] latest = new int[mask + 1];
    IntList entries = new IntList();
    for (int edge = 0; edge < edges.count(); edge++) {
      int steps = 1 + (int) (edges.length[edge] * perMillimetre);
      double dx = edges.dx(edge) / steps;
      double dy = edges.dy(edge) / steps;
      for (int step = 0; step < steps; step++) {
        double x = edges.x[edge] + (step + 0.5) * dx;
        double y = edges.y[edge] + (step + 0.5) * dy;
        double halfX = Math.abs(dx) / 2 + 1e-9;
        double halfY = Math.abs(dy) / 2 + 1e-9;
        for (int row = cell(y - halfY), top = cell(y + halfY); row <= top; row++) {
          for (int column = cell(x - halfX), right = cell(x + halfX); column <= right; column++) {
            int bucket = bucket(column, row);
            if (latest[bucket] != edge + 1) {
              latest[bucket] = edge + 1;
              starts[bucket]++;
              entries.add(bucket);
              entries.add(edge);
            }
          }
        }
      }
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    members = new int[entries.size() / 2];
    for (int at = entries.size() - 2; at >= 0; at -= 2) {
      members[--starts[entries.get(at)]] = entries.get(at + 1);
    }
  }

  int cell(double coordinate) {
    return (int) Math.floor(coordinate * perMillimetre);
  }

  /** Adds the edges that may reach into a box. Each comes once for each of its cells. */
  void collect(double minX, double minY, double maxX, double maxY, NearEdges found) {
    int left = cell(minX);
    int right = cell(maxX);
    for (int row = cell(minY), top = cell(maxY); row <= top; row++) {
      for (int column = left; column <= right; column++) {
        int bucket = bucket(column, row);
        found.add(members, starts[bucket], starts[bucket + 1]);
      }
    }
  }

  private int bucket(int column, int row) {
    return (column + (row * 0x9E3779B1 >>> 5)) & mask;
  }
}
