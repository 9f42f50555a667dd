package org.strutwork.formats.internal.commonlayer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.process.LaserSetting;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.slicer.Layer;

/** Scan paths as the records of CLI. It has none for a point, which becomes a short stroke. */
public final class CliRecords {
  static final char LONG_HATCHES = 132;

  private static final int OPEN = 2;

  private CliRecords() {}

  /** The binary record that starts a layer. */
  public static ByteBuffer layer(double top) {
    return ByteBuffer.allocate(6)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putChar(BinaryCliWriter.LONG_LAYER)
        .putFloat((float) top)
        .flip();
  }

  /** The header of a binary file with one label, and its empty layer at z = 0. */
  public static byte[] opening(String label, Box box, int layerCount) {
    byte[] header = CliOutput.header("BINARY", Map.of(1, label), box, layerCount);
    return ByteBuffer.allocate(header.length + 6).put(header).put(layer(0)).array();
  }

  /** A layer whose blocks are one record of hatches, with the id 1. */
  public static ByteBuffer asHatches(double top, List<Block> blocks) {
    int count = blocks.stream().mapToInt(Block::vectorCount).sum();
    ByteBuffer out =
        ByteBuffer.allocate(Limits.BLOCK_BYTES.length(16 + 16L * count))
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put(layer(top)).putChar(LONG_HATCHES).putInt(1).putInt(count);
    for (Block block : blocks) {
      stroked(block)
          .forEachVector(
              (x1, y1, x2, y2) -> out.putFloat(x1).putFloat(y1).putFloat(x2).putFloat(y2));
    }
    return out.flip();
  }

  static byte[] binary(Layer layer, List<Block> blocks) {
    List<Block> strokes = blocks.stream().map(CliRecords::stroked).toList();
    long bytes = 6;
    for (Block block : strokes) {
      bytes += (block.form() == Block.Form.POLYLINE ? 14 : 10) + 4L * block.points().length;
    }
    ByteBuffer out = EncodedLayer.allocate(layer, bytes).put(layer(layer.top()));
    for (Block block : strokes) {
      int id = JobPart.key(block.part(), block.kind());
      if (block.form() == Block.Form.POLYLINE) {
        out.putChar(BinaryCliWriter.LONG_POLYLINE)
            .putInt(id)
            .putInt(direction(block))
            .putInt(block.points().length / 2);
      } else {
        out.putChar(LONG_HATCHES).putInt(id).putInt(block.vectorCount());
      }
      out.asFloatBuffer().put(block.points());
      out.position(out.position() + Float.BYTES * block.points().length);
    }
    return out.array();
  }

  /** Adds the commands of a layer's blocks, with power and speed wherever the label changes. */
  static void text(List<Block> blocks, List<ScanProcess> processes, int decimals, TextBuffer text) {
    int current = 0;
    for (Block each : blocks) {
      Block block = stroked(each);
      int id = JobPart.key(block.part(), block.kind());
      if (id != current) {
        LaserSetting beam = processes.get(block.part()).beam(block.kind());
        text.add("$$POWER/")
            .addReal(beam.power(), 3)
            .add("\n$$SPEED/")
            .addReal(beam.speed(), 3)
            .add('\n');
        current = id;
      }
      if (block.form() == Block.Form.POLYLINE) {
        text.add("$$POLYLINE/")
            .add(id)
            .add(',')
            .add(direction(block))
            .add(',')
            .add(block.points().length / 2);
      } else {
        text.add("$$HATCHES/").add(id).add(',').add(block.vectorCount());
      }
      for (float value : block.points()) {
        text.add(',').addReal(value, decimals);
      }
      text.add('\n');
    }
  }

  private static int direction(Block block) {
    if (!block.isLoop()) {
      return OPEN;
    }
    float[] points = block.points();
    double twice = 0;
    for (int at = 2; at < points.length; at += 2) {
      twice +=
          ((double) points[at - 2] + points[at] - 2.0 * points[0])
              * ((double) points[at + 1] - points[at - 1]);
    }
    return twice > 0 ? 1 : 0;
  }

  private static Block stroked(Block block) {
    if (block.form() != Block.Form.POINTS) {
      return block;
    }
    float half = (float) (ScanProcess.POINT_STROKE / 2);
    FloatBuffer strokes = FloatBuffer.allocate(4 * block.vectorCount());
    block.forEachVector((x, y, sameX, sameY) -> strokes.put(x - half).put(y).put(x + half).put(y));
    return new Block(block.part(), block.kind(), Block.Form.HATCHES, strokes.array());
  }
}
