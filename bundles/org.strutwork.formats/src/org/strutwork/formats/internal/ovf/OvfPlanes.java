package org.strutwork.formats.internal.ovf;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.scan.StoredPaths;

/** Follows an OVF file's tables of positions to each work plane and its blocks. */
final class OvfPlanes {
  private static final int LONGEST_VARINT = 10;

  private final Path file;
  private final FileChannel channel;
  private final long size;
  private final StoredPaths paths;

  /** Where the latest read began. */
  private long place;

  /**
   * The bytes of all records so far. Tables that point to one record again and again pass the size.
   */
  private long consumed;

  private long unknownBlocks;
  private long turnedPlanes;
  private long flatPlanes;
  private double previousHeight = Double.NEGATIVE_INFINITY;

  OvfPlanes(Path file, FileChannel channel, long size, StoredPaths paths) {
    this.file = file;
    this.channel = channel;
    this.size = size;
    this.paths = paths;
  }

  void read(Consumer<String> warnings) {
    int magic = OvfOutput.MAGIC.length();
    if (size < magic
        || !StandardCharsets.US_ASCII.decode(bytes(0, magic)).toString().equals(OvfOutput.MAGIC)) {
      throw StrutworkException.in(
          file,
          "This is no OpenVectorFormat file: it does not start with " + OvfOutput.MAGIC + ".");
    }
    try {
      List<Long> pointers = table(magic);
      long counted = 0;
      for (Fields job = record(pointers.get(0)); job.next(); ) {
        counted = job.number() == 6 ? job.whole() : counted;
      }
      if (counted != pointers.size() - 1) {
        throw StrutworkException.in(
            file,
            "The job counts "
                + Numbers.count(counted, "layer")
                + ", but its table has "
                + Numbers.count(pointers.size() - 1L)
                + ". Export it again.");
      }
      pointers.subList(1, pointers.size()).forEach(this::readPlane);
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw StrutworkException.in(
          file, "byte " + place, "The file is damaged or cut off. Copy or export it again.");
    }
    if (unknownBlocks > 0) {
      warnings.accept(
          file
              + ": Left out "
              + Numbers.count(unknownBlocks, "block")
              + " of ellipses, of lines in space, or of lines whose parameters change.");
    }
    if (turnedPlanes > 0) {
      warnings.accept(
          file + ": The rotation of " + Numbers.count(turnedPlanes, "layer") + " is ignored.");
    }
    if (flatPlanes > 0) {
      warnings.accept(
          file + ": The height fails to rise at " + Numbers.count(flatPlanes, "layer") + ".");
    }
  }

  private void readPlane(long pointer) {
    List<Long> positions = table(pointer);
    float[] pose = new float[8];
    long count = 0;
    for (Fields plane = record(positions.get(0)); plane.next(); ) {
      if (plane.number() >= 2 && plane.number() < pose.length) {
        pose[plane.number()] = plane.single();
      }
      count = plane.number() == 8 ? plane.whole() : count;
    }
    if (!Float.isFinite(pose[4])) {
      throw new BufferUnderflowException();
    }
    VectorBlocks blocks = new VectorBlocks(pose[2], pose[3], new ArrayList<>());
    for (int block = 1; block <= count; block++) {
      unknownBlocks += blocks.add(record(positions.get(block))) ? 0 : 1;
    }
    double height = Double.parseDouble(Float.toString(pose[4]));
    turnedPlanes += pose[5] != 0 || pose[6] != 0 || pose[7] != 0 ? 1 : 0;
    flatPlanes += height <= previousHeight ? 1 : 0;
    previousHeight = height;
    paths.append(height, blocks.blocks());
  }

  /**
   * The table that a pointer leads to: the position of its own message, then those that it lists.
   */
  private List<Long> table(long pointer) {
    List<Long> positions = new ArrayList<>(List.of(0L));
    for (Fields table = record(bytes(pointer, Long.BYTES).getLong()); table.next(); ) {
      if (table.number() == 1) {
        positions.set(0, table.whole());
      } else if (table.number() == 2) {
        table.wholes(
            position -> {
              Limits.SLICES.check(file, positions.size());
              positions.add(position);
            });
      }
    }
    return positions;
  }

  private Fields record(long position) {
    ByteBuffer head = bytes(position, Math.min(LONGEST_VARINT, size - position));
    long length = Fields.varint(head);
    ByteBuffer content = bytes(position + head.position(), length);
    consumed += length + 1;
    if (consumed > size) {
      throw new BufferUnderflowException();
    }
    return new Fields(content);
  }

  private ByteBuffer bytes(long position, long count) {
    if (position < 0 || count < 0 || count > size - position) {
      throw new BufferUnderflowException();
    }
    place = position;
    Limits.LAYER_POINTS.check(file, count / 8);
    ByteBuffer buffer = ByteBuffer.allocate((int) count).order(ByteOrder.LITTLE_ENDIAN);
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, position + buffer.position()) < 0) {
          throw new BufferUnderflowException();
        }
      }
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
    return buffer.flip();
  }
}
