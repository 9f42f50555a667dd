package org.strutwork.design.internal.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.pores.PoreSpace;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.density.FillDensity;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.internal.tree.Intersection;
import org.strutwork.core.internal.tree.ShapeDepth;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.CompiledSheet;
import org.strutwork.model.Fill;
import org.strutwork.model.Identified;

/**
 * A fill or a sheet, with the space that it has: its part, less skins and regions.
 *
 * @param shape where it is laid out
 * @param rule that of its body
 * @param pitch the longest side of a usual cell
 * @param sizes the least and the greatest diameter of its struts, or thickness of its wall
 */
public record FillRoom(Identified element, Shape shape, BodyRule rule, double pitch, Range sizes) {

  /** Struts are looked at in so many places, as a fill may have billions. */
  private static final int PLACES = 200;

  /** The fills in the design's order, and then the sheets. */
  public static List<FillRoom> allOf(CompiledDesign compiled) {
    List<FillRoom> rooms = new ArrayList<>();
    for (CompiledLattice lattice : compiled.lattices()) {
      if (lattice.element() instanceof Fill fill) {
        compiled.solid().bodies().stream()
            .filter(body -> body.struts().contains(lattice.source()))
            .findFirst()
            .flatMap(body -> of(fill, (GeneratedLattice) lattice.struts(), body))
            .ifPresent(rooms::add);
      }
    }
    for (CompiledSheet sheet : compiled.sheets()) {
      double neck = ((FieldShape) sheet.material()).detail();
      compiled.solid().bodies().stream()
          .filter(body -> body.solid().contains(sheet.material()))
          .findFirst()
          .ifPresent(
              body ->
                  rooms.add(
                      new FillRoom(
                          sheet.element(),
                          sheet.room(),
                          BodyRule.of(body),
                          longest(sheet.cellSize()),
                          sheet.wall().orElse(new Range(neck, neck)))));
    }
    return rooms;
  }

  private static Optional<FillRoom> of(Fill fill, GeneratedLattice struts, Body body) {
    FillDensity density = struts.density().orElseThrow();
    Shape shape = density.room();
    double pitch = longest(density.usualCell());
    DoubleSummaryStatistics diameters = new DoubleSummaryStatistics();
    IntStream.range(0, 100 * PLACES)
        .mapToObj(index -> Survey.spread(shape.bounds(), index))
        .filter(shape::contains)
        .limit(PLACES)
        .forEach(
            place ->
                struts.collect(
                    new Box(place, place).grown(pitch / 2),
                    strut -> {
                      diameters.accept(2 * strut.thinnest());
                      diameters.accept(2 * strut.thickest());
                    }));
    return diameters.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            new FillRoom(
                fill,
                shape,
                BodyRule.of(body),
                pitch,
                new Range(diameters.getMin(), diameters.getMax())));
  }

  private static double longest(Vec3 cell) {
    return Math.max(cell.x(), Math.max(cell.y(), cell.z()));
  }

  /** Positive in the room, and a true depth near its boundary. */
  public FieldNode depth() {
    double near = pitch / 8;
    BodyRule.Leaves leaves =
        (leaf, role) -> {
          double level = role == BodyRule.Role.UNDER_SKIN ? rule.skin() : 0;
          return ShapeDepth.of(leaf, new Interval(level - near, level + near));
        };
    FieldNode kept = rule.kept(leaves);
    if (rule.part().filter(part -> part == shape).isEmpty()) {
      kept = new Intersection(leaves.of(shape, BodyRule.Role.PART), kept);
    }
    BodyRule plain = rule.withoutSheets();
    return plain.hasWalls() ? Intersection.difference(kept, plain.filled(leaves)) : kept;
  }

  /** The room in a solid, for measuring its pores. */
  public PoreSpace in(Solid solid) {
    return new PoreSpace(solid, depth(), shape.bounds(), pitch, sizes.low());
  }
}
