package org.strutwork.analysis.internal.export;

import java.nio.file.Path;
import java.util.List;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.solid.SolidResult;
import org.strutwork.analysis.internal.solid.VoxelPart;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * Results for ParaView: a line for each strut or a brick for each voxel, and arrays for each load
 * case.
 */
public final class VtuFile {
  private static final int LINE_CELL = 3;

  /**
   * VTK's voxel numbers its corners as the mesh does, but warps badly; its hexahedron goes round.
   */
  private static final int HEXAHEDRON_CELL = 12;

  private VtuFile() {}

  /** Writes load cases of one model. With several, an array's name ends in its case's. */
  public static void write(List<? extends CaseFigures> cases, Path target) {
    if (cases.get(0) instanceof SolidResult) {
      voxels(cases.stream().map(SolidResult.class::cast).toList(), target);
    } else {
      beams(cases.stream().map(CaseResult.class::cast).toList(), target);
    }
  }

  private static void beams(List<CaseResult> cases, Path target) {
    BeamFrame frame = cases.get(0).state().frame();
    int nodes = frame.nodeCount();
    int struts = frame.strutCount();
    int count = cases.size();
    VtuDocument.write(
        target,
        nodes,
        struts,
        file -> {
          file.open("Points");
          file.vectors("Points", nodes, frame::node);
          file.close();
          file.cells(
              struts,
              LINE_CELL,
              2,
              (strut, end) -> end == 0 ? frame.start(strut) : frame.end(strut));
          file.open("PointData", "Vectors", VtuDocument.name("displacement", cases.get(0), count));
          for (CaseResult result : cases) {
            file.vectors(
                VtuDocument.name("displacement", result, count),
                nodes,
                result.state()::displacement);
            file.vectors(
                VtuDocument.name("rotation", result, count), nodes, result.state()::rotation);
          }
          file.close();
          file.open("CellData", "Scalars", VtuDocument.name("von_mises", cases.get(0), count));
          for (CaseResult result : cases) {
            file.scalars(VtuDocument.name("von_mises", result, count), struts, result::stress);
            file.scalars(
                VtuDocument.name("axial_force", result, count), struts, result::axialForce);
            file.scalars(
                VtuDocument.name("buckling_use", result, count), struts, result::bucklingUse);
          }
          file.scalars("radius", struts, frame::meanRadius);
          file.close();
        });
  }

  private static void voxels(List<SolidResult> cases, Path target) {
    VoxelPart part = cases.get(0).state().part();
    VoxelMesh mesh = part.mesh();
    int nodes = mesh.nodeCount();
    int voxels = mesh.voxelCount();
    int count = cases.size();
    VtuDocument.write(
        target,
        nodes,
        voxels,
        file -> {
          file.open("Points");
          file.vectors("Points", nodes, mesh::position);
          file.close();
          file.cells(
              voxels,
              HEXAHEDRON_CELL,
              8,
              (voxel, place) -> mesh.node(voxel, SolidDeck.cornerAt(place)));
          file.open("PointData", "Vectors", VtuDocument.name("displacement", cases.get(0), count));
          for (SolidResult result : cases) {
            file.vectors(
                VtuDocument.name("displacement", result, count),
                nodes,
                result.state()::displacement);
          }
          file.close();
          file.open("CellData", "Scalars", VtuDocument.name("von_mises", cases.get(0), count));
          for (SolidResult result : cases) {
            file.scalars(VtuDocument.name("von_mises", result, count), voxels, result::stress);
            if (result.struts().isKnown()) {
              file.scalars(
                  VtuDocument.name("axial_force", result, count),
                  voxels,
                  voxel -> orNothing(result.struts().axialForces()[voxel]));
              file.scalars(
                  VtuDocument.name("buckling_use", result, count),
                  voxels,
                  voxel -> orNothing(result.struts().bucklingUses()[voxel]));
            }
          }
          file.scalars("fraction", voxels, voxel -> part.amount()[mesh.cell(voxel)]);
          file.close();
        });
  }

  private static double orNothing(float value) {
    return Float.isNaN(value) ? 0 : value;
  }
}
