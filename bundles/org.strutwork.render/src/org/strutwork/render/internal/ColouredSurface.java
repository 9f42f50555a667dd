package org.strutwork.render.internal;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/**
 * A solid's surface that shows a quantity.
 *
 * @param shares for each vertex, its place on the legend from 0 to 1, or {@link
 *     ColouredStruts#NO_VALUE}
 */
public record ColouredSurface(Surface surface, Legend legend, float[] shares) {
  /**
   * Colours a surface and moves it.
   *
   * @param value at a point of the surface at rest, or NaN where there is none
   * @param moved where such a point is drawn
   */
  public static ColouredSurface of(
      Surface rest, Legend legend, ToDoubleFunction<Vec3> value, UnaryOperator<Vec3> moved) {
    float[] shares = new float[rest.vertexCount()];
    float[] positions = new float[3 * shares.length];
    IntStream.range(0, shares.length)
        .parallel()
        .forEach(
            vertex -> {
              double here = value.applyAsDouble(rest.vertex(vertex));
              shares[vertex] =
                  Double.isNaN(here) ? ColouredStruts.NO_VALUE : (float) legend.shareOf(here);
              Vec3 drawn = moved.apply(rest.vertex(vertex));
              for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex + axis] = (float) drawn.get(axis);
              }
            });
    return new ColouredSurface(Surface.sampled(positions, rest.corners().clone()), legend, shares);
  }

  public Box bounds() {
    return surface.blocks().stream().map(Surface.Block::bounds).reduce(Box.EMPTY, Box::union);
  }
}
