package org.strutwork.formats.internal.ovf;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import org.strutwork.core.internal.io.DoubleList;

/** Walks through the fields of a message. It throws {@link BufferUnderflowException} at damage. */
final class Fields {
  private final ByteBuffer in;
  private int number;
  private int type;
  private long whole;
  private ByteBuffer content;

  Fields(ByteBuffer message) {
    in = message;
    content = message;
  }

  static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new BufferUnderflowException();
  }

  /** Goes to the next field, if there is one. */
  boolean next() {
    if (!in.hasRemaining()) {
      return false;
    }
    long tag = varint(in);
    number = (int) (tag >>> 3);
    type = (int) tag & 7;
    whole = type == Message.VARINT ? varint(in) : 0;
    long size =
        switch (type) {
          case Message.VARINT -> 0;
          case Message.DOUBLE -> Double.BYTES;
          case Message.BYTES -> varint(in);
          case Message.FLOAT -> Float.BYTES;
          default -> -1;
        };
    if (size < 0 || size > in.remaining()) {
      throw new BufferUnderflowException();
    }
    content = in.slice(in.position(), (int) size).order(ByteOrder.LITTLE_ENDIAN);
    in.position(in.position() + (int) size);
    return true;
  }

  int number() {
    return number;
  }

  long whole() {
    return whole;
  }

  float single() {
    return content.getFloat(0);
  }

  double real() {
    return content.getDouble(0);
  }

  Fields nested() {
    return new Fields(content);
  }

  /** Hands on whole numbers, packed or not. */
  void wholes(LongConsumer each) {
    if (type == Message.VARINT) {
      each.accept(whole);
    }
    while (content.hasRemaining()) {
      each.accept(varint(content));
    }
  }

  /** Adds floats, packed or not, to a list. */
  void addSingles(DoubleList values) {
    while (content.hasRemaining()) {
      values.add(content.getFloat());
    }
  }
}
