package org.strutwork.render.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.VectorKind;

/**
 * The scan paths of a layer, made ready for drawing as far as the beam has come.
 *
 * @param kinds the vectors of each kind that the layer has
 * @param count the number of all vectors
 * @param scanned how many of them are done
 */
public record ScanLines(Map<VectorKind, Strokes> kinds, Strokes jumps, int count, int scanned) {
  public static final ScanLines NONE = of(List.of());

  /** Half the size of the cross that stands for a point. */
  private static final float CROSS = 0.04f;

  /** One for each kind: fills are light and borders strong, down-skin warm and up-skin green. */
  private static final int[] COLOURS = {
    0x6C9BD8, 0xF0A040, 0x62BF7A, 0x2F6FE0, 0xE0452F, 0x1E9E50, 0x26B5C8, 0xB04FD8, 0xE83E9C,
    0x8C8C7A
  };

  /**
   * Straight lines in scan order.
   *
   * @param ends x, y of the start and the end of each
   * @param turns each one's vector, counted through the layer
   */
  public record Strokes(float[] ends, int[] turns) {
    /** How many of them belong to the first so many vectors. */
    public int within(int vectors) {
      int found = Arrays.binarySearch(turns, vectors);
      int lines = found < 0 ? ~found : found;
      return lines > 0 && turns[lines - 1] == vectors ? lines - 1 : lines;
    }
  }

  public static ScanLines of(List<Block> blocks) {
    Map<VectorKind, Collector> kinds = new EnumMap<>(VectorKind.class);
    Collector jumps = new Collector();
    float[] beam = new float[2];
    int[] turn = {0};
    for (Block block : blocks) {
      block.forEachVector(
          (x1, y1, x2, y2) -> {
            Collector lines = kinds.computeIfAbsent(block.kind(), kind -> new Collector());
            if (turn[0] > 0 && (x1 != beam[0] || y1 != beam[1])) {
              jumps.add(turn[0], beam[0], beam[1], x1, y1);
            }
            if (block.kind() == VectorKind.POINT) {
              lines.add(turn[0], x1 - CROSS, y1 - CROSS, x1 + CROSS, y1 + CROSS);
              lines.add(turn[0], x1 - CROSS, y1 + CROSS, x1 + CROSS, y1 - CROSS);
            } else {
              lines.add(turn[0], x1, y1, x2, y2);
            }
            beam[0] = x2;
            beam[1] = y2;
            turn[0]++;
          });
    }
    Map<VectorKind, Strokes> strokes = new EnumMap<>(VectorKind.class);
    kinds.forEach((kind, lines) -> strokes.put(kind, lines.toStrokes()));
    return new ScanLines(strokes, jumps.toStrokes(), turn[0], turn[0]);
  }

  public static int colourOf(VectorKind kind) {
    return COLOURS[kind.ordinal()];
  }

  /** The same lines, when the beam has scanned a share of the vectors. */
  public ScanLines upTo(double share) {
    return new ScanLines(kinds, jumps, count, (int) Math.round(share * count));
  }

  private static final class Collector {
    private final IntList turns = new IntList();
    private float[] ends = new float[64];

    void add(int turn, float... line) {
      if (ends.length == 4 * turns.size()) {
        ends = Arrays.copyOf(ends, 2 * ends.length);
      }
      System.arraycopy(line, 0, ends, 4 * turns.size(), 4);
      turns.add(turn);
    }

    Strokes toStrokes() {
      return new Strokes(Arrays.copyOf(ends, 4 * turns.size()), turns.toArray());
    }
  }
}
