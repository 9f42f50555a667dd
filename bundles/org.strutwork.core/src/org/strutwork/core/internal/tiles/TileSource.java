package org.strutwork.core.internal.tiles;

/** A node of the field tree as one plane sees it. It belongs to one thread. */
@FunctionalInterface
public interface TileSource {
  /** Pushes the node's value in a tile. It is quickest if tiles come band by band. */
  void push(int tileColumn, int band, TileProgram program);

  static TileSource constant(double value) {
    return (tileColumn, band, program) -> program.constant(value);
  }
}
