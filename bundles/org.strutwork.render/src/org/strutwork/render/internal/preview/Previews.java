package org.strutwork.render.internal.preview;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.shape.Shape;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.Surface;
import org.strutwork.slicer.MeshChunk;
import org.strutwork.slicer.Slicer;

/** Makes previews, from coarse to fine. */
public final class Previews {
  /** A draft strut takes as much memory as about this many triangles. */
  private static final int TRIANGLES_A_STRUT = 10;

  /**
   * On a grid coarser than this many radii, a mesh is lumpier than the draft, and then breaks up.
   */
  private static final double COARSEST_VOXEL = 1.15;

  /** On a finer grid than this many radii, a mesh looks no better. */
  private static final double FINEST_VOXEL = 0.125;

  /** A mesh this small is made too quickly to need a coarser one before it. */
  private static final int QUICK_TRIANGLES = 400_000;

  /** A finer grid finds more of the surface than an estimate on a coarse one suggests. */
  private static final double MARGIN = 1.28;

  /** An estimate may be this much too low even on its own grid. */
  private static final double ERROR = 1.08;

  private Previews() {}

  /**
   * The struts as rods, cut to length at their part, with skins and solid regions as walls. They
   * are fewer and truer for each source whose lattice is known.
   */
  public static Preview draft(
      Solid solid,
      Function<SegmentSource, Optional<Lattice>> lattices,
      long triangleBudget,
      Progress progress) {
    return Draft.of(solid, lattices, triangleBudget / TRIANGLES_A_STRUT, progress);
  }

  /** What is under a solid's skins. A part that is solid all through stays so. */
  public static Solid withoutSkins(Solid solid) {
    List<Body> bare =
        solid.bodies().stream()
            .map(
                body ->
                    new Body(
                        body.struts(),
                        body.part(),
                        Double.isFinite(body.skin()) ? 0 : body.skin(),
                        body.blend(),
                        body.solid().stream()
                            .filter(shape -> FieldShape.Kind.of(shape) != FieldShape.Kind.SKIN)
                            .toList(),
                        body.empty(),
                        body.open()))
            .toList();
    return new Solid(bare, solid.threshold(), solid.nodeBulge());
  }

  /** The faces that a section lays open in skins and solid regions, which a draft lacks. */
  public static Surface cutWalls(Solid solid, Section section, Progress progress) {
    return Walls.cut(solid, section, progress);
  }

  /**
   * The voxel sizes of the meshes worth making after a draft, coarsest first. There are none if a
   * mesh within the budget would not resolve the thin struts and skins.
   */
  public static List<Double> voxelSizes(
      Solid solid, Preview draft, Slicer slicer, long triangleBudget, Progress progress) {
    if (draft.bounds().isEmpty() || !draft.complete()) {
      return List.of();
    }
    double detail = draft.bounds().diagonal() / 30;
    if (draft.radiusBelow(0.1) > 0) {
      detail = Math.min(detail, draft.radiusBelow(0.1));
    }
    for (Body body : solid.bodies()) {
      detail = body.skin() > 0 ? Math.min(detail, body.skin() / 2) : detail;
      for (Shape region : body.solid()) {
        detail = region instanceof FieldShape field ? Math.min(detail, field.detail() / 2) : detail;
      }
    }
    double coarsest = COARSEST_VOXEL * detail;
    // A few thin struts far apart have few triangles, but their grid would take too long to scan.
    double scannable = draft.bounds().diagonal() / 2500;
    if (coarsest < scannable) {
      return List.of();
    }
    double triangles = slicer.estimateTriangles(solid, coarsest, progress);
    if (ERROR * triangles > triangleBudget) {
      return List.of();
    }
    double affordable = coarsest * Math.sqrt(MARGIN * triangles / triangleBudget);
    double finest =
        Math.min(coarsest, Math.max(Math.max(FINEST_VOXEL * detail, scannable), affordable));
    double quick = coarsest * Math.sqrt(triangles / QUICK_TRIANGLES);
    return quick < 0.7 * coarsest && quick > 1.5 * finest
        ? List.of(quick, finest)
        : List.of(finest);
  }

  /** The solid's mesh. */
  public static Preview.Mesh mesh(
      Solid solid, double voxelSize, Slicer slicer, FieldEvaluator evaluator, Progress progress) {
    List<Piece> pieces = new ArrayList<>();
    slicer.mesh(solid, voxelSize, evaluator, Piece::of, pieces::add, progress);
    FloatBuffer positions =
        FloatBuffer.allocate(pieces.stream().mapToInt(piece -> piece.positions.length).sum());
    IntBuffer corners =
        IntBuffer.allocate(pieces.stream().mapToInt(piece -> piece.corners.length).sum());
    for (Piece piece : pieces) {
      int first = positions.position() / 3 - piece.shared;
      positions.put(piece.positions);
      for (int corner : piece.corners) {
        corners.put(first + corner);
      }
    }
    pieces.clear();
    progress.checkCancelled();
    return new Preview.Mesh(Surface.sampled(positions.array(), corners.array()), voxelSize);
  }

  /**
   * A chunk's own copy of its triangles, and of the vertices that the chunk before did not have.
   */
  private record Piece(int shared, float[] positions, int[] corners) {
    static Piece of(MeshChunk chunk) {
      return new Piece(
          chunk.sharedVertices(),
          Arrays.copyOfRange(
              chunk.coordinates(), 3 * chunk.sharedVertices(), 3 * chunk.vertexCount()),
          Arrays.copyOf(chunk.corners(), 3 * chunk.triangleCount()));
    }
  }
}
