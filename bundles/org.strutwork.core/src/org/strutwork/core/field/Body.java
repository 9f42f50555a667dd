package org.strutwork.core.field;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.shape.Shape;

/**
 * Struts whose fields blend, with what adds material to them and what cuts it away.
 *
 * @param part where given, nothing remains outside it
 * @param skin the thickness of the wall under the part's surface: 0 for none, infinite for a wholly
 *     solid part
 * @param blend the size of the fillet where struts meet the skin or a solid region
 * @param solid regions full of material, within the part
 * @param empty regions with no material at all; they win over everything else
 * @param open regions with no skin, such as drain holes
 */
public record Body(
    List<SegmentSource> struts,
    Optional<Shape> part,
    double skin,
    double blend,
    List<Shape> solid,
    List<Shape> empty,
    List<Shape> open) {
  public Body {
    struts = List.copyOf(struts);
    solid = List.copyOf(solid);
    empty = List.copyOf(empty);
    open = List.copyOf(open);
  }

  /** Bare struts. */
  public static Body of(SegmentSource struts) {
    return new Body(List.of(struts), Optional.empty(), 0, 0, List.of(), List.of(), List.of());
  }

  /** Struts trimmed to a part. */
  public static Body of(SegmentSource struts, Shape part) {
    return new Body(List.of(struts), Optional.of(part), 0, 0, List.of(), List.of(), List.of());
  }

  /** A box with no material outside it. */
  public Box reach() {
    return FieldTree.reachOf(this);
  }
}
