package org.strutwork.render.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/**
 * A solid made ready for drawing. Struts and walls are a draft, which is quick to make and to draw;
 * the mesh is the true surface, with its fillets and trimmed faces.
 *
 * @param sources for each strut, where it came from
 * @param walls skins and solid regions, without thickness
 * @param complete false if struts were left out to stay within the budget
 * @param meshShares for each vertex of the mesh, its place on the legend of {@code colours}
 */
public record Preview(
    Struts struts,
    List<SegmentSource> sources,
    Surface walls,
    List<Shape> parts,
    Box bounds,
    boolean complete,
    Optional<Mesh> mesh,
    Optional<ColouredStruts> colours,
    float[] meshShares) {
  public static final Preview EMPTY =
      new Preview(Struts.NONE, List.of(), Surface.NONE, List.of(), Box.EMPTY, true);

  /** The solid's surface, and the size of the grid it was found on. */
  public record Mesh(Surface surface, double voxelSize) {}

  /** A draft in one colour. */
  public Preview(
      Struts struts,
      List<SegmentSource> sources,
      Surface walls,
      List<Shape> parts,
      Box bounds,
      boolean complete) {
    this(
        struts,
        sources,
        walls,
        parts,
        bounds,
        complete,
        Optional.empty(),
        Optional.empty(),
        new float[0]);
  }

  /** This preview with a mesh, and in one colour. */
  public Preview withMesh(Mesh refined) {
    return new Preview(
        struts,
        sources,
        walls,
        parts,
        bounds,
        complete,
        Optional.of(refined),
        Optional.empty(),
        new float[0]);
  }

  public Preview withColours(ColouredStruts onStruts, float[] onMesh) {
    return new Preview(
        struts, sources, walls, parts, bounds, complete, mesh, Optional.of(onStruts), onMesh);
  }

  /** The radius that a share of the struts stay below at their thinnest; 0 if there are none. */
  public double radiusBelow(double share) {
    int step = struts.count() / 1000 + 1;
    double[] radii =
        IntStream.iterate(0, strut -> strut < struts.count(), strut -> strut + step)
            .mapToDouble(
                strut ->
                    Math.min(
                        struts.radius(strut, 0.5),
                        Math.min(struts.radius(strut, 0), struts.radius(strut, 1))))
            .filter(radius -> radius > 0)
            .sorted()
            .toArray();
    return radii.length == 0 ? 0 : radii[(int) (share * (radii.length - 1))];
  }

  /** Points whose outline is nearly that of the design from any side, for fitting a camera. */
  public List<Vec3> outline() {
    List<Vec3> points = new ArrayList<>();
    for (int strut = 0; strut < struts.count(); strut += struts.count() / 5000 + 1) {
      Box box = struts.bounds(strut);
      IntStream.range(0, 8).mapToObj(box::corner).forEach(points::add);
    }
    for (Surface surface :
        Stream.concat(Stream.of(walls), parts.stream().map(Surface::of)).toList()) {
      for (int vertex = 0;
          vertex < surface.vertexCount();
          vertex += surface.vertexCount() / 20000 + 1) {
        points.add(surface.vertex(vertex));
      }
    }
    return points;
  }
}
