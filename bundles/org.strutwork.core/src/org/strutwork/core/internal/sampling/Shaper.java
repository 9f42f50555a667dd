package org.strutwork.core.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.shape.Shape;

/**
 * Turns a body's part, skin and regions into the lifts and caps of one plane, tile by tile.
 *
 * <p>A lift reaches the threshold at the surface of the skin or a solid region, and fades outside
 * it; added to the struts' field, it makes the fillets. A cap reaches the threshold at the surface
 * where material is cut off. Both are linear in distance there, so interpolation finds the surface
 * exactly.
 */
final class Shaper {
  /** Samples further than this many steps from a surface have no edge that crosses it. */
  private static final double NEAR = 2;

  /** A lift ends this many fillet widths outside its surface. */
  private static final float FADE = 1.5f;

  private final float threshold;
  private final float skin;
  private final float fillet;
  private final float capSlope;
  private final Depth.@Nullable Source part;
  private final Depth.@Nullable Source underSkin;
  private final List<Depth.Source> empty = new ArrayList<>();
  private final List<Depth.Source> open = new ArrayList<>();
  private final List<Depth.Source> solid = new ArrayList<>();
  private final Depth kept = new Depth();
  private final Depth filled = new Depth();
  private final Depth region = new Depth();

  /** {@code capRun} comes from {@link CapRuns}. */
  Shaper(Body body, double capRun, float threshold, Grid grid, double z, Shaping shaping) {
    double near = NEAR * grid.step();
    this.threshold = threshold;
    skin = body.part().isPresent() ? (float) body.skin() : 0;
    double run = Math.max(capRun, near);
    capSlope = (float) (threshold / run);
    // With no struts to blend into, a lift is free to match the slope of the caps that it meets.
    fillet = (float) (body.struts().isEmpty() ? run : Math.max(body.blend(), near));
    double fade = FADE * fillet;
    Function<Shape, Depth.Source> cutter =
        shape ->
            shaping == Shaping.FOR_CONTOURS
                ? new OutlineDepth(shape.outline(z), grid, NEAR)
                : new SurfaceDepth(shape, grid, z, -near, near);
    part = body.part().isPresent() ? cutter.apply(body.part().get()) : null;
    underSkin =
        skin > 0 && Float.isFinite(skin)
            ? new SurfaceDepth(body.part().get(), grid, z, skin - near, skin + fade)
            : null;
    Box plane = grid.region(z, z).grown(fade);
    for (Shape shape : body.empty()) {
      if (shape.bounds().intersects(plane)) {
        empty.add(cutter.apply(shape));
      }
    }
    for (Shape shape : body.open()) {
      if (shape.bounds().intersects(plane)) {
        open.add(new SurfaceDepth(shape, grid, z, -near, fade));
      }
    }
    for (Shape shape : body.solid()) {
      if (shape.bounds().intersects(plane)) {
        solid.add(new SurfaceDepth(shape, grid, z, -fade, near));
      }
    }
  }

  /** Moves on to a tile, and says whether it may hold material. */
  boolean shape(int tile, boolean hasStruts) {
    if (!hasStruts && skin == 0 && solid.isEmpty()) {
      return false;
    }
    kept.cover = Depth.Cover.INSIDE;
    if (part != null) {
      part.measure(tile, kept);
    }
    subtract(empty, tile, kept);
    if (kept.cover == Depth.Cover.OUTSIDE) {
      return false;
    }
    filled.cover = skin > 0 ? Depth.Cover.INSIDE : Depth.Cover.OUTSIDE;
    if (underSkin != null) {
      underSkin.measure(tile, filled);
      filled.invert(skin);
    }
    subtract(open, tile, filled);
    for (Depth.Source source : solid) {
      source.measure(tile, region);
      filled.unite(region);
    }
    return hasStruts || filled.cover != Depth.Cover.OUTSIDE;
  }

  /** Whether the tile is all skin or solid, so that its struts change nothing. */
  boolean isFull() {
    return filled.cover == Depth.Cover.INSIDE;
  }

  /** Adds the tile's lift to the maps, if it has one, and returns its number. */
  int lift(TileMaps maps) {
    if (filled.cover == Depth.Cover.OUTSIDE) {
      return Worklist.NONE;
    }
    int number = maps.add();
    float[] lift = maps.get(number);
    if (isFull()) {
      Arrays.fill(lift, 3 * threshold);
      return number;
    }
    TileArithmetic.linear(lift, filled.values, 1 / fillet, FADE);
    float scale = threshold;
    for (int i = 0; i < lift.length; i++) {
      // A parabola from 0 to 1, and its tangent from there on.
      float rise = Math.max(lift[i], 0);
      float curved = Math.min(rise, 1);
      lift[i] = scale * curved * (rise - 0.5f * curved);
    }
    return number;
  }

  /** Adds the tile's cap to the maps, if it has one, and returns its number. */
  int cap(TileMaps maps) {
    if (kept.cover == Depth.Cover.INSIDE) {
      return Worklist.NONE;
    }
    int number = maps.add();
    TileArithmetic.linear(maps.get(number), kept.values, capSlope, threshold);
    return number;
  }

  private void subtract(List<Depth.Source> sources, int tile, Depth depth) {
    for (int i = 0; i < sources.size() && depth.cover != Depth.Cover.OUTSIDE; i++) {
      sources.get(i).measure(tile, region);
      region.invert(0);
      depth.intersect(region);
    }
  }
}
