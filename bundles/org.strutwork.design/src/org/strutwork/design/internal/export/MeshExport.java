package org.strutwork.design.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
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

/** The job that writes a design as one closed mesh. */
public record MeshExport(
    CompiledDesign compiled, double voxelSize, MeshWriter writer, Computing computing) {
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
    long triangles =
        ExportSizes.triangles(
            compiled.solid(), voxelSize, computing.slicer(), monitor.preparation("Estimating"));
    return new Estimate((long) Values.rounded(triangles, 2), writer.estimatedBytes(triangles));
  }

  /**
   * The warnings of material that these voxels may lose. The design's own findings have them only
   * for its own voxel size.
   */
  public List<String> losses(DesignCompiler compiler, Progress progress) {
    Design design = EcoreUtil.copy(compiled.design());
    design.getSlicing().setVoxelSize(voxelSize);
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
    if (compiled.solid().reach().volume() > SMALL_GRID * voxelSize * voxelSize * voxelSize) {
      Estimate estimate = estimate(monitor);
      ExportSizes.requireRoom(
          target,
          estimate.bytes(),
          "Use larger voxels than "
              + Numbers.rounded(voxelSize, 5)
              + " mm, or slice the design, which needs no mesh.");
      Workload.OUTPUT.requireMesh(compiled.solid(), voxelSize);
      if (estimate.bytes() > LARGE_BYTES) {
        monitor.note(estimate.sentence(target));
      }
    }
    return computing.run(
        compiled.solid(),
        voxelSize,
        evaluator -> writeTriangles(target, evaluator, monitor.progress("Meshing")));
  }

  private Written writeTriangles(Path target, FieldEvaluator evaluator, Progress progress) {
    try (MeshWriter.Output output = writer.open(compiled.name(), voxelSize, target)) {
      computing
          .slicer()
          .mesh(
              compiled.solid(),
              voxelSize,
              evaluator,
              output::encode,
              MeshWriter.Encoded::append,
              progress);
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
}
