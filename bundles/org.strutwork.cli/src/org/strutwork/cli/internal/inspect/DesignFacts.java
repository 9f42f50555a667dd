package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonPrimitive;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.design.internal.figures.Figures;

/** A design's figures, under the names that {@code info} and the build's report share. */
public final class DesignFacts {
  private DesignFacts() {}

  public static Facts add(Facts facts, Figures figures) {
    facts
        .count("struts", "Struts", figures.struts())
        .bounds(figures.bounds())
        .number("volume", "Volume", figures.volume(), "mm³")
        .number("relativeDensity", "Relative density", figures.relativeDensity(), "")
        .number("surfaceArea", "Surface area", figures.surfaceArea(), "mm²")
        .text("material", "Material", figures.material().name())
        .number("mass", "Mass", figures.mass(), "g");
    if (figures.struts() > 0) {
      facts
          .number("thinnestRadius", "Thinnest strut", figures.thinnestRadius(), "mm radius")
          .number("thickestRadius", "Thickest strut", figures.thickestRadius(), "mm radius");
    }
    return figures.estimated()
        ? facts.add(
            "estimated", new JsonPrimitive(true), "Estimated", "yes, from a sample of the design")
        : facts;
  }
}
