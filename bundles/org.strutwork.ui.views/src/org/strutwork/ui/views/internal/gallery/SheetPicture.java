package org.strutwork.ui.views.internal.gallery;

import java.util.Optional;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.model.SurfaceType;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Pixels;
import org.strutwork.surfaces.internal.sheets.CellDistances;
import org.strutwork.surfaces.internal.sheets.MappedSurface;
import org.strutwork.surfaces.internal.sheets.PeriodicFunction;

/** Draws one cell of a sheet or a network by following rays through its distances. */
final class SheetPicture {
  // In shares of the cell
  private static final double HALF_WALL = 0.025;
  private static final double NETWORK_SHRUNK = 0.06;
  private static final double WIDTH_SEEN = 1.5;
  private static final double TOUCHING = 0.002;

  private static final int MOST_STEPS = 60;
  private static final Vec3 CENTRE = new Vec3(0.5, 0.5, 0.5);
  private static final Vec3 AHEAD = new Vec3(-0.39, 0.87, -0.31).normalized();
  private static final Vec3 RIGHT = AHEAD.cross(new Vec3(0, 0, 1)).normalized();
  private static final Vec3 UP = RIGHT.cross(AHEAD);
  private static final Vec3 LIGHT = UP.times(0.6).minus(RIGHT.times(0.3)).minus(AHEAD).normalized();

  private final FieldNode distance;
  private final boolean network;
  private final Palette palette;

  private SheetPicture(FieldNode distance, boolean network, Palette palette) {
    this.distance = distance;
    this.network = network;
    this.palette = palette;
  }

  static Thumbnail of(SurfaceType surface, boolean network, CellExhibits.Look look) {
    CellDistances cell =
        CellDistances.ofSheet(PeriodicFunction.named(surface.getLiteral()), new Vec3(1, 1, 1));
    SheetPicture picture =
        new SheetPicture(
            new MappedSurface.InRows(cell, Transform.IDENTITY).distance(Interval.ANY),
            network,
            look.palette());
    int side = (int) Math.round(Thumbnail.SIDE * look.zoom());
    byte[] bytes = new byte[4 * side * side];
    for (int pixel = 0; pixel < side * side; pixel++) {
      double x = (pixel % side + 0.25) / side - 0.5;
      double y = 0.5 - (pixel / side + 0.25) / side;
      // Two rays a pixel soften the edges.
      int colour =
          Palette.mix(picture.colour(x, y), picture.colour(x + 0.5 / side, y - 0.5 / side), 0.5);
      for (int channel = 0; channel < 3; channel++) {
        bytes[4 * pixel + channel] = (byte) (colour >> 8 * channel);
      }
    }
    return new Thumbnail(Optional.of(new Pixels(side, side, bytes)), Thumbnail.BLANK.drawing());
  }

  private int colour(double x, double y) {
    Vec3 start =
        CENTRE.plus(RIGHT.times(x * WIDTH_SEEN)).plus(UP.times(y * WIDTH_SEEN)).minus(AHEAD);
    double way = 0;
    for (int step = 0; step < MOST_STEPS && way < 2; step++) {
      Vec3 point = start.plus(AHEAD.times(way));
      double gap = gap(point);
      if (gap < TOUCHING) {
        double lit =
            0.5 + 0.5 * Math.max(0, Math.min(1, (gap(point.plus(LIGHT.times(0.01))) - gap) / 0.01));
        return Palette.mix(0, palette.material(), lit * Math.min(1, 1.2 - 0.35 * way));
      }
      way += gap;
    }
    return palette.sky();
  }

  /** How far the material is at least. */
  private double gap(Vec3 point) {
    double outside = -1;
    for (int axis = 0; axis < 3; axis++) {
      outside = Math.max(outside, Math.abs(point.get(axis) - 0.5) - 0.5);
    }
    double own = distance.at(point);
    return Math.max(outside, network ? NETWORK_SHRUNK - own : Math.abs(own) - HALF_WALL);
  }
}
