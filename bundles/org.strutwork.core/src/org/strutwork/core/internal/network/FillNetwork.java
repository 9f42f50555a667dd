package org.strutwork.core.internal.network;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** A network that fills a part with one pattern, which can therefore be sized to a density. */
public interface FillNetwork extends Network {
  /** The size of the pattern's cells around a point. */
  Vec3 cellSizeAt(Vec3 point);

  /** Whether that size is the same everywhere. */
  boolean isEven();

  /** The pattern laid out evenly, with cells of one size. */
  Specimen specimen(Vec3 cellSize);

  /** An endless network, and a box in it that has its mean properties. */
  record Specimen(Network network, Box box) {}
}
