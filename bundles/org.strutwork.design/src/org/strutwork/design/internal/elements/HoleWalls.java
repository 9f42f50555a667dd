package org.strutwork.design.internal.elements;

import java.util.List;
import org.strutwork.model.FaceSet;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Part;
import org.strutwork.model.Region;
import org.strutwork.model.RegionKind;
import org.strutwork.model.WallGeometry;
import org.strutwork.model.internal.support.Ids;

/** Solid material round every hole of a part, in one step. */
public final class HoleWalls {
  private HoleWalls() {}

  /** Adds a set of all holes, and a solid region round it. */
  public static Region add(Part part, double thickness) {
    LatticeFactory factory = LatticeFactory.eINSTANCE;
    FaceSet holes = factory.createFaceSet();
    holes.setId("holes");
    holes.getChoices().add(factory.createHoleChoice());
    WallGeometry wall = factory.createWallGeometry();
    wall.setOf(holes);
    wall.setThickness(thickness);
    Region bosses = factory.createRegion();
    bosses.setId("bosses");
    bosses.setKeep(RegionKind.SOLID);
    bosses.setGeometry(wall);
    Ids.assign(List.of(holes, bosses), part);
    part.getFaceSets().add(holes);
    part.getRegions().add(bosses);
    return bosses;
  }
}
