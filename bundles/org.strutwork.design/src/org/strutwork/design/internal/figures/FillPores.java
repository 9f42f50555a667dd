package org.strutwork.design.internal.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.strutwork.analysis.internal.pores.PoreSurvey;
import org.strutwork.analysis.internal.pores.Pores;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.internal.support.Elements;

/**
 * The pores of one fill or sheet.
 *
 * @param name as messages call it
 */
public record FillPores(Optional<String> id, String name, Pores pores) {

  /** Measures each that has room, fills before sheets. */
  public static List<FillPores> of(
      CompiledDesign compiled, FieldEvaluator evaluator, Progress progress) {
    if (!compiled.design().getItems().isEmpty()) {
      throw new StrutworkException(
          "Pores are measured in a design, and this is a build. Name one of its items.");
    }
    List<FillPores> all = new ArrayList<>();
    for (FillRoom room : FillRoom.allOf(compiled)) {
      String name = Elements.describe(room.element());
      try {
        new PoreSurvey(room.in(compiled.solid()), evaluator, progress)
            .measure()
            .ifPresent(
                pores ->
                    all.add(
                        new FillPores(Optional.ofNullable(room.element().getId()), name, pores)));
      } catch (StrutworkException e) {
        throw new StrutworkException(
            "The pores of " + name + " cannot be measured. " + e.getMessage(), e);
      }
    }
    if (all.isEmpty()) {
      throw new StrutworkException(
          "There are no pores to measure: the design has no fill or sheet with room between its"
              + " skin and regions.");
    }
    return all;
  }

  /**
   * The figures of several fills as one: the means of porosity and area, the pore size of the fill
   * that holds the middle of all empty space, and the narrowest throat.
   */
  public static Pores together(List<FillPores> fills) {
    List<Pores> sorted =
        fills.stream()
            .map(FillPores::pores)
            .sorted(Comparator.comparingDouble(Pores::poreSize))
            .toList();
    double room = sorted.stream().mapToDouble(Pores::room).sum();
    double empty = sorted.stream().mapToDouble(each -> each.room() * each.porosity()).sum();
    double area = sorted.stream().mapToDouble(each -> each.room() * each.areaPerVolume()).sum();
    double middle = 0;
    double passed = 0;
    for (Pores each : sorted) {
      middle = passed <= empty / 2 ? each.poreSize() : middle;
      passed += each.room() * each.porosity();
    }
    return new Pores(
        room,
        empty / room,
        middle,
        sorted.stream().mapToDouble(Pores::throatSize).min().orElseThrow(),
        area / room);
  }
}
