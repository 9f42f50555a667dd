package org.strutwork.render.internal.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES3;
import com.jogamp.opengl.GL3;
import java.nio.ByteBuffer;
import org.strutwork.render.internal.Pixels;

/** Textures to draw into: colour, and perhaps depth with a stencil. */
final class Framebuffer {
  private final Device device;
  private final GL3 gl;
  private final int width;
  private final int height;
  private final int[] id = new int[1];
  private final int[] textures;

  Framebuffer(Device device, int width, int height, boolean withDepth) {
    this.device = device;
    this.width = width;
    this.height = height;
    gl = device.gl();
    gl.glGenFramebuffers(1, id, 0);
    device.count(1);
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, id[0]);
    int colour = attach(GL.GL_COLOR_ATTACHMENT0, GL.GL_RGBA8, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE);
    textures =
        withDepth
            ? new int[] {
              colour,
              attach(
                  GL2ES3.GL_DEPTH_STENCIL_ATTACHMENT,
                  GL.GL_DEPTH24_STENCIL8,
                  GL.GL_DEPTH_STENCIL,
                  GL.GL_UNSIGNED_INT_24_8)
            }
            : new int[] {colour};
    if (gl.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE) {
      delete();
      throw Device.outOfMemory();
    }
  }

  /** Makes a texture, and leaves it bound. */
  static int newTexture(Device device, int filter) {
    GL3 gl = device.gl();
    int[] texture = new int[1];
    gl.glGenTextures(1, texture, 0);
    device.count(1);
    gl.glBindTexture(GL.GL_TEXTURE_2D, texture[0]);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, filter);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MAG_FILTER, filter);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_S, GL.GL_CLAMP_TO_EDGE);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_T, GL.GL_CLAMP_TO_EDGE);
    return texture[0];
  }

  boolean is(int wantedWidth, int wantedHeight, boolean withDepth) {
    return width == wantedWidth && height == wantedHeight && withDepth == textures.length > 1;
  }

  void drawInto() {
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, id[0]);
    gl.glViewport(0, 0, width, height);
  }

  /** Binds the colour to texture unit 0 and the depth to unit 1. */
  void bindTextures() {
    for (int unit = textures.length - 1; unit >= 0; unit--) {
      gl.glActiveTexture(GL.GL_TEXTURE0 + unit);
      gl.glBindTexture(GL.GL_TEXTURE_2D, textures[unit]);
    }
  }

  Pixels read() {
    byte[] bytes = new byte[4 * width * height];
    // Reading into an array holds off the garbage collector, so the waiting is done first.
    gl.glFinish();
    gl.glReadPixels(0, 0, width, height, GL.GL_BGRA, GL.GL_UNSIGNED_BYTE, ByteBuffer.wrap(bytes));
    return new Pixels(width, height, bytes);
  }

  void delete() {
    gl.glDeleteFramebuffers(1, id, 0);
    gl.glDeleteTextures(textures.length, textures, 0);
    device.count(-1 - textures.length);
  }

  private int attach(int attachment, int storage, int format, int type) {
    int texture = newTexture(device, GL.GL_NEAREST);
    gl.glTexImage2D(GL.GL_TEXTURE_2D, 0, storage, width, height, 0, format, type, null);
    gl.glFramebufferTexture2D(GL.GL_FRAMEBUFFER, attachment, GL.GL_TEXTURE_2D, texture, 0);
    return texture;
  }
}
