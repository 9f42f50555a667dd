package org.strutwork.design.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.analysis.internal.Places;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.Finding;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.formats.MeshWriter;
import org.strutwork.model.Design;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.slicer.MeshFit;
import org.strutwork.slicer.Slicer;

/**
 * The job that writes a design as one closed mesh.
 *
 * @param tolerance how far it may be from the true surface; 0 for every triangle of the grid
 */
public record MeshExport(
    CompiledDesign compiled,
    double voxelSize,
    double tolerance,
    MeshWriter writer,
    Computing computing) {
  /** The tolerance to offer, in voxels. */
  public static final double USUAL_TOLERANCE = 0.2;

  /**
   * A mesh may miss its tolerance by this factor without a word, as it does between the grid's
   * points.
   */
  private static final double SLACK = 1.25;

  private static final double LARGE_BYTES = 100e6;

  /** A grid with fewer voxels cannot give a large file, so it is not worth an estimate. */
  private static final double SMALL_GRID = 2e6;

  /** What was written, and the backend that made all of it. */
  public record Written(long triangles, String backend) {}

  /** What to expect. The triangles are rounded to two digits. */
  public record Estimate(long triangles, long bytes) {
    public String sentence(Path target) {
      return target
          + " will take about "
          + Numbers.bytes(bytes)
          + ", for about "
          + Numbers.count(triangles, "triangle")
          + ".";
    }
  }

  public Estimate estimate(JobMonitor monitor) {
    Progress progress = monitor.preparation("Estimating");
    if (tolerance > 0) {
      Workload.OUTPUT.requireMesh(compiled.solid(), voxelSize);
    }
    long triangles =
        tolerance > 0
            ? computing
                .slicer()
                .estimateTrianglesWithin(compiled.solid(), voxelSize, tolerance, progress)
            : ExportSizes.triangles(compiled.solid(), voxelSize, computing.slicer(), progress);
    return new Estimate((long) Values.rounded(triangles, 2), writer.estimatedBytes(triangles));
  }

  /**
   * The warnings of material that these voxels may lose. The design's own findings have them only
   * for its own voxel size.
   */
  public List<String> losses(DesignCompiler compiler, Progress progress) {
    Design design = EcoreUtil.copy(compiled.design());
    design.getSlicing().setVoxelSize(voxelSize);
    design.getSlicing().setMeshTolerance(null);
    // With slices as fine as the mesh, whatever is too thin is so for the mesh.
    design.getSlicing().setLayerHeight(Math.min(voxelSize, design.getSlicing().getLayerHeight()));
    design.getSlicing().setPixelSize(Math.min(voxelSize, design.getSlicing().getPixelSize()));
    Set<Code> codes = Set.of(Code.COARSE_MESH, Code.THIN_WALL, Code.TOO_THIN);
    return compiler.validate(design, compiled.file(), progress).stream()
        .filter(finding -> codes.contains(finding.code()))
        .map(Finding::message)
        .toList();
  }

  /** States a large file's size first, and refuses one that cannot fit. */
  public Written write(Path target, JobMonitor monitor) {
    computing.expectSolid(compiled.solid(), voxelSize);
    if (compiled.solid().reach().volume() > SMALL_GRID * voxelSize * voxelSize * voxelSize
        && !isSurelySmall(monitor)) {
      Estimate estimate = estimate(monitor);
      ExportSizes.requireRoom(
          target,
          estimate.bytes(),
          "Use larger voxels than "
              + Numbers.rounded(voxelSize, 5)
              + " mm, or slice the design, which needs no mesh.");
      Workload.OUTPUT.requireMesh(compiled.solid(), voxelSize);
      if (estimate.bytes() > LARGE_BYTES) {
        monitor.note(
            estimate.sentence(target)
                + (tolerance > 0
                    ? ""
                    : " With --tolerance "
                        + Numbers.rounded(USUAL_TOLERANCE * voxelSize, 2)
                        + " it would be several times smaller."));
      }
    }
    return computing.run(
        compiled.solid(), voxelSize, evaluator -> writeTriangles(target, evaluator, monitor));
  }

  /** A reduced mesh is dear to estimate, and has a fraction of the full one's triangles. */
  private boolean isSurelySmall(JobMonitor monitor) {
    return tolerance > 0
        && new MeshExport(compiled, voxelSize, 0, writer, computing).estimate(monitor).bytes()
            < 4 * LARGE_BYTES;
  }

  private Written writeTriangles(Path target, FieldEvaluator evaluator, JobMonitor monitor) {
    Progress progress = monitor.progress("Meshing");
    try (MeshWriter.Output output = writer.open(compiled.name(), voxelSize, target)) {
      Slicer slicer = computing.slicer();
      if (tolerance > 0) {
        MeshFit fit =
            slicer.meshWithin(
                compiled.solid(),
                voxelSize,
                tolerance,
                evaluator,
                output::encode,
                MeshWriter.Encoded::append,
                progress);
        if (fit.deviation() > SLACK * tolerance) {
          monitor.warn(missed(fit));
        }
      } else {
        slicer.mesh(
            compiled.solid(),
            voxelSize,
            evaluator,
            output::encode,
            MeshWriter.Encoded::append,
            progress);
      }
      if (output.triangles() == 0) {
        throw StrutworkException.in(
            compiled.file(),
            "No material is found with voxels of "
                + Values.format(voxelSize)
                + " mm. Use smaller voxels, or thicker struts.");
      }
      output.commit();
      return new Written(output.triangles(), evaluator.backend());
    }
  }

  private String missed(MeshFit fit) {
    return "The mesh is up to "
        + Numbers.rounded(fit.deviation(), 2)
        + " mm from the true surface, at "
        + Places.of(fit.place())
        + ", where the solid has a gap or an edge finer than voxels of "
        + Values.brief(voxelSize)
        + " mm. Smaller voxels follow it more closely.";
  }
}
