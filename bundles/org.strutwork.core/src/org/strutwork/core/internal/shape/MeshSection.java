package org.strutwork.core.internal.shape;

import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/**
 * Signed distances to a mesh within one plane, for points that mostly follow close on each other.
 */
final class MeshSection implements Shape.Section {
  private static final int REMEMBERED_ROWS = 256;

  private final TriangleTree surface;
  private final NearestTriangle nearest;
  private final boolean watertight;
  private final double z;
  private final double[] rowHeights = new double[REMEMBERED_ROWS];
  private final double[][] rows = new double[REMEMBERED_ROWS][];
  private double lastX;
  private double lastY;
  private double lastDistance;

  MeshSection(TriangleTree surface, boolean watertight, double z) {
    this.surface = surface;
    this.watertight = watertight;
    this.z = z;
    nearest = new NearestTriangle(surface);
    Arrays.fill(rowHeights, Double.NaN);
  }

  @Override
  public double distance(double x, double y) {
    double distance = nearest.distance(x, y, z);
    // The way from the last point cannot cross the surface if it is shorter than either's distance.
    double clear = Math.max(distance, Math.abs(lastDistance));
    double moved = (x - lastX) * (x - lastX) + (y - lastY) * (y - lastY);
    boolean sameSide = lastDistance != 0 && moved < 0.99 * clear * clear;
    boolean inside = sameSide ? lastDistance < 0 : encloses(x, y);
    lastX = x;
    lastY = y;
    lastDistance = inside ? -distance : distance;
    return lastDistance;
  }

  private boolean encloses(double x, double y) {
    return watertight
        ? PlaneCuts.winding(row(y), x, y) > 0
        : Ray.isEnclosed(surface, new Vec3(x, y, z));
  }

  private double[] row(double y) {
    int slot = (Double.hashCode(y) * 0x9E3779B9 >>> 16) % REMEMBERED_ROWS;
    if (rowHeights[slot] != y) {
      rowHeights[slot] = y;
      rows[slot] = PlaneCuts.edgesOnLine(surface, y, z);
    }
    return rows[slot];
  }
}
