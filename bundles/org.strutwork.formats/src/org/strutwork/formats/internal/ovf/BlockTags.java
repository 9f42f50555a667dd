package org.strutwork.formats.internal.ovf;

import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.VectorKind;

/** The kind of a vector as the format's LPBFMetadata: an area, a skin and a structure. */
record BlockTags(long area, long skin, long structure) {
  private static final int VOLUME = 0;
  private static final int CONTOUR = 1;
  private static final int TRANSITION = 2;
  private static final int DOWN = 1;
  private static final int UP = 2;
  private static final int SUPPORT = 1;
  private static final int WIRE = 2;
  private static final int POINTS = 3;

  static BlockTags of(VectorKind kind, Block.Form form) {
    return switch (kind) {
      case FILL -> new BlockTags(VOLUME, 0, 0);
      case DOWN_FILL -> new BlockTags(VOLUME, DOWN, 0);
      case UP_FILL -> new BlockTags(VOLUME, UP, 0);
      case BORDER -> new BlockTags(CONTOUR, 0, 0);
      case DOWN_BORDER -> new BlockTags(CONTOUR, DOWN, 0);
      case UP_BORDER -> new BlockTags(CONTOUR, UP, 0);
      case INNER_BORDER -> new BlockTags(TRANSITION, 0, 0);
      case CENTRE_LINE -> new BlockTags(CONTOUR, 0, WIRE);
      case POINT -> new BlockTags(VOLUME, 0, POINTS);
      case SUPPORT -> new BlockTags(form == Block.Form.HATCHES ? VOLUME : CONTOUR, 0, SUPPORT);
    };
  }

  static BlockTags read(Fields fields) {
    long[] values = new long[5];
    while (fields.next()) {
      if (fields.number() > 0 && fields.number() < values.length) {
        values[fields.number()] = fields.whole();
      }
    }
    return new BlockTags(values[1], values[2], values[4]);
  }

  Message toMessage() {
    return new Message().whole(1, area).whole(2, skin).whole(4, structure);
  }

  VectorKind kind() {
    if (structure != 0) {
      return structure == SUPPORT
          ? VectorKind.SUPPORT
          : structure == WIRE ? VectorKind.CENTRE_LINE : VectorKind.POINT;
    }
    if (area == VOLUME) {
      return skin == DOWN
          ? VectorKind.DOWN_FILL
          : skin == UP ? VectorKind.UP_FILL : VectorKind.FILL;
    }
    return area == TRANSITION
        ? VectorKind.INNER_BORDER
        : skin == DOWN
            ? VectorKind.DOWN_BORDER
            : skin == UP ? VectorKind.UP_BORDER : VectorKind.BORDER;
  }
}
