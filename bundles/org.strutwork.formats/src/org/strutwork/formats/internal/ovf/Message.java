package org.strutwork.formats.internal.ovf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.strutwork.core.internal.io.Limits;

/** A protocol buffer message as it is written. Zeros are left out, as proto3 does. */
final class Message {
  static final int VARINT = 0;
  static final int DOUBLE = 1;
  static final int BYTES = 2;
  static final int FLOAT = 5;

  private ByteBuffer out = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);

  int size() {
    return out.position();
  }

  Message whole(int field, long value) {
    return value == 0 ? this : tag(field, VARINT).varint(value);
  }

  Message single(int field, double value) {
    if (value != 0) {
      tag(field, FLOAT).room(Float.BYTES).putFloat((float) value);
    }
    return this;
  }

  Message real(int field, double value) {
    if (value != 0) {
      tag(field, DOUBLE).room(Double.BYTES).putDouble(value);
    }
    return this;
  }

  Message text(int field, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    tag(field, BYTES).varint(bytes.length).room(bytes.length).put(bytes);
    return this;
  }

  Message floats(int field, float[] values) {
    long bytes = (long) Float.BYTES * values.length;
    tag(field, BYTES).varint(bytes).room(bytes).asFloatBuffer().put(values);
    out.position(out.position() + (int) bytes);
    return this;
  }

  /** Adds a message, or packed numbers, as a field. */
  Message nested(int field, Message content) {
    return tag(field, BYTES).record(content);
  }

  /** Adds a message after its size. */
  Message record(Message content) {
    varint(content.size()).room(content.size()).put(content.out.array(), 0, content.size());
    return this;
  }

  Message varint(long value) {
    room(10);
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
    return this;
  }

  byte[] toArray() {
    return Arrays.copyOf(out.array(), size());
  }

  private Message tag(int field, int type) {
    return varint(field * 8L + type);
  }

  private ByteBuffer room(long more) {
    if (more > out.remaining()) {
      long ample = Math.min(2L * out.capacity(), Limits.BLOCK_BYTES.most());
      out =
          ByteBuffer.allocate(Limits.BLOCK_BYTES.length(Math.max(ample, size() + more)))
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(out.flip());
    }
    return out;
  }
}
