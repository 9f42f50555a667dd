package org.strutwork.ui.views.internal.gallery;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Struts;
import org.strutwork.render.internal.Surface;
import org.strutwork.render.internal.Viewport;
import org.strutwork.render.internal.annotate.Pen;
import org.strutwork.ui.views.internal.canvas.SharedRenderer;
import org.strutwork.ui.views.internal.canvas.StrutOutline;

/** A small picture: rendered pixels, or a drawing that needs no OpenGL. */
record Thumbnail(Optional<Pixels> pixels, Drawing drawing) {
  static final int SIDE = 72;
  static final Thumbnail BLANK = new Thumbnail(Optional.empty(), (pen, palette, area) -> {});

  /** In shares of the cell: thin enough to see through the densest. */
  private static final double RADIUS = 0.035;

  /** Off the isometric view, in which the struts of cubic cells hide each other. */
  private static final Camera CAMERA = new Camera(Vec3.ZERO, 24, 18, 1);

  /** Draws into a rectangle. */
  interface Drawing {
    void paint(Pen pen, Palette palette, Rectangle area);
  }

  static Thumbnail of(StrutOutline outline) {
    return new Thumbnail(
        Optional.empty(),
        (pen, palette, area) ->
            outline.paint(
                pen, palette, new Rectangle(area.x + 3, area.y, area.width - 8, area.height)));
  }

  /** Renders a cell, or draws it in lines if there is no OpenGL. */
  static Thumbnail of(List<UnitCell.Edge> edges, Palette palette, double zoom) {
    Struts.Builder rods = new Struts.Builder();
    edges.forEach(edge -> rods.add(edge.start(), edge.end(), RADIUS));
    Box cube = new Box(Vec3.ZERO, new Vec3(1, 1, 1));
    Viewport loose = new Viewport(CAMERA, SIDE, SIDE);
    Viewport viewport =
        loose.through(
            loose.fitted(
                edges.stream().flatMap(edge -> Stream.of(edge.start(), edge.end())).toList()));
    Preview preview = new Preview(rods.build(), List.of(), Surface.NONE, List.of(), cube, true);
    Scene scene =
        new ModelScene(
            viewport,
            palette.flat(),
            preview,
            Set.of(ModelScene.Element.LATTICE),
            Optional.empty());
    try {
      return new Thumbnail(Optional.of(SharedRenderer.get().picture(scene, zoom)), BLANK.drawing);
    } catch (StrutworkException noOpenGl) {
      return new Thumbnail(
          Optional.empty(),
          (pen, colours, area) -> {
            for (UnitCell.Edge edge : edges) {
              Vec3 from = viewport.project(edge.start());
              Vec3 to = viewport.project(edge.end());
              pen.line(
                  colours.outer(),
                  1.5,
                  area.x + from.x(),
                  area.y + from.y(),
                  area.x + to.x(),
                  area.y + to.y());
            }
          });
    }
  }
}
