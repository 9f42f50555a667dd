package org.strutwork.ui.views.internal.cell;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Strut;
import org.strutwork.design.internal.cell.CellFigures;
import org.strutwork.design.internal.cell.StrutCell;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.CellFill;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Design;
import org.strutwork.model.Lattice;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Struts;
import org.strutwork.render.internal.Surface;
import org.strutwork.ui.views.internal.selection.Specimens;

/**
 * A cell at a fill's sizes, copied out of the live model so that another thread can study it.
 *
 * @param key equal for two trials with the same figures
 */
record CellTrial(CellFill fill, Design design, List<Object> key) {
  /** Cells along each side of the tiling. */
  static final int TILES = 3;

  /** What comes within a drag's step: the tiling, and the figures by the beam model. */
  record Sketch(
      StrutCell cell, Preview tiling, List<Vec3> outline, CellFigures beams, boolean joinsUp) {}

  /** For the UI thread. It refuses in words a cell that does not repeat. */
  static CellTrial of(CustomCell cell, Optional<Lattice> sizedAs, Design model) {
    Design design = Elements.newDesign();
    design.setThreshold(model.getThreshold());
    design.setNodeBulge(model.getNodeBulge());
    design.setMaterial(EcoreUtil.copy(model.getMaterial()));
    CellFill fill = Specimens.of(sizedAs);
    fill.setProfile(EcoreUtil.copy(fill.getProfile()));
    fill.setCustomCell(EcoreUtil.copy(cell));
    return new CellTrial(fill, design, Specimens.keyOf(UnitCells.of(fill), fill, design));
  }

  Sketch sketch(Progress progress) {
    StrutCell cell = StrutCell.of(fill, design);
    Preview tiling = tiling(cell);
    return new Sketch(
        cell,
        tiling,
        tiling.outline(),
        CellFigures.of(cell, AnalysisModel.BEAM, Optional.empty(), design, progress),
        cell.unit().joinsUp());
  }

  /** The figures that the command line gives, which can take seconds. */
  CellFigures solve(Sketch sketch, Progress progress) {
    return CellFigures.of(sketch.cell(), AnalysisModel.AUTO, Optional.empty(), design, progress);
  }

  private static Preview tiling(StrutCell cell) {
    Vec3 size = cell.size();
    Box block = new Box(Vec3.ZERO, size.times(TILES));
    Box slack = block.grown(1e-3 * size.length());
    Struts.Builder rods = new Struts.Builder();
    // One more along each side, for the struts that lie in the block's far faces.
    int side = TILES + 1;
    for (Strut strut : cell.struts()) {
      for (int tile = 0; tile < side * side * side; tile++) {
        Vec3 shift =
            new Vec3(
                tile % side * size.x(),
                tile / side % side * size.y(),
                tile / side / side * size.z());
        if (slack.contains(strut.start().plus(shift)) && slack.contains(strut.end().plus(shift))) {
          rods.add(strut.start().plus(shift), strut.end().plus(shift), strut::radiusAt);
        }
      }
    }
    return new Preview(rods.build(), List.of(), Surface.NONE, List.of(), block, true);
  }
}
