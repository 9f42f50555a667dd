package org.strutwork.ui.views.internal.pointing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.views.internal.canvas.GcPen;

/**
 * A spot's face, ready to be drawn over a picture. That takes no new frame, so it keeps up with the
 * pointer without a graphics card.
 *
 * @param outline the two ends of each edge round the face
 */
record FaceMark(Spot spot, TriangleMesh mesh, List<Vec3> outline) {
  /** A larger face gets only its outline, as filling it would hold the window. */
  private static final int MOST_TRIANGLES = 4000;

  /** Takes over the shape of an earlier mark on the same face. */
  static FaceMark of(Spot spot, Optional<FaceMark> earlier) {
    if (earlier.isPresent() && earlier.get().covers(spot)) {
      return new FaceMark(spot, earlier.get().mesh, earlier.get().outline);
    }
    BitSet triangles = new BitSet();
    spot.extent().forEach(face -> Arrays.stream(face.triangles()).forEach(triangles::set));
    TriangleMesh mesh = spot.faces().patchOf(triangles).mesh();
    Set<List<Vec3>> unpaired = new HashSet<>();
    for (int edge = 0; edge < 3 * mesh.triangleCount(); edge++) {
      Vec3 from = mesh.point(edge / 3, edge % 3);
      Vec3 to = mesh.point(edge / 3, (edge + 1) % 3);
      if (!unpaired.remove(List.of(to, from))) {
        unpaired.add(List.of(from, to));
      }
    }
    return new FaceMark(spot, mesh, unpaired.stream().flatMap(List::stream).toList());
  }

  boolean covers(Spot other) {
    return spot.extent().contains(other.face());
  }

  void draw(GcPen pen, Viewport viewport, int colour) {
    if (mesh.triangleCount() <= MOST_TRIANGLES && !spot.isBoundless()) {
      Vec3 eye = viewport.camera().eye();
      pen.triangles(
          colour,
          0.25,
          Sketching.flat(
              viewport,
              IntStream.range(0, mesh.triangleCount())
                  .filter(triangle -> mesh.areaVector(triangle).dot(eye) > 0)
                  .boxed()
                  .flatMap(
                      triangle ->
                          IntStream.range(0, 3).mapToObj(corner -> mesh.point(triangle, corner)))
                  .toList()));
    }
    if (outline.size() <= 2 * MOST_TRIANGLES) {
      pen.segments(colour, 1.5, Sketching.flat(viewport, outline));
    }
  }
}
