package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.Collectors;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.Range;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.PlacedDesign;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.figures.FillFigure;

/** A design's figures, under the names that {@code info} and the build's report share. */
public final class DesignFacts {
  private DesignFacts() {}

  public static Facts add(Facts facts, Figures figures) {
    facts
        .count("struts", "Struts", figures.struts())
        .bounds(figures.bounds())
        .number("volume", "Volume", figures.volume(), "mm³")
        .number("relativeDensity", "Relative density", figures.relativeDensity(), "");
    addFills(facts, figures.fills());
    facts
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

  /** Where each design of a build stands. */
  static void addItems(Facts facts, CompiledDesign compiled) {
    if (compiled.design().getItems().isEmpty()) {
      return;
    }
    JsonArray all = new JsonArray();
    for (PlacedDesign placed : compiled.placed()) {
      JsonObject each = new JsonObject();
      each.addProperty("label", placed.label());
      each.add("min", Json.of(placed.bounds().min()));
      each.add("max", Json.of(placed.bounds().max()));
      all.add(each);
    }
    facts.add(
        "items",
        all,
        "On the plate",
        compiled.placed().stream().map(PlacedDesign::label).collect(Collectors.joining(", ")));
  }

  private static void addFills(Facts facts, List<FillFigure> fills) {
    JsonArray all = new JsonArray();
    for (FillFigure fill : fills) {
      JsonObject each = new JsonObject();
      each.addProperty("id", fill.id().isPresent() ? fill.id().get() : null);
      each.addProperty("name", fill.name());
      each.addProperty("density", fill.density());
      each.addProperty("mass", fill.mass());
      fill.wall()
          .ifPresent(
              wall -> {
                each.addProperty("thinnestWall", wall.low());
                each.addProperty("thickestWall", wall.high());
              });
      all.add(each);
    }
    if (!fills.isEmpty()) {
      facts.add(
          "fills", all, "Fill density", FillFigure.listed(fills, each -> Numbers.rounded(each, 3)));
      facts.line(
          "Fill mass", FillFigure.each(fills, fill -> Numbers.rounded(fill.mass(), 3) + " g"));
    }
    List<FillFigure> sheets = fills.stream().filter(fill -> fill.wall().isPresent()).toList();
    if (!sheets.isEmpty()) {
      facts.line("Wall", FillFigure.each(sheets, sheet -> words(sheet.wall().orElseThrow())));
    }
  }

  private static String words(Range wall) {
    return Numbers.rounded(wall.low(), 3)
        + (wall.high() > wall.low() ? " to " + Numbers.rounded(wall.high(), 3) : "")
        + " mm";
  }
}
