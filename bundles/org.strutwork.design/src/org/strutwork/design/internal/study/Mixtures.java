package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.voxel.internal.grid.Elasticity;

/**
 * The materials of voxels that hold wall and fill side by side. The size of each voxel's stiffness
 * is exact; its proportions, which change slowly, come in steps so that the materials are few.
 */
final class Mixtures {
  private static final double DENSITY_STEP = Math.log(1.03);

  /**
   * Steps in the wall's share of the stiffness. A little wall stiffens a fill's softest way much.
   */
  private static final double WALL_STEPS = 24;

  private final List<FillMaterial> fills;
  private final List<Elasticity> materials = new ArrayList<>();
  private final Map<Recipe, Integer> numbers = new HashMap<>();
  private final Elasticity solid;

  /** A voxel's stiffness is {@code fraction} times that of the material with this number. */
  record Mixture(int material, double fraction) {}

  private record Recipe(int fill, long density, long wall) {}

  Mixtures(Elasticity solid, List<FillMaterial> fills) {
    this.solid = solid;
    this.fills = fills;
    materials.add(solid);
  }

  Mixture of(double wall, double room, int fill, double density) {
    FillMaterial material = fills.get(fill);
    double size = FillMaterial.sizeOf(solid);
    double fraction = wall + room * material.size(density) / size;
    long step = Math.round(WALL_STEPS * Math.sqrt(wall / fraction));
    int number =
        numbers.computeIfAbsent(
            new Recipe(fill, Math.round(Math.log(density) / DENSITY_STEP), step),
            recipe -> {
              double share = Math.pow(step / WALL_STEPS, 2);
              materials.add(
                  solid
                      .times(share)
                      .plus(
                          material.at(density).times((1 - share) * size / material.size(density))));
              return materials.size() - 1;
            });
    return new Mixture(number, fraction);
  }

  /** The first is the solid. */
  List<Elasticity> materials() {
    return materials;
  }
}
