package org.strutwork.render.internal.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GL3;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;
import org.strutwork.render.internal.ColouredStruts;
import org.strutwork.render.internal.ColouredSurface;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.ModelScene.Element;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.Struts;
import org.strutwork.render.internal.Surface;

/** Draws a design: first what is opaque, then what shows through. */
final class ModelPainter {
  /** The triangles that a quick frame may have, in software and on a graphics card. */
  private static final int HURRIED_TRIANGLES = 150_000;

  private static final int QUICK_TRIANGLES = 8_000_000;

  /** Triangles drawn between two looks at whether a newer frame is waiting. */
  private static final int BATCH = 50_000;

  private static final double SKELETON_POINTS = 0.7;
  private static final double SLEEVE_RADII = 1.15;
  private static final float SLEEVE_OPACITY = 0.6f;

  /** The grey that the shaders give to what has no place on a legend. */
  private static final int UNCOLOURED = 0xB8B8B8;

  private final RenderPass frame;
  private final GL3 gl;
  private final Store store;
  private final ModelScene scene;
  private final Palette palette;
  private final Preview preview;
  private final String sectioned;

  ModelPainter(RenderPass frame, ModelScene scene) {
    this.frame = frame;
    this.scene = scene;
    gl = frame.gl();
    store = frame.store();
    palette = scene.palette();
    preview = scene.preview();
    sectioned = scene.section().isPresent() ? "SECTION" : "";
  }

  void paint() {
    gl.glEnable(GL.GL_DEPTH_TEST);
    frame.cutBy(scene.section());
    Struts struts = scene.overlay().result().map(ColouredStruts::struts).orElse(preview.struts());
    double thin = SKELETON_POINTS * scene.viewport().millimetresPerPoint();
    if (scene.shows(Element.LATTICE)) {
      lattice(struts);
    } else if (scene.shows(Element.SKELETON)) {
      struts(struts, scene.colours(), palette.outer(), 0, thin);
    }
    gl.glEnable(GL.GL_BLEND);
    sleeves(3 * thin);
    gl.glDepthMask(false);
    translucentShapes();
    frame.cutBy(Optional.empty());
    scene.overlay().regions().forEach(region -> translucent(region.shape(), region.colour(), 0.3));
    if (scene.shows(Element.GRID) && !preview.bounds().isEmpty()) {
      frame.lines(Guides.floor(preview.bounds()), palette.faint(), 0.28, 1);
    }
    planes();
    for (Box box : scene.highlight().boxes()) {
      frame.lines(Guides.edges(box), palette.accent(), 0.9, 1);
    }
    gl.glDisable(GL.GL_DEPTH_TEST);
    frame.cutBy(scene.section());
    if (scene.shows(Element.LATTICE) && scene.shows(Element.SKELETON)) {
      axesThroughMaterial(struts);
    }
    // What is selected shows faintly through whatever hides it.
    scene.highlight().shapes().forEach(shape -> translucent(shape, palette.accent(), 0.14));
    struts(scene.highlight().struts(), Optional.empty(), palette.accent(), 0, 1.5 * thin);
  }

  /** Wraps what is selected in a tint, through which its true shape still shows. */
  private void sleeves(double least) {
    double factor = scene.shows(Element.LATTICE) ? SLEEVE_RADII : 0;
    gl.glBlendFunc(GL2ES2.GL_CONSTANT_ALPHA, GL2ES2.GL_ONE_MINUS_CONSTANT_ALPHA);
    // The first pass leaves only depths, so that the second tints each pixel once.
    for (float opacity : new float[] {0, SLEEVE_OPACITY}) {
      gl.glBlendColor(0, 0, 0, opacity);
      struts(scene.highlight().struts(), Optional.empty(), palette.accent(), factor, least);
    }
    gl.glBlendFunc(GL.GL_ONE, GL.GL_ONE_MINUS_SRC_ALPHA);
  }

  private void lattice(Struts struts) {
    store.keep(struts.data());
    scene.colours().ifPresent(colours -> store.keep(colours.shares()));
    boolean replaced = scene.overlay().result().isPresent();
    if (scene.overlay().surface().isPresent()) {
      ColouredSurface solved = scene.overlay().surface().get();
      Surface mesh = solved.surface();
      store.keep(mesh.positions(), mesh.normals(), mesh.corners(), solved.shares());
      if (isAffordable(mesh)) {
        mesh(mesh, solved.shares());
        return;
      }
    } else if (preview.mesh().isPresent() && !replaced) {
      Surface mesh = preview.mesh().get().surface();
      store.keep(mesh.positions(), mesh.normals(), mesh.corners(), preview.meshShares());
      if (isAffordable(mesh)) {
        mesh(mesh, preview.meshShares());
        return;
      }
    }
    if (!replaced) {
      triangles(
          preview.walls(),
          frame
              .program("surface", "TWO_SIDED")
              .colour("colour", scene.legend().isPresent() ? UNCOLOURED : palette.material(), 1));
      cutWalls();
    }
    struts(
        struts,
        scene.colours(),
        scene.legend().isPresent() ? UNCOLOURED : palette.material(),
        1,
        0);
  }

  private void cutWalls() {
    Surface faces = scene.cutWalls();
    if (faces.triangleCount() > 0) {
      frame.cutBy(Optional.empty());
      frame.lift(2 * frame.sampleSize());
      frame.flat(faces.positions(), 3, cutColour(), 1);
      store.bindIndices(faces.corners());
      drawTriangles(0, faces.triangleCount());
      frame.lift(0);
      frame.cutBy(scene.section());
    }
  }

  /** The usual colour of a cut would read as a value on a legend. */
  private int cutColour() {
    return scene.legend().isPresent() ? Palette.mix(palette.faint(), 0xFFFFFF, 0.6) : palette.cut();
  }

  private void mesh(Surface mesh, float[] shares) {
    boolean coloured = shares.length > 0;
    Program program =
        frame
            .program("surface", coloured ? "COLOURED" : "")
            .colour("colour", palette.material(), 1);
    if (coloured) {
      store.bind(shares);
      program.attribute(2, 1, GL.GL_FLOAT, 0, 0);
    }
    boolean facesCut =
        scene.section().isPresent()
            && scene.section().get().normal().dot(scene.viewport().camera().eye()) < 0;
    frame.set(GL.GL_CULL_FACE, !facesCut);
    // Where the nearest face behind the section is seen from within, the section is in material.
    frame.set(GL.GL_STENCIL_TEST, facesCut);
    gl.glStencilFunc(GL.GL_ALWAYS, 1, 1);
    gl.glStencilOpSeparate(GL.GL_FRONT, GL.GL_KEEP, GL.GL_KEEP, GL.GL_ZERO);
    gl.glStencilOpSeparate(GL.GL_BACK, GL.GL_KEEP, GL.GL_KEEP, GL.GL_REPLACE);
    triangles(mesh, program);
    gl.glDisable(GL.GL_CULL_FACE);
    if (facesCut) {
      gl.glStencilFunc(GL.GL_EQUAL, 1, 1);
      frame.cutBy(Optional.empty());
      frame.polygon(scene.section().get().rectangle(planeBounds()), cutColour(), 1);
      frame.cutBy(scene.section());
      gl.glDisable(GL.GL_STENCIL_TEST);
    }
  }

  /** Draws rods whose radius is {@code factor} times their own, but at least {@code least}. */
  private void struts(
      Struts struts, Optional<ColouredStruts> colours, int colour, double factor, double least) {
    if (struts.count() == 0) {
      return;
    }
    Program program =
        frame
            .program(
                "strut",
                colours.isPresent() ? "COLOURED" : "",
                sectioned,
                frame.isHurried() ? "ROUGH" : "")
            .colour("colour", colour, 1)
            .colour("cut", factor == 1 ? palette.cut() : colour, 1)
            .set("factor", factor)
            .set("least", Math.max(least, 0.6 * frame.sampleSize()));
    int stride = Float.BYTES * Struts.STRIDE;
    store.bindForRectangles(struts.data(), Struts.STRIDE);
    program.attribute(0, 3, GL.GL_FLOAT, stride, 0);
    program.attribute(1, 3, GL.GL_FLOAT, stride, 3 * Float.BYTES);
    program.attribute(2, Struts.SAMPLES, GL.GL_FLOAT, stride, 6 * Float.BYTES);
    if (colours.isPresent()) {
      store.bindForRectangles(colours.get().shares(), Struts.SAMPLES);
      program.attribute(3, Struts.SAMPLES, GL.GL_FLOAT, 0, 0);
    }
    store.bindRectangles(struts.count());
    for (int first = 0; first < 2 * struts.count(); first += BATCH) {
      drawTriangles(first, Math.min(BATCH, 2 * struts.count() - first));
    }
  }

  private void axesThroughMaterial(Struts struts) {
    float[] ends = new float[6 * struts.count()];
    for (int strut = 0; strut < struts.count(); strut++) {
      System.arraycopy(struts.data(), Struts.STRIDE * strut, ends, 6 * strut, 6);
    }
    frame.lines(
        ends, palette.text(), Math.max(0.12, Math.min(0.9, 20 / Math.sqrt(struts.count()))), 1);
  }

  private void translucentShapes() {
    if (scene.shows(Element.PART)) {
      preview.parts().forEach(part -> translucent(part, palette.part(), 0.07));
    }
    scene.highlight().shapes().forEach(shape -> translucent(shape, palette.accent(), 0.12));
  }

  private void translucent(Shape shape, int colour, double opacity) {
    Surface surface = Surface.of(shape);
    store.keep(surface.positions(), surface.normals(), surface.corners());
    // Trimmed faces of the lattice lie in the part's own, and must not flicker through them.
    frame.lift(
        2 * frame.sampleSize() + preview.mesh().map(mesh -> mesh.voxelSize() / 2).orElse(0.0));
    if (isAffordable(surface)) {
      gl.glEnable(GL.GL_CULL_FACE);
      triangles(surface, frame.program("surface", "GLASS").colour("colour", colour, opacity));
      gl.glDisable(GL.GL_CULL_FACE);
    }

    // A surface that was found on a grid has false edges all over.
    if (!(shape instanceof FieldShape)) {
      frame.lines(surface.creases(), colour, 0.75, 1);
    }
    frame.lift(0);
  }

  private void planes() {
    if (preview.bounds().isEmpty()) {
      return;
    }
    scene
        .section()
        .ifPresent(
            section ->
                frame.lines(Guides.loop(section.rectangle(planeBounds())), palette.cut(), 0.9, 1));
    scene
        .layerHeight()
        .ifPresent(
            height -> {
              List<Vec3> corners = new Section(2, height, true).rectangle(planeBounds());
              frame.polygon(corners, palette.outer(), 0.2);
              frame.lines(Guides.loop(corners), palette.outer(), 0.9, 1.5);
            });
  }

  private Box planeBounds() {
    return preview.bounds().grown(preview.bounds().diagonal() / 40);
  }

  private boolean isAffordable(Surface surface) {
    return !frame.isQuick()
        || visible(surface).mapToInt(Surface.Block::count).sum()
            <= (frame.isHurried() ? HURRIED_TRIANGLES : QUICK_TRIANGLES);
  }

  private Stream<Surface.Block> visible(Surface surface) {
    return surface.blocks().stream()
        .filter(
            block ->
                scene.viewport().sees(block.bounds())
                    && scene.section().filter(section -> section.hides(block.bounds())).isEmpty());
  }

  private void triangles(Surface surface, Program program) {
    if (surface.triangleCount() == 0) {
      return;
    }
    store.bind(surface.positions());
    program.attribute(0, 3, GL.GL_FLOAT, 0, 0);
    store.bind(surface.normals());
    program.attribute(1, 4, GL.GL_BYTE, 0, 0);
    store.bindIndices(surface.corners());
    Vec3 eye = scene.viewport().camera().eye();
    for (Surface.Block block :
        visible(surface)
            .sorted(Comparator.comparingDouble(each -> -each.bounds().centre().dot(eye)))
            .toList()) {
      drawTriangles(block.first(), block.count());
    }
  }

  private void drawTriangles(int first, int count) {
    frame.checkOvertaken();
    gl.glDrawElements(GL.GL_TRIANGLES, 3 * count, GL.GL_UNSIGNED_INT, 3L * Integer.BYTES * first);
  }
}
