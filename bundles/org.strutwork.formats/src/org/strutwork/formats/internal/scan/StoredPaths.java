package org.strutwork.formats.internal.scan;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.slicer.Layer;

/** The scan paths that a reader found, kept in a temporary file. */
public final class StoredPaths implements ScanFile {
  /** Files store heights as floats, so those this close, in millimetres, are the same. */
  private static final double SAME_HEIGHT = 1e-4;

  private static final int BLOCK_HEAD = 10;

  private record Level(double top, List<ScratchFile.Place> places) {}

  private final Path file;
  private final String description;
  private final ScratchFile scratch;
  private final List<Level> levels = new ArrayList<>();
  private final NavigableMap<Double, Level> byHeight = new TreeMap<>();
  private Box bounds = Box.EMPTY;
  private double floor;
  private long pieces;

  private StoredPaths(Path file, String description) {
    this.file = file;
    this.description = description;
    scratch = new ScratchFile(file);
  }

  /** Opens what a reader adds, by {@link #append} or else by {@link #merge}. */
  public static ScanFile open(Path file, String description, Consumer<StoredPaths> reader) {
    StoredPaths paths = new StoredPaths(file, description);
    try {
      reader.accept(paths);
      paths.finish();
      return paths;
    } catch (RuntimeException failure) {
      paths.close();
      throw failure;
    }
  }

  /** Adds a layer after the others. */
  public void append(double top, List<Block> blocks) {
    Level level = new Level(top, new ArrayList<>());
    levels.add(level);
    keep(level, blocks);
  }

  /** Adds blocks to the layer at a height, after those that it has. */
  public void merge(double top, List<Block> blocks) {
    Double near = byHeight.ceilingKey(top - SAME_HEIGHT);
    keep(
        byHeight.computeIfAbsent(
            near != null && near <= top + SAME_HEIGHT ? near : top,
            key -> new Level(top, new ArrayList<>())),
        blocks);
  }

  @Override
  public List<Block> blocks(int layer) {
    List<Block> blocks = new ArrayList<>();
    for (ScratchFile.Place place : levels.get(layer).places) {
      for (ByteBuffer in = scratch.read(place); in.hasRemaining(); ) {
        Block block =
            new Block(
                in.getInt(),
                VectorKind.ALL.get(in.get()),
                Block.Form.values()[in.get()],
                new float[in.getInt()]);
        in.asFloatBuffer().get(block.points());
        in.position(in.position() + Float.BYTES * block.points().length);
        blocks.add(block);
      }
    }
    return blocks;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public int layerCount() {
    return levels.size();
  }

  @Override
  public double bottom(int layer) {
    return layer == 0 ? floor : top(layer - 1);
  }

  @Override
  public double top(int layer) {
    return levels.get(layer).top;
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double volume() {
    return 0;
  }

  @Override
  public Layer layer(int layer) {
    return new Layer(layer, top(layer), new float[0], new int[1]);
  }

  @Override
  public float[] lines(int layer) {
    List<Block> blocks = blocks(layer);
    FloatBuffer lines =
        FloatBuffer.allocate(4 * blocks.stream().mapToInt(Block::vectorCount).sum());
    blocks.forEach(
        block -> block.forEachVector((x1, y1, x2, y2) -> lines.put(x1).put(y1).put(x2).put(y2)));
    return lines.array();
  }

  @Override
  public void close() {
    scratch.close();
  }

  private void keep(Level level, List<Block> blocks) {
    Limits.LAYERS.check(file, levels.size() + byHeight.size() - 1);
    Limits.SLICES.check(file, ++pieces);
    if (blocks.isEmpty()) {
      return;
    }
    long bytes = blocks.stream().mapToLong(block -> BLOCK_HEAD + 4L * block.points().length).sum();
    Limits.LAYER_POINTS.check(
        file, (bytes + level.places.stream().mapToLong(ScratchFile.Place::size).sum()) / 8);
    ByteBuffer out = ByteBuffer.allocate((int) bytes);
    float[] box = {Float.MAX_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
    for (Block block : blocks) {
      float[] points = block.points();
      out.putInt(block.part())
          .put((byte) block.kind().ordinal())
          .put((byte) block.form().ordinal())
          .putInt(points.length);
      for (int at = 0; at < points.length; at++) {
        if (!Float.isFinite(points[at])) {
          throw StrutworkException.in(
              file,
              "the layer at " + Numbers.rounded(level.top, 6) + " mm",
              "A coordinate is " + points[at] + ". Export the file again.");
        }
        out.putFloat(points[at]);
        box[at % 2] = Math.min(box[at % 2], points[at]);
        box[2 + at % 2] = Math.max(box[2 + at % 2], points[at]);
      }
    }
    if (box[0] <= box[2]) {
      bounds =
          bounds.union(
              new Box(new Vec3(box[0], box[1], level.top), new Vec3(box[2], box[3], level.top)));
    }
    level.places.add(scratch.keep(out.array(), 0, out.capacity()));
  }

  private void finish() {
    levels.addAll(byHeight.values());
    if (levels.isEmpty()) {
      throw StrutworkException.in(file, "The file holds no layer.");
    }
    if (!byHeight.isEmpty() && levels.size() > 1 && levels.get(0).places.isEmpty()) {
      // CLI's empty first layer only tells where the second starts.
      floor = levels.remove(0).top;
    } else {
      floor = levels.size() > 1 ? 2 * top(0) - top(1) : Math.min(0, top(0));
    }
    for (int layer = 0; layer < levels.size() && !bounds.isEmpty(); layer++) {
      if (top(layer) == bounds.min().z()) {
        bounds = bounds.union(new Box(bounds.min().with(2, bottom(layer)), bounds.max()));
        break;
      }
    }
  }
}
