package org.strutwork.design.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.model.internal.support.Elements;

/**
 * One fill's own density, which is what its target sets.
 *
 * @param name the fill as messages call it
 * @param density the share of the part that its struts take, without skins, regions or other fills
 */
public record FillFigure(Optional<String> id, String name, double density) {
  /** Measures each fill, in the design's order. A part too slight to sample has no figure. */
  public static List<FillFigure> of(CompiledDesign compiled, Progress progress) {
    List<FillFigure> figures = new ArrayList<>();
    for (CompiledLattice lattice : compiled.lattices()) {
      if (lattice.struts() instanceof GeneratedLattice struts && struts.density().isPresent()) {
        double density = struts.density().get().value(progress);
        if (!Double.isNaN(density)) {
          figures.add(
              new FillFigure(
                  Optional.ofNullable(lattice.element().getId()),
                  Elements.describe(lattice.element()),
                  density));
        }
      }
    }
    return figures;
  }

  /** The densities in words, with the fills' names if there are several. */
  public static String listed(List<FillFigure> fills, DoubleFunction<String> format) {
    return fills.stream()
        .map(fill -> format.apply(fill.density) + (fills.size() == 1 ? "" : " in " + fill.name))
        .collect(Collectors.joining(", "));
  }
}
