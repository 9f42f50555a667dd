package org.strutwork.design.internal.study;

import java.util.List;
import java.util.Optional;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.model.AnalysisModel;

/**
 * A design's solved load cases.
 *
 * @param model the one that was taken, which is never {@code AUTO}
 * @param reason a sentence on why; empty if it was asked for by name
 * @param nodes those of the frame or of the voxels
 */
public record StudyResults(
    AnalysisModel model,
    String reason,
    BulkMaterial material,
    long struts,
    int nodes,
    List<CaseFigures> cases,
    Optional<Resolution> resolution,
    List<String> warnings) {
  /**
   * The voxels of a solid model.
   *
   * @param errors one for each load case
   */
  public record Resolution(
      double voxelSize, int voxels, double coarserVoxelSize, List<GridError> errors) {}

  /** The model in words, such as "solid, 51,200 voxels of 0.25 mm". */
  public String describeModel() {
    return model.getLiteral()
        + resolution
            .map(
                grid ->
                    ", "
                        + Numbers.count(grid.voxels, "voxel")
                        + " of "
                        + Numbers.rounded(grid.voxelSize, 3)
                        + " mm")
            .orElse("");
  }
}
