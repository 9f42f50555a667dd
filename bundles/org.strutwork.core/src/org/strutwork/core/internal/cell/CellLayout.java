package org.strutwork.core.internal.cell;

import org.strutwork.core.geometry.Transform;
import org.strutwork.core.lattice.CellMap;

/**
 * A chart in its place.
 *
 * @param curved whether struts follow the chart between their nodes
 */
public record CellLayout(Chart chart, Transform placement, boolean curved) {
  public static CellLayout of(CellMap map, boolean curved) {
    return new CellLayout(
        Chart.of(map), map.placement(), curved && !(map instanceof CellMap.Cartesian));
  }

  /** Whether all cells are alike. */
  public boolean isEven() {
    return chart instanceof CartesianChart;
  }
}
