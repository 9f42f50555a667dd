package org.strutwork.formats.internal.commonlayer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.scan.StoredPaths;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.VectorKind;

/** Collects the body of a CLI file as scan paths. */
public final class CliPaths implements CliBody {
  private final Input in;
  private final CliHeader header;
  private final int firstPart;
  private final VectorKind unlabelled;
  private final StoredPaths paths;
  private final List<Block> blocks = new ArrayList<>();
  private long layers;
  private long pointsInLayer;
  private double top;

  private CliPaths(
      Input in, CliHeader header, int firstPart, VectorKind unlabelled, StoredPaths paths) {
    this.in = in;
    this.header = header;
    this.firstPart = firstPart;
    this.unlabelled = unlabelled;
    this.paths = paths;
  }

  /**
   * Adds a whole CLI file to others, as one part, and of one kind unless its labels say another.
   */
  public static void readMember(
      Input in, int part, VectorKind kind, StoredPaths paths, Consumer<String> warnings) {
    read(in, CliHeader.read(in), part, kind, paths, warnings);
  }

  static void read(
      Input in,
      CliHeader header,
      int part,
      VectorKind kind,
      StoredPaths paths,
      Consumer<String> warnings) {
    CliPaths body = new CliPaths(in, header, part, kind, paths);
    body.read(in, header);
    body.endLayer();
    if (body.layers < header.layers()) {
      warnings.accept(
          in.file()
              + ": The header counts "
              + Numbers.count(header.layers(), "layer")
              + ", but there are "
              + Numbers.count(body.layers)
              + ". The file may be cut off.");
    }
  }

  @Override
  public void layer(double z) {
    endLayer();
    layers++;
    top = z * header.unit();
    if (!Float.isFinite((float) top)) {
      throw in.fault("A layer's height is " + (float) top + ". Export the file again.");
    }
  }

  @Override
  public void polyline(long id, long direction, long points, DoubleSupplier coordinates) {
    add(id, Block.Form.POLYLINE, points, coordinates);
  }

  @Override
  public void hatches(long id, long count, DoubleSupplier coordinates) {
    Limits.LAYER_POINTS.check(in.file(), count);
    add(id, Block.Form.HATCHES, 2 * count, coordinates);
  }

  private void add(long id, Block.Form form, long count, DoubleSupplier coordinates) {
    if (layers == 0) {
      throw in.fault("Geometry comes before the first layer.");
    }
    Limits.LAYER_POINTS.check(in.file(), Math.max(count, pointsInLayer + count));
    pointsInLayer += count + 1;
    // It grows as numbers come, so a false count takes no memory.
    float[] points = new float[(int) Math.min(2 * count, 1 << 12)];
    for (int at = 0; at < 2 * count; at++) {
      if (at == points.length) {
        points = Arrays.copyOf(points, (int) Math.min(2 * count, 2L * at));
      }
      points[at] = (float) (coordinates.getAsDouble() * header.unit());
    }
    int part = header.kinds().containsKey(id) ? (int) ((id - 1) / VectorKind.ALL.size()) : 0;
    blocks.add(
        new Block(firstPart + part, header.kinds().getOrDefault(id, unlabelled), form, points));
  }

  private void endLayer() {
    if (layers > 0) {
      paths.merge(top, blocks);
    }
    blocks.clear();
    pointsInLayer = 0;
  }
}
