package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.strutwork.analysis.internal.pores.Pores;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.figures.FillPores;

/** The figures of {@code info --pores}. */
final class PoreFacts {

  private PoreFacts() {}

  /** JSON has the figures of the design, and under "pores" those of each fill. */
  static void add(Facts facts, List<FillPores> fills) {
    JsonArray all = new JsonArray();
    for (FillPores fill : fills) {
      JsonObject each = new JsonObject();
      each.addProperty("id", fill.id().isPresent() ? fill.id().get() : null);
      each.addProperty("name", fill.name());
      all.add(each);
    }
    add(facts, fills, all, new Figure("porosity", "Porosity", "", Pores::porosity));
    add(facts, fills, all, new Figure("poreSize", "Pore size", " mm", Pores::poreSize));
    add(facts, fills, all, new Figure("throatSize", "Throat size", " mm", Pores::throatSize));
    add(
        facts,
        fills,
        all,
        new Figure("areaPerVolume", "Area per volume", " mm²/mm³", Pores::areaPerVolume));
    facts.json().add("pores", all);
  }

  private record Figure(String key, String label, String unit, ToDoubleFunction<Pores> value) {}

  private static void add(Facts facts, List<FillPores> fills, JsonArray all, Figure figure) {
    List<String> words = new ArrayList<>();
    for (FillPores fill : fills) {
      double value = figure.value.applyAsDouble(fill.pores());
      all.get(words.size()).getAsJsonObject().addProperty(figure.key, value);
      words.add(
          Numbers.rounded(value, 3)
              + figure.unit
              + (fills.size() == 1 ? "" : " in " + fill.name()));
    }
    facts.add(
        figure.key,
        new JsonPrimitive(figure.value.applyAsDouble(FillPores.together(fills))),
        figure.label,
        String.join(", ", words));
  }
}
