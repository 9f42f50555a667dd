package org.strutwork.formats.internal.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.slicer.Layer;

/** Puts a layer's bounds and area in front of its bytes, for headers that need their totals. */
public final class EncodedLayer {
  /** Where a format's own bytes start. */
  public static final int CONTENT = 4 * Float.BYTES + Double.BYTES;

  private EncodedLayer() {}

  /** A little-endian buffer with room for exactly this much content. */
  public static ByteBuffer allocate(Layer layer, long contentBytes) {
    Box box = layer.bounds();
    ByteBuffer buffer =
        ByteBuffer.allocate(Limits.BLOCK_BYTES.length(CONTENT + contentBytes))
            .order(ByteOrder.LITTLE_ENDIAN);
    buffer
        .putFloat((float) box.min().x())
        .putFloat((float) box.min().y())
        .putFloat((float) box.max().x())
        .putFloat((float) box.max().y());
    return buffer.putDouble(layer.area());
  }

  public static byte[] of(Layer layer, byte[] content) {
    return allocate(layer, content.length).put(content).array();
  }

  /** The layer's box, reaching from one z to another; empty if the layer is. */
  static Box bounds(byte[] encoded, double bottom, double top) {
    ByteBuffer buffer = ByteBuffer.wrap(encoded).order(ByteOrder.LITTLE_ENDIAN);
    return new Box(
        new Vec3(buffer.getFloat(), buffer.getFloat(), bottom),
        new Vec3(buffer.getFloat(), buffer.getFloat(), top));
  }

  public static double area(byte[] encoded) {
    return ByteBuffer.wrap(encoded).order(ByteOrder.LITTLE_ENDIAN).getDouble(4 * Float.BYTES);
  }
}
