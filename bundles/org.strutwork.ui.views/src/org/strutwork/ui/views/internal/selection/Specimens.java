package org.strutwork.ui.views.internal.selection;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.elements.Gradations;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.forms.ElementLabels;

/** The even fill on which a cell is studied in the place of a real one. */
public final class Specimens {
  private Specimens() {}

  /** The sizes at which the cells are compared, in words. */
  public static String basis(Optional<Lattice> target) {
    CellFill fill = of(target);
    Vec3 size = fill.getCellSize();
    String struts =
        fill.getDensity() != null
            ? "a density of " + Scales.text(fill.getDensity(), 3)
            : fill.getProfile() != null
                ? Elements.describe(fill.getProfile())
                : "a radius of " + Scales.text(fill.getRadius(), 3) + " mm";
    return (size.x() == size.y() && size.y() == size.z()
            ? Scales.text(size.x(), 4) + " mm"
            : ElementLabels.size(size))
        + " and "
        + struts;
  }

  /** A fill of built-in cells that is sized as the target is, halfway through its gradation. */
  public static CellFill of(Optional<Lattice> target) {
    CellFill specimen = LatticeFactory.eINSTANCE.createCellFill();
    if (target.isPresent() && target.get() instanceof CellFill fill) {
      specimen.setCellSize(fill.getCellSize());
      specimen.setRadius(fill.getRadius());
      specimen.setProfile(fill.getProfile());
      for (Gradation gradation : fill.getGradations()) {
        if (!Gradations.takesSourceAsValue(gradation)) {
          double middle = (gradation.getFrom() + gradation.getTo()) / 2;
          if (gradation.getTarget() == GradedValue.RADIUS) {
            specimen.setRadius(middle);
          } else if (gradation.getTarget() == GradedValue.DENSITY) {
            specimen.setDensity(middle);
          }
        }
      }
      if (fill.getDensity() != null) {
        specimen.setDensity(fill.getDensity());
      }
    }
    return specimen;
  }

  /** All that a cell's figures depend on. */
  public static List<Object> keyOf(UnitCell cell, CellFill fill, Design design) {
    return List.of(
        cell.distinctStruts(),
        fill.getCellSize(),
        Profiles.of(fill),
        Optional.ofNullable(fill.getDensity()),
        design.getThreshold(),
        design.getNodeBulge(),
        MaterialProperties.of(design.getMaterial()).poissonsRatio());
  }
}
