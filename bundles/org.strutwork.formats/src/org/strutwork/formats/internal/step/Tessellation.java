package org.strutwork.formats.internal.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.formats.internal.input.Input;

/** Gmsh's triangles, face by face. */
final class Tessellation {
  /**
   * Each face has its own points along an edge, which differ by up to this share of the part's
   * size.
   */
  private static final double SAME_POINT = 1e-6;

  private final Map<Vec3, Vec3> known = new HashMap<>();
  private final double cube;

  private Tessellation(double cube) {
    this.cube = cube;
  }

  /** A mesh for each face. Those that meet have equal points. */
  static List<TriangleMesh> read(Path stl) {
    List<List<Vec3>> faces = new ArrayList<>();
    Box bounds = Box.EMPTY;
    try (Input in = Input.text(stl)) {
      while (in.anyWord()) {
        if (in.is("solid")) {
          faces.add(new ArrayList<>());
        } else if (in.is("vertex") && !faces.isEmpty()) {
          Vec3 point =
              new Vec3(in.needWord().number(), in.needWord().number(), in.needWord().number());
          faces.get(faces.size() - 1).add(point);
          bounds = bounds.union(new Box(point, point));
        }
      }
    }
    Tessellation welding = new Tessellation(2 * SAME_POINT * bounds.diagonal());
    return faces.stream().filter(corners -> corners.size() >= 3).map(welding::meshOf).toList();
  }

  private TriangleMesh meshOf(List<Vec3> corners) {
    DoubleList coordinates = new DoubleList();
    for (int at = 0; at + 2 < corners.size(); at += 3) {
      List<Vec3> triangle =
          corners.subList(at, at + 3).stream().map(this::welded).distinct().toList();
      if (triangle.size() == 3) {
        triangle.forEach(point -> coordinates.add(point.x(), point.y(), point.z()));
      }
    }
    return new TriangleMesh(
        coordinates.toArray(), IntStream.range(0, coordinates.size() / 3).toArray());
  }

  private Vec3 welded(Vec3 point) {
    Box around = new Box(point, point).grown(cube / 2);
    for (int corner = 0; corner < 8; corner++) {
      Vec3 earlier = known.get(cubeOf(around.corner(corner)));
      if (earlier != null) {
        return earlier;
      }
    }
    known.put(cubeOf(point), point);
    return point;
  }

  private Vec3 cubeOf(Vec3 point) {
    return new Vec3(
        Math.floor(point.x() / cube), Math.floor(point.y() / cube), Math.floor(point.z() / cube));
  }
}
