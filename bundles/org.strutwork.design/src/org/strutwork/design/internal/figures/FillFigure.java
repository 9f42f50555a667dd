package org.strutwork.design.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.density.FillDensity;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.lattice.Range;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.CompiledSheet;
import org.strutwork.model.Identified;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.MaterialProperties;

/**
 * One fill's or sheet's own density, which is what its target sets.
 *
 * @param name the fill as messages call it
 * @param density the share of its room that it takes, without skins, regions or other fills
 * @param mass of that share, in grams
 * @param wall a sheet's least and greatest thickness
 */
public record FillFigure(
    Optional<String> id, String name, double density, double mass, Optional<Range> wall) {

  /** Measures each fill, then each sheet. A part too slight to sample has no figure. */
  public static List<FillFigure> of(CompiledDesign compiled, Progress progress) {
    MaterialProperties material = MaterialProperties.of(compiled.design().getMaterial());
    List<FillFigure> figures = new ArrayList<>();
    for (CompiledLattice lattice : compiled.lattices()) {
      if (lattice.struts() instanceof GeneratedLattice struts && struts.density().isPresent()) {
        FillDensity own = struts.density().get();
        figures.add(
            of(
                compiled,
                lattice.element(),
                own.value(progress),
                material.massOf(own.room().volume()),
                Optional.empty()));
      }
    }
    for (CompiledSheet sheet : compiled.sheets()) {
      progress.checkCancelled();
      figures.add(
          of(
              compiled,
              sheet.element(),
              sheet.density().getAsDouble(),
              material.massOf(sheet.room().volume()),
              sheet.wall()));
    }
    figures.removeIf(figure -> Double.isNaN(figure.density));
    return figures;
  }

  private static FillFigure of(
      CompiledDesign compiled,
      Identified element,
      double density,
      double solidMass,
      Optional<Range> wall) {
    String item =
        compiled.placed().stream()
            .filter(each -> each.design() != compiled.design())
            .filter(each -> EcoreUtil.isAncestor(each.design(), element))
            .map(each -> " of " + each.label())
            .collect(Collectors.joining());
    return new FillFigure(
        Optional.ofNullable(element.getId()),
        Elements.describe(element) + item,
        density,
        density * solidMass,
        wall);
  }

  /** The densities in words, with the fills' names if there are several. */
  public static String listed(List<FillFigure> fills, DoubleFunction<String> format) {
    return each(fills, fill -> format.apply(fill.density));
  }

  /** Some words for each fill, with its name if there are several. */
  public static String each(List<FillFigure> fills, Function<FillFigure, String> words) {
    if (fills.size() > 2 && fills.stream().map(words).distinct().count() == 1) {
      return words.apply(fills.get(0)) + " in each of " + fills.size() + " fills";
    }
    return fills.stream()
        .map(fill -> words.apply(fill) + (fills.size() == 1 ? "" : " in " + fill.name))
        .collect(Collectors.joining(", "));
  }
}
