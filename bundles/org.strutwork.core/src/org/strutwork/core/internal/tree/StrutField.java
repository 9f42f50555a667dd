package org.strutwork.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.shape.Shape;

/** The struts of a body. Plain ones make one sum; {@link ShapedStruts} each make their own. */
final class StrutField {
  private record Own(Optional<Shape> domain, FieldNode field) {}

  /** The leaves, whose segments a {@link Slab} gathers. */
  final List<StrutSum> sums = new ArrayList<>();

  private final StrutSum plain;
  private final List<Own> own = new ArrayList<>();

  StrutField(List<SegmentSource> sources, double bulgeOfSolid) {
    double nodeBulge =
        sources.isEmpty() ? bulgeOfSolid : RetunedStruts.nodeBulgeOf(sources.get(0), bulgeOfSolid);
    List<SegmentSource> together = new ArrayList<>();
    for (SegmentSource source : sources) {
      if (source instanceof ShapedStruts shaped) {
        FieldNode field = sum(List.of(shaped.struts()), nodeBulge);
        if (shaped.ends().isPresent()) {
          field = Union.ofFields(List.of(field, sum(List.of(shaped.ends().get()), 0)));
        }
        own.add(new Own(shaped.domain(), field));
      } else {
        together.add(source);
      }
    }
    plain = sum(together, nodeBulge);
  }

  private StrutSum sum(List<SegmentSource> sources, double nodeBulge) {
    StrutSum sum = new StrutSum(sources, nodeBulge);
    sums.add(sum);
    return sum;
  }

  boolean isEmpty() {
    return plain.sources().isEmpty() && own.isEmpty();
  }

  /** The field of them all, each capped as its domain asks. */
  FieldNode shaped(Function<Shape, Lift> caps) {
    return joined(
        each ->
            each.domain.isPresent()
                ? new Confined(caps.apply(each.domain.get()), each.field)
                : each.field);
  }

  FieldNode uncut() {
    return joined(Own::field);
  }

  /** Without a node bulge, struts only unite. */
  private FieldNode joined(Function<Own, FieldNode> shaping) {
    FieldNode all = plain;
    for (Own each : own) {
      all =
          plain.nodeBulge() > 0
              ? new Sum(all, shaping.apply(each))
              : Union.ofFields(List.of(all, shaping.apply(each)));
    }
    return all;
  }
}
