package org.strutwork.render.internal.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Contours;
import org.strutwork.render.internal.HeatMap;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.ScanLines;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.Viewport;

/** Draws a layer. Contours are filled by counting their windings in the stencil. */
final class LayerPainter {
  private static final double GRID_POINTS = 40;

  private final RenderPass frame;
  private final GL3 gl;
  private final LayerScene scene;

  /** What the picture covers, in the plane z = 0. */
  private final Box window;

  LayerPainter(RenderPass frame, LayerScene scene) {
    this.frame = frame;
    this.scene = scene;
    gl = frame.gl();
    Viewport viewport = scene.viewport();
    Vec3 low = viewport.unproject(0, viewport.height());
    Vec3 high = viewport.unproject(viewport.width(), 0);
    window = new Box(new Vec3(low.x(), low.y(), 0), new Vec3(high.x(), high.y(), 0));
  }

  void paint() {
    Palette palette = scene.palette();
    gl.glEnable(GL.GL_BLEND);
    frame.lines(
        Guides.grid(window, Scales.stepAbove(GRID_POINTS * scene.viewport().millimetresPerPoint())),
        palette.faint(),
        0.2,
        1);
    ScanLines paths = scene.layer().paths();
    fill(scene.ghost(), palette.faint(), paths.count() > 0 ? 0.15 : 0.5);
    if (paths.count() > 0 && scene.heatMap().isEmpty()) {
      fill(scene.layer(), palette.faint(), 0.3);
      scanPaths(paths);
      return;
    }
    if (scene.heatMap().isPresent()) {
      fill(scene.layer(), palette.faint(), 0.3);
      heatMap(scene.heatMap().get());
      outline(scene.layer().outerLines(), palette.text());
    } else {
      fill(scene.layer(), Palette.mix(palette.outer(), palette.sky(), 0.5), 0.8);
      outline(scene.layer().outerLines(), palette.outer());
    }
    outline(scene.layer().holeLines(), palette.hole());
    if (scene.layer().hatches().length > 0) {
      frame.lineWidth(0.5);
      frame.flat(scene.layer().hatches(), 2, palette.text(), 0.6);
      gl.glDrawArrays(GL.GL_LINES, 0, scene.layer().hatches().length / 2);
    }
  }

  /** What is still to come is faint. Jumps show only while the layer is part of the way through. */
  private void scanPaths(ScanLines paths) {
    if (paths.scanned() < paths.count()) {
      strokes(
          paths.jumps(), 0, paths.jumps().within(paths.scanned()), scene.palette().text(), 0.35);
    }
    paths
        .kinds()
        .forEach(
            (kind, lines) -> {
              int done = lines.within(paths.scanned());
              strokes(lines, done, lines.turns().length, ScanLines.colourOf(kind), 0.15);
              strokes(lines, 0, done, ScanLines.colourOf(kind), 1);
            });
  }

  private void strokes(ScanLines.Strokes lines, int first, int end, int colour, double opacity) {
    if (first < end) {
      frame.lineWidth(1);
      frame.flat(lines.ends(), 2, colour, opacity);
      gl.glDrawArrays(GL.GL_LINES, 2 * first, 2 * (end - first));
    }
  }

  private void fill(Contours contours, int colour, double opacity) {
    if (contours.triangles().length == 0) {
      return;
    }
    gl.glEnable(GL.GL_STENCIL_TEST);
    gl.glColorMask(false, false, false, false);
    gl.glStencilFunc(GL.GL_ALWAYS, 0, 0xFF);
    gl.glStencilOpSeparate(GL.GL_FRONT, GL.GL_KEEP, GL.GL_KEEP, GL.GL_INCR_WRAP);
    gl.glStencilOpSeparate(GL.GL_BACK, GL.GL_KEEP, GL.GL_KEEP, GL.GL_DECR_WRAP);
    frame.flat(contours.points(), 2, colour, opacity);
    draw(GL.GL_TRIANGLES, contours.triangles());
    gl.glColorMask(true, true, true, true);
    gl.glStencilFunc(GL.GL_NOTEQUAL, 0, 0xFF);
    gl.glStencilOp(GL.GL_ZERO, GL.GL_ZERO, GL.GL_ZERO);
    frame.polygon(new Section(2, 0, true).rectangle(window), colour, opacity);
    gl.glDisable(GL.GL_STENCIL_TEST);
  }

  private void outline(int[] lines, int colour) {
    if (lines.length > 0) {
      frame.lineWidth(1);
      frame.flat(scene.layer().points(), 2, colour, 1);
      draw(GL.GL_LINES, lines);
    }
  }

  private void heatMap(HeatMap map) {
    frame.store().bindTexture(map.field(), map.plan().columns(), map.plan().rows());
    frame
        .program("heat")
        .sampler("field", 0)
        .set("corner", map.extent().min())
        .set("size", map.extent().size())
        .set("maximum", map.legend().maximum());
    gl.glDrawArrays(GL.GL_TRIANGLE_STRIP, 0, 4);
  }

  private void draw(int mode, int[] indices) {
    frame.checkOvertaken();
    frame.store().bindIndices(indices);
    gl.glDrawElements(mode, indices.length, GL.GL_UNSIGNED_INT, 0);
  }
}
