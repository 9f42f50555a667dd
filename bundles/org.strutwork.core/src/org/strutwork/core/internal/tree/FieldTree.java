package org.strutwork.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;

/**
 * A solid's field, for sampling at one step. Material is where the root reaches the threshold.
 *
 * @param struts the leaves that need segments, which a {@link Slab} gathers
 */
public record FieldTree(FieldNode root, double threshold, List<StrutSum> struts) {
  /** Samples further than this many steps from a surface have no edge that crosses it. */
  private static final double NEAR = 2;

  public static FieldTree of(Solid solid, double step, Shaping shaping) {
    List<FieldNode> fields = new ArrayList<>();
    List<StrutSum> sums = new ArrayList<>();
    CapRuns runs = new CapRuns(solid.bodies());
    for (Body body : solid.bodies()) {
      StrutField struts = new StrutField(body.struts(), solid.nodeBulge());
      double near = NEAR * step;
      double run = Math.max(runs.of(fields.size()), near);
      fields.add(
          shaping == Shaping.NONE
              ? struts.uncut()
              : BodyRule.of(body)
                  .field(struts, solid.threshold(), run, body.blend(), near, shaping));
      sums.addAll(struts.sums);
    }
    return new FieldTree(Union.ofFields(fields), solid.threshold(), List.copyOf(sums));
  }

  /** A box with no material of a body outside it, at any threshold and step. */
  public static Box reachOf(Body body) {
    StrutField struts = new StrutField(body.struts(), 1);
    return BodyRule.of(body).field(struts, 1, 1, 1, 1, Shaping.FOR_MESH).bounds(1);
  }
}
