package org.strutwork.surfaces.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.shape.Shape;
import org.strutwork.surfaces.internal.faces.FacePatch;

/**
 * Makes the maps that follow a part.
 *
 * @param cellSize across the columns, and along them unless their cells are counted
 * @param through the cells in a column; 0 for as many as suit their size
 * @param turn the degrees by which the cells are turned about the fan's axis
 * @param frame the part's placement
 */
public record Columns(Vec3 cellSize, int through, double turn, Transform frame) {
  /**
   * The cosine of 60°. Steeper triangles are a part's sides, and not its lower or upper surface.
   */
  private static final double FACING = 0.5;

  /** The cosine of 84°, beyond which a face runs along the columns instead of ending them. */
  private static final double GRAZING = 0.1;

  /** Where faces meet, a column keeps this share of the usual length. */
  private static final double SHORTEST = 0.1;

  private static final int ROUNDS = 3;

  /** From a part's lowest surface to its highest, along a direction in its own frame. */
  public ColumnMap across(Shape part, Vec3 direction) {
    PlacedFan fan = parallel(direction);
    TriangleMesh mesh = part.surface().transformed(fan.frame().inverse());
    RayGrid grid = RayGrid.over(fan.fan(), List.of(mesh), cellSize);
    Heights lower = new Heights(grid);
    Heights upper = new Heights(grid);
    for (int each = 0; each < mesh.triangleCount(); each++) {
      double up = mesh.areaVector(each).normalized().z();
      if (Math.abs(up) >= FACING) {
        (up < 0 ? lower : upper)
            .cast(
                mesh.point(each, 0),
                mesh.point(each, 1),
                mesh.point(each, 2),
                (ray, known, other) -> up * other > up * known ? other : known);
      }
    }
    if (lower.met.isEmpty() || upper.met.isEmpty()) {
      throw new StrutworkException(
          "The part has no "
              + (lower.met.isEmpty() ? "lower" : "upper")
              + " surface within 60° of facing along "
              + Require.place(direction)
              + ". Choose another direction, or name the faces.");
    }
    return joined(lower, upper, 1, fan, false);
  }

  /** From some faces of a part to others, along a direction or else as squarely as can be. */
  public ColumnMap between(
      Shape part, TriangleMesh first, TriangleMesh second, Optional<Vec3> direction) {
    PlacedFan fan =
        direction
            .map(this::parallel)
            .orElseGet(() -> PlacedFan.suiting(List.of(first, second), frame).turned(turn));
    Transform back = fan.frame().inverse();
    List<TriangleMesh> covered =
        fan.fan() instanceof Fan.Parallel ? List.of(part.surface()) : List.of(first, second);
    RayGrid grid =
        RayGrid.over(
            fan.fan(), covered.stream().map(each -> each.transformed(back)).toList(), cellSize);
    Heights from = new Heights(grid);
    Heights to = new Heights(grid);
    int inwards = -measure(first, fan, from);
    measure(second, fan, to);
    from.met.stream()
        .filter(
            ray ->
                to.met.get(ray)
                    && inwards * (to.values[ray] - from.values[ray]) < -1e-3 * cellSize.x())
        .findFirst()
        .ifPresent(
            ray ->
                fold(
                    fan,
                    grid.point(ray, from.values[ray]),
                    "the second faces are not behind the first"));
    return joined(from, to, inwards, fan, false);
  }

  /** A layer of some depth under faces. */
  public ColumnMap layer(FacePatch faces, double depth, Optional<Vec3> direction) {
    PlacedFan fan =
        direction
            .map(this::parallel)
            .orElseGet(() -> PlacedFan.suiting(List.of(faces.mesh()), frame).turned(turn));
    RayGrid grid =
        RayGrid.over(fan.fan(), List.of(faces.mesh().transformed(fan.frame().inverse())), cellSize);
    Heights from = new Heights(grid);
    int inwards = -measure(faces.mesh(), fan, from);
    Heights to = new Heights(grid);
    from.met.stream()
        .parallel()
        .forEach(
            ray -> {
              // A ray that is not the normal has further to go.
              double length = depth;
              for (int round = 0; round < ROUNDS; round++) {
                Vec3 end = fan.frame().apply(grid.point(ray, from.values[ray] + inwards * length));
                length = Math.min(depth / GRAZING, length * depth / faces.distance(end));
              }
              to.values[ray] = from.values[ray] + inwards * length;
            });
    to.met.or(from.met);
    to.met.stream()
        .filter(
            ray ->
                !(fan.fan() instanceof Fan.Parallel)
                    && to.values[ray] < SHORTEST * from.values[ray])
        .findFirst()
        .ifPresent(
            ray ->
                fold(
                    fan,
                    grid.point(ray, from.values[ray]),
                    "the layer is as deep as the faces' radius"));
    return joined(from, to, inwards, fan, true);
  }

  private PlacedFan parallel(Vec3 direction) {
    PlacedFan own = PlacedFan.parallel(direction);
    return new PlacedFan(own.fan(), own.frame().then(frame)).turned(turn);
  }

  /**
   * Casts the rays at faces that each must meet just once. Returns 1 if they face along the rays,
   * or -1.
   */
  private int measure(TriangleMesh faces, PlacedFan fan, Heights heights) {
    TriangleMesh mesh = faces.transformed(fan.frame().inverse());
    Vec3[] centroids = new Vec3[mesh.triangleCount()];
    double[] along = new double[centroids.length];
    for (int each = 0; each < along.length; each++) {
      centroids[each] =
          mesh.point(each, 0)
              .towards(mesh.point(each, 1).towards(mesh.point(each, 2), 0.5), 2.0 / 3);
      Vec3 at = fan.fan().locate(centroids[each]);
      along[each] = mesh.areaVector(each).dot(fan.fan().direction(at.x(), at.y()));
    }
    int side = Arrays.stream(along).sum() < 0 ? -1 : 1;
    double gap = cellSize.x() / heights.grid.perCell();
    for (int each = 0; each < along.length; each++) {
      double area = mesh.areaVector(each).length();
      if (side * along[each] < GRAZING * area && area > 0.01 * gap * gap) {
        fold(fan, centroids[each], "the faces turn away from the columns of cells");
      }
      heights.cast(
          mesh.point(each, 0),
          mesh.point(each, 1),
          mesh.point(each, 2),
          (ray, known, other) -> {
            if (Math.abs(known - other) > gap) {
              fold(fan, heights.grid.point(ray, other), "a column of cells meets the faces twice");
            }
            return known;
          });
    }
    if (heights.met.isEmpty()) {
      throw new StrutworkException(
          "The faces that the cells follow are much smaller than a cell. Make the cells smaller.");
    }
    return side;
  }

  private static void fold(PlacedFan fan, Vec3 place, String cause) {
    throw new StrutworkException(
        "The map folds at "
            + Require.place(fan.frame().apply(place))
            + ": "
            + cause
            + ". Follow fewer faces in each fill, or fill the part with tetrahedra.");
  }

  private ColumnMap joined(
      Heights from, Heights to, int inwards, PlacedFan fan, boolean onlyOverFaces) {
    from.extend();
    to.extend();
    double usual =
        from.met.stream()
            .mapToDouble(ray -> inwards * (to.values[ray] - from.values[ray]))
            .average()
            .orElseThrow();
    if (!(usual > 0)) {
      int ray = from.met.nextSetBit(0);
      fold(fan, from.grid.point(ray, from.values[ray]), "there is no room between the faces");
    }
    for (int ray = 0; ray < from.values.length; ray++) {
      double lack = SHORTEST * usual - inwards * (to.values[ray] - from.values[ray]);
      if (lack > 0 && from.met.get(ray)) {
        to.values[ray] += inwards * lack;
      } else if (lack > 0) {
        from.values[ray] -= inwards * lack;
      }
    }
    int cells = through > 0 ? through : (int) Math.max(1, Math.rint(usual / cellSize.z()));
    return new ColumnMap(from, to, cells, fan.frame(), onlyOverFaces);
  }
}
