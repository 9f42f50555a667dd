package org.strutwork.core.internal.derived;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshBuilder;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/**
 * A rough surface of what a distance encloses within a box, for drafts and outlines. It is Gibson's
 * surface net: a vertex in each cube that the surface crosses, and a quad round each crossed edge.
 */
public final class LevelSurface {
  private static final double FEWEST_CUBES = 24;
  private static final double MOST_CUBES = 100;

  /** Cubes a side of the blocks that one distance may settle. */
  private static final int BLOCK = 4;

  private final Vec3 origin;
  private final double step;
  private final int[] counts = new int[3];
  private final int[] strides = new int[3];
  private final float[] distances;
  private final Map<Integer, Integer> vertices = new HashMap<>();
  private final MeshBuilder mesh = new MeshBuilder();

  private LevelSurface(Box box, double step) {
    this.step = step;
    origin = box.grown(1.5 * step).min();
    int total = 1;
    for (int axis = 0; axis < 3; axis++) {
      counts[axis] = BLOCK * (int) Math.ceil((box.size().get(axis) / step + 4) / BLOCK);
      strides[axis] = total;
      total *= counts[axis];
    }
    distances = new float[total];
  }

  /** Takes a distance that is negative inside, and the thickness of the walls that should show. */
  public static TriangleMesh of(ToDoubleFunction<Vec3> distance, Box box, double detail) {
    if (box.isEmpty()) {
      return new MeshBuilder().build();
    }
    LevelSurface net = new LevelSurface(box, stepFor(box, detail));
    Shape walls = Shapes.box(box);
    IntStream.range(0, net.distances.length)
        .filter(net::startsBlock)
        .parallel()
        .forEach(
            first ->
                net.fillBlock(
                    first,
                    point -> Math.max(distance.applyAsDouble(point), walls.distance(point))));
    for (int node = 0; node < net.distances.length; node++) {
      for (int axis = 0; axis < 3 && net.distances[node] < 0; axis++) {
        net.closeEdge(node, axis, 1);
        net.closeEdge(node, axis, -1);
      }
    }
    return net.mesh.build();
  }

  /** The side of the cubes that {@link #of} takes. */
  public static double stepFor(Box box, double detail) {
    double side = Math.max(Math.cbrt(box.volume()), box.diagonal() / 8);
    return Math.max(side / MOST_CUBES, Math.min(side / FEWEST_CUBES, detail / 2));
  }

  private int index(int node, int axis) {
    return node / strides[axis] % counts[axis];
  }

  private boolean startsBlock(int node) {
    return index(node, 0) % BLOCK == 0
        && index(node, 1) % BLOCK == 0
        && index(node, 2) % BLOCK == 0;
  }

  private Vec3 point(int node) {
    return origin.plus(new Vec3(index(node, 0), index(node, 1), index(node, 2)).times(step));
  }

  private void fillBlock(int first, ToDoubleFunction<Vec3> distance) {
    double half = (BLOCK - 1) * step / 2;
    double central = distance.applyAsDouble(point(first).plus(new Vec3(half, half, half)));
    boolean clear = Math.abs(central) > Math.sqrt(3) * half + step;
    for (int i = 0; i < BLOCK * BLOCK * BLOCK; i++) {
      int node =
          first + i % BLOCK + i / BLOCK % BLOCK * strides[1] + i / (BLOCK * BLOCK) * strides[2];
      distances[node] = (float) (clear ? central : distance.applyAsDouble(point(node)));
    }
  }

  /** The quad round the edge that leads from an inner node to one side, if it leads out. */
  private void closeEdge(int node, int axis, int side) {
    if (distances[node + side * strides[axis]] < 0) {
      return;
    }
    int cube = side > 0 ? node : node - strides[axis];
    int first = strides[(axis + (side > 0 ? 1 : 2)) % 3];
    int second = strides[(axis + (side > 0 ? 2 : 1)) % 3];
    mesh.triangle(vertex(cube), vertex(cube - first), vertex(cube - first - second));
    mesh.triangle(vertex(cube), vertex(cube - first - second), vertex(cube - second));
  }

  private int vertex(int cube) {
    return vertices.computeIfAbsent(cube, key -> mesh.vertex(meanCrossing(cube)));
  }

  private Vec3 meanCrossing(int cube) {
    Vec3 sum = Vec3.ZERO;
    int count = 0;
    for (int edge = 0; edge < 12; edge++) {
      int axis = edge / 4;
      int from =
          cube + (edge & 1) * strides[(axis + 1) % 3] + (edge >> 1 & 1) * strides[(axis + 2) % 3];
      int to = from + strides[axis];
      if (distances[from] < 0 != distances[to] < 0) {
        sum =
            sum.plus(
                point(from)
                    .towards(point(to), distances[from] / (distances[from] - distances[to])));
        count++;
      }
    }
    return sum.times(1.0 / count);
  }
}
