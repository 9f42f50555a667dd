package org.strutwork.scan.internal.paths;

import java.util.List;

/** The scan paths that were made for one layer, in scan order. */
public record ScanLayer(List<Block> blocks, IslandCounts islands) {
  /** The paths of several parts, one after another. */
  public static ScanLayer of(List<ScanLayer> parts) {
    return new ScanLayer(
        parts.stream().flatMap(part -> part.blocks.stream()).toList(),
        parts.stream().map(ScanLayer::islands).reduce(IslandCounts.NONE, IslandCounts::plus));
  }
}
