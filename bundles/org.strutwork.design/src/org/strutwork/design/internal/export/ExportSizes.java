package org.strutwork.design.internal.export;

import java.nio.file.Path;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.SliceWriter;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** Foresees how large an export will be, and refuses one that cannot fit before it is begun. */
public final class ExportSizes {
  /** Voxels this many times finer than the support radius show all of a strut's surface. */
  private static final double VOXELS_A_SUPPORT = 16;

  /** Uneven steps, so that the layers do not all cut a periodic lattice at the same place. */
  private static final double[] SAMPLED_AT = {0.17, 0.53, 0.79};

  private ExportSizes() {}

  /** Roughly how many triangles a mesh has. A needlessly fine grid is judged from a coarser one. */
  public static long triangles(Solid solid, double voxelSize, Slicer slicer, Progress progress) {
    double fineEnough = solid.reach().size().length() / 1000;
    for (Body body : solid.bodies()) {
      for (SegmentSource struts : body.struts()) {
        fineEnough = Math.min(fineEnough, struts.typicalSupport() / VOXELS_A_SUPPORT);
      }
    }
    double step = Math.max(voxelSize, fineEnough);
    return Math.round(
        slicer.estimateTriangles(solid, step, progress) * Math.pow(step / voxelSize, 2));
  }

  /** Roughly how many bytes the slices take, from three of their layers. */
  public static long sliceBytes(
      SlicePlan plan,
      SliceWriter.Encoder encoder,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    long bytes = 0;
    for (double share : SAMPLED_AT) {
      progress.checkCancelled();
      bytes +=
          encoder.encode(slicer.layer(plan, evaluator, (int) (share * plan.layerCount()))).length;
    }
    return bytes * plan.layerCount() / SAMPLED_AT.length;
  }

  /**
   * Refuses an output that is past the limit, or that its disk cannot hold.
   *
   * @param remedy a sentence on how to make it smaller
   */
  public static void requireRoom(Path output, long bytes, String remedy) {
    // Zero also means that the file system does not say.
    long free = output.toAbsolutePath().resolveSibling(".").toFile().getUsableSpace();
    long limit = Limits.OUTPUT_BYTES.most();
    if (bytes > limit || free > 0 && bytes > free) {
      String most =
          bytes > limit
              ? "the limit is " + Numbers.bytes(limit)
              : "its disk has " + Numbers.bytes(free) + " free";
      throw StrutworkException.in(
          output, "It would take about " + Numbers.bytes(bytes) + ", and " + most + ". " + remedy);
    }
  }
}
