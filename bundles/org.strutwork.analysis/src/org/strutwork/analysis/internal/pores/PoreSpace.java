package org.strutwork.analysis.internal.pores;

import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Linear;

/**
 * Where pores are to be measured.
 *
 * @param room the depth of the space that a fill has; it must be right within a tenth of the pitch
 * @param bounds a box around the room
 * @param pitch the longest side of a cell: what a ball must travel to be sure of meeting a throat
 * @param thinnest the least diameter of a strut, or thickness of a wall
 */
public record PoreSpace(Solid solid, FieldNode room, Box bounds, double pitch, double thinnest) {

  /** The room as a field that is material inside, so that it is sampled as a solid is. */
  FieldTree roomTree() {
    return new FieldTree(new Linear(room, 1, 1), 1, List.of());
  }

  /** A cube around a point, moved and cut to lie within the bounds. */
  Box cubeNear(Vec3 centre, double side) {
    Vec3 size = new Vec3(side, side, side).min(bounds.size());
    Vec3 corner = centre.minus(size.times(0.5)).min(bounds.max().minus(size)).max(bounds.min());
    return new Box(corner, corner.plus(size));
  }

  /** Up to some number of points that are spread over the room. */
  List<Vec3> spread(int count) {
    return IntStream.range(0, 200 * count + 20_000)
        .mapToObj(index -> Survey.spread(bounds, index))
        .filter(point -> room.at(point) > 0)
        .limit(count)
        .toList();
  }
}
