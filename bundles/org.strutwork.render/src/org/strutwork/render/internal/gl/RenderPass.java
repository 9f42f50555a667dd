package org.strutwork.render.internal.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2GL3;
import com.jogamp.opengl.GL3;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.Viewport;

/** One picture in the making: its size, its projection, and the drawing that all scenes share. */
final class RenderPass {
  /** The pixels that a software rasteriser can fill with struts in a twentieth of a second. */
  private static final double QUICK_SOFTWARE_PIXELS = 260_000;

  /** Larger pictures have pixels too small to need four samples each. */
  private static final double SUPERSAMPLED_PIXELS = 4_200_000;

  /** The others cut for themselves, or not at all. */
  private static final Set<String> CLIPPING_PROGRAMS = Set.of("flat", "surface");

  private final Store store;
  private final Device device;
  private final GL3 gl;
  private final Scene scene;
  private final Quality quality;
  private final BooleanSupplier overtaken;
  private final Box bounds;
  private final int width;
  private final int height;

  /** Samples along each side of a pixel. */
  private final int samples;

  private Optional<Section> section = Optional.empty();
  private double lift;

  RenderPass(
      Store store,
      Scene scene,
      int fullWidth,
      int fullHeight,
      Quality quality,
      BooleanSupplier overtaken) {
    this.store = store;
    this.scene = scene;
    this.quality = quality;
    this.overtaken = overtaken;
    device = store.device();
    gl = device.gl();
    Viewport viewport = scene.viewport();
    double affordable =
        scene instanceof ModelScene
            ? QUICK_SOFTWARE_PIXELS
            : (double) viewport.width() * viewport.height();
    double scale = isHurried() ? Math.min(1, Math.sqrt(affordable / fullWidth / fullHeight)) : 1;
    width = (int) Math.max(1, Math.round(scale * fullWidth));
    height = (int) Math.max(1, Math.round(scale * fullHeight));
    if (Math.max(width, height) > device.largestSide()) {
      throw new StrutworkException(
          "This graphics device makes pictures of at most "
              + device.largestSide()
              + " pixels a side.");
    }
    samples =
        !isHurried()
                && (double) width * height <= SUPERSAMPLED_PIXELS
                && 2 * Math.max(width, height) <= device.largestSide()
            ? 2
            : 1;
    Box drawn = scene instanceof ModelScene model ? model.bounds() : Box.EMPTY;
    bounds = drawn.isEmpty() ? new Box(Vec3.ZERO, Vec3.ZERO).grown(1) : drawn;
  }

  Pixels draw() {
    Framebuffer drawn = store.framebuffer(samples * width, samples * height, true);
    drawn.drawInto();
    reset();
    gl.glClearColor(0, 0, 0, 0);
    gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT);
    double shadowReach = 0;
    if (scene instanceof ModelScene model) {
      new ModelPainter(this, model).paint();
      double radius = model.preview().radiusBelow(0.5);
      shadowReach = Math.min(radius > 0 ? 7 * radius : Double.MAX_VALUE, bounds.diagonal() / 12);
    } else if (scene instanceof LayerScene layer) {
      new LayerPainter(this, layer).paint();
    }
    checkOvertaken();
    Framebuffer result = store.framebuffer(width, height, false);
    result.drawInto();
    drawn.bindTextures();
    compose(shadowReach);
    Pixels pixels = result.read();
    store.sweep();
    device.checkErrors();
    return pixels;
  }

  Store store() {
    return store;
  }

  GL3 gl() {
    return gl;
  }

  boolean isQuick() {
    return quality == Quality.QUICK;
  }

  /** Whether this is a quick frame on a device with no time to spare. */
  boolean isHurried() {
    return isQuick() && device.isSoftware();
  }

  void checkOvertaken() {
    if (overtaken.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** The millimetres between two samples. */
  double sampleSize() {
    return scene.viewport().millimetresPerPoint() * scene.viewport().width() / (samples * width);
  }

  /** Sets the plane that cuts what is drawn next. */
  void cutBy(Optional<Section> plane) {
    section = plane;
  }

  /** Sets by how many millimetres what is drawn next counts as nearer than it is. */
  void lift(double millimetres) {
    lift = millimetres;
  }

  /** Starts using a program, with the scene's projection. */
  Program program(String name, String... macros) {
    Viewport viewport = scene.viewport();
    Camera camera = viewport.camera();
    Vec3 origin =
        camera
            .centre()
            .plus(camera.eye().times(bounds.centre().minus(camera.centre()).dot(camera.eye())));
    double twice = 2 / viewport.millimetresPerPoint();
    Program program =
        device
            .program(name, macros)
            .set("right", camera.right())
            .set("up", camera.up())
            .set("eye", camera.eye())
            .set("origin", origin)
            .set(
                "scale",
                new Vec3(twice / viewport.width(), -twice / viewport.height(), -2 / depthRange()));
    // Mesa clips by any distance that a shader writes, so "no section" is a plane that keeps all.
    program.set(
        "section",
        section.map(plane -> camera.toView(plane.normal())).orElse(Vec3.ZERO),
        section.map(plane -> plane.clearance(origin)).orElse(1.0));
    set(GL2GL3.GL_CLIP_DISTANCE0, section.isPresent() && CLIPPING_PROGRAMS.contains(name));
    return program.set("lift", lift);
  }

  /** Draws a line between every two points, {@code lineWidth} points wide. */
  void lines(List<Vec3> ends, int colour, double opacity, double lineWidth) {
    lines(floats(ends), colour, opacity, lineWidth);
  }

  void lines(float[] ends, int colour, double opacity, double lineWidth) {
    if (ends.length > 0) {
      // A line that must be drawn wider than it is gets fainter to match.
      flat(ends, 3, colour, opacity * Math.min(1, lineWidth(lineWidth)));
      gl.glDrawArrays(GL.GL_LINES, 0, ends.length / 3);
    }
  }

  void polygon(List<Vec3> corners, int colour, double opacity) {
    flat(floats(corners), 3, colour, opacity);
    gl.glDrawArrays(GL.GL_TRIANGLE_FAN, 0, corners.size());
  }

  /** Prepares to draw points of two or three coordinates in one colour. */
  void flat(float[] points, int dimensions, int colour, double opacity) {
    store.bind(points);
    program("flat").colour("colour", colour, opacity).attribute(0, dimensions, GL.GL_FLOAT, 0, 0);
  }

  /** Sets the width of lines in points, and returns it in samples. */
  double lineWidth(double points) {
    double wanted = points * samples * width / scene.viewport().width();
    device.lineWidth(wanted);
    return wanted;
  }

  void set(int capability, boolean enabled) {
    if (enabled) {
      gl.glEnable(capability);
    } else {
      gl.glDisable(capability);
    }
  }

  /** Lays the samples over the background, darkens crevices, and averages each pixel's samples. */
  private void compose(double shadowReach) {
    reset();
    double reach =
        Math.max(
            3 * samples,
            Math.min(shadowReach / sampleSize(), 0.06 * samples * Math.max(width, height)));
    device
        .program(
            "compose",
            "SAMPLES " + samples,
            shadowReach == 0 ? "" : isHurried() ? "PAIRS 4" : "PAIRS 16")
        .sampler("colours", 0)
        .sampler("depths", 1)
        .colour("sky", scene.palette().sky(), 1)
        .colour(
            "ground",
            scene instanceof ModelScene ? scene.palette().ground() : scene.palette().sky(),
            1)
        .set("reach", reach)
        .set("steepness", depthRange() / (reach * sampleSize()));
    gl.glDrawArrays(GL.GL_TRIANGLES, 0, 3);
  }

  /** An interrupted frame leaves any state behind. */
  private void reset() {
    for (int capability :
        new int[] {
          GL.GL_DEPTH_TEST,
          GL.GL_STENCIL_TEST,
          GL.GL_BLEND,
          GL.GL_CULL_FACE,
          GL.GL_POLYGON_OFFSET_FILL,
          GL2GL3.GL_CLIP_DISTANCE0
        }) {
      gl.glDisable(capability);
    }
    gl.glColorMask(true, true, true, true);
    gl.glDepthMask(true);
    gl.glDepthFunc(GL.GL_LEQUAL);
    gl.glBlendFunc(GL.GL_ONE, GL.GL_ONE_MINUS_SRC_ALPHA);
  }

  /** Deep enough for the grid around the design too. */
  private double depthRange() {
    return 4 * bounds.diagonal();
  }

  private static float[] floats(List<Vec3> points) {
    float[] floats = new float[3 * points.size()];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) points.get(i / 3).get(i % 3);
    }
    return floats;
  }
}
