package org.strutwork.scan.internal.paths;

/** How many islands, the connected pieces of layers, had room for each way of scanning. */
public record IslandCounts(long filled, long borderOnly, long centreLine, long point) {
  public static final IslandCounts NONE = new IslandCounts(0, 0, 0, 0);

  public IslandCounts plus(IslandCounts other) {
    return new IslandCounts(
        filled + other.filled,
        borderOnly + other.borderOnly,
        centreLine + other.centreLine,
        point + other.point);
  }

  public long total() {
    return filled + borderOnly + centreLine + point;
  }
}
