package org.strutwork.formats.internal.ovf;

import java.nio.BufferUnderflowException;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.VectorKind;

/** Reads the VectorBlock messages of one work plane, which may be moved in x and y. */
record VectorBlocks(float shiftX, float shiftY, List<Block> blocks) {
  private static final double ARC_STEP = Math.toRadians(5);
  private static final int MOST_ARC_STEPS = 720;

  /** Adds a block, and says whether it is of a form that is understood. */
  boolean add(Fields message) {
    int geometry = 0;
    int part = 0;
    Fields shape = message;
    Optional<BlockTags> tags = Optional.empty();
    while (message.next()) {
      if (message.number() <= 12) {
        geometry = message.number();
        shape = message.nested();
      } else if (message.number() == 100) {
        for (Fields meta = message.nested(); meta.next(); ) {
          part = meta.number() == 3 ? (int) meta.whole() - 1 : part;
        }
      } else if (message.number() == 101) {
        tags = Optional.of(BlockTags.read(message.nested()));
      }
    }
    VectorKind kind =
        geometry == 3
            ? VectorKind.POINT
            : tags.map(BlockTags::kind).orElse(geometry == 2 ? VectorKind.FILL : VectorKind.BORDER);
    switch (geometry) {
      case 1 -> add(part, kind, Block.Form.POLYLINE, points(shape));
      case 2 -> add(part, kind, Block.Form.HATCHES, points(shape));
      case 3 -> add(part, kind, Block.Form.POINTS, points(shape));
      case 4 -> addArcs(part, kind, shape);
      default -> {
        // An empty block and a pause have nothing to show.
        return geometry == 0 || geometry == 10;
      }
    }
    return true;
  }

  private static DoubleList points(Fields shape) {
    DoubleList points = new DoubleList();
    while (shape.next()) {
      if (shape.number() == 1) {
        shape.addSingles(points);
      }
    }
    return points;
  }

  private void add(int part, VectorKind kind, Block.Form form, DoubleList values) {
    if (values.size() % (form == Block.Form.HATCHES ? 4 : 2) != 0) {
      throw new BufferUnderflowException();
    }
    float[] points = new float[values.size()];
    for (int at = 0; at < points.length; at++) {
      points[at] = (float) values.get(at) + (at % 2 == 0 ? shiftX : shiftY);
    }
    blocks.add(new Block(part, kind, form, points));
  }

  /** One arc, clockwise for a positive angle, round each of many centres. */
  private void addArcs(int part, VectorKind kind, Fields shape) {
    double angle = 0;
    double startX = 0;
    double startY = 0;
    DoubleList centres = new DoubleList();
    while (shape.next()) {
      angle = shape.number() == 1 ? -Math.toRadians(shape.real()) : angle;
      startX = shape.number() == 2 ? shape.single() : startX;
      startY = shape.number() == 3 ? shape.single() : startY;
      if (shape.number() == 4) {
        shape.addSingles(centres);
      }
    }
    int steps = (int) Math.min(MOST_ARC_STEPS, 1 + Math.abs(angle) / ARC_STEP);
    Limits.LAYER_POINTS.check((long) steps * centres.size() / 2);
    for (int centre = 0; centre + 1 < centres.size(); centre += 2) {
      DoubleList points = new DoubleList();
      for (int step = 0; step <= steps; step++) {
        double cos = Math.cos(angle * step / steps);
        double sin = Math.sin(angle * step / steps);
        points.add(centres.get(centre) + startX * cos - startY * sin);
        points.add(centres.get(centre + 1) + startX * sin + startY * cos);
      }
      add(part, kind, Block.Form.POLYLINE, points);
    }
  }
}
