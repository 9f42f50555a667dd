package org.strutwork.render.internal.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GL3;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** The objects that one target holds on the device. Arrays are sent once, and known by identity. */
final class Store {
  /** A quick and a fine frame use two framebuffers each. */
  private static final int FRAMEBUFFERS = 4;

  private final Device device;
  private final GL3 gl;
  private final Map<Object, Integer> buffers = new IdentityHashMap<>();
  private final Map<Object, Integer> textures = new IdentityHashMap<>();
  private final Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Framebuffer> framebuffers = new ArrayDeque<>();
  private int[] rectangleCorners = new int[0];

  Store(Device device) {
    this.device = device;
    gl = device.gl();
  }

  Device device() {
    return device;
  }

  void bind(float[] values) {
    bind(
        GL.GL_ARRAY_BUFFER,
        values,
        (long) Float.BYTES * values.length,
        () -> FloatBuffer.wrap(values));
  }

  void bind(byte[] values) {
    bind(GL.GL_ARRAY_BUFFER, values, values.length, () -> ByteBuffer.wrap(values));
  }

  void bindIndices(int[] indices) {
    bind(
        GL.GL_ELEMENT_ARRAY_BUFFER,
        indices,
        (long) Integer.BYTES * indices.length,
        () -> IntBuffer.wrap(indices));
  }

  /** Binds each record four times over. Instancing would save that, but is slow in software. */
  void bindForRectangles(float[] records, int stride) {
    bind(
        GL.GL_ARRAY_BUFFER,
        records,
        4L * Float.BYTES * records.length,
        () -> {
          FloatBuffer repeated = FloatBuffer.allocate(4 * records.length);
          for (int corner = 0; repeated.hasRemaining(); corner++) {
            repeated.put(records, corner / 4 * stride, stride);
          }
          return repeated.flip();
        });
  }

  /** Binds indices that make two triangles of every four vertices. */
  void bindRectangles(int count) {
    if (rectangleCorners.length < 6 * count) {
      int[] pattern = {0, 1, 2, 2, 1, 3};
      rectangleCorners = new int[6 * count];
      Arrays.setAll(rectangleCorners, i -> i / 6 * 4 + pattern[i % 6]);
    }
    bindIndices(rectangleCorners);
  }

  void bindTexture(float[] values, int columns, int rows) {
    used.add(values);
    gl.glBindTexture(
        GL.GL_TEXTURE_2D,
        textures.computeIfAbsent(
            values,
            key -> {
              int texture = Framebuffer.newTexture(device, GL.GL_LINEAR);
              gl.glTexImage2D(
                  GL.GL_TEXTURE_2D,
                  0,
                  GL.GL_R32F,
                  columns,
                  rows,
                  0,
                  GL2ES2.GL_RED,
                  GL.GL_FLOAT,
                  FloatBuffer.wrap(values));
              return texture;
            }));
  }

  Framebuffer framebuffer(int width, int height, boolean withDepth) {
    Framebuffer found =
        framebuffers.stream()
            .filter(each -> each.is(width, height, withDepth))
            .findAny()
            .orElseGet(() -> new Framebuffer(device, width, height, withDepth));
    framebuffers.remove(found);
    framebuffers.addFirst(found);
    if (framebuffers.size() > FRAMEBUFFERS) {
      framebuffers.removeLast().delete();
    }
    return found;
  }

  /** Spares these arrays at the next sweep, although they were not drawn. */
  void keep(Object... arrays) {
    Collections.addAll(used, arrays);
  }

  /** Deletes what has not been used since the last sweep. */
  void sweep() {
    sweep(buffers, id -> gl.glDeleteBuffers(1, new int[] {id}, 0));
    sweep(textures, id -> gl.glDeleteTextures(1, new int[] {id}, 0));
    used.clear();
  }

  void clear() {
    used.clear();
    sweep();
    framebuffers.forEach(Framebuffer::delete);
    framebuffers.clear();
  }

  private void sweep(Map<Object, Integer> objects, IntConsumer delete) {
    for (Object array : new ArrayList<>(objects.keySet())) {
      if (!used.contains(array)) {
        delete.accept(objects.getOrDefault(array, 0));
        objects.remove(array);
        device.count(-1);
      }
    }
  }

  private void bind(int target, Object array, long bytes, Supplier<Buffer> contents) {
    used.add(array);
    gl.glBindBuffer(
        target,
        buffers.computeIfAbsent(
            array,
            key -> {
              int[] id = new int[1];
              Buffer data = contents.get();
              gl.glGenBuffers(1, id, 0);
              gl.glBindBuffer(target, id[0]);
              gl.glBufferData(target, bytes, data, GL.GL_STATIC_DRAW);
              device.count(1);
              return id[0];
            }));
  }
}
