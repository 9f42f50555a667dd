package org.strutwork.render.internal.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.strutwork.core.StrutworkException;

/** An OpenGL context that is current on the thread that made it, and its shader programs. */
final class Device {
  private final GLOffscreenAutoDrawable drawable;
  private final GL3 gl;
  private final Map<String, Program> programs = new HashMap<>();
  private int objectCount;

  Device() {
    // JOGL would try OpenGL ES as well, and print a stack trace where there is none.
    System.setProperty("jogl.disable.opengles", "true");
    GLProfile profile = GLProfile.get(GLProfile.GL3);
    drawable =
        GLDrawableFactory.getFactory(profile)
            .createOffscreenAutoDrawable(null, new GLCapabilities(profile), null, 1, 1);
    drawable.display();
    if (drawable.getContext().makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
      throw new GLException("The context cannot be made current");
    }
    gl = drawable.getGL().getGL3();
    int[] vertexArray = new int[1];
    gl.glGenVertexArrays(1, vertexArray, 0);
    gl.glBindVertexArray(vertexArray[0]);
    // Scenes are drawn upside down, so that their rows are read back from the top.
    gl.glFrontFace(GL.GL_CW);
    // An older driver fails here, rather than in the middle of a frame.
    program("flat");
  }

  GL3 gl() {
    return gl;
  }

  boolean isSoftware() {
    return !drawable.getContext().isHardwareRasterizer();
  }

  /** The most pixels that a side of a picture can have. */
  int largestSide() {
    int[] side = new int[1];
    gl.glGetIntegerv(GL.GL_MAX_TEXTURE_SIZE, side, 0);
    return side[0];
  }

  /** Sets the width of lines, or the nearest that the driver has. */
  void lineWidth(double pixels) {
    float[] range = new float[2];
    gl.glGetFloatv(GL.GL_ALIASED_LINE_WIDTH_RANGE, range, 0);
    gl.glLineWidth((float) Math.max(1, Math.min(range[1], pixels)));
    // A forward-compatible context may name a range and still refuse wide lines.
    if (gl.glGetError() == GL.GL_OUT_OF_MEMORY) {
      throw outOfMemory();
    }
  }

  void checkErrors() {
    int error = gl.glGetError();
    if (error == GL.GL_OUT_OF_MEMORY) {
      throw outOfMemory();
    } else if (error != GL.GL_NO_ERROR) {
      throw new GLException("OpenGL error 0x" + Integer.toHexString(error));
    }
  }

  /** Starts using the shaders of this name, compiled with these macros. */
  Program program(String name, String... macros) {
    Program program =
        programs.computeIfAbsent(
            name + Arrays.toString(macros), key -> new Program(gl, name, macros));
    program.use();
    return program;
  }

  /** Notes that objects were made, or deleted if the number is negative. */
  void count(int objects) {
    objectCount += objects;
  }

  int objectCount() {
    return objectCount;
  }

  void destroy() {
    drawable.getContext().release();
    drawable.destroy();
  }

  static StrutworkException outOfMemory() {
    return new StrutworkException(
        "The graphics device is out of memory. Choose a smaller picture or a lower preview"
            + " quality.");
  }
}
