package org.strutwork.design.random;

import java.util.List;
import java.util.function.BiConsumer;

/** All that a random design may have. A new feature joins with one line here. */
final class Features {
  /** What a share of the designs get. It leaves alone a sketch that it does not suit. */
  record Feature(String name, double odds, BiConsumer<Sketch, Dice> adder) {}

  /** In the order in which they are applied. */
  static final List<Feature> ALL =
      List.of(
          new Feature("part", 1, PartFeatures::part),
          new Feature("lattice", 1, LatticeFeatures::lattice),
          new Feature("custom cell", 0.1, LatticeFeatures::customCell),
          new Feature("map", 0.4, LatticeFeatures::map),
          new Feature("profile", 0.35, LatticeFeatures::profile),
          new Feature("bulge", 0.5, LatticeFeatures::bulge),
          new Feature("threshold", 0.2, LatticeFeatures::threshold),
          new Feature("gradation", 0.35, GradationFeatures::thickness),
          new Feature("blend", 0.1, GradationFeatures::blend),
          new Feature("support", 0.08, GradationFeatures::support),
          new Feature("spacing", 0.3, GradationFeatures::spacing),
          new Feature("trimming", 0.4, LatticeFeatures::trimming),
          new Feature("target", 0.25, LatticeFeatures::target),
          new Feature("skin", 0.45, PartFeatures::skin),
          new Feature("drains", 0.5, PartFeatures::drains),
          new Feature("regions", 0.3, PartFeatures::regions),
          new Feature("second lattice", 0.15, LatticeFeatures::secondLattice),
          new Feature("free struts", 0.12, LatticeFeatures::freeStruts),
          new Feature("second part", 0.12, PartFeatures::secondPart),
          new Feature("sheet", 0.2, FaceFeatures::sheet),
          new Feature("following", 0.25, FaceFeatures::following),
          new Feature("tetrahedra", 0.08, FaceFeatures::tetrahedra),
          new Feature("confinement", 0.12, FaceFeatures::confinement),
          new Feature("core", 0.1, FaceFeatures::core),
          new Feature("uneven skin", 0.35, FaceFeatures::unevenSkin),
          new Feature("wall", 0.12, FaceFeatures::wall),
          new Feature("round ends", 0.1, FaceFeatures::roundEnds),
          new Feature("placement", 0.2, FaceFeatures::placement),
          new Feature("grid", 1, PartFeatures::grid));

  private Features() {}
}
