package org.strutwork.model.internal.support;

import java.util.Objects;
import org.strutwork.model.Material;
import org.strutwork.model.MaterialPreset;

/**
 * A material's figures. Those of the library are typical of printed and, for metals,
 * stress-relieved parts; they are no design allowables.
 *
 * @param density in g/cm³
 * @param youngsModulus in MPa
 * @param yieldStrength in MPa
 */
public record MaterialProperties(
    String name, double density, double youngsModulus, double poissonsRatio, double yieldStrength) {
  public static MaterialProperties of(MaterialPreset preset) {
    return switch (preset) {
      case TI6AL4V -> new MaterialProperties("Ti-6Al-4V", 4.43, 110_000, 0.34, 950);
      case ALSI10MG -> new MaterialProperties("AlSi10Mg", 2.67, 70_000, 0.33, 230);
      case STEEL_316L -> new MaterialProperties("316L stainless steel", 7.95, 185_000, 0.29, 480);
      case STEEL_17_4PH ->
          new MaterialProperties("17-4 PH stainless steel", 7.78, 190_000, 0.28, 850);
      case INCONEL_718 -> new MaterialProperties("Inconel 718", 8.19, 180_000, 0.29, 700);
      case COBALT_CHROME -> new MaterialProperties("Cobalt-chrome", 8.3, 200_000, 0.3, 800);
      case PA12 -> new MaterialProperties("PA 12", 0.95, 1_650, 0.4, 45);
      case STANDARD_RESIN -> new MaterialProperties("Standard resin", 1.18, 2_500, 0.38, 50);
      case TOUGH_RESIN -> new MaterialProperties("Tough resin", 1.15, 1_800, 0.4, 38);
    };
  }

  /** The material's own figures, and its preset's for the rest. */
  public static MaterialProperties of(Material material) {
    MaterialProperties preset = of(material.getPreset());
    return new MaterialProperties(
        Objects.requireNonNullElse(material.getName(), preset.name),
        Objects.requireNonNullElse(material.getDensity(), preset.density),
        Objects.requireNonNullElse(material.getYoungsModulus(), preset.youngsModulus),
        Objects.requireNonNullElse(material.getPoissonsRatio(), preset.poissonsRatio),
        Objects.requireNonNullElse(material.getYieldStrength(), preset.yieldStrength));
  }

  /** The grams that so many cubic millimetres weigh. */
  public double massOf(double volume) {
    return density * volume / 1000;
  }
}
