package org.strutwork.slicer;

import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;

/**
 * The service that turns a solid into layers or a mesh. Not for clients to implement.
 *
 * <p>Results stream through two steps: {@code prepare} runs on many threads at once and in any
 * order, and is the place to encode; {@code sink} gets what it made, in order, on the calling
 * thread. Only a few results exist at a time.
 */
public interface Slicer {
  /**
   * This slicer with at most so many workers. Otherwise it has one a core, or as many as the system
   * property {@code strutwork.threads} says.
   *
   * @since 0.2
   */
  default Slicer withThreads(int threads) {
    return this;
  }

  /** Lays out the grid and finds the lowest and highest material. Refuses a solid that has none. */
  SlicePlan plan(Solid solid, SliceSettings settings, Progress progress);

  /** Slices the layers from {@code first} up to, and without, {@code end}. */
  <T> void slice(
      SlicePlan plan,
      FieldEvaluator evaluator,
      int first,
      int end,
      Function<Layer, T> prepare,
      Consumer<T> sink,
      Progress progress);

  /** Slices one layer. */
  Layer layer(SlicePlan plan, FieldEvaluator evaluator, int index);

  /**
   * The lattice's field at the plan's pixel centres in one layer, row after row from the lowest y,
   * before parts, skins and regions shape it.
   */
  float[] field(SlicePlan plan, FieldEvaluator evaluator, int index);

  /** Meshes the solid on a cubic grid, from the bottom up. */
  <T> void mesh(
      Solid solid,
      double voxelSize,
      FieldEvaluator evaluator,
      Function<MeshChunk, T> prepare,
      Consumer<T> sink,
      Progress progress);

  /**
   * Meshes the solid with few triangles, whose vertices are on the true surface and which keep its
   * creases. The mesh has the topology of {@link #mesh}'s, and no triangle passes through another.
   *
   * @param tolerance how far it may be from the true surface; at least a twentieth of a voxel
   * @since 0.2
   */
  default <T> MeshFit meshWithin(
      Solid solid,
      double voxelSize,
      double tolerance,
      FieldEvaluator evaluator,
      Function<MeshChunk, T> prepare,
      Consumer<T> sink,
      Progress progress) {
    throw new StrutworkException("This slicer cannot reduce a mesh.");
  }

  /**
   * Roughly how many triangles {@link #meshWithin} will make, from a few thin slabs.
   *
   * @since 0.2
   */
  default long estimateTrianglesWithin(
      Solid solid, double voxelSize, double tolerance, Progress progress) {
    return estimateTriangles(solid, voxelSize, progress);
  }

  /** Roughly how many triangles {@link #mesh} will make, from a few of its chunks. */
  long estimateTriangles(Solid solid, double voxelSize, Progress progress);

  /** Measures the mesh without keeping it. */
  Measures measure(Solid solid, double voxelSize, FieldEvaluator evaluator, Progress progress);
}
