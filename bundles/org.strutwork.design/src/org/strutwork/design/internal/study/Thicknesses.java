package org.strutwork.design.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.analysis.internal.pores.CellPores;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledSheet;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.CellFill;
import org.strutwork.model.Confinable;
import org.strutwork.model.Design;
import org.strutwork.model.Fill;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.Ids;

/** Changes what sets the thickness of fills and sheets. Profiles keep their shape. */
public final class Thicknesses {

  private static final Set<GradedValue> TARGETS =
      Set.of(GradedValue.DENSITY, GradedValue.RADIUS, GradedValue.WALL);

  private Thicknesses() {}

  /** The fills and the sheets. Those of a copy of the design are in the same order. */
  public static List<Identified> fillsOf(EObject design) {
    return Elements.outline(design, Identified.class).stream()
        .filter(each -> each instanceof Fill || each instanceof SheetFill)
        .toList();
  }

  /** Gives a fill or a sheet one density throughout. */
  public static void setEven(Identified fill, double density) {
    free(fill);
    if (fill instanceof Fill struts) {
      struts.setDensity(density);
    } else {
      ((SheetFill) fill).setDensity(density);
    }
  }

  /** Gives a fill or a sheet a gradation, in place of all that set its thickness. */
  public static void grade(Identified fill, Gradation gradation) {
    free(fill);
    Ids.assign(List.of(gradation), fill);
    gradationsOf(fill).add(0, gradation);
  }

  /**
   * An edit for the design or a copy of it. It turns each pore size into the cell size that it
   * gave, so that the cells stay as they are when the density changes.
   */
  public static Consumer<Design> keepingCells(CompiledDesign compiled, Progress progress) {
    Design design = compiled.design();
    List<Identified> fills = fillsOf(design);
    Map<Integer, Vec3> sizes = new HashMap<>();
    for (CompiledSheet sheet : compiled.sheets()) {
      if (sheet.element().getPoreSize() != null) {
        sizes.put(fills.indexOf(sheet.element()), sheet.cellSize());
      }
    }
    for (CellFill fill : Elements.outline(design, CellFill.class)) {
      if (fill.getPoreSize() != null) {
        double pore =
            CellPores.ofStruts(
                    UnitCells.of(fill),
                    fill.getCellSize(),
                    Profiles.of(fill),
                    fill.getDensity(),
                    design.getThreshold(),
                    design.getNodeBulge(),
                    progress)
                .pore();
        sizes.put(fills.indexOf(fill), fill.getCellSize().times(fill.getPoreSize() / pore));
      }
    }
    return target ->
        sizes.forEach(
            (place, size) -> {
              Identified fill = fillsOf(target).get(place);
              ((Confinable) fill).setPoreSize(null);
              if (fill instanceof CellFill struts) {
                struts.setCellSize(size);
              } else {
                ((SheetFill) fill).setCellSize(size);
              }
            });
  }

  private static void free(Identified fill) {
    if (fill instanceof Fill struts) {
      struts.setDensity(null);
      struts.setMass(null);
      struts.eUnset(LatticePackage.Literals.LATTICE__RADIUS);
    } else if (fill instanceof SheetFill sheet) {
      sheet.setDensity(null);
      sheet.setMass(null);
      sheet.eUnset(LatticePackage.Literals.SHEET_FILL__WALL);
    }
    gradationsOf(fill).removeIf(each -> TARGETS.contains(each.getTarget()));
  }

  private static List<Gradation> gradationsOf(Identified fill) {
    return fill instanceof Fill struts
        ? struts.getGradations()
        : ((SheetFill) fill).getGradations();
  }
}
