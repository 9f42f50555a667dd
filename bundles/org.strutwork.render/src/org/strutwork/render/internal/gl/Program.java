package org.strutwork.render.internal.gl;

import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.util.glsl.ShaderUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Legend;

/** A vertex and a fragment shader, made from common.glsl and the two halves of one more file. */
final class Program {
  /** No shader has more inputs. */
  private static final int ATTRIBUTES = 4;

  private final GL3 gl;
  private final int id;

  Program(GL3 gl, String name, String... macros) {
    this.gl = gl;
    id = gl.glCreateProgram();
    String defined =
        Stream.of(macros)
            .filter(macro -> !macro.isEmpty())
            .map(macro -> "#define " + macro + "\n")
            .collect(Collectors.joining());
    String source = defined + read("common") + read(name);
    attach(GL2ES2.GL_VERTEX_SHADER, "#version 330 core\n#define VERTEX\n" + source);
    attach(GL2ES2.GL_FRAGMENT_SHADER, "#version 330 core\n" + source);
    gl.glLinkProgram(id);
    if (!ShaderUtil.isProgramStatusValid(gl, id, GL2ES2.GL_LINK_STATUS)) {
      throw new GLException(name + ".glsl: " + ShaderUtil.getProgramInfoLog(gl, id));
    }
    use();
    for (int stop = 0; stop < Legend.RAMP.size(); stop++) {
      colour("ramp[" + stop + "]", Legend.RAMP.get(stop), 1);
    }
  }

  void use() {
    gl.glUseProgram(id);
    for (int attribute = 0; attribute < ATTRIBUTES; attribute++) {
      gl.glDisableVertexAttribArray(attribute);
    }
  }

  /** Feeds an input from the bound buffer. Stride and offset are in bytes. */
  void attribute(int location, int size, int type, int stride, int offset) {
    gl.glEnableVertexAttribArray(location);
    gl.glVertexAttribPointer(location, size, type, true, stride, offset);
  }

  Program set(String name, double value) {
    gl.glUniform1f(gl.glGetUniformLocation(id, name), (float) value);
    return this;
  }

  Program set(String name, Vec3 value) {
    gl.glUniform3f(
        gl.glGetUniformLocation(id, name), (float) value.x(), (float) value.y(), (float) value.z());
    return this;
  }

  Program set(String name, Vec3 value, double fourth) {
    gl.glUniform4f(
        gl.glGetUniformLocation(id, name),
        (float) value.x(),
        (float) value.y(),
        (float) value.z(),
        (float) fourth);
    return this;
  }

  Program colour(String name, int colour, double opacity) {
    return set(
        name, new Vec3(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF).times(1 / 255.0), opacity);
  }

  Program sampler(String name, int unit) {
    gl.glUniform1i(gl.glGetUniformLocation(id, name), unit);
    return this;
  }

  private void attach(int type, String source) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, new String[] {source}, null);
    gl.glCompileShader(shader);
    if (!ShaderUtil.isShaderStatusValid(gl, shader, GL2ES2.GL_COMPILE_STATUS, null)) {
      throw new GLException(ShaderUtil.getShaderInfoLog(gl, shader));
    }
    gl.glAttachShader(id, shader);
    gl.glDeleteShader(shader);
  }

  private static String read(String name) {
    try (InputStream source = Program.class.getResourceAsStream(name + ".glsl")) {
      return new String(source.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
